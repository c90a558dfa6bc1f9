package org.parabb.bench.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.parabb.bench.common.Means;
import org.parabb.bench.common.Report;
import org.parabb.bench.common.Table;

/** Lays out the {@link Standings} as tables and a plot. */
final class Results {
  private static final double MEBIBYTE = 1 << 20;

  private final Standings standings;
  private final List<Entrant> entrants;
  private final double limit;
  private final String first;

  Results(Standings standings) {
    this.standings = standings;
    entrants = standings.plan().entrants();
    limit = standings.plan().rules().seconds();
    first = entrants.get(0).label();
  }

  String markdown() {
    return Table.page(shown());
  }

  void save(Path folder) throws IOException {
    Files.writeString(folder.resolve("compare.md"), markdown());
    for (Table table :
        List.of(
            setting(), solvers(), summary(), gaps(), repeats(), instances(), faults(), solves())) {
      table.saveCsv(folder);
    }
    List<ProfilePlot.Curve> curves =
        entrants.stream()
            .map(
                entrant ->
                    new ProfilePlot.Curve(
                        entrant.label() + " " + entrant.version().split("[ ,]", -1)[0],
                        standings.slowdowns(entrant)))
            .toList();
    Files.writeString(
        folder.resolve("compare-profile.svg"),
        new ProfilePlot(curves, standings.heats().size()).svg());
  }

  private List<Table> shown() {
    List<Table> tables = new ArrayList<>(List.of(setting(), solvers(), summary(), gaps()));
    if (standings.plan().seeds() * standings.plan().permutations() > 1) {
      tables.add(repeats());
    }
    tables.add(instances());
    if (entrants.stream()
        .flatMap(entrant -> standings.outcomes(entrant).stream())
        .anyMatch(Outcome::isFault)) {
      tables.add(faults());
    }
    return tables;
  }

  private Table setting() {
    Plan plan = standings.plan();
    Table table = new Table("compare-setting", "The setting.", "Setting", "Value");
    long instances = standings.heats().stream().map(Heat::instance).distinct().count();
    table.add("Instances", instances + " of " + plan.instances().size());
    table.add("--permutations", plan.permutations());
    table.add("--seeds", plan.seeds());
    plan.rules().described().forEach(table::add);
    return table;
  }

  private Table solvers() {
    Table table =
        new Table(
            "compare-solvers",
            "The solvers. The JVM around a native library is left out of its times; this is its mean cost.",
            "Solver",
            "Version",
            "Called as",
            "Left out (s)");
    for (Entrant entrant : entrants) {
      double leftOut =
          Means.arithmetic(
              standings.outcomes(entrant),
              outcome -> outcome.report().processSeconds() - outcome.report().seconds());
      table.add(
          entrant.label(), entrant.version(), entrant.program().form(), Table.fixed(leftOut, 3));
    }
    return table;
  }

  private Table summary() {
    Table table =
        new Table(
            "compare-summary",
            "Times are geometric means shifted by 1 s, in which all that is not solved counts as the limit. A ratio is "
                + first
                + "'s time over the row's.",
            "Solver",
            "Solves",
            "Solved",
            "Wrong",
            "Failed",
            "Time (s)",
            "Ratio",
            "Ratio where both solve",
            "Mean peak (MiB)",
            "Largest peak (MiB)",
            "Primal integral (s)");
    for (Entrant entrant : entrants) {
      summarise(table, entrant.label(), List.of(entrant), standings.outcomes(entrant));
    }
    if (standings.others().size() > 1) {
      summarise(table, "best of the others", standings.others(), List.of());
    }
    return table;
  }

