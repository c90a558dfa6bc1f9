package org.parabb.presolve.reduce;

import static org.parabb.presolve.edit.EditableMatrix.END;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.parabb.model.numerics.Tolerances;
import org.parabb.presolve.edit.Editor;

/**
 * The continuous singleton columns that gain by using up an inequality's room form a fractional
 * knapsack, which an optimum fills in the order of gain per unit. A column that fits in whole even
 * when the rest of the row leaves least room is filled; one that is not reached even when it leaves
 * most stays empty.
 */
final class SingletonStuffing extends RowReduction {
  private final ColumnEnds ends;
  private final IntArrayList items = new IntArrayList();

  SingletonStuffing(Editor editor) {
    super(editor, "singleton-stuffing", Tier.MEDIUM, Trait.DUAL);
    ends = new ColumnEnds(editor);
  }

  @Override
  void reduce(int row) {
    if (!problem.isOneSided(row)) {
      return;
    }
    int side = Double.isFinite(problem.rowUpper(row)) ? 1 : -1;
    items.clear();
    for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry)) {
      if (isItem(entry, side)) {
        items.add(entry);
      }
    }
    if (!items.isEmpty()) {
      IntArrays.mergeSort(
          items.elements(),
          0,
          items.size(),
          (a, b) -> Double.compare(side * unitCost(a), side * unitCost(b)));
      editor.work().add(50L * items.size());
      fill(row, side);
    }
  }

  private boolean isItem(int entry, int side) {
    int column = matrix.column(entry);
    return matrix.columnLength(column) == 1
        && !problem.isInteger(column)
        && side * unitCost(entry) < 0
        && Double.isFinite(leastUse(entry, side))
        && permissions.mayRestrict(column);
  }

  private double unitCost(int entry) {
    return problem.cost(matrix.column(entry)) / matrix.value(entry);
  }

  private double leastUse(int entry, int side) {
    return side > 0 ? activities.minTerm(entry) : -activities.maxTerm(entry);
  }

  private void fill(int row, int side) {
    double leastRoom = side > 0 ? problem.rowUpper(row) : -problem.rowLower(row);
    double mostRoom = leastRoom;
    double error = activities.room(row, side).error() + activities.excess(row, side).error();
    for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry)) {
      leastRoom -= isItem(entry, side) ? leastUse(entry, side) : -leastUse(entry, -side);
      mostRoom -= leastUse(entry, side);
    }
    for (int k = 0; k < items.size(); k++) {
      int entry = items.getInt(k);
      int column = matrix.column(entry);
      int direction = side * matrix.value(entry) > 0 ? 1 : -1;
      double size = activities.maxTerm(entry) - activities.minTerm(entry);
      // A tie within the error does not matter, unless the room is worth very much.
      double doubt = Math.abs(unitCost(entry)) * error > Tolerances.EPSILON ? error : 0;
      if (size + doubt <= leastRoom) {
        editor.fix(column, ends.bound(column, direction));
      } else if (mostRoom + doubt <= 0) {
        editor.fix(column, ends.bound(column, -direction));
      }
      leastRoom -= size;
      // An item without end takes all the room, however much there is.
      mostRoom = Double.isInfinite(size) ? Double.NEGATIVE_INFINITY : mostRoom - size;
    }
  }
}
