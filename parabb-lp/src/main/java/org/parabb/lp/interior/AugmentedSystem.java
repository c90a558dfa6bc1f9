package org.parabb.lp.interior;

import java.util.Arrays;
import org.parabb.lp.cholesky.SparseCholesky;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.core.WorkCounter;

/**
 * Solves {@code A dx = p, A' dy - inv(W) dx = d} for positive diagonal weights W, through the
 * factors of a {@link ReducedMatrix}.
 *
 * <p>An eliminated variable has {@code dx = W (A' dy - d)}, so its equation holds by construction.
 * Rounding and regularisation show in the rows and the kept variables, and iterative refinement
 * removes them as far as the caller asks.
 */
final class AugmentedSystem {
  private static final int MOST_REFINEMENTS = 4;

  /** Refinement ends at a round that leaves more than this share of the error. */
  private static final double SLOW_REFINEMENT = 0.5;

  private final StandardForm form;
  private final Elimination reduction;
  private final int[] positions;
  private final ReducedMatrix matrix;
  private final SparseCholesky cholesky;
  private final WorkCounter work;

  /** By position: a right-hand side or residual of the reduced system, and then its solution. */
  private final double[] reduced;

  private final double[] correction;

  AugmentedSystem(StandardForm form, EliminationChoice.Plan plan, WorkCounter work) {
    this.form = form;
    this.work = work;
    reduction = plan.reduction();
    positions = plan.supernodes().positions();
    matrix = new ReducedMatrix(form, reduction, plan.supernodes(), work);
    cholesky = new SparseCholesky(plan.supernodes(), work);
    reduced = new double[positions.length];
    correction = new double[form.variableCount()];
  }

  /** Returns the cost of one product with A or its transpose. */
  static long productTicks(StandardForm form) {
    return form.columns.nonzeroCount() + 4L * form.variableCount();
  }

  /** Returns W, for the caller to set before a factorisation. */
  double[] weights() {
    return matrix.weights;
  }

  /** Factorises, or goes on doing so; returns false if the work counter ran out first. */
  boolean factorize() {
    return cholesky.factorize(matrix);
  }

  /** Solves without refinement, into the values and row duals of {@code result}. */
  void solve(double[] primal, double[] dual, Iterate result) {
    SparseMatrix columns = matrix.columns;
    int[] starts = columns.starts();
    int[] indices = columns.indices();
    double[] values = columns.values();
    for (int row = 0; row < primal.length; row++) {
      reduced[positions[row]] = primal[row];
    }
    for (int variable = 0; variable < dual.length; variable++) {
      int node = reduction.nodeOfVariable[variable];
      if (node == Elimination.ELIMINATED) {
        double times = matrix.weights[variable] * dual[variable];
        for (int entry = starts[variable]; entry < starts[variable + 1]; entry++) {
          reduced[indices[entry]] += times * values[entry];
        }
      } else {
        reduced[positions[node]] = dual[variable];
      }
    }
    work.add(productTicks(form));
    cholesky.solve(reduced);
    expand(dual, 1, result.values);
    Arrays.fill(result.rowDuals, 0);
    addRowDuals(result);
  }

  /**
   * Refines a solution until no residual exceeds {@code tolerance} times its size, or it stalls.
   */
  void refine(double[] primal, double[] dual, Residuals sizes, double tolerance, Iterate result) {
    double error = measure(primal, dual, sizes, result);
    for (int round = 0; round < MOST_REFINEMENTS && error > tolerance; round++) {
      cholesky.solve(reduced);
      expand(dual, 0, correction);
      Vectors.addMultiple(result.values, 1, correction);
      addRowDuals(result);
      double previous = error;
      error = measure(primal, dual, sizes, result);
      if (error > SLOW_REFINEMENT * previous) {
        return;
      }
    }
  }

  /** Puts the residuals into {@link #reduced} and returns the largest relative one. */
  private double measure(double[] primal, double[] dual, Residuals sizes, Iterate result) {
    double error = 0;
    for (int row = 0; row < primal.length; row++) {
      double residual = primal[row] - form.rows.dot(row, result.values);
      reduced[positions[row]] = residual;
      error = Math.max(error, Math.abs(residual) / sizes.rowSizes[row]);
    }
    for (int variable : reduction.kept) {
      double residual =
          dual[variable]
              - form.columns.dot(variable, result.rowDuals)
              + result.values[variable] / matrix.weights[variable];
      reduced[positions[reduction.nodeOfVariable[variable]]] = residual;
      error = Math.max(error, Math.abs(residual) / sizes.variableSizes[variable]);
    }
    work.add(productTicks(form) + 10L * reduced.length);
    return error;
  }

  /** Computes dx from the reduced solution, for {@code share} times the dual right-hand side. */
  private void expand(double[] dual, double share, double[] values) {
    for (int variable = 0; variable < values.length; variable++) {
      int node = reduction.nodeOfVariable[variable];
      if (node == Elimination.ELIMINATED) {
        double excess = matrix.columns.dot(variable, reduced) - share * dual[variable];
        values[variable] = matrix.weights[variable] * excess;
      } else {
        values[variable] = reduced[positions[node]];
      }
    }
    work.add(productTicks(form));
  }

  private void addRowDuals(Iterate result) {
    for (int row = 0; row < result.rowDuals.length; row++) {
      result.rowDuals[row] += reduced[positions[row]];
    }
  }
}
