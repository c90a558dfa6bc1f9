package org.parabb.cli.trace;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.parabb.parallel.runtime.Schedule;
import org.parabb.parallel.runtime.ScheduleRecorder;
import org.parabb.parallel.runtime.TaskRunner;

/** Serves {@code --schedule}: records the CPU time of a solve's tasks. */
public final class CpuSchedule {
  private static final double NANOS_PER_SECOND = 1e9;

  private @Nullable ScheduleRecorder recorder;
  private double processSecondsBefore;

  /** Creates a record of no solve yet. */
  public CpuSchedule() {}

  /** Returns a runner that records what it passes on to {@code team}. */
  public TaskRunner recording(TaskRunner team) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    processSecondsBefore = processSeconds();
    recorder =
        new ScheduleRecorder(team, () -> threads.getCurrentThreadCpuTime() / NANOS_PER_SECOND);
    return recorder;
  }

  /** Writes the schedule of the solve, which must have ended. */
  public void write(Path file) throws IOException {
    Schedule schedule = Objects.requireNonNull(recorder).finish();
    schedule.withBackground(processSeconds() - processSecondsBefore).write(file);
  }

  private static double processSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toNanos()
        / NANOS_PER_SECOND;
  }
}
