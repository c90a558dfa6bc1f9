package org.parabb.parallel.runtime;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Phaser;
import java.util.concurrent.Semaphore;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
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

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8})
  void everyPartOfNestedDivisionsRunsOnceEvenIfTheSolveIsCancelled(int threads) {
    CancelFlag flag = new CancelFlag();
    try (ThreadTeam team = new ThreadTeam(threads, flag)) {
      for (int round = 0; round < 500; round++) {
        int[] runs = new int[3 * 4 * 5];
        IntConsumer task =
            outer ->
                team.divide(
                    4, part -> team.divide(5, inner -> runs[20 * outer + 5 * part + inner]++));
        team.runAll(3, task);
        team.start(3, task).await();
        assertTrue(Arrays.stream(runs).allMatch(count -> count == 2));
      }
      flag.raise();
      int[] runs = new int[3];
      team.divide(3, part -> runs[part]++);
      assertArrayEquals(new int[] {1, 1, 1}, runs);
    }
  }

  @Test
  void theMasterAndRestingThreadsJoinInTheDividedTaskOfAnother() {
    Phaser tasks = new Phaser(2);
    Phaser parts = new Phaser(4);
    try (ThreadTeam team = new ThreadTeam(4, new CancelFlag())) {
      for (int round = 0; round < 100; round++) {
        team.runAll(
            2,
            index -> {
              tasks.arriveAndAwaitAdvance();
              if (index == 1) {
                team.divide(4, part -> parts.arriveAndAwaitAdvance());
              }
            });
      }
    }
    assertEquals(100, parts.getPhase());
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

  @Test
  void aFreeThreadTakesTheOldestStartedTask() {
    List<Integer> order = new ArrayList<>();
    Phaser release = new Phaser(2);
    Phaser allPosted = new Phaser(2);
    try (ThreadTeam team = new ThreadTeam(2, new CancelFlag())) {
      // One thread is held throughout, so the other runs both batches by itself.
      TaskRunner.Barrier gate =
          team.start(2, index -> (index == 0 ? release : allPosted).arriveAndAwaitAdvance());
      TaskRunner.Barrier first = team.start(2, order::add);
      TaskRunner.Barrier second =
          team.start(
              3,
              index -> {
                order.add(2 + index);
                if (index == 2) {
                  release.arrive();
                }
              });
      allPosted.arrive();
      gate.await();
      first.await();
      second.await();
    }
    assertEquals(List.of(0, 1, 2, 3, 4), order);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8})
  void theFailureOfAStartedTaskSurfacesAtItsOwnBarrier(int threads) {
    RuntimeException failure = new IllegalStateException("pretended");
    CancelFlag flag = new CancelFlag();
    try (ThreadTeam team = new ThreadTeam(threads, flag)) {
      TaskRunner.Barrier sound = team.start(3, index -> {});
      TaskRunner.Barrier broken =
          team.start(
              1,
              index -> {
                throw failure;
              });
      sound.await();
      assertSame(failure, assertThrows(IllegalStateException.class, broken::await));
      assertTrue(flag.isRaised());
    }
  }

  @Test
  void closingCancelsTasksThatWereNeverAwaitedAndReportsTheirFailure() {
    RuntimeException failure = new IllegalStateException("pretended");
    CancelFlag flag = new CancelFlag();
    Phaser running = new Phaser(2);
    Thread[] helper = new Thread[1];
    ThreadTeam team = new ThreadTeam(2, flag);
    team.start(
        1,
        index -> {
          helper[0] = Thread.currentThread();
          running.arrive();
          while (!flag.isRaised()) {
            Thread.yield();
          }
          throw failure;
        });
    running.arriveAndAwaitAdvance();
    assertSame(failure, assertThrows(IllegalStateException.class, team::close));
    assertEquals(Thread.State.TERMINATED, helper[0].getState());
  }

  @Test
  void noTaskBeginsOnceTheSolveIsCancelled() {
    CancelFlag flag = new CancelFlag();
    List<Integer> begun = new ArrayList<>();
    try (ThreadTeam team = new ThreadTeam(1, flag)) {
      team.runAll(
          5,
          index -> {
            begun.add(index);
            if (index == 1) {
              flag.raise();
            }
          });
    }
    assertEquals(List.of(0, 1), begun);
  }

  @Test
  void theCallerAndItsStandInShareOnePlace() {
    Phaser meeting = new Phaser(4);
    try (ThreadTeam team = new ThreadTeam(3, new CancelFlag())) {
      TaskRunner.Barrier barrier = team.start(3, index -> meeting.arriveAndAwaitAdvance());
      meeting.arriveAndAwaitAdvance();
      barrier.await();
      List<Usage> usage = team.usage();
      assertEquals(List.of(1L, 1L, 1L), usage.stream().map(Usage::tasks).toList());
      double elapsed = usage.get(0).workSeconds() + usage.get(0).waitSeconds();
      for (Usage place : usage) {
        assertEquals(elapsed, place.workSeconds() + place.waitSeconds(), 1e-9);
      }
    }
  }

  @Test
  void anInterruptWhileTheCallerWaitsCancelsTheTasks() {
    CancelFlag flag = new CancelFlag();
    Thread caller = Thread.currentThread();
    try (ThreadTeam team = new ThreadTeam(2, flag)) {
      team.start(
              1,
              index -> {
                caller.interrupt();
                while (!flag.isRaised()) {
                  Thread.yield();
                }
              })
          .await();
    }
    assertTrue(Thread.interrupted());
  }

  @Test
  void aCheckedExceptionThatATaskSmugglesOutReachesTheCaller() {
    IOException failure = new IOException("pretended");
    try (ThreadTeam team = new ThreadTeam(2, new CancelFlag())) {
      TaskRunner.Barrier barrier = team.start(1, index -> ThreadTeamTest.<Error>smuggle(failure));
      assertSame(
          failure, assertThrows(UndeclaredThrowableException.class, barrier::await).getCause());
    }
  }

  @Test
  void anErrorThatTwoBatchesShareIsThrownOnce() {
    Error failure = new OutOfMemoryError("pretended");
    Phaser meeting = new Phaser(2);
    IntConsumer task =
        index -> {
          meeting.arriveAndAwaitAdvance();
          throw failure;
        };
    Executable both =
        () -> {
          try (ThreadTeam team = new ThreadTeam(2, new CancelFlag())) {
            TaskRunner.Barrier first = team.start(1, task);
            team.start(1, task);
            first.await();
          }
        };
    assertSame(failure, assertThrows(OutOfMemoryError.class, both));
  }

  @SuppressWarnings("unchecked")
  private static <T extends Throwable> void smuggle(Throwable failure) throws T {
    throw (T) failure;
  }

  @Test
  void aSpeculativeTaskHoldsUpNoRoundAndRunsOnceItIsAwaited() {
    Semaphore release = new Semaphore(0);
    int[] runs = new int[3];
    try (ThreadTeam team = new ThreadTeam(2, new CancelFlag())) {
      TaskRunner.Barrier blocked = team.startSpeculative(release::acquireUninterruptibly);
      TaskRunner.Barrier queued = team.startSpeculative(() -> runs[2]++);
      team.runAll(2, index -> runs[index]++);
      team.start(2, index -> runs[index]++).await();
      queued.await();
      release.release();
      blocked.await();
    }
    assertArrayEquals(new int[] {2, 2, 1}, runs);
  }

  @Test
  void aSpeculativeTaskLendsItsThreadToARound() {
    Phaser meeting = new Phaser(2);
    Semaphore hasBegun = new Semaphore(0);
    Semaphore mayEnd = new Semaphore(0);
    try (ThreadTeam team = new ThreadTeam(2, new CancelFlag())) {
      TaskRunner.Barrier speculation =
          team.startSpeculative(
              () -> {
                hasBegun.release();
                while (!mayEnd.tryAcquire()) {
                  team.giveWay();
                }
              });
      hasBegun.acquireUninterruptibly();
      team.runAll(2, index -> meeting.arriveAndAwaitAdvance());
      mayEnd.release();
      speculation.await();
    }
    assertEquals(1, meeting.getPhase());
  }
}
