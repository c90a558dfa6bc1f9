package org.parabb.lp.precise;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.parabb.model.core.WorkCounter;

/**
 * A basis of a {@link WidenedLp} with its factorisation, and a point that satisfies {@code A x + s
 * = 0}. A nonbasic variable may stand anywhere in its range, so a widened row stays at its stated
 * side unless moving it pays.
 */
final class PreciseBasis {
  private static final int MOST_UPDATES = 30;

  /** The variable at each position. */
  final int[] basic;

  final boolean[] isBasic;
  final BigFloat[] value;

  private final WidenedLp lp;
  private final WorkCounter work;
  private PreciseLu factor;
  private boolean isFactorised;
  private boolean hasValues;

  /** Starts from one basic variable for each row, and from the values of the others. */
  PreciseBasis(WidenedLp lp, int[] basic, double[] start, WorkCounter work) {
    this.lp = lp;
    this.basic = basic;
    this.work = work;
    isBasic = new boolean[lp.variableCount()];
    for (int variable : basic) {
      isBasic[variable] = true;
    }
    value = new BigFloat[lp.variableCount()];
    for (int variable = 0; variable < value.length; variable++) {
      value[variable] = lp.valueFor(variable, start[variable]);
    }
    factor = newFactor();
  }

  private PreciseLu newFactor() {
    List<BigVector> columns = new ArrayList<>();
    for (int variable : basic) {
      columns.add(lp.column(variable));
    }
    return new PreciseLu(columns, work);
  }

  /** Brings the factors and the values up to date, and returns false if it had to pause. */
  boolean prepare() {
    while (!isFactorised) {
      if (!factor.factorize()) {
        return false;
      }
      IntArrayList repairs = factor.repairs();
      for (int k = 0; k < repairs.size(); k += 2) {
        exchange(repairs.getInt(k), lp.columnCount + repairs.getInt(k + 1));
      }
      isFactorised = repairs.isEmpty();
      if (!isFactorised) {
        factor = newFactor();
        hasValues = false;
      }
    }
    if (!hasValues) {
      computeValues();
    }
    return true;
  }

  /** Takes note that bounds have changed, so that nonbasic variables may be outside them. */
  void noteNewBounds() {
    hasValues = false;
  }

  private void computeValues() {
    BigFloat[] rhs = BigFloat.zeros(basic.length);
    for (int variable = 0; variable < value.length; variable++) {
      if (!isBasic[variable]) {
        for (int direction = -1; direction <= 1; direction += 2) {
          if (lp.room(variable, value[variable], direction) < -lp.tolerance(variable)) {
            value[variable] = lp.bound(variable, direction);
          }
        }
        work.add(BigFloat.TICKS + lp.column(variable).subtractFrom(rhs, value[variable]));
      }
    }
    BigFloat[] solved = factor.ftran(rhs);
    for (int position = 0; position < basic.length; position++) {
      value[basic[position]] = solved[position];
    }
    hasValues = true;
  }

  /** Returns a variable's column of the tableau. */
  BigFloat[] solveColumn(int variable) {
    BigFloat[] column = BigFloat.zeros(basic.length);
    work.add(lp.column(variable).subtractFrom(column, BigFloat.ONE.negate()));
    return factor.ftran(column);
  }

  /** Returns the row duals for the basic costs, which it overwrites. */
  BigFloat[] solveDuals(BigFloat[] basicCosts) {
    return factor.btran(basicCosts);
  }

  /** Returns how far the data's noise can move {@code rowWeights' (a - B column)} from zero. */
  double noise(int variable, BigFloat[] column, BigFloat[] rowWeights) {
    double sum = lp.columnNoise(variable, rowWeights);
    for (int position = 0; position < basic.length; position++) {
      if (!column[position].isZero()) {
        sum += column[position].magnitude() * lp.columnNoise(basic[position], rowWeights);
        work.add(30L * lp.column(basic[position]).size());
      }
    }
    return sum;
  }

  /**
   * Moves a nonbasic variable, whose column of the tableau is given, and the basic ones with it.
   */
  void move(int variable, BigFloat[] column, BigFloat step) {
    value[variable] = value[variable].plus(step);
    for (int position = 0; position < basic.length; position++) {
      value[basic[position]] = value[basic[position]].minusProduct(step, column[position]);
    }
    work.add((long) BigFloat.TICKS * basic.length);
  }

  /** Makes a variable basic at a position. */
  void pivot(int entering, BigFloat[] column, int position) {
    exchange(position, entering);
    if (factor.updateCount() < MOST_UPDATES) {
      factor.update(position, column);
    } else {
      factor = newFactor();
      isFactorised = false;
    }
  }

  private void exchange(int position, int entering) {
    isBasic[basic[position]] = false;
    isBasic[entering] = true;
    basic[position] = entering;
  }

  /** Returns the point, rounded. */
  double[] point() {
    double[] point = new double[value.length];
    for (int variable = 0; variable < point.length; variable++) {
      point[variable] = value[variable].toDouble();
    }
    return point;
  }
}