  private void summarise(Table table, String name, List<Entrant> team, List<Outcome> outcomes) {
    List<Heat> heats = standings.heats();
    List<Heat> solved = heats.stream().filter(heat -> standings.isSolved(heat, team)).toList();
    List<Heat> byBoth =
        solved.stream().filter(heat -> standings.isSolved(heat, standings.first())).toList();
    long wrong = outcomes.stream().filter(Outcome::isWrong).count();
    long failed = outcomes.stream().filter(Outcome::isFault).count() - wrong;
    table.add(
        name,
        heats.size(),
        solved.size(),
        team.size() == 1 ? Long.valueOf(wrong) : Table.NONE,
        team.size() == 1 ? Long.valueOf(failed) : Table.NONE,
        Table.fixed(standings.mean(heats, team), 2),
        Table.fixed(standings.ratio(heats, team), 2),
        Table.fixed(standings.ratio(byBoth, team), 2),
        Table.fixed(Means.geometric(outcomes, Results::peak), 0),
        Table.fixed(
            outcomes.stream()
                .mapToDouble(Results::peak)
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN),
            0),
        Table.fixed(
            Means.arithmetic(outcomes, outcome -> outcome.report().number(Outcome.PRIMAL_INTEGRAL)),
            2));
  }

  private static double peak(Outcome outcome) {
    return outcome.report().number(Outcome.PEAK_BYTES) / MEBIBYTE;
  }

  private Table gaps() {
    Table table =
        new Table(
            "compare-gaps",
            "The mean distance of the solution and of the bound from the known optimum. A ratio is "
                + first
                + "'s gap over the row's.",
            "Solver",
            "No solution",
            "Primal gap (%)",
            "Primal ratio",
            "Dual gap (%)",
            "Dual ratio");
    for (Entrant entrant : entrants) {
      double primal = standings.meanGap(entrant, Gaps::primal);
      double dual = standings.meanGap(entrant, Gaps::dual);
      table.add(
          entrant.label(),
          standings.outcomes(entrant).stream()
              .map(standings::gaps)
              .filter(Gaps::lacksSolution)
              .count(),
          Table.percent(primal),
          Table.fixed(standings.meanGap(entrants.get(0), Gaps::primal) / primal, 2),
          Table.percent(dual),
          Table.fixed(standings.meanGap(entrants.get(0), Gaps::dual) / dual, 2));
    }
    return table;
  }

  private Table repeats() {
    return breakdown(
        "compare-repeats",
        "Each permutation and seed on its own, which shows how much is chance.",
        "Repeat",
        heat -> "permutation " + heat.permutation() + ", seed " + heat.seed());
  }

  private Table instances() {
    return breakdown(
        "compare-instances",
        "Each instance. The ratio is " + first + "'s time over that of the best of the others.",
        "Instance",
        Heat::instance);
  }

  /** Returns a table with a row for each group of heats, and a column of times for each entrant. */
  private Table breakdown(String name, String caption, String title, Function<Heat, String> group) {
    List<String> header = new ArrayList<>(List.of(title));
    entrants.forEach(entrant -> header.add(entrant.label() + " (s)"));
    header.addAll(List.of("Ratio", "Not solved"));
    Table table = new Table(name, caption, header.toArray(String[]::new));
    Map<String, List<Heat>> groups =
        standings.heats().stream()
            .collect(Collectors.groupingBy(group, LinkedHashMap::new, Collectors.toList()));
    groups.forEach(
        (label, heats) -> {
          List<Object> row = new ArrayList<>(List.of(label));
          entrants.forEach(
              entrant -> row.add(Table.fixed(standings.mean(heats, List.of(entrant)), 2)));
          row.add(Table.fixed(standings.ratio(heats, standings.others()), 2));
          row.add(unsolved(heats));
          table.add(row.toArray());
        });
    return table;
  }

  /** Returns the likes of "CBC time-limit (2), SCIP WRONG (1)". */
  private String unsolved(List<Heat> heats) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (Entrant entrant : entrants) {
      heats.stream()
          .map(heat -> standings.outcome(heat, entrant))
          .filter(outcome -> !outcome.isSolved(limit))
          .forEach(
              outcome ->
                  counts.merge(entrant.label() + " " + outcome.status(limit), 1, Integer::sum));
    }
    return counts.entrySet().stream()
        .map(count -> count.getKey() + (heats.size() > 1 ? " (" + count.getValue() + ")" : ""))
        .collect(Collectors.joining(", "));
  }

  private Table faults() {
    return listing(
        "compare-faults",
        "Wrong answers and failed solves.",
        Outcome::isFault,
        List.of("Cause"),
        outcome -> List.of(outcome.report().text(Outcome.CAUSE)));
  }

  private Table solves() {
    return listing(
        "compare-solves",
        "Every solve.",
        outcome -> true,
        List.of(
            "Objective",
            "Bound",
            "Nodes",
            "Time (s)",
            "Process (s)",
            "Peak (MiB)",
            "Primal integral (s)",
            "Primal gap (%)",
            "Dual gap (%)"),
        this::figures);
  }

  private List<Object> figures(Outcome outcome) {
    Gaps gaps = standings.gaps(outcome);
    Report report = outcome.report();
    return List.of(
        Table.objective(report.objective()),
        Table.objective(report.bound()),
        Table.fixed(report.number("nodes"), 0),
        Table.fixed(report.seconds(), 3),
        Table.fixed(report.processSeconds(), 3),
        Table.fixed(peak(outcome), 1),
        Table.fixed(report.number(Outcome.PRIMAL_INTEGRAL), 3),
        Table.percent(gaps.primal()),
        Table.percent(gaps.dual()));
  }

  /**
   * Returns a table with a row for each wanted solve: which it is, its status, and further cells.
   */
  private Table listing(
      String name,
      String caption,
      Predicate<Outcome> wanted,
      List<String> titles,
      Function<Outcome, List<Object>> cells) {
    List<String> header =
        new ArrayList<>(List.of("Instance", "Permutation", "Seed", "Solver", "Status"));
    header.addAll(titles);
    Table table = new Table(name, caption, header.toArray(String[]::new));
    for (Heat heat : standings.heats()) {
      for (Entrant entrant : entrants) {
        Outcome outcome = standings.outcome(heat, entrant);
        if (wanted.test(outcome)) {
          List<Object> row =
              new ArrayList<>(
                  List.of(
                      heat.instance(),
                      heat.permutation(),
                      heat.seed(),
                      entrant.label(),
                      outcome.status(limit)));
          row.addAll(cells.apply(outcome));
          table.add(row.toArray());
        }
      }
    }
    return table;
  }
}
