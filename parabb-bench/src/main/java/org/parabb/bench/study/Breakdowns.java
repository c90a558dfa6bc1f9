package org.parabb.bench.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.parabb.bench.common.Means;
import org.parabb.bench.common.Table;
import org.parabb.parallel.runtime.Phase;
import org.parabb.parallel.runtime.Schedule;

/** The table of where the projected time of eight threads goes. */
final class Breakdowns {
  private static final int THREADS = 8;

  private record Row(String name, double seconds, List<Double> shares) {}

  private final List<Row> rows = new ArrayList<>();

  /** Adds a recorded solve, and what it took beyond its record, which is mostly reading. */
  void add(String name, Schedule schedule, double outside) {
    Replay.Breakdown breakdown = Replay.breakdown(schedule, THREADS);
    List<Double> parts = new ArrayList<>(List.of(outside));
    for (Phase phase : Phase.values()) {
      parts.add(breakdown.phaseSeconds().getOrDefault(phase, 0.0));
    }
    parts.add(breakdown.masterSeconds());
    double seconds = parts.stream().mapToDouble(part -> part).sum();
    rows.add(new Row(name, seconds, parts.stream().map(part -> part / seconds).toList()));
  }

  Table table() {
    List<String> headings = new ArrayList<>(List.of("Instance", "Projected time (s)", "reading"));
    Arrays.stream(Phase.values()).map(Phase::label).forEach(headings::add);
    headings.add("master");
    Table table =
        new Table(
            "breakdown",
            "Where the projected time of " + THREADS + " threads goes, in percent.",
            headings.toArray(String[]::new));
    for (Row row : rows) {
      List<Object> cells = new ArrayList<>(List.of(row.name(), Table.fixed(row.seconds(), 2)));
      row.shares().forEach(share -> cells.add(Table.percent(share)));
      table.add(cells.toArray());
    }
    List<Object> means = new ArrayList<>(List.of("Mean", Table.NONE));
    IntStream.range(0, headings.size() - means.size())
        .forEach(
            part ->
                means.add(Table.percent(Means.arithmetic(rows, row -> row.shares().get(part)))));
    table.add(means.toArray());
    return table;
  }
}
