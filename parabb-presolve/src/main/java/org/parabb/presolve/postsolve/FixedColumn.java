package org.parabb.presolve.postsolve;

/** A column was removed at a value. It comes back nonbasic. */
public record FixedColumn(int column, double value, double cost, Line entries) implements Step {
  @Override
  public void undoPrimal(double[] values) {
    values[column] = value;
  }

  @Override
  public void undoDual(BasicSolution solution) {
    solution.reducedCosts()[column] = cost - entries.dot(solution.rowDuals());
  }

  @Override
  public int[] mappedColumns() {
    return new int[] {column};
  }

  @Override
  public boolean mapRow(MappedRow row) {
    row.addConstant(row.take(column) * value);
    return true;
  }
}
