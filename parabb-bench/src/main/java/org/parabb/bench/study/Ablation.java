package org.parabb.bench.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.parabb.bench.common.Instance;
import org.parabb.bench.common.Means;
import org.parabb.bench.common.Report;
import org.parabb.bench.common.Table;

/** Solves each instance as it is and with each variant's flags added, and compares the costs. */
final class Ablation implements Study {
  private record Run(String name, String variant, Report report, Report baseline) {
    /** Returns a figure over the baseline's, or NaN unless both solves finished. */
    double ratio(String field) {
      boolean solved = !Double.isNaN(report.secondsToSolve() + baseline.secondsToSolve());
      return solved ? report.number(field) / baseline.number(field) : Double.NaN;
    }
  }

  private static final String BASELINE = "baseline";

  private final Solves solves;
  private final int threads;
  private final List<String> variants;
  private final List<Run> runs = new ArrayList<>();

  /** Each variant is a list of flags, separated by blanks. */
  Ablation(Solves solves, int threads, List<String> variants) {
    this.solves = solves;
    this.threads = threads;
    this.variants = variants.stream().distinct().toList();
  }

  @Override
  public void measure(Instance instance) throws IOException {
    List<String> common = List.of("--threads", Integer.toString(threads));
    Report baseline = solves.run(instance, common);
    runs.add(new Run(instance.name(), BASELINE, baseline, baseline));
    for (String variant : variants) {
      List<String> flags = new ArrayList<>(common);
      flags.addAll(List.of(variant.strip().split("\\s+", -1)));
      runs.add(new Run(instance.name(), variant, solves.run(instance, flags), baseline));
    }
  }

  @Override
  public List<Table> tables() {
    Table details =
        new Table(
            "ablation-runs",
            "Each solve of the ablation, with `--threads " + threads + "`.",
            "Instance",
            "Variant",
            "Status",
            "Time (s)",
            "Work",
            "Nodes",
            "Idle (%)");
    for (Run run : runs) {
      Report report = run.report();
      details.add(
          run.name(),
          run.variant(),
          report.status(),
          Table.fixed(report.seconds(), 2),
          Table.fixed(report.number("work"), 3),
          Table.fixed(report.number("nodes"), 0),
          Table.percent(report.number("idleRate")));
    }
    Table summary =
        new Table(
            "ablation",
            "Each variant over the baseline: geometric means on the instances that both solve. Above 1 is worse.",
            "Variant",
            "Solved",
            "Time ratio",
            "Work ratio",
            "Node ratio",
            "Mean idle (%)");
    summarise(BASELINE, summary);
    for (String variant : variants) {
      summarise(variant, summary);
    }
    return List.of(details, summary);
  }

  private void summarise(String variant, Table summary) {
    List<Run> own = runs.stream().filter(run -> run.variant().equals(variant)).toList();
    summary.add(
        variant,
        own.stream().filter(run -> !Double.isNaN(run.report().secondsToSolve())).count(),
        Table.fixed(Means.geometric(own, run -> run.ratio("seconds")), 3),
        Table.fixed(Means.geometric(own, run -> run.ratio("work")), 3),
        Table.fixed(Means.geometric(own, run -> run.ratio("nodes")), 3),
        Table.percent(Means.arithmetic(own, run -> run.report().number("idleRate"))));
  }
}
