package org.parabb.tree.branch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.parabb.conflict.Sides;
import org.parabb.model.Model;
import org.parabb.model.core.CancelFlag;
import org.parabb.model.core.Divider;
import org.parabb.model.core.WorkCounter;
import org.parabb.tree.BranchingView.Trial;
import org.parabb.tree.SolvedRoot;

class StrongBranchingTest {
  private static final int UP = Sides.lower(0);
  private static final int DOWN = Sides.upper(0);

  private SolvedRoot root;
  private NodeCandidates view;

  private void open(Model model) {
    root = SolvedRoot.of(model);
    view = Forks.candidatesAt(root);
    view.open(1, 100, 4);
  }

  @Test
  void trialsMeasureGainsTeachThePseudocostsAndProveABound() {
    open(Forks.withGains(3, 5).build());
    assertEquals(Trial.MEASURED, view.tryChild(UP, 100));
    assertEquals(3, view.gain(UP), 1e-9);
    assertEquals(6, view.pseudocost(UP), 1e-9);
    assertEquals(Double.NEGATIVE_INFINITY, view.provenBound());
    assertEquals(Trial.MEASURED, view.tryChild(DOWN, 100));
    assertEquals(3, view.provenBound(), 1e-6);
    assertEquals(1, view.observations(0));
    assertEquals(0, root.replica().domain().trail().size());
    assertNull(root.replica().incumbent().solution());
  }

  @Test
  void aChildIsTriedAnewOnlyWithAHigherLimit() {
    open(Forks.withGains(3, 5).build());
    for (int limit : new int[] {50, 50, 10, 60}) {
      view.tryChild(UP, limit);
      view.tryChild(DOWN, limit);
    }
    assertEquals(2, view.observations(0));
  }

  @Test
  void anInfeasibleChildIsPruned() {
    open(Forks.withNoWayUp(Forks.withGains(3, 5), 0));
    assertEquals(Trial.MEASURED, view.tryChild(DOWN, 100));
    assertEquals(List.of(), view.prunedChildren());
    assertEquals(Trial.PRUNED, view.tryChild(UP, 100));
    assertEquals(UP, view.prunedChildren().get(0).side());
  }

  @Test
  void anIntegralChildBecomesTheIncumbentWhichPrunesItsSibling() {
    open(Forks.withGains(3).build());
    view.tryChild(UP, 100);
    assertNotNull(root.replica().incumbent().solution());
    assertEquals(3, root.replica().incumbent().objective(), 1e-9);
    assertEquals(Trial.PRUNED, view.tryChild(DOWN, 100));
  }

  @Test
  void aPausedTrialHidesItsDecisionAndGivesWayToAnother() {
    open(Forks.withGains(3, 5).build());
    root.replica().work().grant(0);
    assertEquals(Trial.PAUSED, view.tryChild(UP, 100));
    assertEquals(1, root.replica().domain().lower(0));
    assertEquals(0, view.localLower(0));
    root.replica().work().grant(Long.MAX_VALUE);
    assertEquals(Trial.MEASURED, view.tryChild(Sides.lower(2), 100));
    assertEquals(5, view.gain(Sides.lower(2)), 1e-9);
    assertEquals(0, root.replica().domain().trail().size());
  }

  @Test
  void lanesMeasureAndPruneAsSingleTrialsDoAndCanPause() {
    root =
        SolvedRoot.of(
            Forks.withNoWayUp(Forks.withGains(3, 5, 7), 0),
            new WorkCounter(new CancelFlag(), Divider.INLINE, 4, true));
    view = Forks.candidatesAt(root);
    view.open(1, 100, 4);
    view.tryChild(Sides.lower(4), 100);
    assertEquals(2, view.simultaneousCandidates());
    int[] columns = {0, 2};

    root.replica().work().grant(0);
    assertFalse(view.tryTogether(columns, 2, 100));
    root.replica().work().grant(Long.MAX_VALUE);
    assertTrue(view.tryTogether(columns, 2, 100));

    assertEquals(3, view.gain(DOWN), 1e-9);
    assertEquals(5, view.gain(Sides.lower(2)), 1e-9);
    assertEquals(5, view.provenBound(), 1e-6);
    assertEquals(List.of(UP), view.prunedChildren().stream().map(child -> child.side()).toList());
    assertEquals(0, root.replica().domain().trail().size());
  }
}
