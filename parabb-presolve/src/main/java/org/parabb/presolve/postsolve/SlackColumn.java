package org.parabb.presolve.postsolve;

/**
 * A column of one row, without cost, was absorbed into the bounds of {@code rowLower <= coefficient
 * * x + rest <= rowUpper}. It comes back at a bound if the row allows; else it makes the row tight.
 */
public record SlackColumn(
    int row,
    int column,
    double coefficient,
    Line rest,
    double rowLower,
    double rowUpper,
    double lower,
    double upper)
    implements Step {

  @Override
  public void undoPrimal(double[] values) {
    double activity = rest.dot(values);
    double least = ((coefficient > 0 ? rowLower : rowUpper) - activity) / coefficient;
    double most = ((coefficient > 0 ? rowUpper : rowLower) - activity) / coefficient;
    double value = Math.max(lower, least);
    if (value == Double.NEGATIVE_INFINITY) {
      value = most == Double.POSITIVE_INFINITY && upper == most ? 0 : most;
    }
    values[column] = Math.min(upper, value);
  }

  @Override
  public void undoDual(BasicSolution solution) {
    double value = solution.values()[column];
    solution.reducedCosts()[column] = -coefficient * solution.rowDuals()[row];
    boolean rowIsTight = rowLower == rowUpper || (value != lower && value != upper);
    if (solution.rowBasic()[row] && rowIsTight) {
      solution.pivot(row, column);
    }
  }

  @Override
  public int[] mappedColumns() {
    return new int[] {column};
  }

  @Override
  public boolean mapRow(MappedRow mapped) {
    double factor = mapped.take(column) / coefficient;
    if (factor == 0 || rowLower != rowUpper) {
      return factor == 0;
    }
    mapped.add(rest, -factor);
    mapped.addConstant(factor * rowUpper);
    return true;
  }
}
