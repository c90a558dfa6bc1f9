package org.parabb.lp.precise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.parabb.model.core.Noise;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.Tolerances;

/**
 * An LP in the form {@code A x + s = 0}, with each row widened by what the {@link Noise} of its
 * numbers amounts to near some point. The variables are the columns and then the rows' logicals.
 *
 * <p>Solving the stored doubles exactly would answer the wrong question: between nearly parallel
 * rows, the rounding of the data decides. So each {@link Datum} is the decimal that the user typed,
 * if there is one, and the rows are wide enough to hold the solutions of any data that rounds to
 * these doubles, presolve's errors included. The bound and the infeasibility of this LP then hold
 * for the user's, and its solutions miss a row by no more than rounding does.
 */
final class WidenedLp {
  /** Room for the point to grow before the rows must be widened again. */
  private static final double HEADROOM = 1.25;

  /** A row that is this many times as wide as it need be may hide a violation. */
  private static final double LARGEST_EXCESS = 4;

  /** What a variable may be out of bounds by, in its effect on a row or the objective. */
  private static final double TOLERANCE = 1e-14;

  final int columnCount;
  final int rowCount;

  private final Problem problem;
  private final Noise noise;
  private final List<BigVector> columns = new ArrayList<>();
  private final Datum[] costs;
  private final BigFloat[] lower;
  private final BigFloat[] upper;

  /** The error of each entry, in the order of the problem's columns. */
  private final double[] entryError;

  private final double[] tolerance;
  private final double[] width;

  /** The part of the user's tolerance that each row has been given on top. */
  private final double[] slack;

  WidenedLp(Problem problem, WorkCounter work) {
    this.problem = problem;
    noise = problem.noise();
    columnCount = problem.columnCount();
    rowCount = problem.rowCount();
    width = new double[rowCount];
    slack = new double[rowCount];
    tolerance = new double[columnCount + rowCount];
    entryError = new double[problem.nonzeroCount()];
    costs = new Datum[variableCount()];
    lower = new BigFloat[variableCount()];
    upper = new BigFloat[variableCount()];
    for (int variable = 0; variable < variableCount(); variable++) {
      costs[variable] = Datum.of(variable < columnCount ? problem.cost()[variable] : 0, work);
      lower[variable] = Datum.of(statedBound(variable, -1), work).value();
      upper[variable] = Datum.of(statedBound(variable, 1), work).value();
      BigVector entries = new BigVector();
      if (variable < columnCount) {
        readColumn(variable, entries, work);
      } else {
        entries.add(variable - columnCount, BigFloat.ONE);
      }
      columns.add(entries);
    }
  }

  private void readColumn(int column, BigVector entries, WorkCounter work) {
    SparseMatrix matrix = problem.columns();
    double largest = Math.max(1, Math.abs(problem.cost()[column]));
    for (int entry = matrix.starts()[column]; entry < matrix.starts()[column + 1]; entry++) {
      int row = matrix.indices()[entry];
      double value = matrix.values()[entry];
      Datum datum = Datum.of(value, work);
      entries.add(row, datum.value());
      entryError[entry] = errorOf(datum, value, noise.relative(row) * Math.abs(value));
      largest = Math.max(largest, Math.abs(value));
    }
    tolerance[column] = TOLERANCE / largest;
  }

  /** A number that presolve has computed is no typed one, however few its digits. */
  private static double errorOf(Datum datum, double number, double presolveError) {
    return presolveError == 0 ? datum.error() : presolveError + Noise.TYPED * Math.abs(number);
  }

  int variableCount() {
    return columnCount + rowCount;
  }

  BigVector column(int variable) {
    return columns.get(variable);
  }

  BigFloat cost(int variable) {
    return costs[variable].value();
  }

  double tolerance(int variable) {
    return tolerance[variable];
  }

  /** Returns a variable's upper (1) or lower (-1) bound, before any widening. */
  double statedBound(int variable, int direction) {
    if (variable < columnCount) {
      return (direction > 0 ? problem.upper() : problem.lower())[variable];
    }
    return -(direction > 0 ? problem.rowLower() : problem.rowUpper())[variable - columnCount];
  }

  /** Returns a variable's upper (1) or lower (-1) bound, which must be finite. */
  BigFloat bound(int variable, int direction) {
    int row = variable - columnCount;
    double widening = row < 0 ? 0 : width[row] + slack[row];
    return (direction > 0 ? upper : lower)[variable].plus(BigFloat.of(direction * widening));
  }

