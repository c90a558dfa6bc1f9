package org.parabb.bench.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.parabb.parallel.runtime.Phase;
import org.parabb.parallel.runtime.Schedule;

/**
 * Plays a schedule on any number of cores by the list scheduling of {@code ThreadTeam}: a free core
 * takes the oldest task that has been started. The master's serial work needs a core too. It gets
 * one at once, and if none is free it delays the task that is nearest its end.
 *
 * <p>The JVM's own threads take one core from the start, since the compilers are busiest then. That
 * time counts as neither work nor wait.
 *
 * <p>Every task takes its recorded time, so memory contention and the cost of waking a thread are
 * ignored. A replay costs the number of tasks times the number of cores.
 */
final class Replay {
  /** The time that a schedule takes on some cores, and how much of it they work in all. */
  record Projection(int threads, double seconds, double workSeconds, double backgroundSeconds) {
    double idleRate() {
      double available = threads * seconds - backgroundSeconds;
      return available > 0 ? Math.max(0, 1 - workSeconds / available) : 0;
    }

    /** Returns the projection with further time in which only the master works. */
    Projection plusSerial(double serial) {
      return new Projection(threads, seconds + serial, workSeconds + serial, backgroundSeconds);
    }
  }

  /**
   * The seconds in each phase, and apart from them those in which the tree waits for the master.
   */
  record Breakdown(Map<Phase, Double> phaseSeconds, double masterSeconds) {}

  private static final int NO_BATCH = -1;

  private record Task(int batch, double posted, double seconds) {}

  private final double[] freeAt;
  private final int[] runningBatch;
  private final List<Double> batchEnds = new ArrayList<>();
  private final Deque<Task> waiting = new ArrayDeque<>();
  private final Deque<Task> speculative = new ArrayDeque<>();
  private final BitSet speculativeBatches = new BitSet();
  private final Map<Phase, Double> phaseSeconds = new EnumMap<>(Phase.class);
  private double masterSeconds;
  private double now;
  private double backgroundSeconds;
  private double workSeconds;

  private Replay(int threads) {
    freeAt = new double[threads];
    runningBatch = new int[threads];
  }

  static Projection of(Schedule schedule, int threads) {
    return played(schedule, threads).end();
  }

  /** Returns where the time of a schedule goes on some cores. */
  static Breakdown breakdown(Schedule schedule, int threads) {
    Replay replay = played(schedule, threads);
    return new Breakdown(replay.phaseSeconds, replay.masterSeconds);
  }

  private static Replay played(Schedule schedule, int threads) {
    Replay replay = new Replay(threads);
    Phase phase = Phase.PRESOLVE;
    for (Schedule.Step step : schedule.steps()) {
      double before = replay.now;
      replay.play(step);
      phase = step instanceof Schedule.Enter enter ? enter.phase() : phase;
      if (step instanceof Schedule.Serial && (phase == Phase.RAMP_UP || phase == Phase.TREE)) {
        replay.masterSeconds += replay.now - before;
      } else {
        replay.phaseSeconds.merge(phase, replay.now - before, Double::sum);
      }
    }
    return replay;
  }

  private void play(Schedule.Step step) {
    if (step instanceof Schedule.Serial serial) {
      work(serial.seconds());
    } else if (step instanceof Schedule.Start start) {
      start(start);
    } else if (step instanceof Schedule.Await await) {
      await(await.batch());
    } else if (step instanceof Schedule.Background background && freeAt.length > 1) {
      reserveLastCore(background.seconds());
    }
  }

  private void reserveLastCore(double seconds) {
    backgroundSeconds = seconds;
    workSeconds += seconds;
    occupy(freeAt.length - 1, NO_BATCH, seconds);
  }

  private void work(double seconds) {
    dispatchUpToNow();
    int core = firstFreeCore(0);
    if (freeAt[core] > now) {
      occupy(core, runningBatch[core], freeAt[core] + seconds);
    } else {
      freeAt[core] = now + seconds;
    }
    now += seconds;
    workSeconds += seconds;
  }

  private void start(Schedule.Start start) {
    dispatchUpToNow();
    for (double seconds : start.taskSeconds()) {
      (start.isSpeculative() ? speculative : waiting).add(new Task(batchEnds.size(), now, seconds));
    }
    speculativeBatches.set(batchEnds.size(), start.isSpeculative());
    batchEnds.add(now);
  }

  private void await(int batch) {
    dispatchUpToNow();
    Task own = speculative.stream().filter(task -> task.batch() == batch).findAny().orElse(null);
    if (own != null) {
      speculative.remove(own);
      run(new Task(batch, now, own.seconds()), firstFreeCore(0));
    }
    while (own == null
        && speculativeBatches.get(batch)
        && batchEnds.get(batch) > now
        && !speculative.isEmpty()) {
      Task next = speculative.remove();
      run(new Task(next.batch(), now, next.seconds()), 0);
      now = freeAt[0];
      dispatchUpToNow();
    }
    while (!waiting.isEmpty() && waiting.element().batch() <= batch) {
      dispatch();
    }
    now = Math.max(now, batchEnds.get(batch));
  }

  /** Tasks that are never awaited are cancelled when the master ends. */
  private Projection end() {
    dispatchUpToNow();
    for (double free : freeAt) {
      workSeconds -= Math.max(0, free - now);
    }
    double background = Math.min(backgroundSeconds, now);
    return new Projection(freeAt.length, now, workSeconds - background, background);
  }

  private void dispatchUpToNow() {
    while (!waiting.isEmpty() && freeAt[firstFreeCore(0)] <= now) {
      dispatch();
    }
    // The first core is the master's, and takes no speculative task of its own accord.
    while (!speculative.isEmpty() && freeAt.length > 1 && freeAt[firstFreeCore(1)] <= now) {
      run(speculative.remove(), firstFreeCore(1));
    }
  }

  private void dispatch() {
    run(waiting.remove(), firstFreeCore(0));
  }

  private void run(Task task, int core) {
    occupy(core, task.batch(), Math.max(freeAt[core], task.posted()) + task.seconds());
    workSeconds += task.seconds();
  }

  private void occupy(int core, int batch, double until) {
    freeAt[core] = until;
    runningBatch[core] = batch;
    if (batch != NO_BATCH) {
      batchEnds.set(batch, Math.max(batchEnds.get(batch), until));
    }
  }

  private int firstFreeCore(int from) {
    int first = from;
    for (int core = from + 1; core < freeAt.length; core++) {
      first = freeAt[core] < freeAt[first] ? core : first;
    }
    return first;
  }
}
