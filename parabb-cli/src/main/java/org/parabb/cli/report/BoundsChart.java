package org.parabb.cli.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.parabb.cli.log.LogText;
import org.parabb.cli.trace.Trace;
import org.parabb.model.Status;
import org.parabb.model.numerics.Tolerances;

/** The bound and the incumbent over time, with the gap between them shaded. */
final class BoundsChart {
  private static final String TITLE = "Bound and incumbent";
  private static final double HEIGHT = 230;
  private static final double MARK_RADIUS = 3.5;
  private static final int DIGITS = 7;
  private static final int TOOLTIP_DIGITS = 12;

  /** The share of a series' time in which its values need not fit the axis. */
  private static final double EARLY_SHARE = 0.05;

  /** Early values may stretch the axis by this many times the range of the others, either way. */
  private static final double MAX_STRETCH = 1.5;

  private BoundsChart() {}

  static void draw(Markup page, Trace trace, Status status) {
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    DoubleSummaryStatistics late = new DoubleSummaryStatistics();
    gather(trace, Trace.Bounds::bound, all, late);
    gather(trace, Trace.Bounds::objective, all, late);
    if (all.getCount() == 0) {
      Card.empty(
          page, TITLE, "The solve ended as " + status.label() + " with no bound and no solution.");
      return;
    }
    if (status == Status.OPTIMAL && trace.bounds().size() == 1) {
      Card.empty(page, TITLE, "The optimum and its proof came in one step, with nothing before.");
      return;
    }
    Axis values = valueAxis(all, late);
    Plot plot =
        new Plot(
            Axis.ofTime(trace.seconds()),
            values,
            Plot.TIME_LEFT,
            Plot.TIME_RIGHT,
            HEIGHT - Plot.LINE);
    Card.legend(page, Card.SECOND, "incumbent", Card.FIRST, "bound");
    page.element("h2", TITLE);
    Plot.open(page, Plot.PAGE_WIDTH, HEIGHT, "The bound and the incumbent over time");
    plot.drawAxes(page);
    drawGap(page, plot, trace);
    drawSeries(page, plot, trace, Trace.Bounds::bound, Card.FIRST);
    drawSeries(page, plot, trace, Trace.Bounds::objective, Card.SECOND);
    markIncumbents(page, plot, trace);
    labelEnds(page, plot, trace.bounds().get(trace.bounds().size() - 1));
    page.close();
    if (!values.contains(all.getMin()) || !values.contains(all.getMax())) {
      Card.note(
          page, "Early values that lie beyond the axis are drawn on its edge, with hollow marks.");
    }
  }

  /** Notes a series' values, and those that still hold once its early part is over. */
  private static void gather(
      Trace trace,
      ToDoubleFunction<Trace.Bounds> series,
      DoubleSummaryStatistics all,
      DoubleSummaryStatistics late) {
    List<Trace.Bounds> known = known(trace, series);
    for (int index = 0; index < known.size(); index++) {
      double start = known.get(0).seconds();
      double until = index + 1 < known.size() ? known.get(index + 1).seconds() : trace.seconds();
      double value = series.applyAsDouble(known.get(index));
      all.accept(value);
      if (until - start >= EARLY_SHARE * (trace.seconds() - start)) {
        late.accept(value);
      }
    }
  }

  /** A first solution or bound is often so poor that it would flatten all the rest. */
  private static Axis valueAxis(DoubleSummaryStatistics all, DoubleSummaryStatistics late) {
    double reach = MAX_STRETCH * (late.getMax() - late.getMin());
    if (reach <= Tolerances.ABSOLUTE_GAP) {
      return Axis.covering(all.getMin(), all.getMax());
    }
    return Axis.covering(
        all.getMin() >= late.getMin() - reach ? all.getMin() : late.getMin(),
        all.getMax() <= late.getMax() + reach ? all.getMax() : late.getMax());
  }

  private static List<Trace.Bounds> known(Trace trace, ToDoubleFunction<Trace.Bounds> series) {
    return trace.bounds().stream().filter(at -> !Double.isNaN(series.applyAsDouble(at))).toList();
  }

  private static Steps steps(
      Plot plot, List<Trace.Bounds> moments, ToDoubleFunction<Trace.Bounds> series) {
    Steps steps = new Steps();
    moments.forEach(at -> steps.add(plot.x(at.seconds()), plot.y(series.applyAsDouble(at))));
    return steps;
  }

  private static void drawGap(Markup page, Plot plot, Trace trace) {
    List<Trace.Bounds> both = known(trace, at -> at.objective() - at.bound());
    if (!both.isEmpty()) {
      Steps bound = steps(plot, both, Trace.Bounds::bound);
      String area = steps(plot, both, Trace.Bounds::objective).areaTo(bound, plot.right());
      page.shape("path", "class", "faint " + Card.FIRST, "d", area);
    }
  }

  private static void drawSeries(
      Markup page, Plot plot, Trace trace, ToDoubleFunction<Trace.Bounds> series, String colour) {
    Steps steps = steps(plot, known(trace, series), series);
    if (!steps.isEmpty()) {
      page.shape("path", "class", "line " + colour, "d", steps.line(plot.right()));
    }
  }

  private static void markIncumbents(Markup page, Plot plot, Trace trace) {
    page.open("g", "class", Card.SECOND);
    for (Trace.Incumbent found : trace.incumbents()) {
      String value = LogText.significant(found.objective(), TOOLTIP_DIGITS);
      String style = plot.vertical().contains(found.objective()) ? "found" : "beyond";
      double y = plot.y(found.objective());
      double x = plot.x(found.seconds());
      page.open("circle", "class", style, "cx", x, "cy", y, "r", MARK_RADIUS);
      page.element(
          "title", value + " by " + found.finder() + " at " + Figures.duration(found.seconds()));
      page.close();
    }
    page.close();
  }

  /** The incumbent's label wins where there is room for only one. */
  private static void labelEnds(Markup page, Plot plot, Trace.Bounds last) {
    boolean crowded = Math.abs(plot.y(last.bound()) - plot.y(last.objective())) < Plot.LINE * 0.7;
    for (double value : new double[] {last.objective(), crowded ? Double.NaN : last.bound()}) {
      if (!Double.isNaN(value)) {
        plot.labelAtRight(page, LogText.significant(value, DIGITS), plot.y(value));
      }
    }
  }
}
