package org.parabb.lp.interior;

import org.parabb.lp.cholesky.SparseCholesky;
import org.parabb.lp.cholesky.Supernodes;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.core.WorkCounter;

/**
 * The quasi-definite matrix of a {@link Elimination}, in the order of elimination. With E the
 * eliminated columns of A, K the kept ones and W the positive weights of the variables, it is
 *
 * <pre>
 *   [ E W E' + delta I      K     ]
 *   [       K'           -inv(W)  ].
 * </pre>
 */
final class ReducedMatrix implements SparseCholesky.Matrix {
  /** Delta, which gives a pivot to an equation that has kept columns only. */
  private static final double DUAL_REGULARISATION = 1e-13;

  /** Raises each row's diagonal by a few units in the last place, above the noise of its pivot. */
  private static final double RELATIVE_REGULARISATION = 1e-15;

  /** The columns of A, with positions for rows, in ascending order. */
  final SparseMatrix columns;

  final double[] weights;

  private final StandardForm form;
  private final Elimination reduction;

  private final int[] order;
  private final int[] positions;

  /** Where each entry of the form's rows stands in {@link #columns}. */
  private final int[] entryInColumn;

  ReducedMatrix(StandardForm form, Elimination reduction, Supernodes supernodes, WorkCounter work) {
    this.form = form;
    this.reduction = reduction;

    order = supernodes.order();
    positions = supernodes.positions();
    weights = new double[form.variableCount()];
    SparseMatrix rows = form.rows;
    entryInColumn = new int[rows.nonzeroCount()];
    int[] indices = new int[rows.nonzeroCount()];
    double[] values = new double[rows.nonzeroCount()];
    int[] next = form.columns.starts().clone();
    for (int position = 0; position < order.length; position++) {
      if (!isNegative(position)) {
        int row = order[position];
        for (int entry = rows.starts()[row]; entry < rows.starts()[row + 1]; entry++) {
          int target = next[rows.indices()[entry]]++;
          entryInColumn[entry] = target;
          indices[target] = position;
          values[target] = rows.values()[entry];
        }
      }
    }
    columns = new SparseMatrix(order.length, form.columns.starts(), indices, values);
    work.add(10L * rows.nonzeroCount());
  }

  /** Returns the cost of assembling so many products from so many entries of A. */
  static long ticks(long entries, long products) {
    return 6 * entries + products;
  }

  @Override
  public boolean isNegative(int column) {
    return order[column] >= form.rowCount();
  }

  @Override
  public void addColumn(int column, int[] slots, double[] target, WorkCounter work) {
    if (isNegative(column)) {
      addKeptVariable(column, slots, target, work);
    } else {
      addRow(column, slots, target, work);
    }
  }

  private void addRow(int position, int[] slots, double[] target, WorkCounter work) {
    int[] starts = columns.starts();
    int[] indices = columns.indices();
    double[] values = columns.values();
    SparseMatrix rows = form.rows;
    int row = order[position];
    long products = 0;
    for (int entry = rows.starts()[row]; entry < rows.starts()[row + 1]; entry++) {
      int variable = rows.indices()[entry];
      int node = reduction.nodeOfVariable[variable];
      if (node == Elimination.ELIMINATED) {
        double times = weights[variable] * rows.values()[entry];
        int end = starts[variable + 1];
        for (int below = entryInColumn[entry]; below < end; below++) {
          target[slots[indices[below]]] += times * values[below];
        }
        products += end - entryInColumn[entry];
      } else if (positions[node] > position) {
        target[slots[positions[node]]] += rows.values()[entry];
      }
    }
    target[slots[position]] +=
        RELATIVE_REGULARISATION * target[slots[position]] + DUAL_REGULARISATION;
    work.add(ticks(rows.length(row), products));
  }

  private void addKeptVariable(int position, int[] slots, double[] target, WorkCounter work) {
    int variable = reduction.kept[order[position] - form.rowCount()];
    target[slots[position]] -= 1 / weights[variable];
    for (int entry = columns.starts()[variable]; entry < columns.starts()[variable + 1]; entry++) {
      if (columns.indices()[entry] > position) {
        target[slots[columns.indices()[entry]]] += columns.values()[entry];
      }
    }
    work.add(columns.length(variable));
  }
}
