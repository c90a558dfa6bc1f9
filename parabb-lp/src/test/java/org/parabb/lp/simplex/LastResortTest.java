package org.parabb.lp.simplex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/** The precise simplex on its own, from the basis that a solve in doubles begins with. */
class LastResortTest {
  private static final int SEEDS = 150;

  @ParameterizedTest
  @EnumSource(RandomLp.Family.class)
  void provesEveryOutcomeAndLeavesATableauToGoOnFrom(RandomLp.Family family) {
    Set<LpStatus> seen = EnumSet.noneOf(LpStatus.class);
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomLp lp = RandomLp.below(20, family, new RandomStream(seed));
      WorkCounter work = new WorkCounter();
      Simplex simplex = escalated(lp, work);
      LpStatus status = simplex.solve();
      Certificates.assertProved(lp, status, simplex.solution());
      seen.add(status);
      lp.changeBounds(simplex);
      Certificates.assertProved(lp, simplex.solve(), simplex.solution());
    }
    assertEquals(
        family == RandomLp.Family.BOXED ? 1 : family == RandomLp.Family.DEGENERATE ? 2 : 3,
        seen.size());
  }

  @Test
  void pausesWithoutChangingItsAnswer() {
    RandomLp lp = new RandomLp(new RandomStream(1), RandomLp.Family.BOXED, 60, 80);
    Simplex whole = escalated(lp, new WorkCounter());
    assertEquals(LpStatus.OPTIMAL, whole.solve());
    WorkCounter work = new WorkCounter();
    Simplex sliced = escalated(lp, work);
    int pauses = -1;
    do {
      work.grant(20_000);
      pauses++;
    } while (sliced.solve() == LpStatus.PAUSED);
    assertTrue(pauses > 10);
    assertEquals(whole.solution().bound(), sliced.solution().bound());
    assertEquals(whole.iterations(), sliced.iterations());
  }

  /** A solve with no work to spend arranges a basis. */
  private static Simplex escalated(RandomLp lp, WorkCounter work) {
    Simplex simplex = lp.newSimplex(work);
    work.grant(0);
    assertEquals(LpStatus.PAUSED, simplex.solve());
    simplex.escalate(0);
    work.grant(Long.MAX_VALUE);
    return simplex;
  }
}
