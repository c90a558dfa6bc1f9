package org.parabb.tree.replica;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class UserPaceTest {
  private static List<Integer> calledNodes(UserPace pace, int nodes, boolean succeeds) {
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
    UserPace pace = new UserPace(1);
    assertEquals(
        List.of(1, 3, 6, 10, 15, 21, 28, 36, 45, 55, 65, 75), calledNodes(pace, 75, false));
    assertEquals(List.of(10, 11, 12), calledNodes(pace, 12, true));
  }

  @Test
  void aDearCallIsFollowedByAWaitThatTheWeightShortens() {
    UserPace ordinary = new UserPace(1);
    UserPace heavy = new UserPace(2);
    ordinary.charge(1000);
    heavy.charge(1000);
    assertFalse(ordinary.admitsNode(4999));
    assertTrue(ordinary.admitsNode(5000));
    assertFalse(heavy.admitsNode(2499));
    assertTrue(heavy.admitsNode(2500));
  }
}
