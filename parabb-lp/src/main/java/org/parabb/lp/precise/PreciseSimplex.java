package org.parabb.lp.precise;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;

/**
 * The bounded primal simplex method in 256-bit arithmetic, on a {@link WidenedLp}. It takes over
 * where doubles fail or cannot prove their answer, and from their basis it mostly needs a few
 * iterations, each about a hundred times as dear as theirs.
 *
 * <p>Phase 1 minimises the sum of the violations, so it starts from any basis. Arithmetic errors
 * play no part; but an entry of the tableau that the data's noise could have made is never a pivot.
 * The rows' widths depend on the point, so each end is provisional until they fit it.
 *
 * <p>The variables are those of {@code A x + s = 0}: the columns, then a logical for each row.
 */
public final class PreciseSimplex {
  /** How a call of {@link #run} ended. */
  public enum Outcome {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED,
    /** The work is exhausted; the next call goes on from here. */
    PAUSED,
    /** It has taken far too many iterations. */
    GAVE_UP
  }

  /** The share of the objective, or of one, that may be left between it and its bound. */
  private static final double GAP = 1e-11;

  /** After this many steps of length zero, Bland's rule chooses, which cannot cycle. */
  private static final int DEGENERATE_STEPS = 30;

  /** After this many fittings the rows only get wider, which ends any oscillation. */
  private static final int MOST_NARROWINGS = 6;

  private static final int MOST_FITTINGS = 20;

  private static final int BASE_STEPS = 500;
  private static final int STEPS_PER_VARIABLE = 5;
  private static final int NO_ROW = -1;

  /**
   * A move of a nonbasic variable up (1) or down (-1).
   *
   * @param isIgnored the positions whose entries are noise
   * @param position the one that blocks the move, or {@link #NO_ROW}
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Move(
      int entering,
      int direction,
      BigFloat[] column,
      boolean[] isIgnored,
      int position,
      double length) {}

  private final WidenedLp lp;
  private final PreciseBasis basis;
  private final WorkCounter work;
  private final double rowTolerance;
  private final double offset;

  private @Nullable PrecisePricing pricing;
  private double[] ray = new double[0];
  private int steps;
  private int iterations;
  private int degenerateSteps;
  private int fittings;

  /**
   * Prepares the solve of a problem's relaxation.
   *
   * @param basic one variable for each row; the array is taken over
   * @param start a finite value for each variable, of which the nonbasic ones count
   * @param rowTolerance how far a row may be violated if nothing else is feasible
   */
  public PreciseSimplex(
      Problem problem, int[] basic, double[] start, double rowTolerance, WorkCounter work) {
    this.rowTolerance = rowTolerance;
    this.work = work;
    offset = problem.offset();
    lp = new WidenedLp(problem, work);
    lp.widenAt(start, true);
    basis = new PreciseBasis(lp, basic, start, work);
    work.add(100L * (problem.nonzeroCount() + lp.variableCount()));
  }

  /** Solves, or goes on with a paused solve. */
  public Outcome run() {
    while (!work.isExhausted() && basis.prepare()) {
      if (steps++ > BASE_STEPS + STEPS_PER_VARIABLE * lp.variableCount()) {
        return Outcome.GAVE_UP;
      }
      Outcome outcome = iterate();
      if (outcome != null && stands(outcome)) {
        return outcome;
      }
    }
    return Outcome.PAUSED;
  }

  private @Nullable Outcome iterate() {
    PrecisePricing prices = new PrecisePricing(lp, basis, work);
    pricing = prices;
    double negligible =
        prices.isFeasible
            ? GAP * Math.max(1, Math.abs(prices.objective + offset))
            : prices.objective / 2;
    while (prices.totalPotential() > negligible) {
      int entering = prices.choose(degenerateSteps > DEGENERATE_STEPS);
      BigFloat[] column = basis.solveColumn(entering);
      Move move = ratioTest(entering, prices.direction(entering), column);
      if (!prices.leadsAstray(entering, column, move.length)) {
        return make(move);
      }
      prices.dismiss(entering);
    }
    return prices.isFeasible ? Outcome.OPTIMAL : Outcome.INFEASIBLE;
  }

  /** Returns whether an end holds for rows that fit its point; if not, it changes the rows. */
  private boolean stands(Outcome outcome) {
    if (outcome == Outcome.UNBOUNDED) {
      return true;
    }
    boolean changed =
        (fittings++ < MOST_FITTINGS && lp.widenAt(basis.point(), fittings <= MOST_NARROWINGS))
            || (outcome == Outcome.INFEASIBLE
                && lp.loosen(prices().rowDuals, bound(), rowTolerance));
    if (changed) {
      basis.noteNewBounds();
    }
    return !changed;
  }

  private Move ratioTest(int entering, int direction, BigFloat[] column) {
    double range = lp.room(entering, basis.value[entering], direction);
    boolean[] isIgnored = new boolean[column.length];
    int position = chooseRow(direction, column, range, isIgnored);
    while (position != NO_ROW && isNoise(entering, column, position)) {
      isIgnored[position] = true;
      position = chooseRow(direction, column, range, isIgnored);
    }
    double length =
        position == NO_ROW
            ? range
            : stepLength(position, blockingSide(position, direction, column), direction, column)
                .toDouble();
    return new Move(entering, direction, column, isIgnored, position, length);
  }

