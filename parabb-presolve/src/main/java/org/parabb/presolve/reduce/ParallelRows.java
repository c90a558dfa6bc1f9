package org.parabb.presolve.reduce;

import static org.parabb.presolve.edit.EditableMatrix.END;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.parabb.model.core.Tolerances;
import org.parabb.presolve.edit.Activities;
import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.postsolve.MergedRow;

/**
 * Rows that are multiples of each other become one, with the tightest of their bounds. The largest
 * multiple stays, since its tolerance is the strictest.
 *
 * <p>In a MIP, rows are also compared without a singleton column. Subtracting an equation of such a
 * class from another member leaves only their singletons: a bound, or a row of two columns.
 */
final class ParallelRows extends Reduction {
  /** An equation's error enters the other row times the multiple. */
  private static final double LARGEST_MULTIPLE = 100;

  private static final int NONE = -1;

  ParallelRows(Editor editor) {
    super(editor, "parallel-rows", Tier.MEDIUM, Trait.PRESERVES_DUALS);
  }

  @Override
  public void run() {
    ParallelLines lines = ParallelLines.ofRows(problem, editor.work());
    for (int row = 0; row < problem.rowCount() && !editor.shouldStop(); row++) {
      if (problem.isRowActive(row) && matrix.rowLength(row) > 1) {
        boolean exact = permissions.keepsDuals() || matrix.rowLength(row) == 2;
        lines.add(row, exact ? END : singletonEntry(row));
      }
    }
    for (IntArrayList members : lines.classes()) {
      if (editor.shouldStop()) {
        return;
      }
      mergeExactMultiples(lines, members);
      subtractEquation(lines, members);
    }
  }

  private int singletonEntry(int row) {
    int entry = matrix.firstInRow(row);
    while (entry != END && matrix.columnLength(matrix.column(entry)) > 1) {
      entry = matrix.nextInRow(entry);
    }
    return entry;
  }

  private void mergeExactMultiples(ParallelLines lines, IntArrayList members) {
    int kept = NONE;
    for (int k = 0; k < members.size(); k++) {
      int row = members.getInt(k);
      if (lines.skipped(row) == END
          && (kept == NONE || Math.abs(lines.scale(row)) > Math.abs(lines.scale(kept)))) {
        kept = row;
      }
    }
    for (int k = 0; k < members.size(); k++) {
      int row = members.getInt(k);
      if (lines.skipped(row) == END && row != kept) {
        merge(kept, row, lines.scale(row) / lines.scale(kept));
      }
    }
  }

  private void merge(int kept, int row, double ratio) {
    double givenLower = (ratio > 0 ? problem.rowLower(row) : problem.rowUpper(row)) / ratio;
    double givenUpper = (ratio > 0 ? problem.rowUpper(row) : problem.rowLower(row)) / ratio;
    boolean newLower = givenLower - problem.rowLower(kept) > Activities.noise(givenLower);
    boolean newUpper = problem.rowUpper(kept) - givenUpper > Activities.noise(givenUpper);
    double lower = newLower ? givenLower : problem.rowLower(kept);
    double upper = newUpper ? givenUpper : problem.rowUpper(kept);
    double noise = Activities.noise(Math.min(Math.abs(lower), Math.abs(upper)));
    if (lower - upper > noise) {
      // Rows that miss each other by less than their tolerances are for the LP to judge.
      if (lower - upper > noise + Tolerances.FEASIBILITY * (1 + 1 / Math.abs(ratio))) {
        editor.conclude(Editor.Verdict.INFEASIBLE);
      }
      return;
    }
    if (newLower || newUpper) {
      if (upper - lower <= noise && Double.isFinite(noise)) {
        lower = newLower ? upper : lower;
        upper = lower;
      }
      if (permissions.keepsDuals()) {
        editor.record(
            new MergedRow(
                kept, row, ratio, editor.rowLine(row, END), lower, upper, newLower, newUpper));
      }
      problem.setRowBounds(kept, lower, upper);
    }
    problem.removeRow(row);
  }

  private void subtractEquation(ParallelLines lines, IntArrayList members) {
    int equation = NONE;
    for (int k = 0; k < members.size(); k++) {
      int row = members.getInt(k);
      if (problem.isRowActive(row)
          && problem.isEquation(row)
          && (equation == NONE || lines.skipped(row) == END)) {
        equation = row;
      }
    }
    for (int k = 0; k < members.size() && equation != NONE; k++) {
      int row = members.getInt(k);
      double multiple = lines.scale(row) / lines.scale(equation);
      if (row != equation
          && problem.isRowActive(row)
          && (lines.skipped(row) != END || lines.skipped(equation) != END)
          && Math.abs(multiple) <= LARGEST_MULTIPLE) {
        keepOnly(row, lines.skipped(row));
        problem.shiftRow(row, -multiple * problem.rowUpper(equation));
        int singleton = lines.skipped(equation);
        if (singleton != END) {
          problem.addCoefficient(
              row, matrix.column(singleton), -multiple * matrix.value(singleton));
        }
      }
    }
  }

  private void keepOnly(int row, int keptEntry) {
    for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry)) {
      if (entry != keptEntry) {
        problem.setCoefficient(entry, 0);
      }
    }
  }
}
