package org.parabb.cuts.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.parabb.conflict.domain.Domain;
import org.parabb.cuts.Separator;
import org.parabb.cuts.snapshot.LpSnapshot;
import org.parabb.lp.simplex.Simplex;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.extension.Plugins;
import org.parabb.model.numerics.RandomStream;

class SeparatorSlotTest {
  private static final LpSnapshot SNAPSHOT = Calls.snapshot(Calls.triangle());

  private static SeparatorSlot builtIn(String name) {
    Plugins<Separator> all = Plugins.load(Separator.class, "separator", List.of());
    return SeparatorSlot.of(all, null, new RandomStream(0), new WorkCounter()).stream()
        .filter(slot -> slot.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static void run(SeparatorSlot slot, LpSnapshot snapshot, int times) {
    for (int time = 0; time < times; time++) {
      slot.run(snapshot, 1_000_000, null, null);
    }
  }

  @Test
  void aSeparatorThatFindsNothingRests() {
    SeparatorSlot slot = builtIn("aggregation");
    run(slot, SNAPSHOT, 50);
    SeparatorRecord record = slot.takeRecord();
    assertTrue(record.calls() > 5 && record.calls() < 20, record.toString());
    assertEquals(0, record.successes());
  }

  @Test
  void skippedCallsAreNeitherCountedNorHeldAgainstIt() {
    Problem problem = Calls.triangle();
    Simplex simplex = SeparatorContract.relaxation(problem);
    simplex.setBounds(0, 1, 1);
    LpSnapshot integral = Calls.snapshot(problem, simplex, new Domain(problem, new WorkCounter()));
    for (int skips = 1; skips < 10; skips++) {
      SeparatorSlot slot = builtIn("gomory");
      run(slot, integral, skips);
      assertEquals(Separator.Outcome.SKIPPED, slot.outcome());
      run(slot, SNAPSHOT, 1);
      assertEquals(Separator.Outcome.FOUND, slot.outcome());
      assertEquals(1, slot.takeRecord().calls());
    }
  }
}