  private @Nullable Outcome make(Move move) {
    iterations++;
    if (move.position != NO_ROW) {
      pivot(move.entering, move.direction, move.column, move.position);
    } else if (move.length < Double.POSITIVE_INFINITY) {
      BigFloat end = lp.bound(move.entering, move.direction);
      basis.move(move.entering, move.column, end.minus(basis.value[move.entering]));
      basis.value[move.entering] = end;
      degenerateSteps = 0;
    } else {
      recordRay(move);
      return prices().isFeasible ? Outcome.UNBOUNDED : Outcome.GAVE_UP;
    }
    return null;
  }

  /**
   * Returns the position that blocks first, within {@code longestStep}. A variable that is out of
   * bounds blocks where it becomes feasible. Ties go to the larger pivot, or by Bland's rule.
   */
  private int chooseRow(int direction, BigFloat[] column, double longestStep, boolean[] isIgnored) {
    int best = NO_ROW;
    BigFloat least = BigFloat.ZERO;
    for (int position = 0; position < column.length; position++) {
      int side = isIgnored[position] ? 0 : blockingSide(position, direction, column);
      if (side != 0) {
        BigFloat length = stepLength(position, side, direction, column);
        int order = best == NO_ROW ? -1 : length.minus(least).signum();
        if (order < 0 || (order == 0 && winsTie(position, best, column))) {
          best = position;
          least = length;
        }
        work.add(4L * BigFloat.TICKS);
      }
    }
    return least.toDouble() <= longestStep ? best : NO_ROW;
  }

  /** Returns whether a position's variable heads for its upper (1) or lower (-1) bound, or none. */
  private int blockingSide(int position, int direction, BigFloat[] column) {
    int heading = -direction * column[position].signum();
    int violated = prices().violationSign[position];
    if (heading == 0 || violated != 0) {
      return violated == -heading ? violated : 0;
    }
    return Double.isFinite(lp.statedBound(basis.basic[position], heading)) ? heading : 0;
  }

  private BigFloat stepLength(int position, int side, int direction, BigFloat[] column) {
    int variable = basis.basic[position];
    BigFloat change = basis.value[variable].minus(lp.bound(variable, side)).over(column[position]);
    BigFloat length = direction > 0 ? change : change.negate();
    return length.signum() > 0 ? length : BigFloat.ZERO;
  }

  private boolean winsTie(int position, int other, BigFloat[] column) {
    return degenerateSteps > DEGENERATE_STEPS
        ? basis.basic[position] < basis.basic[other]
        : column[position].magnitude() > column[other].magnitude();
  }

  /** A row that is to become feasible is no obstacle that noise could fake. */
  private boolean isNoise(int entering, BigFloat[] column, int position) {
    if (prices().violationSign[position] != 0) {
      return false;
    }
    BigFloat[] unit = BigFloat.zeros(column.length);
    unit[position] = BigFloat.ONE;
    return column[position].magnitude() <= basis.noise(entering, column, basis.solveDuals(unit));
  }

  private void pivot(int entering, int direction, BigFloat[] column, int position) {
    int side = blockingSide(position, direction, column);
    BigFloat length = stepLength(position, side, direction, column);
    degenerateSteps = length.isZero() ? degenerateSteps + 1 : 0;
    if (!length.isZero()) {
      basis.move(entering, column, direction > 0 ? length : length.negate());
      basis.value[basis.basic[position]] = lp.bound(basis.basic[position], side);
    }
    basis.pivot(entering, column, position);
  }

  private void recordRay(Move move) {
    ray = new double[lp.variableCount()];
    ray[move.entering] = move.direction;
    for (int position = 0; position < lp.rowCount; position++) {
      ray[basis.basic[position]] =
          move.isIgnored[position] ? 0 : -move.direction * move.column[position].toDouble();
    }
  }

  private PrecisePricing prices() {
    return Objects.requireNonNull(pricing);
  }

  /** Returns the iterations so far. */
  public int iterations() {
    return iterations;
  }

  /** Returns whether a variable is basic. */
  public boolean isBasic(int variable) {
    return basis.isBasic[variable];
  }

  /** Returns the value of each variable. */
  public double[] point() {
    return basis.point();
  }

  /** Returns an optimum's bound without the offset, or the violation of a Farkas proof. */
  public double bound() {
    return prices().objective - prices().totalPotential();
  }

  /** Returns each variable's coefficient in the proof of {@link #bound}. */
  public double[] reducedCosts() {
    double[] costs = prices().reducedCost.clone();
    for (int position = 0; position < lp.rowCount; position++) {
      costs[basis.basic[position]] = -prices().violationSign[position];
    }
    return costs;
  }

  /** Returns the change of each variable along the ray, after {@code UNBOUNDED}. */
  public double[] ray() {
    return ray;
  }
}
