package org.parabb.cuts.snapshot;

import org.parabb.conflict.domain.Domain;
import org.parabb.lp.simplex.Simplex;

/** The part of an LP solution that few separators read. Immutable. */
@SuppressWarnings("ArrayRecordComponent") // Shared uncopied, and never compared.
public record LpDetails(
    double[] localLower,
    double[] localUpper,
    double[] reducedCosts,
    boolean[] columnBasic,
    double[] rowDuals,
    boolean[] rowBasic) {
  static LpDetails of(Simplex simplex, Domain domain) {
    int columns = simplex.columnCount();
    int rows = simplex.rowCount();
    LpDetails details =
        new LpDetails(
            new double[columns],
            new double[columns],
            new double[columns],
            new boolean[columns],
            new double[rows],
            new boolean[rows]);
    for (int column = 0; column < columns; column++) {
      details.localLower[column] = domain.lower(column);
      details.localUpper[column] = domain.upper(column);
      details.reducedCosts[column] = simplex.solution().vertexReducedCost(column);
      details.columnBasic[column] = simplex.isColumnBasic(column);
    }
    for (int row = 0; row < rows; row++) {
      details.rowDuals[row] = simplex.solution().vertexRowDual(row);
      details.rowBasic[row] = simplex.isRowBasic(row);
    }
    return details;
  }
}
