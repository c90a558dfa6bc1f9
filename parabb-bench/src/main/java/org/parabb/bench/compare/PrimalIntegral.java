package org.parabb.bench.compare;

import java.util.List;
import org.parabb.bench.common.Reference;
import org.parabb.bench.common.Report;
import org.parabb.model.Sense;

/**
 * The integral over time of the primal gap, which tells how soon good solutions come. For an
 * incumbent x and the best known value y the gap is |x - y| / max(|x|, |y|). It is 1 while there is
 * no incumbent or their signs differ, and 0 once x is as good as y.
 */
final class PrimalIntegral {
  private PrimalIntegral() {}

  /**
   * Integrates from the start of a process until {@code end}; NaN if no value is known.
   *
   * @param delay how long after the process the incumbents' clock started
   */
  static double of(
      List<Report.Incumbent> incumbents, double delay, double end, double known, Sense sense) {
    double integral = 0;
    double since = 0;
    double gap = 1;
    for (Report.Incumbent incumbent : incumbents) {
      double time = Math.min(end, delay + incumbent.seconds());
      integral += gap * (time - since);
      since = time;
      gap = gap(incumbent.objective(), known, sense);
    }
    return Double.isNaN(known) ? Double.NaN : integral + gap * (end - since);
  }

  private static double gap(double objective, double known, Sense sense) {
    double excess = sense == Sense.MAXIMIZE ? known - objective : objective - known;
    if (excess <= 0 || Reference.agree(known, objective)) {
      return 0;
    }
    return Math.min(1, excess / Math.max(Math.abs(objective), Math.abs(known)));
  }
}
