package org.parabb.parallel.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;

/**
 * Passes tasks on to another runner and writes down the {@link Schedule}. The master's serial time
 * is its CPU time between the calls. Only the thread that created the recorder may call it, except
 * to divide and to finish.
 */
public final class ScheduleRecorder implements TaskRunner {
  private final TaskRunner runner;
  private final DoubleSupplier threadSeconds;
  private final List<Schedule.Step> steps = Collections.synchronizedList(new ArrayList<>());
  private final Thread master = Thread.currentThread();
  private Phase phase = Phase.PRESOLVE;
  private int batches;

  /** The innermost task of each thread; for the master outside any task, its serial work. */
  @SuppressWarnings("ThreadLocalUsage") // Solves that run at once must not share it.
  private final ThreadLocal<Stopwatch> running = new ThreadLocal<>();

  /** Begins a record; {@code threadSeconds} gives the CPU time of the thread that calls it. */
  public ScheduleRecorder(TaskRunner runner, DoubleSupplier threadSeconds) {
    this.runner = runner;
    this.threadSeconds = threadSeconds;
    running.set(new Stopwatch());
  }

  @Override
  public void runAll(int count, IntConsumer task) {
    int batch = batches++;
    IntConsumer timed = noteStart(count, false, task);
    await(batch, () -> runner.runAll(count, timed));
  }

  @Override
  public Barrier start(int count, IntConsumer task) {
    int batch = batches++;
    Barrier barrier = runner.start(count, noteStart(count, false, task));
    return () -> await(batch, barrier);
  }

  @Override
  public Barrier startSpeculative(Runnable task) {
    int batch = batches++;
    IntConsumer timed = noteStart(1, true, index -> task.run());
    Barrier barrier = runner.startSpeculative(() -> timed.accept(0));
    return () -> await(batch, barrier);
  }

  @Override
  public void divide(int count, IntConsumer part) {
    Stopwatch caller = running.get();
    List<TaskTime> parts = untimed(count);
    caller.endStretch(parts);
    runner.divide(count, timed(parts, part));
    caller.beginStretch();
  }

  @Override
  public void enter(Phase next) {
    if (next != phase) {
      noteSerial();
      phase = next;
      steps.add(new Schedule.Enter(next));
    }
  }

  /** Ends the record, once the solve has returned. A task that has not ended has no time. */
  public Schedule finish() {
    if (Thread.currentThread().equals(master)) {
      noteSerial();
    }
    return new Schedule(List.copyOf(steps));
  }

  private IntConsumer noteStart(int count, boolean isSpeculative, IntConsumer task) {
    noteSerial();
    List<TaskTime> tasks = untimed(count);
    steps.add(new Schedule.Start(tasks, isSpeculative));
    return timed(tasks, task);
  }

  private static List<TaskTime> untimed(int count) {
    return new ArrayList<>(Collections.nCopies(count, TaskTime.of(0)));
  }

  /** Each task sets an element of its own, which the barrier publishes. */
  private IntConsumer timed(List<TaskTime> times, IntConsumer task) {
    return index -> {
      Stopwatch outer = running.get();
      running.set(new Stopwatch());
      try {
        task.accept(index);
        times.set(index, running.get().stop());
      } finally {
        running.set(outer);
      }
    };
  }

  private void await(int batch, Barrier barrier) {
    noteSerial();
    steps.add(new Schedule.Await(batch));
    barrier.await();
    running.get().beginStretch();
  }

  private void noteSerial() {
    TaskTime time = running.get().stop();
    running.set(new Stopwatch());
    if (time.seconds() > 0) {
      steps.add(new Schedule.Serial(time));
    }
  }

  /** Times the stretches of one task. */
  private final class Stopwatch {
    private final List<TaskTime.Stretch> stretches = new ArrayList<>();
    private double since = threadSeconds.getAsDouble();

    void beginStretch() {
      since = threadSeconds.getAsDouble();
    }

    void endStretch(List<TaskTime> parts) {
      stretches.add(new TaskTime.Stretch(threadSeconds.getAsDouble() - since, parts));
    }

    TaskTime stop() {
      endStretch(List.of());
      return new TaskTime(stretches);
    }
  }
}
