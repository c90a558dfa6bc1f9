package org.parabb.bench.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * A performance profile as SVG. At a factor t, a solver's curve has the share of all problems that
 * it solves within t times the time of the quickest solver. So it starts at the share that the
 * solver wins, and ends at the share that it solves.
 */
final class ProfilePlot {
  /**
   * One solver.
   *
   * @param slowdowns its time over the quickest's on each problem that it solves, ascending
   */
  @SuppressWarnings("ArrayRecordComponent") // It is only handed on, never compared.
  record Curve(String name, double[] slowdowns) {}

  private static final int WIDTH = 860;
  private static final int HEIGHT = 440;
  private static final double LEFT = 64;
  private static final double RIGHT = 640;
  private static final double TOP = 44;
  private static final double BOTTOM = 384;
  private static final double LINE = 24;
  private static final int MOST_TICKS = 10;

  /** The dashes tell curves apart where colours do not, and where two coincide. */
  private static final List<String> COLOURS =
      List.of("#0b5cad", "#d1500a", "#0c8a5f", "#a8449a", "#555555");

  private static final List<String> DASHES = List.of("none", "9 3", "4 3", "10 3 2 3", "2 3");

  private final List<Curve> curves;
  private final int problems;

  /** The axis ends at this power of two, beyond the last step of any curve. */
  private final int doublings;

  ProfilePlot(List<Curve> curves, int problems) {
    this.curves = curves;
    this.problems = problems;
    double largest =
        curves.stream().flatMapToDouble(curve -> Arrays.stream(curve.slowdowns())).max().orElse(1);
    doublings = Math.getExponent(largest) + 1;
  }

  String svg() {
    StringBuilder svg = new StringBuilder();
    svg.append(
        format(
            "<svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d' viewBox='0 0 %1$d %2$d'"
                + " font-family='sans-serif' font-size='13' role='img'>",
            WIDTH, HEIGHT));
    svg.append(
        "<title>Performance profile</title>\n<rect width='100%' height='100%' fill='white'/>\n");
    svg.append(
        text(
            LEFT,
            TOP - LINE,
            "start",
            "Share of "
                + problems
                + " solves finished within a factor of the quickest solver's time"));
    svg.append(text((LEFT + RIGHT) / 2, BOTTOM + 1.6 * LINE, "middle", "Factor"));
    for (int power = 0; power <= doublings; power += 1 + doublings / (MOST_TICKS + 1)) {
      double x = x(Math.scalb(1.0, power));
      svg.append(format("<path d='M%.1f %.1fV%.1f' stroke='#dddddd'/>", x, TOP, BOTTOM));
      svg.append(text(x, BOTTOM + 0.6 * LINE, "middle", Long.toString(1L << power)));
    }
    for (int percent = 0; percent <= 100; percent += 20) {
      double y = y(percent / 100.0);
      svg.append(format("<path d='M%.1f %.1fH%.1f' stroke='#dddddd'/>", LEFT, y, RIGHT));
      svg.append(text(LEFT - 8, y, "end", percent + "%"));
    }
    for (int index = 0; index < curves.size(); index++) {
      double y = TOP + (index + 0.5) * LINE;
      svg.append(stroke(steps(curves.get(index).slowdowns()), index));
      svg.append(stroke(format("M%.1f %.1fh30", RIGHT + 16, y), index));
      svg.append(text(RIGHT + 54, y, "start", curves.get(index).name()));
    }
    return svg.append("</svg>\n").toString();
  }

  private String steps(double[] slowdowns) {
    int wins = (int) Arrays.stream(slowdowns).filter(slowdown -> slowdown <= 1).count();
    StringBuilder path = new StringBuilder(format("M%.1f %.1f", LEFT, y(share(wins))));
    for (int index = wins; index < slowdowns.length; index++) {
      path.append(format("H%.1fV%.1f", x(slowdowns[index]), y(share(index + 1))));
    }
    return path + format("H%.1f", RIGHT);
  }

  private double share(int count) {
    return (double) count / Math.max(1, problems);
  }

  private double x(double factor) {
    return LEFT + (RIGHT - LEFT) * Math.log(factor) / (doublings * Math.log(2));
  }

  private static double y(double share) {
    return BOTTOM - (BOTTOM - TOP) * share;
  }

  private static String stroke(String path, int curve) {
    return format(
        "<path d='%s' fill='none' stroke='%s' stroke-width='2' stroke-dasharray='%s'/>",
        path, COLOURS.get(curve % COLOURS.size()), DASHES.get(curve % DASHES.size()));
  }

  private static String text(double x, double y, String anchor, String text) {
    String escaped =
        text.replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replaceAll("\\p{Cntrl}", " ");
    return format(
        "<text x='%.1f' y='%.1f' dy='.35em' text-anchor='%s'>%s</text>", x, y, anchor, escaped);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not worth a dependency.
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
