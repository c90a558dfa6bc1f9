package org.parabb.presolve.reduce;

import static org.parabb.presolve.edit.EditableMatrix.END;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.parabb.model.numerics.Tolerances;
import org.parabb.presolve.edit.Activities;
import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.edit.Inexact;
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
        merge(kept, row, ratio(lines, row, kept));
      }
    }
  }

  private static Inexact ratio(ParallelLines lines, int row, int other) {
    return Inexact.typed(lines.scale(row)).over(Inexact.typed(lines.scale(other)));
  }

  private void merge(int kept, int row, Inexact ratio) {
    int sign = ratio.value() > 0 ? 1 : -1;
    Inexact givenLower = problem.side(row, -sign).over(ratio);
    Inexact givenUpper = problem.side(row, sign).over(ratio);
    boolean newLower =
        givenLower.value() - problem.rowLower(kept) > Activities.noise(givenLower.value());
    boolean newUpper =
        problem.rowUpper(kept) - givenUpper.value() > Activities.noise(givenUpper.value());
    Inexact lower = newLower ? givenLower : problem.side(kept, -1);
    Inexact upper = newUpper ? givenUpper : problem.side(kept, 1);
    Inexact overlap = upper.minus(lower);
    double noise = Activities.noise(Math.min(Math.abs(lower.value()), Math.abs(upper.value())));
    if (overlap.value() < -noise) {
      // Rows that miss each other by less than their tolerances are for the LP to judge.
      Inexact tolerance = Inexact.exact(Tolerances.FEASIBILITY / Math.abs(ratio.value()));
      editor.refutes(
          overlap.negate().minus(tolerance).blurred(mismatch(kept, row) * largestTerms(kept)));
      return;
    }
    if (newLower || newUpper) {
      if (overlap.value() <= noise && Double.isFinite(noise)) {
        lower = (newLower ? upper : lower).blurred(Math.abs(overlap.value()) + overlap.error());
        upper = lower;
      }
      if (permissions.keepsDuals()) {
        editor.record(
            new MergedRow(
                kept,
                row,
                ratio.value(),
                editor.rowLine(row, END),
                lower.value(),
                upper.value(),
                newLower,
                newUpper));
      }
      double mismatch = mismatch(kept, row);
      for (int entry = matrix.firstInRow(kept); entry != END; entry = matrix.nextInRow(entry)) {
        problem.setRelativeError(entry, mismatch);
      }
      problem.setRowBounds(kept, lower, upper);
    }
    problem.removeRow(row);
  }

  /** Returns the relative error of one row's entries, where it stands for both. */
  private double mismatch(int row, int other) {
    double error = Math.max(relativeError(row), relativeError(other));
    return error == 0 ? 0 : error + ParallelLines.NOISE;
  }

  private double relativeError(int row) {
    double largest = 0;
    for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry)) {
      largest = Math.max(largest, matrix.relativeError(entry));
    }
    return largest;
  }

  private double largestTerms(int row) {
    double sum = 0;
    for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry)) {
      sum += Math.abs(matrix.value(entry)) * problem.extent(matrix.column(entry));
    }
    return sum;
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
      Inexact multiple = ratio(lines, row, equation).negate();
      if (row != equation
          && problem.isRowActive(row)
          && (lines.skipped(row) != END || lines.skipped(equation) != END)
          && Math.abs(multiple.value()) <= LARGEST_MULTIPLE) {
        keepOnly(row, lines.skipped(row), mismatch(row, equation));
        problem.shiftRow(row, multiple.times(problem.rhs(equation)));
        int singleton = lines.skipped(equation);
        if (singleton != END) {
          problem.addCoefficient(
              row, matrix.column(singleton), multiple.times(matrix.inexact(singleton)));
        }
      }
    }
  }

  private void keepOnly(int row, int keptEntry, double mismatch) {
    for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry)) {
      if (entry != keptEntry) {
        problem.cancel(entry, mismatch * matrix.value(entry));
      }
    }
  }
}
