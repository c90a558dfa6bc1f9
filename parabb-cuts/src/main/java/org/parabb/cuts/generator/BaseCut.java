package org.parabb.cuts.generator;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.CompensatedSum;

/**
 * The most efficacious inequality {@code sum of p[j] z[j] - s <= limit} found so far for a {@link
 * BaseRow}, and a draft that may replace it.
 *
 * <p>Efficacy is violation over norm. The norm leaves out positive coefficients of terms at zero,
 * which cannot move towards satisfying the cut; so lifting them higher is never held against it.
 */
final class BaseCut {
  /** A cut less deep than this is not worth its way back to the columns. */
  private static final double LEAST_EFFICACY = 1e-4;

  private final BaseRow row;
  private final CompensatedSum draftLimit = new CompensatedSum();
  private double[] draft = new double[0];
  private double[] coefficients = new double[0];
  private double limit;
  private double efficacy;

  BaseCut(BaseRow row) {
    this.row = row;
  }

  /** Forgets the best cut, after the row has changed. */
  void reset() {
    draft = DoubleArrays.grow(draft, row.size, 0);
    coefficients = DoubleArrays.grow(coefficients, row.size, 0);
    efficacy = LEAST_EFFICACY;
  }

  boolean exists() {
    return efficacy > LEAST_EFFICACY;
  }

  double efficacy() {
    return efficacy;
  }

  double coefficient(int term) {
    return coefficients[term];
  }

  double limit() {
    return limit;
  }

  /** Starts a draft, in which every term must then be set. */
  void startDraft() {
    draftLimit.reset(0);
  }

  void addToLimit(double amount) {
    draftLimit.add(amount);
  }

  /** Sets the coefficient of z, or if {@code complemented} that of {@code range - z}. */
  void set(int term, double coefficient, boolean complemented) {
    draft[term] = complemented ? -coefficient : coefficient;
    if (complemented) {
      draftLimit.add(-coefficient * row.ranges[term]);
    }
  }

  /** Keeps the draft if it is the best so far. */
  void offerDraft(WorkCounter work) {
    double violation = -draftLimit.value() - row.continuousValue;
    double squares = row.continuousSquares;
    for (int term = 0; term < row.size; term++) {
      violation += draft[term] * row.values[term];
      squares += term < row.interiorCount || draft[term] < 0 ? draft[term] * draft[term] : 0;
    }
    work.add(Ticks.ROW + Ticks.SCAN * row.size);
    if (violation > row.noise && violation > efficacy * Math.sqrt(squares)) {
      efficacy = violation / Math.sqrt(squares);
      limit = draftLimit.value();
      double[] replaced = coefficients;
      coefficients = draft;
      draft = replaced;
    }
  }

  /** Writes the best cut as a form over the columns. */
  void expand(LpVariables variables, LinearForm form) {
    form.clear();
    form.addConstant(-1, limit);
    form.inheritError(row.errorScale);
    for (int term = 0; term < row.size; term++) {
      if (coefficients[term] != 0) {
        variables.addSlack(form, row.slacks[term], coefficients[term]);
      }
    }
    for (int term = 0; term < row.continuous.size(); term++) {
      variables.addSlack(form, row.continuous.index(term), -row.continuous.value(term));
    }
  }
}
