package org.parabb.parallel.portfolio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimetableTest {
  private static final int WIDTH = 8;
  private static final long ROUND = 3_000_000;
  private static final int ROUNDS = 700;

  /** Returns the work of the turns for each tick of span, beside a search with so many tasks. */
  private static double busyPlaces(int width, int tasks, double usedShare, double share) {
    Timetable timetable = new Timetable(width, ROUND, ROUND);
    double ticks = 0;
    for (int round = 0; round < ROUNDS; round++) {
      while (timetable.hasRoom()) {
        long budget = timetable.period();
        assertTrue(timetable.book(budget) > timetable.span() + budget);
        timetable.correct((long) ((usedShare - 1) * budget));
        ticks += usedShare * budget;
      }
      timetable.noteRound(tasks * ROUND, ROUND, share);
    }
    return ticks / timetable.span();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 3})
  void turnsFillWhatASerialSearchLeavesHoweverLongTheyTake(double usedShare) {
    assertEquals(WIDTH - 1, busyPlaces(WIDTH, 1, usedShare, 0), 1);
  }

  @Test
  void aTreeThatCouldUseAllLeavesThemAboutOnePlace() {
    assertEquals(1.2, busyPlaces(WIDTH, 4 * WIDTH, 1, 0), 0.3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1, 0.5})
  void withNoWidthTheyGetTheirShareOfTheSearchsWork(double share) {
    assertEquals(2 * share, busyPlaces(1, 2, 1, share), 0.1 * 2 * share);
  }
}
