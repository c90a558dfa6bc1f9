package org.parabb.bench.study;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.parabb.model.core.CancelFlag;
import org.parabb.parallel.runtime.Phase;
import org.parabb.parallel.runtime.Schedule;
import org.parabb.parallel.runtime.Schedule.Await;
import org.parabb.parallel.runtime.Schedule.Serial;
import org.parabb.parallel.runtime.Schedule.Start;
import org.parabb.parallel.runtime.ScheduleRecorder;
import org.parabb.parallel.runtime.TaskRunner;
import org.parabb.parallel.runtime.TaskTime;
import org.parabb.parallel.runtime.ThreadTeam;

class ReplayTest {
  private static Schedule schedule(Schedule.Step... steps) {
    return new Schedule(List.of(steps));
  }

  private static Start start(Double... seconds) {
    return new Start(Arrays.stream(seconds).map(TaskTime::of).toList(), false);
  }

  private static Serial serial(double seconds) {
    return new Serial(TaskTime.of(seconds));
  }

  private static void assertReplay(Schedule schedule, int threads, double seconds, double idle) {
    Replay.Projection projection = Replay.of(schedule, threads);
    assertEquals(seconds, projection.seconds(), 1e-12);
    assertEquals(idle, projection.idleRate(), 1e-12);
  }

  @Test
  void serialPartsAndTheLongestTaskLimitTheSpeedUp() {
    Schedule schedule = schedule(serial(1), start(2.0, 2.0, 2.0, 2.0), new Await(0), serial(1));
    assertReplay(schedule, 1, 10, 0);
    assertReplay(schedule, 2, 6, 2.0 / 12);
    assertReplay(schedule, 4, 4, 6.0 / 16);
    assertReplay(schedule, 64, 4, 246.0 / 256);
  }

  @Test
  void tasksStartInTheirOrderEvenIfAnotherWereBetter() {
    assertReplay(schedule(start(1.0, 1.0, 2.0), new Await(0)), 2, 3, 2.0 / 6);
    assertReplay(schedule(start(2.0, 1.0, 1.0), new Await(0)), 2, 2, 0);
  }

  @Test
  void anOverlappingBatchFillsTheWaitAtABarrier() {
    Start uneven = start(3.0, 1.0);
    Start next = start(2.0, 1.0, 1.0);
    assertReplay(schedule(uneven, new Await(0), next, new Await(1)), 2, 5, 0.2);
    assertReplay(schedule(uneven, next, new Await(0), new Await(1)), 2, 4, 0);
  }

  @Test
  void theMasterMergesForFreeOnlyWhereACoreIsFree() {
    Schedule schedule =
        schedule(start(1.0), start(4.0, 4.0), new Await(0), serial(2), new Await(1));
    assertReplay(schedule, 1, 11, 0);
    assertReplay(schedule, 2, 6, 1.0 / 12);
    assertReplay(schedule, 3, 4, 1.0 / 12);
  }

  @Test
  void theCompilersTakeACoreAtFirstUnlessThereIsOnlyOne() {
    Schedule schedule = schedule(start(1.0, 1.0, 1.0, 1.0), new Await(0)).withBackground(6);
    assertReplay(schedule, 1, 4, 0);
    assertReplay(schedule, 2, 3, 0);
    assertReplay(schedule, 6, 1, 0.2);
  }

  @Test
  void timeGoesToItsPhaseAndSerialTimeInTheTreeToTheMaster() {
    Schedule schedule =
        schedule(
            serial(1),
            new Schedule.Enter(Phase.CUTS),
            start(2.0, 3.0),
            new Await(0),
            serial(4),
            new Schedule.Enter(Phase.TREE),
            start(5.0, 5.0),
            new Await(1),
            serial(6));
    assertEquals(
        new Replay.Breakdown(Map.of(Phase.PRESOLVE, 1.0, Phase.CUTS, 7.0, Phase.TREE, 5.0), 6),
        Replay.breakdown(schedule, 2));
  }

  @Test
  void aSpeculativeTaskLeavesTheMastersCoreFreeUntilItIsAwaited() {
    Start speculative = new Start(List.of(TaskTime.of(4)), true);
    Schedule.Step[] steps = {
      speculative, speculative, start(1.0), new Await(2), serial(1), new Await(1), new Await(0)
    };
    assertReplay(schedule(steps), 1, 10, 0);
    assertReplay(schedule(steps), 2, 6, 2.0 / 12);
    assertReplay(schedule(steps), 3, 4, 2.0 / 12);
  }

  @Test
  void theMasterRunsTheNextSpeculativeTaskWhileItAwaitsAnother() {
    Start speculative = new Start(List.of(TaskTime.of(4)), true);
    assertReplay(schedule(speculative, speculative, new Await(0), new Await(1)), 2, 4, 0);
  }

  @Test
  void freeCoresTakeThePartsOfADividedTask(@TempDir Path folder) throws IOException {
    double[] cpu = {0};
    Path file = folder.resolve("schedule");
    try (ThreadTeam team = new ThreadTeam(1, new CancelFlag())) {
      ScheduleRecorder recorder = new ScheduleRecorder(team, () -> cpu[0]);
      recorder.divide(2, part -> cpu[0] += 3);
      recorder.runAll(
          1,
          task -> {
            cpu[0] += 1;
            recorder.divide(2, part -> recorder.divide(2, inner -> cpu[0] += 2));
            cpu[0] += 1;
          });
      recorder.finish().write(file);
    }
    Schedule schedule = Schedule.read(file);
    assertEquals(16, Replay.of(schedule, 1).seconds(), 1e-12);
    assertEquals(9, Replay.of(schedule, 2).seconds(), 1e-3);
    assertEquals(7, Replay.of(schedule, 4).seconds(), 1e-3);
  }

  @Test
  void tasksThatAreNeverAwaitedEndWithTheMaster() {
    assertReplay(schedule(start(1.0), start(9.0), new Await(0)), 2, 1, 0);
  }

  @Test
  void aRecordKeepsTasksAndSerialTimeApartAndReadsBack(@TempDir Path folder) throws IOException {
    double[] cpu = {100};
    Path file = folder.resolve("schedule");
    try (ThreadTeam team = new ThreadTeam(1, new CancelFlag())) {
      ScheduleRecorder recorder = new ScheduleRecorder(team, () -> cpu[0]);
      cpu[0] += 1;
      recorder.runAll(2, index -> cpu[0] += 2 + index);
      TaskRunner.Barrier first = recorder.start(1, index -> cpu[0] += 4);
      recorder.start(1, index -> cpu[0] += 5);
      first.await();
      cpu[0] += 0.5;
      recorder.finish().withBackground(12).write(file);
    }
    assertEquals(
        schedule(
            new Schedule.Background(1.5),
            serial(1),
            start(2.0, 3.0),
            new Await(0),
            start(4.0),
            start(0.0),
            new Await(1),
            serial(0.5)),
        Schedule.read(file));
  }
}
