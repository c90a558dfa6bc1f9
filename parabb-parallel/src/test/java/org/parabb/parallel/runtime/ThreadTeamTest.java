package org.parabb.parallel.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Phaser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.parabb.model.core.CancelFlag;

class ThreadTeamTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8})
  void everyTaskRunsOnceBeforeTheBarrier(int threads) {
    try (ThreadTeam team = new ThreadTeam(threads, new CancelFlag())) {
      for (int round = 0; round < 1000; round++) {
        int[] runs = new int[round % 13];
        team.runAll(runs.length, index -> runs[index]++);
        assertTrue(Arrays.stream(runs).allMatch(count -> count == 1));
      }
    }
  }

  @Test
  void tasksRunSideBySideAndTheirThreadsEndWithTheTeam() {
    Thread[] threads = new Thread[3];
    Phaser meeting = new Phaser(threads.length);
    try (ThreadTeam team = new ThreadTeam(threads.length, new CancelFlag())) {
      team.runAll(
          threads.length,
          index -> {
            threads[index] = Thread.currentThread();
            meeting.arriveAndAwaitAdvance();
          });
    }
    assertEquals(
        List.of(Thread.currentThread()), Arrays.stream(threads).filter(Thread::isAlive).toList());
  }

  @Test
  void anErrorOnAnotherThreadCancelsTheRoundAndReachesTheCaller() {
    Error failure = new StackOverflowError("pretended");
    CancelFlag flag = new CancelFlag();
    Thread caller = Thread.currentThread();
    Phaser meeting = new Phaser(2);
    try (ThreadTeam team = new ThreadTeam(2, flag)) {
      Error thrown =
          assertThrows(
              StackOverflowError.class,
              () ->
                  team.runAll(
                      2,
                      index -> {
                        meeting.arriveAndAwaitAdvance();
                        if (!Thread.currentThread().equals(caller)) {
                          throw failure;
                        }
                      }));
      assertSame(failure, thrown);
    }
    assertTrue(flag.isRaised());
  }
}
