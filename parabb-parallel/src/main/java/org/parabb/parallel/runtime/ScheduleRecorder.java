package org.parabb.parallel.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;

/**
 * Passes tasks on to another runner and writes down the {@link Schedule}. The master's serial time
 * is its CPU time between the calls. Only the thread that created the recorder may call it, except
 * to finish.
 */
public final class ScheduleRecorder implements TaskRunner {
  private final TaskRunner runner;
  private final DoubleSupplier threadSeconds;
  private final List<Schedule.Step> steps = Collections.synchronizedList(new ArrayList<>());
  private final Thread master = Thread.currentThread();
  private Phase phase = Phase.PRESOLVE;
  private int batches;
  private double serialSince;

  /** Begins a record; {@code threadSeconds} gives the CPU time of the thread that calls it. */
  public ScheduleRecorder(TaskRunner runner, DoubleSupplier threadSeconds) {
    this.runner = runner;
    this.threadSeconds = threadSeconds;
    serialSince = threadSeconds.getAsDouble();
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
    // Each task sets an element of its own, which the barrier publishes.
    List<Double> taskSeconds = new ArrayList<>(Collections.nCopies(count, 0.0));
    steps.add(new Schedule.Start(taskSeconds, isSpeculative));
    return index -> {
      double start = threadSeconds.getAsDouble();
      task.accept(index);
      taskSeconds.set(index, threadSeconds.getAsDouble() - start);
    };
  }

  private void await(int batch, Barrier barrier) {
    noteSerial();
    steps.add(new Schedule.Await(batch));
    barrier.await();
    serialSince = threadSeconds.getAsDouble();
  }

  private void noteSerial() {
    double now = threadSeconds.getAsDouble();
    if (now > serialSince) {
      steps.add(new Schedule.Serial(now - serialSince));
    }
    serialSince = now;
  }
}
