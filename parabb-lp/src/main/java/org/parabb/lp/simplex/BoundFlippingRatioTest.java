package org.parabb.lp.simplex;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.parabb.model.numerics.Tolerances;

/**
 * The dual ratio test with long steps and Harris's tolerances.
 *
 * <p>Along the dual step t the objective is concave and piecewise linear. Its slope starts as the
 * leaving variable's infeasibility and falls by {@code |alpha[j]| (u[j] - l[j])} at each breakpoint
 * {@code t[j] = |d[j] / alpha[j]|}, where variable j must flip to its other bound. The test passes
 * breakpoints while the slope stays positive: first in coarse brackets, so that none is sorted,
 * then in Harris groups, whose members all stay within the dual tolerance. The last group's largest
 * pivot enters, unless a much larger one was passed, in which case the step is cut short there.
 */
final class BoundFlippingRatioTest {
  static final int NONE = -1;

  private static final double TOLERANCE = Tolerances.LP_DUAL;

  /** A pivot this large is good enough, whatever was passed on the way. */
  private static final double GOOD_PIVOT = 1;

  /** Otherwise it must reach this share of the largest that was passed. */
  private static final double PIVOT_SHARE = 0.1;

  /** Up to this many breakpoints are taken group by group, which is quadratic. */
  private static final int FEW_BREAKPOINTS = 12;

  private static final double BRACKET_GROWTH = 8;
  private static final int MOST_BISECTIONS = 12;

  /** The variables to flip, after {@link #choose}. */
  final IntArrayList flips = new IntArrayList();

  /** The entering variable's entry in the pivot row. */
  double pivot;

  /** What is left of the slope; positive only if every breakpoint was passed. */
  double slope;

  private final Tableau tableau;

  // The breakpoints: those before `passed` are passed, those from `limit` on are out of reach.
  private int[] variable = new int[0];
  private double[] alpha = new double[0];
  private double[] slack = new double[0];
  private int passed;
  private int limit;
  private double harrisStep;

  BoundFlippingRatioTest(Tableau tableau) {
    this.tableau = tableau;
  }

  /**
   * Returns the entering variable, or {@link #NONE} if there is no breakpoint.
   *
   * @param infeasibility the leaving variable's value minus the bound that it violates
   */
  int choose(PivotRow row, double infeasibility, double pivotTolerance) {
    double sign = infeasibility < 0 ? -1 : 1;
    slope = Math.abs(infeasibility);
    flips.clear();
    collect(row, sign, pivotTolerance);
    if (limit == 0) {
      return NONE;
    }
    int groupStart = 0;
    passGroup();
    if (slope > 0 && limit - passed > FEW_BREAKPOINTS) {
      bracket();
    }
    while (slope > 0 && passed < limit) {
      groupStart = passed;
      harrisStep = harrisStep(passed, limit);
      passGroup();
    }
    int chosen = choosePivot(groupStart);
    listFlips(chosen);
    pivot = alpha[chosen] * sign * tableau.variables.move[variable[chosen]];
    return variable[chosen];
  }

  private void collect(PivotRow row, double sign, double pivotTolerance) {
    if (row.count >= variable.length) {
      variable = new int[row.variables.length + 1];
      alpha = new double[variable.length];
      slack = new double[variable.length];
    }
    if (tableau.hasFreeVariables) {
      orientFreeVariables(row, sign);
    }
    byte[] move = tableau.variables.move;
    int[] rowVariables = row.variables;
    double[] rowValues = row.values;
    int found = 0;
    for (int k = 0; k < row.count; k++) {
      int candidate = rowVariables[k];
      double magnitude = rowValues[k] * sign * move[candidate];
      variable[found] = candidate;
      alpha[found] = magnitude;
      // Branch-free: half of the signs are wrong, at random.
      found += (int) (Double.doubleToRawLongBits(pivotTolerance - magnitude) >>> 63);
    }
    double[] dual = tableau.variables.dual;
    for (int k = 0; k < found; k++) {
      slack[k] = move[variable[k]] * dual[variable[k]];
    }
    passed = 0;
    limit = found;
    harrisStep = harrisStep(0, found);
    tableau.work.add(60 + 2L * row.count + 3L * found);
  }

