package org.parabb.presolve;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.convert.Problems;
import org.parabb.model.core.Problem;
import org.parabb.model.numerics.RandomStream;

/**
 * A small random problem in the making. Each column has a <em>planted</em> value, and the rows made
 * by {@link #equation}, {@link #atMost}, {@link #atLeast} and {@link #anyRow} hold there, so that
 * most drafts are feasible. All random data are small integers.
 */
public final class Draft {
  /** A missing bound. */
  public static final double INF = Double.POSITIVE_INFINITY;

  private final RandomStream random;
  private final boolean linear;
  private final ModelBuilder builder = Model.builder();
  private final DoubleArrayList planted = new DoubleArrayList();
  private int rowCount;

  /** Starts an empty problem; in a linear one, columns asked for as integer are continuous. */
  public Draft(long seed, boolean linear) {
    random = new RandomStream(seed);
    this.linear = linear;
  }

  /** Returns whether the problem is to be a pure LP. */
  public boolean isLinear() {
    return linear;
  }

  /** Returns a random integer of a closed range. */
  public int between(int least, int greatest) {
    return least + random.nextInt(greatest - least + 1);
  }

  /** Returns true once in so many times. */
  public boolean oneIn(int times) {
    return random.nextInt(times) == 0;
  }

  /** Returns a random integer other than zero, up to a magnitude. */
  public int nonzero(int magnitude) {
    return between(1, magnitude) * (random.nextBoolean() ? 1 : -1);
  }

  /** Returns so many values of {@link #nonzero}. */
  public double[] coefficients(int count, int magnitude) {
    return IntStream.range(0, count).mapToDouble(k -> nonzero(magnitude)).toArray();
  }

  /** Returns up to {@code count} distinct ones of the given columns. */
  public int[] pick(int count, int[] columns) {
    int[] shuffled = columns.clone();
    random.shuffle(shuffled, shuffled.length);
    return Arrays.copyOf(shuffled, Math.min(count, shuffled.length));
  }

  /** Returns the columns so far. */
  public int[] allColumns() {
    return IntStream.range(0, planted.size()).toArray();
  }

  /** Adds a column with a random cost and a random planted value. */
  public int column(double lower, double upper, boolean integer) {
    int column = builder.addColumn("x" + planted.size(), lower, upper);
    builder.setInteger(column, integer && !linear);
    builder.setCost(column, oneIn(5) ? 0 : nonzero(6));
    double from = Double.isFinite(lower) ? lower : Math.min(upper, 2) - 4;
    double to = Double.isFinite(upper) ? upper : from + 4;
    planted.add(from + between(0, (int) (to - from)));
    return column;
  }

  /** Adds binary columns. */
  public int[] binaries(int count) {
    return IntStream.range(0, count).map(k -> column(0, 1, true)).toArray();
  }

  /** Adds binary, general integer and continuous columns; a few of the last lack a bound. */
  public int[] anyColumns(int count) {
    return IntStream.range(0, count).map(k -> anyColumn()).toArray();
  }

  private int anyColumn() {
    int lower = oneIn(2) ? 0 : between(-3, 2);
    int upper = lower + between(1, 4);
    return switch (between(0, 3)) {
      case 0 -> column(0, 1, true);
      case 1 -> column(lower, upper, true);
      case 2 -> column(lower, upper, false);
      default -> column(oneIn(4) ? -INF : lower, oneIn(2) ? INF : upper, false);
    };
  }

  /** Replaces a column's cost. */
  public void setCost(int column, double cost) {
    builder.setCost(column, cost);
  }

  /** Replaces a column's planted value, for the rows to come. */
  public void plant(int column, double value) {
    planted.set(column, value);
  }

  /** Returns a column's planted value. */
  public double planted(int column) {
    return planted.getDouble(column);
  }

  /** Returns a sum's value at the planted point. */
  public double activity(int[] columns, double... values) {
    double sum = 0;
    for (int k = 0; k < columns.length; k++) {
      sum += values[k] * planted(columns[k]);
    }
    return sum;
  }

  /** Adds a row with the given bounds, whether or not it holds at the planted point. */
  public int row(double lower, double upper, int[] columns, double... values) {
    int row = builder.addRow("r" + rowCount++, lower, upper);
    for (int k = 0; k < columns.length; k++) {
      builder.addCoefficient(row, columns[k], values[k]);
    }
    return row;
  }

  /** Adds an equation through the planted point. */
  public int equation(int[] columns, double... values) {
    double activity = activity(columns, values);
    return row(activity, activity, columns, values);
  }

  /** Adds a row with an upper bound at or a little above its planted activity. */
  public int atMost(int[] columns, double... values) {
    return row(-INF, activity(columns, values) + between(0, 2), columns, values);
  }

  /** Adds a row with a lower bound at or a little below its planted activity. */
  public int atLeast(int[] columns, double... values) {
    return row(activity(columns, values) - between(0, 2), INF, columns, values);
  }

  /** Adds an equation, an inequality or a range. One in twenty misses the planted point. */
  public int anyRow(int[] columns, double... values) {
    double activity = activity(columns, values) + (oneIn(20) ? nonzero(4) : 0);
    double lower = activity - between(0, 3);
    double upper = activity + between(0, 3);
    return switch (between(0, 5)) {
      case 0 -> row(activity, activity, columns, values);
      case 1 -> row(lower, upper, columns, values);
      case 2, 3 -> row(-INF, upper, columns, values);
      default -> row(lower, INF, columns, values);
    };
  }

  /** Adds rows of any kind, each over two to four of the given columns. */
  public void anyRows(int count, int[] columns) {
    for (int k = 0; k < count; k++) {
      int[] picked = pick(between(2, 4), columns);
      anyRow(picked, coefficients(picked.length, 4));
    }
  }

  /** Returns the builder underneath, for changes to columns and rows that exist. */
  public ModelBuilder builder() {
    return builder;
  }

  /** Returns the problem. */
  public Problem build() {
    return Problems.minimising(builder.build());
  }
}
