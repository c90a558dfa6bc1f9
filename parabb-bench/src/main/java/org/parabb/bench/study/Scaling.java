package org.parabb.bench.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.parabb.bench.common.Instance;
import org.parabb.bench.common.Means;
import org.parabb.bench.common.Report;
import org.parabb.bench.common.Table;
import org.parabb.parallel.runtime.Usage;

/** The paper's Tables 2 to 5: the serial against the parallel solve, and each thread's time. */
final class Scaling implements Study {
  private record Pair(String name, Report serial, Report parallel) {
    double speedUp() {
      return serial.secondsToSolve() / parallel.secondsToSolve();
    }
  }

  private final Solves solves;
  private final int threads;
  private final @Nullable Projections projections;
  private final List<Pair> pairs = new ArrayList<>();

  Scaling(Solves solves, int threads, boolean project) {
    this.solves = solves;
    this.threads = threads;
    projections = project ? new Projections(solves, threads) : null;
  }

  @Override
  public void measure(Instance instance) throws IOException {
    Report serial = solves.run(instance, Solves.SERIAL);
    Report parallel = solves.run(instance, List.of("--threads", Integer.toString(threads)));
    pairs.add(new Pair(instance.name(), serial, parallel));
    if (projections != null) {
      projections.measure(instance, serial, parallel);
    }
  }

  @Override
  public List<Table> tables() {
    List<Table> tables = new ArrayList<>(List.of(serialTable(), parallelTable(), threadTable()));
    if (projections != null) {
      tables.addAll(projections.tables());
    }
    return tables;
  }

  private Table serialTable() {
    Table table =
        new Table(
            "serial",
            "Serial solves, with `--threads 1 --workers 1`.",
            "Instance",
            "Status",
            "Objective",
            "Time (s)",
            "Nodes",
            "Iterations");
    for (Pair pair : pairs) {
      Report run = pair.serial();
      table.add(
          pair.name(),
          run.status(),
          Table.objective(run.objective()),
          Table.fixed(run.seconds(), 2),
          Table.fixed(run.number("nodes"), 0),
          Table.fixed(run.number("iterations"), 0));
    }
    return table;
  }

  private Table parallelTable() {
    Table table =
        new Table(
            "parallel",
            "Parallel solves, with `--threads "
                + threads
                + "`. A speed-up needs both solves to finish."
                + " The mean is geometric for the speed-up and arithmetic for the idle rate.",
            "Instance",
            "Status",
            "Time (s)",
            "Nodes",
            "Iterations",
            "Speed-up",
            "Idle (%)");
    for (Pair pair : pairs) {
      Report run = pair.parallel();
      table.add(
          pair.name(),
          run.status(),
          Table.fixed(run.seconds(), 2),
          Table.fixed(run.number("nodes"), 0),
          Table.fixed(run.number("iterations"), 0),
          Table.fixed(pair.speedUp(), 2),
          Table.percent(run.number("idleRate")));
    }
    table.add(
        "Mean",
        "",
        Table.NONE,
        Table.NONE,
        Table.NONE,
        Table.fixed(Means.geometric(pairs, Pair::speedUp), 2),
        Table.percent(Means.arithmetic(pairs, pair -> pair.parallel().number("idleRate"))));
    return table;
  }

  private Table threadTable() {
    Table table =
        new Table(
            "threads",
            "The threads of the parallel solves. In the tree a task is a worker's turn of dives.",
            "Instance",
            "Thread",
            "Work (s)",
            "Wait (s)",
            "Tasks",
            "Idle (%)");
    for (Pair pair : pairs) {
      List<Usage> usage = pair.parallel().threads();
      for (int index = 0; index < usage.size(); index++) {
        double work = usage.get(index).workSeconds();
        double wait = usage.get(index).waitSeconds();
        table.add(
            pair.name(),
            index == 0 ? "master" : "thread " + index,
            Table.fixed(work, 2),
            Table.fixed(wait, 2),
            usage.get(index).tasks(),
            Table.percent(wait / (work + wait)));
      }
    }
    return table;
  }
}
