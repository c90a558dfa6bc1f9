package org.parabb.presolve.postsolve;

/**
 * A column whose bounds were implied was eliminated by the equation {@code pivot * x + rest = rhs}.
 * It comes back basic, and the equation gets the dual that makes its reduced cost zero.
 *
 * @param otherRows the column's entries outside the equation
 */
public record Substitution(
    int row, int column, double pivot, Line rest, double rhs, double cost, Line otherRows)
    implements Step {

  @Override
  public void undoPrimal(double[] values) {
    values[column] = (rhs - rest.dot(values)) / pivot;
  }

  @Override
  public void undoDual(BasicSolution solution) {
    solution.rowDuals()[row] = (cost - otherRows.dot(solution.rowDuals())) / pivot;
    solution.pivot(row, column);
  }

  @Override
  public int[] mappedColumns() {
    return new int[] {column};
  }

  @Override
  public boolean mapRow(MappedRow mapped) {
    double factor = mapped.take(column) / pivot;
    if (factor != 0) {
      mapped.add(rest, -factor);
      mapped.addConstant(factor * rhs);
    }
    return true;
  }
}
