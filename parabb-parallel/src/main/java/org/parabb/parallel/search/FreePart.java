package org.parabb.parallel.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.parabb.model.core.Noise;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.core.SparseRow;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.CompensatedSum;
import org.parabb.model.numerics.Tolerances;
import org.parabb.parallel.gate.Derivation;

/**
 * What is left of a neighbourhood without its fixed columns, and without the rows that its bounds
 * satisfy. Most of a neighbourhood is fixed, and presolve would remove that entry by entry.
 */
final class FreePart {
  private static final int FIXED = -1;

  private final Problem whole;
  private final int[] columns;
  private final int[] placeOfColumn;
  private final double[] fixedValues;
  private final Problem problem;

  /**
   * Takes a neighbourhood; lazy constraints name its columns, as indicators do, and then all stay.
   */
  FreePart(Problem whole, boolean hasLazyConstraints, WorkCounter work) {
    this.whole = whole;

    boolean keepsAll =
        hasLazyConstraints || !whole.indicators().isEmpty() || whole.hasCrossedBounds();
    columns =
        IntStream.range(0, whole.columnCount())
            .filter(column -> keepsAll || !isFixed(column))
            .toArray();
    placeOfColumn = new int[whole.columnCount()];
    Arrays.fill(placeOfColumn, FIXED);
    fixedValues = whole.lower().clone();
    for (int place = 0; place < columns.length; place++) {
      placeOfColumn[columns[place]] = place;
      fixedValues[columns[place]] = 0;
    }
    boolean isWhole = columns.length == whole.columnCount();
    problem = isWhole ? whole : restrict();
    work.add(
        15L * whole.columnCount()
            + (isWhole
                ? 0
                : 5L * whole.nonzeroCount()
                    + 15L * problem.nonzeroCount()
                    + 15L * whole.rowCount()));
  }

  Problem problem() {
    return problem;
  }

  /** Returns the number of a column in the free part, or a negative one if it is fixed. */
  int placeOf(int column) {
    return placeOfColumn[column];
  }

  /** Returns the whole neighbourhood's point for one of the free part. */
  double[] restore(double[] point) {
    return new Derivation.Restriction(columns, fixedValues, 0).restore(point);
  }

  /** Returns the cuts in the free columns, without those that have none. */
  List<SparseRow> restrict(List<SparseRow> cuts) {
    if (columns.length == whole.columnCount()) {
      return cuts;
    }
    List<SparseRow> restricted = new ArrayList<>();
    for (SparseRow cut : cuts) {
      int[] entries =
          IntStream.range(0, cut.length())
              .filter(entry -> placeOf(cut.indices()[entry]) != FIXED)
              .toArray();
      double shift = cut.activity(fixedValues);
      if (entries.length > 0) {
        restricted.add(
            new SparseRow(
                Arrays.stream(entries).map(entry -> placeOf(cut.indices()[entry])).toArray(),
                pick(cut.values(), entries),
                cut.lower() - shift,
                cut.upper() - shift));
      }
    }
    return restricted;
  }

  private boolean isFixed(int column) {
    double value = whole.lower(column);
    return value == whole.upper(column) && (!whole.isInteger(column) || value == Math.rint(value));
  }

  private Problem restrict() {
    int[] kept = IntStream.range(0, whole.rowCount()).filter(this::canBeViolated).toArray();
    SparseMatrix rows = whole.rows();
    SparseMatrix.Builder builder = new SparseMatrix.Builder();
    double[] lower = pick(whole.rowLower(), kept);
    double[] upper = pick(whole.rowUpper(), kept);
    double[] sideNoise = new double[kept.length];
    CompensatedSum shift = new CompensatedSum();
    for (int place = 0; place < kept.length; place++) {
      int row = kept[place];
      shift.reset(0);
      double magnitude = 0;
      for (int entry = rows.start(row); entry < rows.end(row); entry++) {
        int column = rows.index(entry);
        if (placeOf(column) != FIXED) {
          builder.add(placeOf(column), rows.value(entry));
        } else if (fixedValues[column] != 0) {
          shift.addProduct(rows.value(entry), fixedValues[column]);
          magnitude += Math.abs(rows.value(entry) * fixedValues[column]);
        }
      }
      builder.endLine();
      lower[place] -= shift.value();
      upper[place] -= shift.value();
      sideNoise[place] =
          whole.noise().side(row) + (Noise.TYPED + whole.noise().relative(row)) * magnitude;
    }
    Noise noise =
        new Noise(
            sideNoise,
            Arrays.stream(kept).mapToDouble(whole.noise()::relative).toArray(),
            Arrays.stream(columns).mapToDouble(whole.noise()::cost).toArray());
    return new Problem(
            freeColumns(),
            whole.objective(fixedValues),
            builder.build(columns.length),
            lower,
            upper)
        .withNoise(noise);
  }

  private boolean canBeViolated(int row) {
    SparseMatrix rows = whole.rows();
    double least = 0;
    double most = 0;
    for (int entry = rows.start(row); entry < rows.end(row); entry++) {
      double atLower = rows.value(entry) * whole.lower(rows.index(entry));
      double atUpper = rows.value(entry) * whole.upper(rows.index(entry));
      least += Math.min(atLower, atUpper);
      most += Math.max(atLower, atUpper);
    }
    return !(least >= whole.rowLower(row) - Tolerances.EPSILON
        && most <= whole.rowUpper(row) + Tolerances.EPSILON);
  }

  private Problem.Columns freeColumns() {
    boolean[] integer = new boolean[columns.length];
    for (int place = 0; place < columns.length; place++) {
      integer[place] = whole.isInteger(columns[place]);
    }
    return new Problem.Columns(
        pick(whole.cost(), columns),
        pick(whole.lower(), columns),
        pick(whole.upper(), columns),
        integer);
  }

  private static double[] pick(double[] values, int[] indices) {
    return Arrays.stream(indices).mapToDouble(index -> values[index]).toArray();
  }
}
