package org.parabb.bench.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.parabb.bench.common.Instance;
import org.parabb.bench.common.Means;
import org.parabb.bench.common.Report;
import org.parabb.bench.common.Table;
import org.parabb.parallel.runtime.Schedule;

/**
 * Records each instance's schedule on one thread, replays it on more threads than the machine has,
 * and checks the replay against the real parallel solve. What the recorded solve took beyond the
 * schedule's CPU time, mostly reading and garbage collection, counts as serial.
 */
final class Projections {
  private static final List<Integer> THREAD_COUNTS = List.of(4, 8, 16, 32, 64);
  private static final double ALLOWED_ERROR = 0.1;

  private record Row(String name, Replay.Projection projection, double speedUp) {}

  private final Solves solves;
  private final int realThreads;
  private final List<Row> rows = new ArrayList<>();
  private final Breakdowns breakdowns = new Breakdowns();
  private final Table check;

  Projections(Solves solves, int realThreads) {
    this.solves = solves;
    this.realThreads = realThreads;
    check =
        new Table(
            "replay-check",
            "The replay against the real solve, with `--threads "
                + realThreads
                + "`. There is an error only where both took one path.",
            "Instance",
            "Recorded on 1 thread (s)",
            "Replay (s)",
            "Real (s)",
            "Error (%)",
            "Within 10%",
            "Replay idle (%)",
            "Real idle (%)");
  }

  void measure(Instance instance, Report serial, Report parallel) throws IOException {
    Optional<Solves.Recording> recording = solves.record(instance, List.of("--threads", "1"));
    if (recording.isEmpty()) {
      return;
    }
    Report recorded = recording.get().report();
    Schedule schedule = recording.get().schedule();
    double outside = Math.max(0, recorded.seconds() - Replay.of(schedule, 1).seconds());
    breakdowns.add(instance.name(), schedule, outside);
    boolean solved = !Double.isNaN(recorded.secondsToSolve());
    for (int threads : THREAD_COUNTS) {
      Replay.Projection projection = Replay.of(schedule, threads).plusSerial(outside);
      double speedUp = solved ? serial.secondsToSolve() / projection.seconds() : Double.NaN;
      rows.add(new Row(instance.name(), projection, speedUp));
    }
    boolean samePath = recorded.fingerprint().equals(parallel.fingerprint());
    if (!samePath && solved && !Double.isNaN(parallel.secondsToSolve())) {
      solves.fault(instance, "the fingerprint changes with the number of threads");
    }
    Replay.Projection replay = Replay.of(schedule, realThreads).plusSerial(outside);
    double error = samePath ? replay.seconds() / parallel.seconds() - 1 : Double.NaN;
    String verdict = Math.abs(error) <= ALLOWED_ERROR ? "yes" : "no";
    check.add(
        instance.name(),
        Table.fixed(recorded.seconds(), 2),
        Table.fixed(replay.seconds(), 2),
        Table.fixed(parallel.seconds(), 2),
        Table.percent(error),
        samePath ? verdict : "",
        Table.percent(replay.idleRate()),
        Table.percent(parallel.number("idleRate")));
  }

  List<Table> tables() {
    Table table =
        new Table(
            "projections",
            "Projections, not measurements: replays of a recorded schedule, which ignore memory contention.",
            "Instance",
            "Threads",
            "Projected time (s)",
            "Projected speed-up",
            "Projected idle (%)");
    for (Row row : rows) {
      Replay.Projection projection = row.projection();
      table.add(
          row.name(),
          projection.threads(),
          Table.fixed(projection.seconds(), 2),
          Table.fixed(row.speedUp(), 2),
          Table.percent(projection.idleRate()));
    }
    for (int threads : THREAD_COUNTS) {
      List<Row> alike = rows.stream().filter(row -> row.projection().threads() == threads).toList();
      table.add(
          "Mean",
          threads,
          Table.NONE,
          Table.fixed(Means.geometric(alike, Row::speedUp), 2),
          Table.percent(Means.arithmetic(alike, row -> row.projection().idleRate())));
    }
    return List.of(table, breakdowns.table(), check);
  }
}
