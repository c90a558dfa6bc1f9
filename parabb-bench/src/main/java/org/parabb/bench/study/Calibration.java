package org.parabb.bench.study;

import java.io.IOException;
import java.util.List;
import org.parabb.bench.common.Instance;
import org.parabb.bench.common.Means;
import org.parabb.bench.common.Report;
import org.parabb.bench.common.Table;

/**
 * Measures how well the machine's cores scale: a serial solve alone, then n copies at once. The
 * copies share nothing but the machine, so n times the rate of work of one copy, over that of the
 * solve alone, caps the speed-up that n threads can get from the same work.
 */
final class Calibration implements Study {
  private final Solves solves;
  private final int copies;
  private final Table table;

  Calibration(Solves solves, int copies) {
    this.solves = solves;
    this.copies = copies;
    table =
        new Table(
            "calibration",
            "A serial solve alone, and "
                + copies
                + " copies at once. The scaling is their work per second together over that of the one.",
            "Instance",
            "Alone (s)",
            "At once, mean (s)",
            "Scaling");
  }

  @Override
  public void measure(Instance instance) throws IOException {
    Report alone = solves.run(instance, Solves.SERIAL);
    List<Report> together = solves.runAtOnce(instance, Solves.SERIAL, copies);
    double rate = together.stream().mapToDouble(Calibration::rate).sum();
    table.add(
        instance.name(),
        Table.fixed(alone.seconds(), 2),
        Table.fixed(Means.arithmetic(together, Report::seconds), 2),
        Table.fixed(rate / rate(alone), 2));
  }

  private static double rate(Report report) {
    return report.number("work") / report.seconds();
  }

  @Override
  public List<Table> tables() {
    return List.of(table);
  }
}
