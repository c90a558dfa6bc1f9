package org.parabb.cuts.generator;

import java.util.Arrays;
import org.parabb.conflict.Sides;
import org.parabb.conflict.clique.VariableBounds;
import org.parabb.cuts.snapshot.LpSnapshot;
import org.parabb.model.core.Noise;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.Tolerances;

/**
 * The variables of an LP solution: its columns, then for each row one that equals the row's value.
 * A row with integer coefficients on integer columns has an integer variable.
 *
 * <p>A <em>slack</em> is the distance of a variable from one of its bounds, and so is never
 * negative. Slack {@code 2 * side} is measured from the simple bound of a side (see {@link Sides}),
 * and slack {@code 2 * side + 1} from the variable bound that is tightest at the solution.
 *
 * <p>A variable is examined when first used, so that a call pays only for the rows that it reads.
 */
final class LpVariables {
  /** What {@link #nearestSlack} returns for a free variable. */
  static final int NO_SLACK = -1;

  /** Distances that differ by less are equal. */
  static final double TIE = Tolerances.FEASIBILITY;

  /** How a variable takes part in rounding. */
  enum Kind {
    FIXED,
    INTEGER,
    /** Also a general integer that rests on a variable bound, which says more about it. */
    CONTINUOUS
  }

  private final LpSnapshot snapshot;
  private final VariableBounds variableBounds;
  private final WorkCounter work;
  private final LpRow window = new LpRow();
  private final int columnCount;
  private final Kind[] kinds;
  private final double[] values;
  private final double[] lower;
  private final double[] upper;

  /** For each side of a column, its tightest variable bound plus one; zero if it has none. */
  private final int[] tightest;

  LpVariables(LpSnapshot snapshot, WorkCounter work) {
    this.snapshot = snapshot;
    this.work = work;
    variableBounds = snapshot.implications().variableBounds();
    columnCount = snapshot.values().length;
    int count = columnCount + snapshot.rowCount();
    kinds = new Kind[count];
    values = Arrays.copyOf(snapshot.values(), count);
    lower = Arrays.copyOf(snapshot.lower(), count);
    upper = Arrays.copyOf(snapshot.upper(), count);
    tightest = new int[variableBounds.size() == 0 ? 0 : 2 * columnCount];
    work.add(100 + 4L * count);
  }

  static int simpleSlack(int side) {
    return 2 * side;
  }

  private static int variableSlack(int side) {
    return 2 * side + 1;
  }

  static int sideOf(int slack) {
    return slack >> 1;
  }

  static boolean isVariableSlack(int slack) {
    return (slack & 1) != 0;
  }

  LpSnapshot snapshot() {
    return snapshot;
  }

  WorkCounter work() {
    return work;
  }

  int count() {
    return kinds.length;
  }

  int ofRow(int row) {
    return columnCount + row;
  }

  /** Returns a variable's kind. The other accessors need this to have been asked first. */
  Kind kind(int variable) {
    Kind kind = kinds[variable];
    if (kind == null) {
      kind = variable < columnCount ? examineColumn(variable) : examineRow(variable);
      kinds[variable] = kind;
    }
    return kind;
  }

  double value(int variable) {
    return values[variable];
  }

  double lower(int variable) {
    return lower[variable];
  }

  double range(int variable) {
    return upper[variable] - lower[variable];
  }

  /** Returns the simple bound of a side, as a value of its variable. */
  double bound(int side) {
    return Sides.isUpper(side) ? upper[Sides.column(side)] : lower[Sides.column(side)];
  }

  VariableBounds variableBounds() {
    return variableBounds;
  }

  /** Returns a side's tightest variable bound, or {@link VariableBounds#NONE}. */
  int variableBound(int side) {
    return side < tightest.length ? tightest[side] - 1 : VariableBounds.NONE;
  }

  /** Returns a slack's value at the solution; infinite if its bound does not exist. */
  double slackValue(int slack) {
    int side = sideOf(slack);
    double from = bound(side);
    if (isVariableSlack(slack)) {
      int bound = variableBound(side);
      if (bound == VariableBounds.NONE) {
        return Double.POSITIVE_INFINITY;
      }
      from = variableBounds.valueAt(bound, values);
    }
    double distance = Sides.signed(side, values[Sides.column(side)] - from);
    return distance > 0 ? distance : 0;
  }

  /**
   * Returns the least slack of a continuous variable. Among equals it prefers the one that gets a
   * positive coefficient, and so drops out of an inequality.
   */
  int nearestSlack(int variable, double coefficient) {
    int dropping = nearestOnSide(Sides.ofTerm(variable, coefficient), TIE);
    int staying = nearestOnSide(Sides.ofTerm(variable, -coefficient), -TIE);
    double droppingValue = slackValue(dropping);
    if (slackValue(staying) < droppingValue - TIE) {
      return staying;
    }
    return droppingValue == Double.POSITIVE_INFINITY ? NO_SLACK : dropping;
  }

