package org.parabb.cli.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import org.parabb.parallel.runtime.Phase;
import org.parabb.parallel.runtime.TaskRunner;

/**
 * Passes tasks on to another runner and records when each thread works. The master works from the
 * start, except while it waits at a barrier. Only the thread that created it may call it, except to
 * divide.
 */
final class TimelineRunner implements TaskRunner {
  private final TaskRunner runner;
  private final List<LaneRecorder> lanes = new ArrayList<>();
  private final long masterId = Thread.currentThread().getId();

  TimelineRunner(TaskRunner runner, int threads, DoubleSupplier clock) {
    this.runner = runner;
    for (int place = 0; place < threads; place++) {
      lanes.add(new LaneRecorder(clock, place == 0));
    }
  }

  @Override
  public void runAll(int count, IntConsumer task) {
    await(() -> runner.runAll(count, recorded(task)));
  }

  @Override
  public Barrier start(int count, IntConsumer task) {
    Barrier barrier = runner.start(count, recorded(task));
    return () -> await(barrier);
  }

  @Override
  public Barrier startSpeculative(Runnable task) {
    IntConsumer recorded = recorded(index -> task.run());
    Barrier barrier = runner.startSpeculative(() -> recorded.accept(0));
    return () -> await(barrier);
  }

  /** The caller's lane counts as busy until the last part has ended. */
  @Override
  public void divide(int count, IntConsumer part) {
    long callerId = Thread.currentThread().getId();
    IntConsumer recorded = recorded(part);
    runner.divide(
        count,
        index -> (Thread.currentThread().getId() == callerId ? part : recorded).accept(index));
  }

  @Override
  public void giveWay() {
    runner.giveWay();
  }

  @Override
  public void enter(Phase phase) {
    runner.enter(phase);
  }

  @Override
  public boolean overlaps() {
    return runner.overlaps();
  }

  /** Ends the record, once the solve has returned. Any thread may call it. */
  List<Trace.Lane> finish(double end) {
    return lanes.stream().map(lane -> lane.finish(end)).toList();
  }

  private void await(Barrier barrier) {
    lanes.get(0).setSerial(false);
    barrier.await();
    lanes.get(0).setSerial(true);
  }

  private IntConsumer recorded(IntConsumer task) {
    return index -> {
      LaneRecorder lane = lanes.get(placeOf(Thread.currentThread()));
      lane.beginTask();
      try {
        task.accept(index);
      } finally {
        lane.endTask();
      }
    };
  }

  /** The team numbers its threads from one in their names; the last is the master's stand-in. */
  private int placeOf(Thread thread) {
    if (thread.getId() == masterId) {
      return 0;
    }
    String name = thread.getName();
    return Integer.parseInt(name.substring(name.lastIndexOf('-') + 1)) % lanes.size();
  }
}
