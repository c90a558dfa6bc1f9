package org.parabb.presolve.reduce;

import static org.parabb.presolve.edit.EditableMatrix.END;

import org.parabb.model.numerics.Tolerances;
import org.parabb.presolve.edit.Activities;
import org.parabb.presolve.edit.EditableMatrix;
import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.edit.WorkingProblem;

/**
 * Says whether a column's own bound can stop a move, up (1) or down (-1), that its rows allow.
 * Arguments by exchange rest on columns where it cannot.
 */
final class ColumnEnds {
  private final WorkingProblem problem;
  private final EditableMatrix matrix;
  private final Activities activities;
  private final boolean keepsDuals;

  ColumnEnds(Editor editor) {
    problem = editor.problem();
    matrix = problem.matrix();
    activities = problem.activities();
    keepsDuals = editor.permissions().keepsDuals();
  }

  /** Returns the bound that a move in a direction meets. */
  double bound(int column, int direction) {
    return direction > 0 ? problem.upper(column) : problem.lower(column);
  }

  /**
   * Returns whether no point of the relaxation reaches the bound. It then carries no reduced cost,
   * and any number of such bounds can be ignored at once.
   */
  boolean isUnreachable(int column, int direction) {
    double end = direction * bound(column, direction);
    return isHeldBelow(column, direction, end, -Tolerances.FEASIBILITY * (1 + Math.abs(end)));
  }

  /**
   * Returns whether the bound follows from a row and the other columns' bounds. Where duals are
   * kept it must be unreachable, as they could rest on it otherwise.
   */
  boolean isOpen(int column, int direction) {
    if (keepsDuals) {
      return isUnreachable(column, direction);
    }
    double end = direction * bound(column, direction);
    return isHeldBelow(column, direction, end, Activities.noise(end));
  }

  private boolean isHeldBelow(int column, int direction, double end, double margin) {
    if (end == Double.POSITIVE_INFINITY) {
      return true;
    }
    boolean rounds = margin > 0 && problem.isInteger(column);
    for (int entry = matrix.firstInColumn(column);
        entry != END;
        entry = matrix.nextInColumn(entry)) {
      double implied =
          direction > 0 ? activities.impliedUpper(entry) : -activities.impliedLower(entry);
      double slack = rounds ? Tolerances.FEASIBILITY / Math.abs(matrix.value(entry)) : 0;
      if ((rounds ? Tolerances.floor(implied + slack) : implied) <= end + margin) {
        double error = activities.impliedBound(entry, direction).error();
        boolean holds =
            rounds
                ? Tolerances.floor(implied + slack + error) <= end
                : implied + error <= end + margin && implied - error <= end;
        if (holds) {
          return true;
        }
      }
    }
    return false;
  }
}
