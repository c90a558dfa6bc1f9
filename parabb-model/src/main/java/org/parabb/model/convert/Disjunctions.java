package org.parabb.model.convert;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.parabb.model.Indicator;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.SpecialOrderedSet;
import org.parabb.model.core.IndicatorBound;
import org.parabb.model.core.IndicatorBounds;
import org.parabb.model.core.SparseRow;
import org.parabb.model.numerics.Tolerances;

/**
 * Restates semi-continuous columns, special ordered sets and indicators with binaries, which follow
 * the model's own columns. Each comes down to implications "if a binary has this value, then {@code
 * a'x <= b}". One is a big-M row where the bounds, given or implied, yield an M. Where that is
 * large or missing, an {@link IndicatorBound} on a slack enforces it.
 *
 * <p>A set of type k has its nonzeros in a window of k members. The binary t[j] says that the
 * window starts at j or later, so branching on it splits the set in two, as Beale and Tomlin do.
 * Member i is zero if t[i + 1] is 1 or t[i - k + 1] is 0.
 */
final class Disjunctions {
  /** With a larger M, a binary within its tolerance would leave more than a unit of room. */
  private static final double LARGEST_TRUSTED_M = 1e6;

  /** A row with a larger M would cost the LP more in accuracy than it adds to the bound. */
  private static final double LARGEST_USEFUL_M = 1e9;

  private final Model model;
  private final ModelBuilder builder;

  /** Null if there are to be no big-M rows. */
  private final @Nullable ImpliedBounds bounds;

  private final List<IndicatorBound> indicators = new ArrayList<>();

  /** Each case in which a column must be zero, whatever enforces it. */
  private final List<IndicatorBound> zeros = new ArrayList<>();

  /** For each added column, its value at a point that holds those of all earlier columns. */
  private final List<ToDoubleFunction<double[]>> completions = new ArrayList<>();

  /** What each added row and each indicator restates, as {@link TracedProblem} numbers it. */
  private final IntArrayList rowOrigins = new IntArrayList();

  private final IntArrayList indicatorOrigins = new IntArrayList();
  private int origin = TracedProblem.COLUMN;

  Disjunctions(Model model, boolean withBigM) {
    this.model = model;
    builder = model.relaxed().toBuilder();
    for (int column = 0; column < model.columnCount(); column++) {
      builder.setInteger(column, model.isInteger(column));
      if (model.isSemiContinuous(column) && model.columnLower(column) > model.columnUpper(column)) {
        builder.setColumnLower(column, 0).setColumnUpper(column, 0);
      }
    }
    bounds = withBigM ? new ImpliedBounds(Problems.ofLinear(builder.build()), model) : null;
    if (bounds != null) {
      bounds.stateIn(builder);
    }
    for (int column = 0; column < model.columnCount(); column++) {
      if (model.isSemiContinuous(column)) {
        restateSemiContinuous(column);
      }
    }
    for (int set = 0; set < model.specialOrderedSets().size(); set++) {
      origin = model.rowCount() + set;
      restate(model.specialOrderedSets().get(set));
    }
    for (int row = 0; row < model.rowCount(); row++) {
      origin = row;
      restateIndicator(row);
    }
  }

  Formulation formulation() {
    IndicatorBounds all = new IndicatorBounds(List.copyOf(indicators));
    return new Formulation(
        model, Problems.ofLinear(builder.build()).withIndicators(all), zeros, completions);
  }

  TracedProblem traced() {
    return new TracedProblem(
        formulation().problem(),
        model.rowCount(),
        rowOrigins.toIntArray(),
        indicatorOrigins.toIntArray());
  }

  private void restateSemiContinuous(int column) {
    double lower = model.columnLower(column);
    double upper = model.columnUpper(column);
    if (lower <= upper && (lower > 0 || upper < 0)) {
      int sign = lower > 0 ? 1 : -1;
      double gap = lower > 0 ? lower : -upper;
      int isOn = addBinary(point -> sign * point[column] > gap / 2);
      addRow(new int[] {column, isOn}, new double[] {-sign, gap}, 0);
      implyZero(List.of(new Indicator(isOn, false)), column);
    }
  }

