package org.parabb.presolve.reduce;

import static org.parabb.presolve.edit.EditableMatrix.END;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.postsolve.MergedColumn;

/**
 * Columns that are multiples of one pattern supply the same thing, each at its own unit cost. If a
 * cheaper one can always supply more, a dearer one supplies its least; if a dearer one can always
 * supply less, a cheaper one supplies its most. Of duplicates in a set partitioning problem, this
 * leaves the cheapest. Columns of equal unit cost merge if their sum's values have no gaps.
 */
final class ParallelColumns extends Reduction {
  /** Splitting a merged column multiplies its error by the ratio, or by the inverse. */
  private static final double LARGEST_RATIO = 1e3;

  private static final int NONE = -1;

  private final ColumnEnds ends;

  ParallelColumns(Editor editor) {
    super(editor, "parallel-columns", Tier.MEDIUM, Trait.DUAL, Trait.PRESERVES_DUALS);
    ends = new ColumnEnds(editor);
  }

  @Override
  public void run() {
    if (!permissions.allowsDualReductions()) {
      return;
    }
    ParallelLines lines = ParallelLines.ofColumns(problem, editor.work());
    for (int column = 0; column < problem.columnCount() && !editor.shouldStop(); column++) {
      if (matrix.columnLength(column) > 0 && permissions.mayRestrict(column)) {
        lines.add(column, END);
      }
    }
    for (IntArrayList members : lines.classes()) {
      if (editor.shouldStop()) {
        return;
      }
      int[] columns = members.toIntArray();
      IntArrays.mergeSort(
          columns, (a, b) -> Double.compare(unitCost(lines, a), unitCost(lines, b)));
      editor.work().add(50L * columns.length);
      fixDominated(lines, columns, 1);
      fixDominated(lines, columns, -1);
      if (!permissions.keepsColumnsLinear()) {
        mergeNeighbours(lines, columns);
      }
    }
  }

  private double unitCost(ParallelLines lines, int column) {
    return problem.cost(column) / lines.scale(column) + 0.0;
  }

  /** Moves supply to the cheap columns if {@code sense} is 1, and from the dear ones if -1. */
  private void fixDominated(ParallelLines lines, int[] columns, int sense) {
    int absorber = NONE;
    for (int k = 0; k < columns.length; k++) {
      int column = columns[sense > 0 ? k : columns.length - 1 - k];
      if (!problem.isColumnActive(column)) {
        continue;
      }
      int direction = lines.scale(column) > 0 ? sense : -sense;
      double bound = ends.bound(column, -direction);
      if (absorber != NONE
          && Double.isFinite(bound)
          && canFollow(absorber, column, lines.scale(column) / lines.scale(absorber))) {
        editor.fix(column, bound);
      } else if (ends.isOpen(column, direction)) {
        absorber = column;
      }
    }
  }

  /** Returns whether a column can make up for any step of one that is a multiple of it. */
  private boolean canFollow(int follower, int column, double ratio) {
    return !problem.isInteger(follower)
        || (problem.isInteger(column) && Integrality.isWhole(ratio));
  }

  private void mergeNeighbours(ParallelLines lines, int[] columns) {
    int previous = NONE;
    for (int column : columns) {
      if (!problem.isColumnActive(column)) {
        continue;
      }
      if (previous == NONE
          || !ParallelLines.agree(unitCost(lines, previous), unitCost(lines, column))) {
        previous = column;
      } else if (!merge(previous, column, lines.scale(column) / lines.scale(previous))) {
        merge(column, previous, lines.scale(previous) / lines.scale(column));
        previous = column;
      }
    }
  }

  private boolean merge(int kept, int removed, double ratio) {
    double size = Math.abs(ratio);
    if (size > LARGEST_RATIO || size < 1 / LARGEST_RATIO || !canFollow(kept, removed, ratio)) {
      return false;
    }
    boolean integer = problem.isInteger(kept);
    double step = integer ? Math.rint(ratio) : ratio;
    double covered = problem.upper(kept) - problem.lower(kept) + (integer ? 1 : 0);
    if (problem.isInteger(removed) && covered < Math.abs(step)) {
      return false;
    }
    int direction = step > 0 ? 1 : -1;
    double lower = problem.lower(kept) + step * ends.bound(removed, -direction);
    double upper = problem.upper(kept) + step * ends.bound(removed, direction);
    MergedColumn merged = new MergedColumn(part(kept), part(removed), step);
    boolean isFree = lower == Double.NEGATIVE_INFINITY && upper == -lower;
    if (permissions.keepsDuals() && isFree && !merged.splitsAtZero()) {
      return false;
    }
    editor.record(merged);
    for (int entry = matrix.firstInColumn(kept); entry != END; entry = matrix.nextInColumn(entry)) {
      // Inexact columns are multiples only up to rounding.
      problem.setRelativeError(
          entry,
          matrix.relativeError(entry) == 0 ? 0 : matrix.relativeError(entry) + ParallelLines.NOISE);
    }
    editor.redefinedColumns().set(kept);
    problem.setBounds(kept, lower, upper);
    problem.removeColumn(removed);
    return true;
  }

  private MergedColumn.Part part(int column) {
    return new MergedColumn.Part(
        column, problem.lower(column), problem.upper(column), problem.isInteger(column));
  }
}
