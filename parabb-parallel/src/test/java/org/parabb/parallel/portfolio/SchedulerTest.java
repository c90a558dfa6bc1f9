package org.parabb.parallel.portfolio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.parabb.tree.message.Role;

class SchedulerTest {
  private static final List<Role> ROLES = List.of(Role.NEIGHBOURHOODS, Role.LOCAL_SEARCH);
  private static final int TURNS = 400;

  private final Scheduler scheduler = new Scheduler(false, () -> false);

  private int turnsOfLocalSearch(double gain) {
    int turns = 0;
    for (int turn = 0; turn < TURNS; turn++) {
      Role role = scheduler.next(ROLES, true);
      scheduler.note(role, 1000, 1000, role == Role.LOCAL_SEARCH ? gain : 0);
      turns += role == Role.LOCAL_SEARCH ? 1 : 0;
    }
    return turns;
  }

  @Test
  void turnsFollowSuccessButNoRoleStarves() {
    int withoutGains = turnsOfLocalSearch(0);
    int withGains = turnsOfLocalSearch(1);

    assertTrue(withoutGains > 0 && withoutGains < TURNS / 5, "" + withoutGains);
    assertTrue(withGains > TURNS / 2 && withGains < TURNS, "" + withGains);
  }

  @Test
  void anOverrunIsExpectedAgainUntilItFades() {
    scheduler.note(Role.LP_FREE, 1000, 5000, 0);
    assertEquals(4000, scheduler.lateness(Role.LP_FREE));
    assertEquals(0, scheduler.lateness(Role.REPAIR));

    for (int turn = 0; turn < 100; turn++) {
      scheduler.note(Role.LP_FREE, 1000, 1000, 0);
    }

    assertTrue(scheduler.lateness(Role.LP_FREE) < 100);
  }
}
