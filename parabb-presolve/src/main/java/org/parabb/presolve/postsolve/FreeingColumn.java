package org.parabb.presolve.postsolve;

import java.util.List;
import org.parabb.model.numerics.Tolerances;

/**
 * A column without cost could satisfy all its rows by moving without limit, so it and they were
 * dropped. It comes back just far enough, basic in place of the row that needs most.
 *
 * @param start the column's bound on the other side, or an infinity
 * @param direction 1 if the column moves up, -1 if down
 */
public record FreeingColumn(
    int column, double start, int direction, boolean integer, List<Row> rows) implements Step {

  /** One of the rows: {@code coefficient * x + rest} against its one finite bound. */
  public record Row(int row, double coefficient, Line rest, double bound) {
    double needed(double[] values) {
      return (bound - rest.dot(values)) / coefficient;
    }
  }

  @Override
  public void undoPrimal(double[] values) {
    double moved = direction * start;
    for (Row row : rows) {
      moved = Math.max(moved, direction * row.needed(values));
    }
    moved = Double.isInfinite(moved) ? 0 : moved;
    values[column] = direction * (integer ? Math.ceil(moved - Tolerances.EPSILON) : moved) + 0.0;
  }

  @Override
  public void undoDual(BasicSolution solution) {
    for (Row row : rows) {
      if (solution.values()[column] == row.needed(solution.values())) {
        solution.pivot(row.row(), column);
        return;
      }
    }
  }

  @Override
  public int[] mappedColumns() {
    return new int[] {column};
  }

  @Override
  public boolean mapRow(MappedRow mapped) {
    return mapped.take(column) == 0;
  }
}
