package org.parabb.lp.simplex;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.parabb.model.core.SparseRow;

/** The rows of an LP beyond its problem's own: their scaling, their numbering and their removal. */
final class AddedRows {
  static final int ABSENT = -1;

  /** The number of the problem's own rows, which come first and stay. */
  final int first;

  private final Tableau tableau;
  private final double[] columnFactor;
  private final List<SparseRow> rows = new ArrayList<>();
  private final List<SparseRow> tight = new ArrayList<>();
  private final Object2IntOpenHashMap<SparseRow> indexOfRow = new Object2IntOpenHashMap<>();

  AddedRows(Tableau tableau, double[] columnFactor) {
    this.tableau = tableau;
    this.columnFactor = columnFactor;
    first = tableau.rowCount();
    indexOfRow.defaultReturnValue(ABSENT);
  }

  SparseRow get(int row) {
    return rows.get(row - first);
  }

  boolean isCut(int row) {
    return row >= first && !get(row).isStated();
  }

  boolean hasSameAs(AddedRows other) {
    return rows.equals(other.rows);
  }

  int indexOf(SparseRow row) {
    return indexOfRow.getInt(row);
  }

  /** Appends a row, equilibrated, whose logical is marked basic. */
  void add(SparseRow row) {
    double largest = 0;
    for (int entry = 0; entry < row.length(); entry++) {
      double magnitude = Math.abs(row.values()[entry]) * columnFactor[row.indices()[entry]];
      largest = Math.max(largest, magnitude);
    }
    double factor = largest > 0 ? Scaling.round(1 / largest) : 1;
    indexOfRow.put(row, tableau.rowCount());
    rows.add(row);
    tableau.matrix.addRow(row.indices(), row.values(), 0, row.length(), factor, columnFactor);
    int logical = tableau.variables.add(1 / factor, -row.upper(), -row.lower());
    tableau.variables.position[logical] = 0;
    tableau.work.add(80 + 5L * row.length());
  }

  /** Removes the marked rows; the others keep their order. */
  void remove(boolean[] removed) {
    int columns = tableau.matrix.columnCount;
    int kept = first;
    for (int row = first; row < tableau.rowCount(); row++) {
      SparseRow content = get(row);
      if (removed[row]) {
        indexOfRow.removeInt(content);
      } else {
        tableau.variables.renumber(columns + row, columns + kept);
        rows.set(kept - first, content);
        indexOfRow.put(content, kept++);
      }
    }
    tableau.work.add(40L * rows.size());
    rows.subList(kept - first, rows.size()).clear();
    tableau.variables.count = columns + kept;
    tableau.matrix.removeRows(first, removed);
  }

  /** Returns the rows whose logicals are nonbasic, in a list that the next call reuses. */
  List<SparseRow> tightRows() {
    tight.clear();
    for (int row = first; row < tableau.rowCount(); row++) {
      if (!tableau.variables.isBasic(tableau.matrix.columnCount + row)) {
        tight.add(get(row));
      }
    }
    return tight;
  }
}
