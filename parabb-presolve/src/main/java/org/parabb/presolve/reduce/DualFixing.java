package org.parabb.presolve.reduce;

import static org.parabb.presolve.edit.EditableMatrix.END;

import java.util.ArrayList;
import java.util.List;
import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.postsolve.FreeingColumn;

/**
 * A column that no row stops from moving in a direction that does not raise the objective goes all
 * the way, as an empty column does. If there is no bound that way, the objective is unbounded; or,
 * for a column without cost, all its rows can be satisfied for free.
 *
 * <p>A column of a MIP also stops where its locking rows have become redundant.
 */
final class DualFixing extends ColumnReduction {
  DualFixing(Editor editor) {
    super(editor, "dual-fixing", Tier.FAST, Trait.DUAL, Trait.PRESERVES_DUALS);
  }

  @Override
  void reduce(int column) {
    if (!permissions.mayRestrict(column)) {
      return;
    }
    double cost = problem.cost(column);
    boolean mayFall = cost >= 0 && isUnlocked(column, -1);
    boolean mayRise = cost <= 0 && isUnlocked(column, 1);
    if (mayFall && Double.isFinite(problem.lower(column))) {
      editor.fix(column, problem.lower(column));
    } else if (mayRise && Double.isFinite(problem.upper(column))) {
      editor.fix(column, problem.upper(column));
    } else if ((mayFall || mayRise) && cost != 0) {
      editor.conclude(Editor.Verdict.UNBOUNDED_IF_FEASIBLE);
    } else if (mayFall || mayRise) {
      if (!permissions.keepsColumnsLinear()) {
        dropWithRows(column, mayRise ? 1 : -1);
      }
    } else if (problem.isInteger(column) && !problem.isBinary(column)) {
      if (cost >= 0) {
        stopAtUsefulLimit(column, 1);
      }
      if (cost <= 0) {
        stopAtUsefulLimit(column, -1);
      }
    }
  }

  /**
   * Pulls in the bound that lies in a direction. Two columns can pull each other along a ray for
   * ever, so a finite bound moves only towards another, and on a wide range only by much.
   */
  private void stopAtUsefulLimit(int column, int direction) {
    double end = direction > 0 ? problem.upper(column) : -problem.lower(column);
    double range = problem.upper(column) - problem.lower(column);
    double leastGain =
        range <= BoundTightening.WIDE_INTEGER_RANGE ? 0 : BoundTightening.WORTHWHILE_SHARE * range;
    double limit = usefulLimit(column, direction);
    if (Double.isInfinite(end) || end - limit > leastGain) {
      editor.tighten(
          column,
          direction > 0 ? Double.NEGATIVE_INFINITY : -limit,
          direction > 0 ? limit : Double.POSITIVE_INFINITY);
    }
  }

  private boolean isUnlocked(int column, int direction) {
    for (int entry = matrix.firstInColumn(column);
        entry != END;
        entry = matrix.nextInColumn(entry)) {
      if (problem.locks(entry, direction)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the value of {@code direction * x} beyond which no row gains from a further move. */
  private double usefulLimit(int column, int direction) {
    double limit = direction > 0 ? problem.lower(column) : -problem.upper(column);
    for (int entry = matrix.firstInColumn(column);
        entry != END;
        entry = matrix.nextInColumn(entry)) {
      if (problem.locks(entry, -direction)) {
        int row = matrix.row(entry);
        double value = direction * matrix.value(entry);
        double shortfall =
            value > 0
                ? problem.rowLower(row) - activities.minWithout(entry)
                : problem.rowUpper(row) - activities.maxWithout(entry);
        limit = Math.max(limit, Math.ceil(shortfall / value));
      }
    }
    return Math.abs(limit) <= BoundTightening.LARGEST_BOUND ? limit : Double.POSITIVE_INFINITY;
  }

  private void dropWithRows(int column, int direction) {
    List<FreeingColumn.Row> rows = new ArrayList<>();
    for (int entry = matrix.firstInColumn(column);
        entry != END;
        entry = matrix.nextInColumn(entry)) {
      int row = matrix.row(entry);
      double value = matrix.value(entry);
      double bound = direction * value > 0 ? problem.rowLower(row) : problem.rowUpper(row);
      rows.add(new FreeingColumn.Row(row, value, editor.rowLine(row, entry), bound));
    }
    double start = direction > 0 ? problem.lower(column) : problem.upper(column);
    editor.record(new FreeingColumn(column, start, direction, problem.isInteger(column), rows));
    for (FreeingColumn.Row row : rows) {
      problem.removeRow(row.row());
    }
    problem.removeColumn(column);
  }
}
