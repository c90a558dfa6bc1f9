package org.parabb.presolve.postsolve;

/**
 * A column z that is {@code ratio} times a column x, cost included, was removed, and x came to
 * stand for {@code x + ratio z}. The sum is split so that z is at an end of the interval that is
 * left to it, which puts one of the two on a bound; the other has the sum's place in the basis.
 */
public record MergedColumn(Part kept, Part removed, double ratio) implements Step {
  /** One of the two columns as it was. */
  public record Part(int column, double lower, double upper, boolean integer) {
    /** Returns whether the column can be nonbasic at a value. */
    boolean restsAt(double value) {
      return value == lower
          || value == upper
          || (value == 0 && Double.isInfinite(lower) && Double.isInfinite(upper));
    }
  }

  /** Returns whether a free sum that is nonbasic, at zero, leaves both columns nonbasic. */
  public boolean splitsAtZero() {
    double value = removedValue(0);
    return removed.restsAt(value) && kept.restsAt(-ratio * value);
  }

  @Override
  public void undoPrimal(double[] values) {
    double sum = kept.integer ? Math.rint(values[kept.column]) : values[kept.column];
    values[removed.column] = removedValue(sum);
    values[kept.column] = sum - ratio * values[removed.column];
  }

  private double removedValue(double sum) {
    double least = (sum - (ratio > 0 ? kept.upper : kept.lower)) / ratio;
    double most = (sum - (ratio > 0 ? kept.lower : kept.upper)) / ratio;
    double value = Math.max(removed.lower, removed.integer ? Math.ceil(least) : least);
    if (value == Double.NEGATIVE_INFINITY) {
      value = removed.integer ? Math.floor(most) : most;
    }
    value = Math.min(value, removed.upper);
    return Double.isInfinite(value) ? 0 : value;
  }

  @Override
  public void undoDual(BasicSolution solution) {
    solution.reducedCosts()[removed.column] = ratio * solution.reducedCosts()[kept.column];
    double value = solution.values()[removed.column];
    if (solution.columnBasic()[kept.column] && value != removed.lower && value != removed.upper) {
      solution.columnBasic()[kept.column] = false;
      solution.columnBasic()[removed.column] = true;
    }
  }

  @Override
  public void mapPoint(double[] values) {
    values[kept.column] += ratio * values[removed.column];
  }

  @Override
  public int[] mappedColumns() {
    return new int[] {kept.column, removed.column};
  }

  @Override
  public boolean mapRow(MappedRow row) {
    return row.take(removed.column) == ratio * row.coefficient(kept.column);
  }
}
