package org.parabb.conflict.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.BoundList;
import org.parabb.conflict.domain.Domain;
import org.parabb.model.core.EntryList;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

class ConflictPoolTest {
  private static final int COLUMNS = 12;

  private Domain domain = new Domain(Sample.binaries(COLUMNS), new WorkCounter());
  private ConflictPool pool = new ConflictPool(domain);

  @Test
  void aNewConflictActsOnEveryWaitingSibling() {
    for (int column = 0; column < 4; column++) {
      assertTrue(setToOne(column));
    }
    pool.add(ones(0, 2));
    domain.backtrack(3);
    assertFalse(setToOne(5));
    for (int size = 2; size >= 1; size--) {
      domain.backtrack(size);
      assertTrue(setToOne(5));
      assertEquals(0, domain.upper(2));
    }
    domain.backtrack(0);
    assertTrue(setToOne(2));
    assertEquals(0, domain.upper(0));
  }

  @Test
  void aUnitConflictBecomesAGlobalBound() {
    setToOne(3);
    pool.add(ones(3));
    assertTrue(pool.hasGlobalNews());
    domain.backtrack(0);
    assertTrue(domain.propagate());
    domain.commit();
    assertEquals(0, domain.globalUpper(3));
    assertFalse(pool.hasGlobalNews());
  }

  @Test
  void anEmptyConflictLeavesNothingFeasible() {
    pool.add(ones());
    assertFalse(domain.propagate());
    domain.backtrack(0);
    assertFalse(domain.propagate());
  }

  @Test
  void aConflictIsADuplicateUntilItHasAgedOut() {
    assertTrue(pool.add(ones(0, 1, 2)));
    assertFalse(pool.add(ones(2, 0, 1)));
    for (int visit = 0; visit < 10_000; visit++) {
      setToOne(visit % 3);
      domain.backtrack(0);
    }
    assertTrue(pool.add(ones(2, 0, 1)));
  }

  @Test
  void watchesSurviveBacktrackingAndCommits() {
    for (int seed = 0; seed < 300; seed++) {
      domain = new Domain(Sample.binaries(COLUMNS), new WorkCounter());
      pool = new ConflictPool(domain);
      wander(new RandomStream(seed));
    }
  }

  private void wander(RandomStream random) {
    List<BoundList> added = new ArrayList<>();
    IntArrayList levels = new IntArrayList();
    for (int step = 0; step < 100; step++) {
      if (random.nextInt(4) == 0) {
        added.add(randomConflict(random));
        pool.add(added.get(added.size() - 1));
      }
      int side = random.nextInt(2 * COLUMNS);
      levels.add(domain.trail().size());
      domain.decide(side, Sides.isUpper(side) ? 0 : 1);
      boolean feasible = domain.propagate();
      if (feasible) {
        added.forEach(this::assertHasNothingToSay);
      }
      if (feasible && levels.size() == 1 && random.nextInt(5) == 0) {
        domain.commit();
        levels.clear();
      } else if (!feasible || random.nextInt(5) == 0) {
        int level = random.nextInt(levels.size());
        domain.backtrack(levels.getInt(level));
        levels.size(level);
      }
    }
  }

  private void assertHasNothingToSay(BoundList conflict) {
    int open = 0;
    boolean excluded = false;
    for (int k = 0; k < conflict.size(); k++) {
      open += domain.bound(conflict.side(k)) < conflict.bound(k) ? 1 : 0;
      excluded |= -domain.bound(Sides.opposite(conflict.side(k))) < conflict.bound(k);
    }
    assertTrue(excluded || open >= 2);
  }

  private static BoundList randomConflict(RandomStream random) {
    EntryList bounds = new EntryList();
    int first = random.nextInt(COLUMNS);
    for (int k = 2 + random.nextInt(3); k > 0; k--) {
      int side = 2 * ((first + 5 * k) % COLUMNS) + random.nextInt(2);
      bounds.add(side, Sides.isUpper(side) ? 0 : 1);
    }
    return BoundList.of(bounds);
  }

  private boolean setToOne(int column) {
    domain.decide(Sides.lower(column), 1);
    return domain.propagate();
  }

  private static BoundList ones(int... columns) {
    EntryList bounds = new EntryList();
    for (int column : columns) {
      bounds.add(Sides.lower(column), 1);
    }
    return BoundList.of(bounds);
  }
}
