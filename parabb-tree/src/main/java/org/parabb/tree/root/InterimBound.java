package org.parabb.tree.root;

import java.util.Arrays;
import org.parabb.conflict.domain.Domain;
import org.parabb.lp.simplex.Simplex;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.core.SparseRow;
import org.parabb.model.core.WorkCounter;

/**
 * A bound from an LP that is still being solved. For any multipliers y and {@code d = c - A' y},
 *
 * <pre>
 *   c' x  =  y' A x + d' x  &gt;=  sum of min(y[i] l[i], y[i] u[i]) + sum of min(d[j] l[j], d[j] u[j]).
 * </pre>
 *
 * <p>The dual simplex raises this as it goes. The columns' bounds are the domain's, which are
 * finite more often than the LP's. Nothing is conceded: each d[j] counts as an interval that holds
 * its rounding error and the noise of the data. One evaluation reads the matrix once.
 */
final class InterimBound {
  /** The relative error allowed for in each term, far above that of a sum in doubles. */
  private static final double ERROR = 1e-10;

  /** The evaluations take one tick in this many. */
  private static final int TICKS_PER_OWN_TICK = 50;

  private final Problem problem;
  private final Domain domain;
  private final Simplex simplex;
  private final WorkCounter work;
  private double best = Double.NEGATIVE_INFINITY;
  private long lastTicks;

  InterimBound(Problem problem, Domain domain, Simplex simplex) {
    this.problem = problem;
    this.domain = domain;
    this.simplex = simplex;
    work = domain.work();
  }

  /** Returns the best bound so far, on the solutions within the global bounds. */
  double best() {
    return best;
  }

  /** Evaluates the duals of the paused solve, if the work since the last time affords that. */
  void update() {
    long ticks = 4L * simplex.nonzeroCount() + 10L * (simplex.rowCount() + problem.columnCount());
    if (work.ticks() - lastTicks >= TICKS_PER_OWN_TICK * ticks) {
      double bound = evaluate(simplex.interimDuals());
      best = bound > best && Double.isFinite(bound) ? bound : best;
      work.add(ticks);
      lastTicks = work.ticks();
    }
  }

  private double evaluate(double[] duals) {
    double[] reduced = problem.cost().clone();
    double[] errors = new double[reduced.length];
    Arrays.setAll(
        errors, column -> ERROR * Math.abs(reduced[column]) + problem.noise().cost(column));
    double sum = problem.offset() - ERROR * Math.abs(problem.offset());
    for (int row = 0; row < duals.length; row++) {
      sum += duals[row] == 0 ? 0 : takeRow(row, duals[row], reduced, errors);
    }
    for (int column = 0; column < reduced.length; column++) {
      sum +=
          Math.min(
              least(column, reduced[column] - errors[column]),
              least(column, reduced[column] + errors[column]));
    }
    return sum;
  }

  /** Returns a row's term. A row whose multiplier calls on an infinite side is left out. */
  private double takeRow(int row, double dual, double[] reduced, double[] errors) {
    boolean isCut = row >= problem.rowCount();
    SparseRow line = isCut ? simplex.addedRow(row) : problemRow(row);
    double side = dual > 0 ? line.lower() : line.upper();
    if (Double.isInfinite(side)) {
      return 0;
    }
    double error = ERROR + (isCut ? 0 : problem.noise().relative(row));
    for (int entry = 0; entry < line.length(); entry++) {
      double term = dual * line.values()[entry];
      reduced[line.indices()[entry]] -= term;
      errors[line.indices()[entry]] += error * Math.abs(term);
    }
    double doubt = ERROR * Math.abs(side) + (isCut ? 0 : problem.noise().side(row));
    return dual * side - Math.abs(dual) * doubt;
  }

  private SparseRow problemRow(int row) {
    SparseMatrix rows = problem.rows();
    return new SparseRow(
        Arrays.copyOfRange(rows.indices(), rows.start(row), rows.end(row)),
        Arrays.copyOfRange(rows.values(), rows.start(row), rows.end(row)),
        problem.rowLower(row),
        problem.rowUpper(row));
  }

  private double least(int column, double slope) {
    return slope == 0
        ? 0
        : slope * (slope > 0 ? domain.globalLower(column) : domain.globalUpper(column));
  }
}
