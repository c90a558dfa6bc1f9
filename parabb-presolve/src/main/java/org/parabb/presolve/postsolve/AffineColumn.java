package org.parabb.presolve.postsolve;

/**
 * A column x of a MIP was replaced, under the same number, by x' with {@code x = scale x' + shift}.
 */
public record AffineColumn(int column, double scale, double shift) implements Step {
  @Override
  public void undoPrimal(double[] values) {
    values[column] = scale * values[column] + shift;
  }

  @Override
  public void mapPoint(double[] values) {
    values[column] = (values[column] - shift) / scale;
  }

  @Override
  public int[] mappedColumns() {
    return new int[] {column};
  }

  @Override
  public boolean mapRow(MappedRow row) {
    row.addConstant(row.coefficient(column) * shift);
    row.scale(column, scale);
    return true;
  }
}
