package org.parabb.tree.replica;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class GuestPaceTest {
  private static List<Integer> calledNodes(GuestPace pace, int nodes, boolean succeeds) {
    List<Integer> called = new ArrayList<>();
    for (int node = 1; node <= nodes; node++) {
      if (pace.admitsNode(0)) {
        called.add(node);
        pace.noteCall(succeeds);
      }
    }
    return called;
  }

  @Test
  void failuresSpreadTheCallsToEveryTenthNodeAndASuccessBringsThemBack() {
    GuestPace pace = new GuestPace(1);
    assertEquals(
        List.of(1, 3, 6, 10, 15, 21, 28, 36, 45, 55, 65, 75), calledNodes(pace, 75, false));
    assertEquals(List.of(10, 11, 12), calledNodes(pace, 12, true));
  }

  @Test
  void aDearCallIsFollowedByAWaitThatTheWeightShortens() {
    GuestPace ordinary = new GuestPace(1);
    GuestPace heavy = new GuestPace(2);
    ordinary.charge(1000);
    heavy.charge(1000);
    assertFalse(ordinary.admitsNode(4999));
    assertTrue(ordinary.admitsNode(5000));
    assertFalse(heavy.admitsNode(2499));
    assertTrue(heavy.admitsNode(2500));
  }
}
