package org.parabb.presolve.reduce;

import static org.parabb.presolve.edit.EditableMatrix.END;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.edit.Inexact;
import org.parabb.presolve.edit.Precision;
import org.parabb.presolve.postsolve.Line;

/**
 * Adds a multiple of an equation to a row where more entries cancel than appear. At most one may
 * appear, so the row meets one of the equation's two shortest columns, which give the candidates
 * and the multiples.
 *
 * <p>The row must stay as good for cuts and cliques: no coefficient grows or becomes tiny, whole
 * ones stay whole, and a new one is no larger than those that cancel, nor continuous in place of
 * integers. A pass has a linear budget, and the next goes on where it stopped.
 */
final class Sparsification extends Reduction {
  /** An equation's error enters the other row times the multiple. */
  private static final double LARGEST_MULTIPLE = 100;

  /** A coefficient that shrinks below this share has lost too many digits. */
  private static final double SMALLEST_SHARE = 1e-3;

  private static final long BASE_BUDGET = 2_000_000;
  private static final long BUDGET_PER_NONZERO = 100;
  private static final long BUDGET_PER_CANCELLATION = 500;

  /** The entries of the equation in use, in the order of its line. */
  private final IntArrayList terms = new IntArrayList();

  private int nextRow;
  private long deadline;

  Sparsification(Editor editor) {
    super(editor, "sparsification", Tier.EXHAUSTIVE);
  }

  @Override
  public void run() {
    deadline = editor.work().ticks() + BASE_BUDGET + BUDGET_PER_NONZERO * matrix.nonzeroCount();
    for (int visited = 0; visited < problem.rowCount() && !isOver(); visited++) {
      int row = nextRow;
      nextRow = (row + 1) % problem.rowCount();
      if (problem.isEquation(row) && matrix.rowLength(row) > 1) {
        useEquation(row);
      }
    }
  }

  private boolean isOver() {
    return editor.shouldStop() || editor.work().ticks() > deadline;
  }

  private void useEquation(int equation) {
    Line line = editor.rowLine(equation, END);
    terms.clear();
    for (int entry = matrix.firstInRow(equation); entry != END; entry = matrix.nextInRow(entry)) {
      terms.add(entry);
    }
    int shortest = shortestColumn(line, -1);
    int second = shortestColumn(line, shortest);
    cancelInColumn(equation, line, shortest);
    cancelInColumn(equation, line, second);
  }

  private int shortestColumn(Line line, int excluded) {
    int best = -1;
    int[] columns = line.indices();
    for (int k = 0; k < columns.length; k++) {
      if (k != excluded
          && (best < 0 || matrix.columnLength(columns[k]) < matrix.columnLength(columns[best]))) {
        best = k;
      }
    }
    return best;
  }

  private void cancelInColumn(int equation, Line line, int position) {
    for (int entry = matrix.firstInColumn(line.indices()[position]);
        entry != END && !isOver();
        entry = matrix.nextInColumn(entry)) {
      int row = matrix.row(entry);
      Inexact multiple = matrix.inexact(entry).over(matrix.inexact(terms.getInt(position)));
      if (row != equation
          && matrix.rowLength(row) >= line.length() - 1
          && Math.abs(multiple.value()) <= LARGEST_MULTIPLE
          && improves(row, line, multiple)
          && Precision.sidesSurvive(multiple.times(problem.rhs(equation)))) {
        subtract(row, line, multiple);
        problem.shiftRow(row, multiple.times(problem.rhs(equation)).negate());
      }
    }
  }

  private boolean improves(int row, Line line, Inexact multiple) {
    int missing = -1;
    int cancelled = 0;
    double largest = 0;
    boolean integers = true;
    boolean whole = true;
    for (int k = 0; k < line.length(); k++) {
      int entry = matrix.find(row, line.indices()[k]);
      double change = multiple.value() * line.values()[k];
      if (entry == END) {
        if (missing >= 0) {
          return false;
        }
        missing = k;
      } else if (ParallelLines.agree(matrix.value(entry), change)) {
        cancelled++;
        largest = Math.max(largest, Math.abs(change));
        integers &= problem.isInteger(line.indices()[k]);
        whole &= Integrality.isWhole(change);
      } else if (!staysNice(matrix.value(entry), matrix.value(entry) - change)
          || !Precision.isReliable(matrix.inexact(entry).minus(change(multiple, k)))) {
        return false;
      }
    }
    if (missing < 0) {
      return cancelled > 0;
    }
    double fill = Math.abs(multiple.value() * line.values()[missing]);
    return cancelled > 1
        && Precision.isReliable(change(multiple, missing))
        && fill <= largest
        && fill >= SMALLEST_SHARE * largest
        && (!whole || Integrality.isWhole(fill))
        && (!integers || problem.isInteger(line.indices()[missing]));
  }

  private static boolean staysNice(double before, double after) {
    return Math.abs(after) <= Math.abs(before)
        && Math.abs(after) >= SMALLEST_SHARE * Math.abs(before)
        && (!Integrality.isWhole(before) || Integrality.isWhole(after));
  }

  private Inexact change(Inexact multiple, int term) {
    return multiple.times(matrix.inexact(terms.getInt(term)));
  }

  private void subtract(int row, Line line, Inexact multiple) {
    for (int k = 0; k < line.length(); k++) {
      int entry = matrix.find(row, line.indices()[k]);
      Inexact change = change(multiple, k);
      if (entry != END && ParallelLines.agree(matrix.value(entry), change.value())) {
        problem.cancel(entry, matrix.value(entry) - change.value());
        deadline += BUDGET_PER_CANCELLATION;
      } else {
        problem.addCoefficient(row, line.indices()[k], change.negate());
      }
    }
  }
}
