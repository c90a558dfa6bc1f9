package org.parabb.presolve.reduce;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.parabb.model.numerics.Tolerances;
import org.parabb.presolve.edit.Editor;

/**
 * Bounds the row duals by the continuous columns that never reach one of their bounds. A column
 * whose reduced cost then has a known sign, strictly or weakly, is dominated and goes to its bound;
 * a row whose dual cannot be zero is tight and becomes an equation.
 *
 * <p>Each proof is a move of the premises, all continuous, that makes a feasible point comply at no
 * cost. The premises themselves are left alone. So the argument holds for a MIP, and for a problem
 * without an optimum; and an LP's duals obey the same bounds afterwards, so they need no repair.
 */
final class DualBoundArguments extends Reduction {
  /** Later rounds of propagation seldom decide anything. */
  private static final int MOST_ROUNDS = 3;

  private final ColumnEnds ends;

  DualBoundArguments(Editor editor) {
    super(editor, "dual-bounds", Tier.MEDIUM, Trait.DUAL, Trait.PRESERVES_DUALS);
    ends = new ColumnEnds(editor);
  }

  @Override
  public void run() {
    if (!permissions.allowsDualReductions()) {
      return;
    }
    editor.work().add(10L * problem.rowCount() + 4L * problem.columnCount());
    RowDualBounds duals = new RowDualBounds(problem);
    IntArrayList singletonMoves = new IntArrayList();
    IntArrayList otherMoves = new IntArrayList();
    for (int column = 0; column < problem.columnCount() && !editor.shouldStop(); column++) {
      int length = matrix.columnLength(column);
      if (length > 0 && !problem.isInteger(column) && permissions.mayRestrict(column)) {
        collectMoves(column, length == 1 ? singletonMoves : otherMoves);
      }
    }
    // Singletons go first, and what they prove is used first: they rest on nothing else, and a
    // column that they dominate is better removed than made a premise.
    if (propagate(duals, singletonMoves)) {
      conclude(duals);
    }
    int rounds = 0;
    while (rounds < MOST_ROUNDS && propagate(duals, otherMoves)) {
      rounds++;
    }
    if (rounds > 0) {
      conclude(duals);
    }
  }

  /** Lists a move up as the column's number, and a move down as its complement. */
  private void collectMoves(int column, IntArrayList moves) {
    if (ends.isUnreachable(column, 1)) {
      moves.add(column);
    }
    if (ends.isUnreachable(column, -1)) {
      moves.add(~column);
    }
  }

  private boolean propagate(RowDualBounds duals, IntArrayList moves) {
    boolean gained = false;
    for (int k = 0; k < moves.size() && !editor.shouldStop(); k++) {
      int move = moves.getInt(k);
      gained |= move >= 0 ? duals.propagate(move, 1) : duals.propagate(~move, -1);
    }
    return gained;
  }

  private void conclude(RowDualBounds duals) {
    duals.finish();
    for (int column = 0; column < problem.columnCount() && !editor.shouldStop(); column++) {
      if (matrix.columnLength(column) > 0
          && !duals.restsOnColumn(column)
          && permissions.mayRestrict(column)) {
        fixIfDominated(duals, column);
      }
    }
    for (int row = 0; row < problem.rowCount(); row++) {
      if (problem.isRowActive(row) && !problem.isEquation(row) && !duals.restsOnRow(row)) {
        if (duals.least(row, 1) > Tolerances.LP_DUAL) {
          problem.makeTight(row, -1);
        } else if (duals.least(row, -1) > Tolerances.LP_DUAL) {
          problem.makeTight(row, 1);
        }
      }
    }
  }

  private void fixIfDominated(RowDualBounds duals, int column) {
    if (Double.isFinite(problem.lower(column)) && duals.neverCosts(column, -1)) {
      editor.fix(column, problem.lower(column));
    } else if (Double.isFinite(problem.upper(column)) && duals.neverCosts(column, 1)) {
      editor.fix(column, problem.upper(column));
    }
  }
}
