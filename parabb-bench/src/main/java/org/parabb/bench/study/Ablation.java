package org.parabb.bench.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

  private record Replayed(String variant, Replay.Projection projection) {}

  private static final List<Integer> PROJECTED_THREADS = List.of(8, 32);
  private static final String BASELINE = "baseline";

  private final Solves solves;
  private final int threads;
  private final List<String> variants;
  private final boolean projects;
  private final List<Run> runs = new ArrayList<>();
  private final List<Replayed> replays = new ArrayList<>();

  /**
   * Each variant is a list of flags, separated by blanks. If it projects, each solve is recorded on
   * one thread.
   */
  Ablation(Solves solves, int threads, List<String> variants, boolean projects) {
    this.solves = solves;
    this.threads = projects ? 1 : threads;
    this.projects = projects;
    this.variants = variants.stream().distinct().toList();
  }

  @Override
  public void measure(Instance instance) throws IOException {
    List<String> common = List.of("--threads", Integer.toString(threads));
    Report baseline = solve(instance, BASELINE, common);
    runs.add(new Run(instance.name(), BASELINE, baseline, baseline));
    for (String variant : variants) {
      List<String> flags = new ArrayList<>(common);
      flags.addAll(List.of(variant.strip().split("\\s+", -1)));
      runs.add(new Run(instance.name(), variant, solve(instance, variant, flags), baseline));
    }
  }

  private Report solve(Instance instance, String variant, List<String> flags) throws IOException {
    if (!projects) {
      return solves.run(instance, flags);
    }
    Optional<Solves.Recording> recording = solves.record(instance, flags);
    if (recording.isEmpty()) {
      return Report.FAILED;
    }
    for (int count : PROJECTED_THREADS) {
      replays.add(new Replayed(variant, Replay.of(recording.get().schedule(), count)));
    }
    return recording.get().report();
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
    return projects ? List.of(details, summary, projections()) : List.of(details, summary);
  }

  private Table projections() {
    Table table =
        new Table(
            "ablation-projections",
            "Projections, not measurements: the mean idle rate in replays of each variant's schedules.",
            "Variant",
            "Threads",
            "Projected idle (%)");
    for (String variant : replays.stream().map(Replayed::variant).distinct().toList()) {
      for (int count : PROJECTED_THREADS) {
        List<Replayed> own =
            replays.stream()
                .filter(
                    each -> each.variant().equals(variant) && each.projection().threads() == count)
                .toList();
        table.add(
            variant,
            count,
            Table.percent(Means.arithmetic(own, each -> each.projection().idleRate())));
      }
    }
    return table;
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
