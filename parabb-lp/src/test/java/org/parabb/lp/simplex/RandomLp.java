package org.parabb.lp.simplex;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.parabb.model.core.EntryList;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.core.SparseRow;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/**
 * A random LP in plain arrays, changed in step with the {@link Simplex} under test. Its data are
 * small integers times a scale for each row and column, and most rows admit one hidden point.
 */
final class RandomLp {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** The kinds of LP. */
  enum Family {
    /** Free, fixed, boxed and one-sided columns; ranged, free and empty rows; any outcome. */
    MIXED,
    /** Feasible and bounded. */
    BOXED,
    /** Every row is tight at the hidden point, and most costs are zero. */
    DEGENERATE,
    /** As {@code MIXED}, with entries over eight orders of magnitude. */
    BADLY_SCALED
  }

  final List<SparseRow> rows = new ArrayList<>();
  final double[] cost;
  final double[] lower;
  final double[] upper;
  final double offset;
  final int ownRows;

  private final RandomStream random;
  private final Family family;
  private final double[] unit;
  private final int[] hidden;

  RandomLp(RandomStream random, Family family, int rowCount, int columnCount) {
    this.random = random;
    this.family = family;
    ownRows = rowCount;
    cost = new double[columnCount];
    lower = new double[columnCount];
    upper = new double[columnCount];
    unit = new double[columnCount];
    hidden = new int[columnCount];
    offset = random.nextInt(21) - 10;
    for (int column = 0; column < columnCount; column++) {
      unit[column] = scale();
      hidden[column] = random.nextInt(7) - 3;
      drawBounds(column);
    }
    drawCosts();
    for (int row = 0; row < rowCount; row++) {
      rows.add(drawRow());
    }
  }

  /** Draws an LP with fewer rows and columns than {@code size}, possibly none. */
  static RandomLp below(int size, Family family, RandomStream random) {
    return new RandomLp(random, family, random.nextInt(size), random.nextInt(size));
  }

  /** Returns a new simplex on the LP's own rows and its present bounds and costs. */
  Simplex newSimplex(WorkCounter work) {
    SparseMatrix.Builder matrix = new SparseMatrix.Builder();
    double[] rowLower = new double[ownRows];
    double[] rowUpper = new double[ownRows];
    for (int index = 0; index < ownRows; index++) {
      SparseRow row = rows.get(index);
      for (int entry = 0; entry < row.length(); entry++) {
        matrix.add(row.indices()[entry], row.values()[entry]);
      }
      matrix.endLine();
      rowLower[index] = row.lower();
      rowUpper[index] = row.upper();
    }
    Problem.Columns columns =
        new Problem.Columns(cost.clone(), lower.clone(), upper.clone(), new boolean[cost.length]);
    Problem problem = new Problem(columns, offset, matrix.build(cost.length), rowLower, rowUpper);
    return new Simplex(problem, Scaling.of(problem, work), work, 0);
  }

  void changeBounds(Simplex simplex) {
    for (int change = random.nextInt(4); change >= 0 && cost.length > 0; change--) {
      int column = random.nextInt(cost.length);
      drawBounds(column);
      simplex.setBounds(column, lower[column], upper[column]);
    }
  }

  void changeCosts(Simplex simplex) {
    drawCosts();
    simplex.setObjective(cost, offset);
  }

  void addRow(Simplex simplex) {
    SparseRow row = drawRow();
    boolean isNew = !rows.subList(ownRows, rows.size()).contains(row);
    assertEquals(isNew, simplex.addRow(row));
    if (isNew) {
      rows.add(row);
    }
  }

  void removeRows(Simplex simplex) {
    boolean[] removed = new boolean[rows.size()];
    for (int row = rows.size() - 1; row >= ownRows; row--) {
      removed[row] = random.nextBoolean();
      if (removed[row]) {
        rows.remove(row);
      }
    }
    simplex.removeRows(removed);
  }

  /** Takes over the added rows of a simplex, after it was given a basis. */
  void adoptRows(Simplex simplex) {
    rows.subList(ownRows, rows.size()).clear();
    for (int row = ownRows; row < simplex.rowCount(); row++) {
      rows.add(simplex.addedRow(row));
    }
  }

  private void drawCosts() {
    for (int column = 0; column < cost.length; column++) {
      boolean zero = family == Family.DEGENERATE && random.nextInt(4) > 0;
      cost[column] = zero ? 0 : (random.nextInt(11) - 5) / unit[column];
    }
  }

  private void drawBounds(int column) {
    boolean boxed = family == Family.BOXED;
    double below = !boxed && random.nextInt(4) == 0 ? INFINITY : random.nextInt(4);
    double above = !boxed && random.nextInt(4) == 0 ? INFINITY : random.nextInt(4);
    lower[column] = (hidden[column] - below) * unit[column];
    upper[column] = (hidden[column] + above) * unit[column];
  }

  private SparseRow drawRow() {
    double scale = scale();
    EntryList entries = new EntryList();
    int activity = 0;
    for (int column = 0; column < cost.length; column++) {
      int coefficient = random.nextInt(cost.length) < 4 ? random.nextInt(13) - 6 : 0;
      if (coefficient != 0) {
        entries.add(column, coefficient * scale / unit[column]);
        activity += coefficient * hidden[column];
      }
    }
    boolean mayMiss = family == Family.MIXED || family == Family.BADLY_SCALED;
    if (mayMiss && random.nextInt(ownRows + 1) == 0) {
      activity += random.nextInt(41) - 20;
    }
    return new SparseRow(
        Arrays.copyOf(entries.indices(), entries.size()),
        Arrays.copyOf(entries.values(), entries.size()),
        (activity - slack()) * scale,
        (activity + slack()) * scale);
  }

  private double slack() {
    if (random.nextInt(5) < 2) {
      return INFINITY;
    }
    return family == Family.DEGENERATE ? 0 : random.nextInt(4);
  }

  private double scale() {
    return family == Family.BADLY_SCALED ? StrictMath.pow(10, 4 * random.nextDouble() - 2) : 1;
  }
}