  /** A free variable can move either way, so it is a breakpoint whatever its sign. */
  private void orientFreeVariables(PivotRow row, double sign) {
    Variables variables = tableau.variables;
    for (int k = 0; k < row.count; k++) {
      if (variables.isFree(row.variables[k])) {
        variables.move[row.variables[k]] = (byte) (row.values[k] * sign > 0 ? 1 : -1);
      }
    }
    tableau.work.add(row.count);
  }

  /** Returns the longest step that keeps a range of reduced costs within the tolerance. */
  private double harrisStep(int from, int to) {
    double step = Double.MAX_VALUE;
    for (int k = from; k < to; k++) {
      if (slack[k] + TOLERANCE < step * alpha[k]) {
        step = (slack[k] + TOLERANCE) / alpha[k];
      }
    }
    // The factor keeps the defining breakpoint in its group, however the division rounded.
    return step > 0 ? step * (1 + 1e-14) : 0;
  }

  private void passGroup() {
    int end = partition(harrisStep);
    slope -= slopeChange(passed, end);
    passed = end;
  }

  /** Passes and discards breakpoints wholesale until few are left undecided. */
  private void bracket() {
    double low = harrisStep(passed, limit);
    double high = Double.POSITIVE_INFINITY;
    int bisections = 0;
    while (limit - passed > FEW_BREAKPOINTS && bisections < MOST_BISECTIONS) {
      boolean bounded = high < Double.POSITIVE_INFINITY;
      double step = bounded ? (low + high) / 2 : BRACKET_GROWTH * low + TOLERANCE;
      if (step == Double.POSITIVE_INFINITY) {
        return; // Reduced costs have overflowed, and no step tells them apart.
      }
      bisections += bounded ? 1 : 0;
      int end = partition(step);
      double change = slopeChange(passed, end);
      if (change < slope) {
        slope -= change;
        passed = end;
        low = step;
      } else {
        limit = end;
        high = step;
      }
    }
  }

  /** Moves the open breakpoints up to {@code step} to the front, and returns where they end. */
  private int partition(double step) {
    int end = passed;
    for (int k = passed; k < limit; k++) {
      // Negated, so that a reduced cost that has overflowed to NaN is passed too.
      if (!(slack[k] > step * alpha[k])) {
        swap(k, end++);
      }
    }
    tableau.work.add(20 + 2L * (limit - passed) + 10L * (end - passed));
    return end;
  }

  private double slopeChange(int from, int to) {
    double[] lower = tableau.variables.lower;
    double[] upper = tableau.variables.upper;
    double change = 0;
    for (int k = from; k < to; k++) {
      change += alpha[k] * (upper[variable[k]] - lower[variable[k]]);
    }
    return change;
  }

  private int choosePivot(int groupStart) {
    int best = groupStart;
    for (int k = groupStart + 1; k < passed; k++) {
      if (alpha[k] > alpha[best]) {
        best = k;
      }
    }
    double largest = 0;
    for (int k = 0; k < groupStart; k++) {
      largest = Math.max(largest, alpha[k]);
    }
    double acceptable = Math.min(GOOD_PIVOT, PIVOT_SHARE * largest);
    if (alpha[best] >= acceptable) {
      return best;
    }
    double longestStep = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < groupStart; k++) {
      if (alpha[k] >= acceptable && slack[k] > longestStep * alpha[k]) {
        longestStep = slack[k] / alpha[k];
        best = k;
      }
    }
    return best;
  }

  /** Lists the passed variables whose reduced costs the step makes clearly infeasible. */
  private void listFlips(int chosen) {
    double step = slack[chosen] / alpha[chosen];
    if (step <= 0) {
      return;
    }
    for (int k = 0; k < passed; k++) {
      if (slack[k] - step * alpha[k] < -TOLERANCE && tableau.variables.isBoxed(variable[k])) {
        flips.add(variable[k]);
      }
    }
  }

  private void swap(int first, int second) {
    int firstVariable = variable[first];
    variable[first] = variable[second];
    variable[second] = firstVariable;
    double firstAlpha = alpha[first];
    alpha[first] = alpha[second];
    alpha[second] = firstAlpha;
    double firstSlack = slack[first];
    slack[first] = slack[second];
    slack[second] = firstSlack;
  }
}