  /** Returns a variable's value for one in doubles, which may stand for a stated bound. */
  BigFloat valueFor(int variable, double value) {
    if (value == statedBound(variable, -1)) {
      return lower[variable];
    }
    return value == statedBound(variable, 1) ? upper[variable] : BigFloat.of(value);
  }

  /** Returns how far a variable can move up (1) or down (-1); negative if it is out of bounds. */
  double room(int variable, BigFloat value, int direction) {
    return Double.isInfinite(statedBound(variable, direction))
        ? Double.POSITIVE_INFINITY
        : direction * bound(variable, direction).minus(value).toDouble();
  }

  /** Fits the rows' widths to a point, and returns whether any had to change. */
  boolean widenAt(double[] point, boolean mayNarrow) {
    double[] needed = noiseAt(point);
    boolean fits = true;
    for (int row = 0; row < rowCount; row++) {

      fits &= needed[row] <= width[row] && !(mayNarrow && isTooWide(row, needed[row], point));
    }
    for (int row = 0; row < rowCount && !fits; row++) {
      width[row] = Math.max(mayNarrow ? 0 : width[row], HEADROOM * needed[row]);
    }
    return !fits;
  }

  private boolean isTooWide(int row, double needed, double[] point) {
    int logical = columnCount + row;
    boolean isUsed =
        point[logical] <= statedBound(logical, -1) || point[logical] >= statedBound(logical, 1);
    return isUsed && width[row] > LARGEST_EXCESS * needed + TOLERANCE;
  }

  private double[] noiseAt(double[] point) {
    double[] sums = new double[rowCount];
    double[] ofDecimals = new double[rowCount];
    for (int row = 0; row < rowCount; row++) {
      int logical = columnCount + row;
      double typed =
          Math.max(
              Noise.ofTypedSide(problem.rowLower()[row], problem.rows(), row),
              Noise.ofTypedSide(problem.rowUpper()[row], problem.rows(), row));
      sums[row] = noise.side(row) + typed * Math.abs(point[logical]);
    }
    SparseMatrix matrix = problem.columns();
    for (int column = 0; column < columnCount; column++) {
      double shift = boundError(column, point);
      for (int entry = matrix.starts()[column]; entry < matrix.starts()[column + 1]; entry++) {
        int row = matrix.indices()[entry];
        double size = Math.abs(matrix.values()[entry]);
        sums[row] += entryError[entry] * Math.abs(point[column]) + shift * size;
        ofDecimals[row] +=
            entryError[entry] > 0 ? 0 : Noise.ofTyped(size) * size * Math.abs(point[column]);
      }
    }
    // What looks like a typed decimal may have had more digits. But between rows that differ in
    // their last digit, widening and moving could chase each other without end.
    Arrays.setAll(sums, row -> sums[row] + Math.min(ofDecimals[row], Tolerances.LP_PRIMAL));
    return sums;
  }

  /** Returns the error of a variable's bounds, as far as it matters near a point. */
  private double boundError(int variable, double[] point) {
    double error =
        Math.max(Noise.ofTyped(statedBound(variable, -1)), Noise.ofTyped(statedBound(variable, 1)));
    return error * Math.abs(point[variable]);
  }

  /** Returns how far the noise of a variable's entries can move their sum under some weights. */
  double columnNoise(int variable, BigFloat[] rowWeights) {
    if (variable >= columnCount) {
      return 0;
    }
    SparseMatrix matrix = problem.columns();
    double sum = 0;
    for (int entry = matrix.starts()[variable]; entry < matrix.starts()[variable + 1]; entry++) {
      sum += entryError[entry] * rowWeights[matrix.indices()[entry]].magnitude();
    }
    return sum;
  }

  double costNoise(int variable) {
    return errorOf(costs[variable], cost(variable).toDouble(), noise.cost(variable));
  }

  /**
   * Loosens the rows of a Farkas proof by a little more than it takes to undo it, and returns false
   * if that would be more than {@code allowance} for each.
   */
  boolean loosen(BigFloat[] multipliers, double violation, double allowance) {
    double weight = 0;
    double reserve = 0;
    for (int row = 0; row < rowCount; row++) {
      if (slack[row] < allowance) {
        weight += multipliers[row].magnitude();
        reserve += multipliers[row].magnitude() * (allowance - slack[row]);
      }
    }
    if (reserve <= violation) {
      return false;
    }
    for (int row = 0; row < rowCount; row++) {
      if (!multipliers[row].isZero()) {
        slack[row] = Math.min(allowance, 2 * (slack[row] + violation / weight));
      }
    }
    return true;
  }
}
