package org.parabb.presolve.symmetry;

import java.util.Arrays;
import org.parabb.conflict.symmetry.Orbitope;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.core.WorkCounter;

/**
 * Finds out which rows of an {@link Orbitope} pack or cover. A row of binaries packs if some
 * constraint fails whenever two of them are 1, and covers if one fails whenever all are 0, whatever
 * the other columns are.
 */
final class OrbitopeRows {
  /** A constraint must be violated by this much to count as excluding an assignment of binaries. */
  private static final double CLEAR_VIOLATION = 1e-4;

  /** Each term of an activity is widened by this share, which outweighs the sum's rounding. */
  private static final double ROUNDING = 1e-9;

  private final Problem problem;
  private final WorkCounter work;

  /** Each constraint's least and greatest activity, or NaN until it is needed. */
  private final double[] leastActivity;

  private final double[] greatestActivity;

  OrbitopeRows(Problem problem, WorkCounter work) {
    this.problem = problem;
    this.work = work;
    leastActivity = new double[problem.rowCount()];
    greatestActivity = new double[problem.rowCount()];
    Arrays.fill(leastActivity, Double.NaN);
  }

  /** Describes a row. By symmetry, what holds for its first two columns holds for any two. */
  Orbitope.Row describe(int[] columns) {
    boolean packing = false;
    boolean covering = false;
    double lower = problem.lower()[columns[0]];
    if (lower == 0 && problem.upper()[columns[0]] == 1) {
      SparseMatrix matrix = problem.columns();
      int[] starts = matrix.starts();
      for (int entry = starts[columns[0]]; entry < starts[columns[0] + 1]; entry++) {
        int constraint = matrix.indices()[entry];
        double value = matrix.values()[entry];
        int count = leadingColumnsWith(columns, constraint, value);
        if (count >= 2) {
          packing |= excludes(constraint, value, 2, true);
          covering |= excludes(constraint, value, count, false);
        }
      }
    }
    return new Orbitope.Row(columns, packing, covering, lower);
  }

  /** Returns how many columns, from the first, have a given coefficient in a constraint. */
  private int leadingColumnsWith(int[] columns, int constraint, double value) {
    SparseMatrix matrix = problem.columns();
    for (int count = 1; count < columns.length; count++) {
      int start = matrix.starts()[columns[count]];
      int end = matrix.starts()[columns[count] + 1];
      int entry = Arrays.binarySearch(matrix.indices(), start, end, constraint);
      work.add(20);
      if (entry < 0 || matrix.values()[entry] != value) {
        return count;
      }
    }
    return columns.length;
  }

  /** Returns whether a constraint fails if {@code count} binaries with a coefficient all agree. */
  private boolean excludes(int constraint, double value, int count, boolean allOne) {
    if (Double.isNaN(leastActivity[constraint])) {
      measure(constraint);
    }
    double shift = count * Math.abs(value);
    double excess =
        (value > 0) == allOne
            ? leastActivity[constraint] + shift - problem.rowUpper()[constraint]
            : problem.rowLower()[constraint] - (greatestActivity[constraint] - shift);
    return excess > CLEAR_VIOLATION * Math.max(1, Math.abs(value));
  }

  private void measure(int constraint) {
    SparseMatrix rows = problem.rows();
    double least = 0;
    double greatest = 0;
    for (int entry = rows.starts()[constraint]; entry < rows.starts()[constraint + 1]; entry++) {
      double atLower = rows.values()[entry] * problem.lower()[rows.indices()[entry]];
      double atUpper = rows.values()[entry] * problem.upper()[rows.indices()[entry]];
      least += Math.min(atLower, atUpper) - ROUNDING * Math.abs(Math.min(atLower, atUpper));
      greatest += Math.max(atLower, atUpper) + ROUNDING * Math.abs(Math.max(atLower, atUpper));
    }
    leastActivity[constraint] = least;
    greatestActivity[constraint] = greatest;
    work.add(5L * rows.length(constraint));
  }
}
