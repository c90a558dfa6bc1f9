package org.parabb.model.core;

import org.jspecify.annotations.Nullable;

/**
 * A mixed-integer program as the solver sees it, without names:
 *
 * <pre>
 *   minimise    offset + cost' x
 *   subject to  rowLower &lt;= A x &lt;= rowUpper,  lower &lt;= x &lt;= upper,  x[j] integer if integer[j]
 * </pre>
 *
 * <p>It may also have {@link Switches}. Missing bounds are IEEE infinities. A problem is immutable
 * and shared between workers; its arrays are handed out uncopied and must not be written.
 */
public final class Problem {
  private final Columns columnData;
  private final double offset;
  private final double[] rowLower;
  private final double[] rowUpper;
  private final SparseMatrix rows;
  private final SparseMatrix columns;
  private final Switches switches;
  private final Noise noise;
  private final @Nullable Witness witness;

  /** The cost, bounds and integrality of each column. */
  @SuppressWarnings("ArrayRecordComponent") // Shared uncopied, and never compared.
  public record Columns(double[] cost, double[] lower, double[] upper, boolean[] integer) {}

  /** Takes over the arrays; {@code rows} has one line for each row. */
  public Problem(
      Columns columnData, double offset, SparseMatrix rows, double[] rowLower, double[] rowUpper) {
    this.columnData = columnData;
    this.offset = offset;
    this.rows = rows;
    this.rowLower = rowLower;
    this.rowUpper = rowUpper;
    columns = rows.transpose();
    switches = Switches.NONE;
    noise = Noise.NONE;
    witness = null;
  }

  private Problem(
      Problem base,
      Columns columnData,
      double offset,
      Switches switches,
      Noise noise,
      @Nullable Witness witness) {
    this.columnData = columnData;
    this.offset = offset;
    this.switches = switches;
    this.noise = noise;
    this.witness = witness;
    rows = base.rows;
    columns = base.columns;
    rowLower = base.rowLower;
    rowUpper = base.rowUpper;
  }

  /** Returns this problem with other column bounds and no witness, sharing all else. */
  public Problem withBounds(double[] lower, double[] upper) {
    Columns changed = new Columns(cost(), lower, upper, integer());
    return new Problem(this, changed, offset, switches, noise, null);
  }

  /** Returns this problem with another objective and no witness, sharing all else. */
  public Problem withObjective(double[] cost, double newOffset) {
    Columns changed = new Columns(cost, lower(), upper(), integer());
    return new Problem(this, changed, newOffset, switches, noise, null);
  }

  /** Returns this problem with a known solution to watch, or with none. */
  public Problem withWitness(@Nullable Witness known) {
    return new Problem(this, columnData, offset, switches, noise, known);
  }

  /** Returns this problem with other switches. */
  public Problem withSwitches(Switches others) {
    return new Problem(this, columnData, offset, others, noise, witness);
  }

  /** Returns this problem with the errors that deriving it has left in its numbers. */
  public Problem withNoise(Noise errors) {
    return new Problem(this, columnData, offset, switches, errors, witness);
  }

  /** Returns the errors of its numbers, beyond those of typing them. */
  public Noise noise() {
    return noise;
  }

  /** Returns the bounds that binaries switch on. */
  public Switches switches() {
    return switches;
  }

  /** Returns the known solution that is being watched, if any. */
  public @Nullable Witness witness() {
    return witness;
  }

  /** Returns the number of columns. */
  public int columnCount() {
    return columns.lineCount();
  }

  /** Returns the number of rows. */
  public int rowCount() {
    return rows.lineCount();
  }

  /** Returns the number of nonzeros in the rows. */
  public int nonzeroCount() {
    return rows.nonzeroCount();
  }

  /** Returns whether the bounds of any column or row cross. */
  public boolean hasCrossedBounds() {
    return anyCrossed(lower(), upper()) || anyCrossed(rowLower, rowUpper);
  }

  private static boolean anyCrossed(double[] lower, double[] upper) {
    for (int index = 0; index < lower.length; index++) {
      if (!(upper[index] - lower[index] >= 0)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the number of integer columns. */
  public int integerCount() {
    int count = 0;
    for (boolean isInteger : integer()) {
      count += isInteger ? 1 : 0;
    }
    return count;
  }

  /** Returns the objective's coefficients. */
  public double[] cost() {
    return columnData.cost();
  }

  /** Returns the objective's constant. */
  public double offset() {
    return offset;
  }

  /** Returns the columns' lower bounds. */
  public double[] lower() {
    return columnData.lower();
  }

  /** Returns the columns' upper bounds. */
  public double[] upper() {
    return columnData.upper();
  }

  /** Returns which columns must be integer. */
  public boolean[] integer() {
    return columnData.integer();
  }

  /** Returns the rows' lower bounds. */
  public double[] rowLower() {
    return rowLower;
  }

  /** Returns the rows' upper bounds. */
  public double[] rowUpper() {
    return rowUpper;
  }

  /** Returns the matrix with one line for each row. */
  public SparseMatrix rows() {
    return rows;
  }

  /** Returns the matrix with one line for each column, in ascending order of rows. */
  public SparseMatrix columns() {
    return columns;
  }

  /**
   * Returns a point with each value that is outside its bounds, or breaks a switch, by no more than
   * the tolerance moved there: a huge cost would make a gain of it.
   */
  public double[] clamp(double[] point) {
    double[] clamped = point.clone();
    for (int column = 0; column < point.length; column++) {
      double nearest = Math.max(lower()[column], Math.min(upper()[column], point[column]));
      if (nearest != point[column] && Math.abs(nearest - point[column]) <= Tolerances.FEASIBILITY) {
        clamped[column] = nearest + 0.0;
      }
    }
    return Switches.clamp(switches.all(), clamped);
  }

  /** Returns this problem with each row relaxed just enough for a point, and no witness. */
  public Problem admitting(double[] point) {
    double[] least = rowLower.clone();
    double[] most = rowUpper.clone();
    for (int row = 0; row < least.length; row++) {
      double activity = rows.dot(row, point);
      least[row] = Math.min(least[row], activity);
      most[row] = Math.max(most[row], activity);
    }
    return new Problem(columnData, offset, rows, least, most).withSwitches(switches);
  }

  /** Returns the objective at a point, constant included. */
  public double objective(double[] point) {
    CompensatedSum sum = new CompensatedSum();
    sum.reset(offset);
    double[] cost = cost();
    for (int column = 0; column < cost.length; column++) {
      sum.add(cost[column] * point[column]);
    }
    return sum.value();
  }
}
