package org.parabb.bench.compare;

import java.util.List;
import org.parabb.bench.common.Report;
import org.parabb.model.Sense;

/**
 * The integral over time of the {@linkplain Gaps primal gap}, which tells how soon good solutions
 * come.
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
      gap = Gaps.excess(incumbent.objective(), known, sense);
    }
    return Double.isNaN(known) ? Double.NaN : integral + gap * (end - since);
  }
}