  /** Returns the nearest slack that relaxing drops, or failing that the nearest of all. */
  int droppingSlack(int variable, double coefficient) {
    int dropping = nearestOnSide(Sides.ofTerm(variable, coefficient), TIE);
    return slackValue(dropping) < Double.POSITIVE_INFINITY
        ? dropping
        : nearestSlack(variable, coefficient);
  }

  private int nearestOnSide(int side, double variableBonus) {
    boolean variableWins =
        variableBound(side) != VariableBounds.NONE
            && slackValue(variableSlack(side)) < slackValue(simpleSlack(side)) + variableBonus;
    return variableWins ? variableSlack(side) : simpleSlack(side);
  }

  /** Adds a multiple of a slack to a form over the columns. */
  void addSlack(LinearForm form, int slack, double coefficient) {
    int side = sideOf(slack);
    double signed = Sides.signed(side, coefficient);
    addVariable(form, Sides.column(side), signed);
    if (isVariableSlack(slack)) {
      int bound = variableBound(side);
      form.add(variableBounds.binary(bound), -signed, variableBounds.coefficient(bound));
      form.addConstant(-signed, variableBounds.constant(bound));
    } else {
      form.addConstant(-signed, bound(side));
    }
  }

  private void addVariable(LinearForm form, int variable, double coefficient) {
    if (variable < columnCount) {
      form.add(variable, coefficient, 1);
      work.add(Ticks.SLACK);
    } else {
      addRow(form, variable - columnCount, coefficient);
    }
  }

  /** Adds a multiple of a row's entries to a form. */
  void addRow(LinearForm form, int row, double multiplier) {
    window.moveTo(snapshot, row).addTo(form, multiplier);
    work.add(Ticks.ROW + Ticks.SUMMAND * window.length());
  }

  /** Returns a row's upper bound for a positive sign, and else its lower. */
  double rowSide(int row, int sign) {
    window.moveTo(snapshot, row);
    return sign > 0 ? window.upper() : window.lower();
  }

  /** Returns how far an exact solution near the LP's may miss a row. */
  double rowNoise(int row) {
    window.moveTo(snapshot, row);
    double terms = 0;
    for (int entry = 0; entry < window.length(); entry++) {
      terms += Math.abs(window.value(entry) * snapshot.values()[window.column(entry)]);
    }
    work.add(2L * window.length());
    Noise noise = snapshot.problem().noise();
    return noise.side(row) + (Noise.TYPED + noise.relative(row)) * terms;
  }

  private Kind examineColumn(int column) {
    work.add(Ticks.SLACK);
    if (range(column) <= 0) {
      return Kind.FIXED;
    }
    boolean integer = snapshot.problem().integer()[column];
    if (tightest.length == 0 || (integer && range(column) == 1)) {
      return integer ? Kind.INTEGER : Kind.CONTINUOUS;
    }
    double simple = Double.POSITIVE_INFINITY;
    double variable = Double.POSITIVE_INFINITY;
    for (int side = Sides.lower(column); side <= Sides.upper(column); side++) {
      tightest[side] = variableBounds.tightest(side, values) + 1;
      work.add(Ticks.SLACK + Ticks.SCAN * (variableBounds.end(side) - variableBounds.start(side)));
      simple = Math.min(simple, slackValue(simpleSlack(side)));
      variable = Math.min(variable, slackValue(variableSlack(side)));
    }
    return integer && (simple <= TIE || variable > TIE) ? Kind.INTEGER : Kind.CONTINUOUS;
  }

  private Kind examineRow(int variable) {
    LpRow row = window.moveTo(snapshot, variable - columnCount);
    values[variable] = snapshot.rowActivity(variable - columnCount);
    lower[variable] = row.lower();
    upper[variable] = row.upper();
    work.add(Ticks.ROW);
    if (row.lower() == row.upper()) {
      return Kind.FIXED;
    }
    boolean[] integer = snapshot.problem().integer();
    double least = 0;
    double most = 0;
    for (int entry = 0; entry < row.length(); entry++) {
      int column = row.column(entry);
      double value = row.value(entry);
      if (!integer[column] || value != Math.rint(value)) {
        work.add(Ticks.SCAN * entry);
        return Kind.CONTINUOUS;
      }
      least += value * (value > 0 ? lower[column] : upper[column]);
      most += value * (value > 0 ? upper[column] : lower[column]);
    }
    work.add(Ticks.SCAN * row.length());
    lower[variable] = Math.max(least, Tolerances.ceil(row.lower()));
    upper[variable] = Math.min(most, Tolerances.floor(row.upper()));
    return range(variable) <= 0 ? Kind.FIXED : Kind.INTEGER;
  }
}