  private void restate(SpecialOrderedSet set) {
    List<Integer> members = set.columns();
    int type = set.type();
    if (type == 1 && members.stream().allMatch(this::isBinary)) {
      double[] ones = new double[members.size()];
      Arrays.fill(ones, 1);
      addRow(members.stream().mapToInt(column -> column).toArray(), ones, 1);
      return;
    }
    int lastStart = members.size() - type;
    // The window is taken to end with the last nonzero, so t[j] follows from t[j + 1].
    int[] startsFrom = new int[members.size() + 1];
    for (int start = lastStart; start >= 1; start--) {
      int end = members.get(start + type - 1);
      int later = start == lastStart ? -1 : startsFrom[start + 1];
      startsFrom[start] =
          addBinary(
              point ->
                  Math.abs(point[end]) > Tolerances.FEASIBILITY
                      || (later >= 0 && point[later] > 0));
      if (later >= 0) {
        addRow(new int[] {later, startsFrom[start]}, new double[] {1, -1}, 0);
      }
    }
    for (int place = 0; place < members.size(); place++) {
      List<Indicator> outside = new ArrayList<>();
      if (place + 1 <= lastStart) {
        outside.add(new Indicator(startsFrom[place + 1], true));
      }
      if (place - type + 1 >= 1) {
        outside.add(new Indicator(startsFrom[place - type + 1], false));
      }
      if (!outside.isEmpty()) {
        implyZero(outside, members.get(place));
      }
    }
  }

  private void restateIndicator(int row) {
    Optional<Indicator> condition = model.indicator(row);
    if (condition.isPresent()) {
      int[] columns = model.rowColumns(row);
      double[] coefficients = model.rowCoefficients(row);
      double[] negated = Arrays.stream(coefficients).map(value -> -value).toArray();
      imply(List.of(condition.get()), columns, coefficients, model.rowUpper(row));
      imply(List.of(condition.get()), columns, negated, -model.rowLower(row));
    }
  }

  private void implyZero(List<Indicator> conditions, int column) {
    for (Indicator condition : conditions) {
      zeros.add(new IndicatorBound(condition.column(), condition.value(), column, 1));
      zeros.add(new IndicatorBound(condition.column(), condition.value(), column, -1));
    }
    imply(conditions, new int[] {column}, new double[] {1}, 0);
    imply(conditions, new int[] {column}, new double[] {-1}, 0);
  }

  /**
   * Requires a row to be at most a limit under each of some conditions, which exclude each other.
   */
  private void imply(
      List<Indicator> conditions, int[] columns, double[] coefficients, double limit) {
    if (limit == Double.POSITIVE_INFINITY) {
      return;
    }
    double bigM = bigM(columns, coefficients, limit);
    if (bigM <= Tolerances.EPSILON) {
      return;
    }
    if (bigM <= LARGEST_USEFUL_M) {
      addBigMRow(conditions, columns, coefficients, limit, bigM);
    }
    if (bigM <= LARGEST_TRUSTED_M) {
      return;
    }
    boolean isBound = columns.length == 1 && limit == 0 && Math.abs(coefficients[0]) == 1;
    int column = isBound ? columns[0] : addSlack(columns, coefficients, limit);
    int sign = isBound ? (int) coefficients[0] : 1;
    for (Indicator condition : conditions) {
      indicators.add(new IndicatorBound(condition.column(), condition.value(), column, sign));
      indicatorOrigins.add(origin);
    }
  }

  private double bigM(int[] columns, double[] coefficients, double limit) {
    if (bounds == null) {
      return Double.POSITIVE_INFINITY;
    }
    double bigM = -limit;
    for (int k = 0; k < columns.length; k++) {
      bigM += bounds.most(columns[k], coefficients[k]);
    }
    return bigM;
  }

  private void addBigMRow(
      List<Indicator> conditions, int[] columns, double[] coefficients, double limit, double bigM) {
    int row = addRow(columns, coefficients, limit);
    int multiple = 1;
    for (Indicator condition : conditions) {
      builder.addCoefficient(row, condition.column(), condition.value() ? bigM : -bigM);
      multiple -= condition.value() ? 0 : 1;
    }
    builder.setRowBounds(row, Double.NEGATIVE_INFINITY, limit + multiple * bigM);
  }

  private int addSlack(int[] columns, double[] coefficients, double limit) {
    SparseRow terms = new SparseRow(columns, coefficients, Double.NEGATIVE_INFINITY, limit);
    completions.add(point -> Math.max(0, terms.activity(point) - limit));
    int slack = builder.addColumn("", 0, Double.POSITIVE_INFINITY);
    builder.addCoefficient(addRow(columns, coefficients, limit), slack, -1);
    return slack;
  }

  private int addBinary(Predicate<double[]> isOne) {
    completions.add(point -> isOne.test(point) ? 1 : 0);
    return builder.addIntegerColumn("", 0, 1);
  }

  private int addRow(int[] columns, double[] coefficients, double limit) {
    int row = builder.addRow("", Double.NEGATIVE_INFINITY, limit);
    rowOrigins.add(origin);
    for (int k = 0; k < columns.length; k++) {
      builder.addCoefficient(row, columns[k], coefficients[k]);
    }
    return row;
  }

  private boolean isBinary(int column) {
    return model.isInteger(column)
        && model.columnLower(column) >= 0
        && model.columnUpper(column) <= 1;
  }
}
