package org.parabb.bench.study;

import java.io.IOException;
import java.util.List;
import org.parabb.bench.common.Instance;
import org.parabb.bench.common.Report;
import org.parabb.bench.common.Table;

/**
 * Measures how well {@code --time-limit} holds. Each limit cuts a solve in another phase; the
 * overshoot is what the whole process takes beyond it, from its start to its exit.
 */
final class Overshoot implements Study {
  private final Solves solves;
  private final int threads;
  private final List<Double> limits;
  private final Table table =
      new Table(
          "overshoot",
          "The time beyond `--time-limit`, over the solves that it ended. The process's includes the JVM's start, the outputs and the exit.",
          "Instance",
          "Solves",
          "Worst limit (s)",
          "Reported overshoot (s)",
          "Process's overshoot (s)");

  Overshoot(Solves solves, int threads, List<Double> limits) {
    this.solves = solves;
    this.threads = threads;
    this.limits = limits;
  }

  @Override
  public void measure(Instance instance) throws IOException {
    int ended = 0;
    double worstLimit = Double.NaN;
    double worst = Double.NEGATIVE_INFINITY;
    double worstReported = Double.NEGATIVE_INFINITY;
    for (double limit : limits) {
      Report report =
          solves.run(
              instance,
              List.of(
                  "--threads", Integer.toString(threads), "--time-limit", Double.toString(limit)));
      // A solve that concludes late has overshot as well.
      if (report.seconds() >= limit || report.status().equals("time-limit")) {
        ended++;
        worstReported = Math.max(worstReported, report.seconds() - limit);
        if (report.processSeconds() - limit > worst) {
          worst = report.processSeconds() - limit;
          worstLimit = limit;
        }
      }
    }
    table.add(
        instance.name(),
        ended,
        Table.fixed(worstLimit, 2),
        Table.fixed(worstReported, 2),
        Table.fixed(worst, 2));
  }

  @Override
  public List<Table> tables() {
    return List.of(table);
  }
}
