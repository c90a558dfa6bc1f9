package org.parabb.tree.branch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.parabb.conflict.Sides;

class PseudocostsTest {
  private static final int UP = Sides.lower(0);
  private static final int DOWN = Sides.upper(0);

  private final Pseudocosts costs = new Pseudocosts(3);

  @Test
  void aSideExpectsItsMeanGainForEachUnitAndAnUnknownOneTheMeanOfAll() {
    costs.observeGain(UP, 0.5, 1);
    costs.observeGain(UP, 0.25, 1);
    costs.observeGain(DOWN, 1, -1e-9);
    assertEquals(1.5, costs.expectedGain(UP, 0.5));
    assertEquals(0, costs.expectedGain(DOWN, 0.5));
    assertEquals(2, costs.expectedGain(Sides.lower(1), 1));
  }

  @Test
  void aColumnIsAsReliableAsItsLessKnownSide() {
    costs.observeGain(UP, 1, 1);
    costs.observeGain(UP, 1, 1);
    assertEquals(0, costs.reliability(0));
    costs.observeGain(DOWN, 1, 1);
    assertEquals(1, costs.reliability(0));
  }

  @Test
  void balancedGainsScoreBestAndInferencesOnlyBreakTies() {
    costs.observeGain(UP, 1, 2);
    costs.observeInferences(Sides.lower(1), 10);
    costs.observeInferences(Sides.upper(1), 10);
    assertTrue(costs.score(2, 2, 2) > costs.score(2, 0.5, 5));
    assertTrue(costs.score(1, 2, 2) > costs.score(2, 2, 2));
    assertTrue(costs.score(1, 2, 2) < costs.score(2, 2, 2.1));
  }

  @Test
  void workersAgreeAfterAnExchangeAndReportNothingTwice() {
    Pseudocosts other = new Pseudocosts(3);
    Pseudocosts master = new Pseudocosts(3);
    costs.observeGain(UP, 1, 2);
    other.observeGain(UP, 1, 6);
    master.add(costs.takeAdditions());
    master.add(other.takeAdditions());
    Pseudocosts.Update totals = master.takeChangedTotals();
    costs.overwrite(totals);
    other.overwrite(totals);
    assertEquals(4, costs.expectedGain(UP, 1));
    assertEquals(4, other.expectedGain(UP, 1));
    assertEquals(0, costs.takeAdditions().size());
  }

  @Test
  void aDerivedProblemInheritsMeansWithCappedCounts() {
    for (int count = 0; count < 5; count++) {
      costs.observeGain(Sides.lower(2), 1, 3);
      costs.observeGain(Sides.upper(2), 1, 7);
    }
    costs.observeGain(UP, 1, 100);
    Pseudocosts derived = new Pseudocosts(1);
    derived.add(costs.totals().renumber(column -> column == 2 ? 0 : -1, 2));
    assertEquals(3, derived.expectedGain(UP, 1));
    assertEquals(7, derived.expectedGain(DOWN, 1));
    assertEquals(2, derived.reliability(0));
  }
}
