package org.parabb.cli.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.parabb.cli.log.LogText;
import org.parabb.parallel.runtime.Profile;

/** The balancer's predicted loads of dives against their actual loads, on logarithmic axes. */
final class BalanceChart {
  private static final String TITLE = "Predicted against actual load";
  private static final double WIDTH = 520;
  private static final double HEIGHT = 250;
  private static final double LEFT = 56;
  private static final double DOT_RADIUS = 2.5;
  private static final int MAX_DOTS = 1000;

  private BalanceChart() {}

  static void draw(Markup page, List<Profile.Prediction> predictions) {
    if (predictions.isEmpty()) {
      Card.empty(
          page,
          TITLE,
          "No load was predicted. The learned balancer begins to predict once a tree is large.");
      return;
    }
    List<Profile.Prediction> shown =
        predictions.subList(Math.max(0, predictions.size() - MAX_DOTS), predictions.size());
    double[] actual = shown.stream().mapToDouble(dive -> logarithm(dive.actual())).toArray();
    double[] predicted = shown.stream().mapToDouble(dive -> logarithm(dive.predicted())).toArray();
    DoubleSummaryStatistics range =
        DoubleStream.concat(Arrays.stream(actual), Arrays.stream(predicted)).summaryStatistics();
    Axis axis = Axis.ofLogarithms(range.getMin(), range.getMax());
    Plot plot = new Plot(axis, axis, LEFT, WIDTH - Plot.LINE, HEIGHT - 2 * Plot.LINE);
    page.element("h2", TITLE);
    Plot.open(page, WIDTH, HEIGHT, "The predicted loads of dives against their actual loads");
    drawFrame(page, plot);
    page.open("g", "class", "dots " + Card.FIRST);
    for (int dive = 0; dive < actual.length; dive++) {
      double x = plot.x(actual[dive]);
      page.shape("circle", "cx", x, "cy", plot.y(predicted[dive]), "r", DOT_RADIUS);
    }
    page.close().close();
    Card.note(
        page,
        "The balancer's latest "
            + LogText.count(actual.length, "dive")
            + ". The median prediction is off by a factor of "
            + LogText.fixed(medianFactor(actual, predicted), 1)
            + "; one on the dashed line is exact. A tick is about a nanosecond of work.");
  }

  /** A load is at least a tick. */
  private static double logarithm(double ticks) {
    return ticks > 1 ? Math.log10(Math.min(ticks, 0x1p63)) : 0;
  }

  private static void drawFrame(Markup page, Plot plot) {
    plot.drawAxes(page);
    double bottom = plot.bottom();
    double right = plot.right();
    page.shape("line", "class", "diagonal", "x1", LEFT, "y1", bottom, "x2", right, "y2", Plot.TOP);
    Plot.label(page, "actual ticks", (LEFT + right) / 2, HEIGHT - Plot.LINE / 2, "middle");
    page.open("g", "transform", "rotate(-90)");
    Plot.label(page, "predicted ticks", -(Plot.TOP + bottom) / 2, Plot.LINE / 2, "middle");
    page.close();
  }

  private static double medianFactor(double[] actual, double[] predicted) {
    double[] errors = new double[actual.length];
    Arrays.setAll(errors, dive -> Math.abs(actual[dive] - predicted[dive]));
    Arrays.sort(errors);
    return Math.pow(10, errors[errors.length / 2]);
  }
}
