package org.parabb.bench.study;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.parabb.parallel.runtime.Phase;
import org.parabb.parallel.runtime.Schedule;

/**
 * Plays a schedule on any number of simulated {@link Cores}.
 *
 * <p>The JVM's own threads take one core from the start, since the compilers are busiest then. That
 * time counts as neither work nor wait.
 *
 * <p>Every task takes its recorded time, so memory contention is ignored.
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

  private record Batch(List<Cores.Job> jobs, boolean isSpeculative) {}

  private final int threads;
  private final Cores cores;
  private final List<Batch> batches = new ArrayList<>();
  private final Map<Phase, Double> phaseSeconds = new EnumMap<>(Phase.class);
  private double masterSeconds;
  private double backgroundSeconds;

  private Replay(int threads) {
    this.threads = threads;
    cores = new Cores(threads);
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
      double before = replay.cores.now();
      replay.play(step);
      phase = step instanceof Schedule.Enter enter ? enter.phase() : phase;
      if (step instanceof Schedule.Serial && (phase == Phase.RAMP_UP || phase == Phase.TREE)) {
        replay.masterSeconds += replay.cores.now() - before;
      } else {
        replay.phaseSeconds.merge(phase, replay.cores.now() - before, Double::sum);
      }
    }
    return replay;
  }

  private void play(Schedule.Step step) {
    if (step instanceof Schedule.Serial serial) {
      cores.work(serial.time());
    } else if (step instanceof Schedule.Start start) {
      List<Cores.Job> jobs = new ArrayList<>();
      start.tasks().forEach(task -> jobs.add(cores.post(task, start.isSpeculative())));
      batches.add(new Batch(jobs, start.isSpeculative()));
    } else if (step instanceof Schedule.Await await) {
      Batch batch = batches.get(await.batch());
      batch.jobs().forEach(batch.isSpeculative() ? cores::awaitSpeculative : cores::await);
    } else if (step instanceof Schedule.Background background && threads > 1) {
      backgroundSeconds = background.seconds();
      cores.reserve(backgroundSeconds);
    }
  }

  /** Tasks that are never awaited are cancelled when the master ends. */
  private Projection end() {
    double background = Math.min(backgroundSeconds, cores.now());
    return new Projection(threads, cores.now(), cores.busySeconds() - background, background);
  }
}
