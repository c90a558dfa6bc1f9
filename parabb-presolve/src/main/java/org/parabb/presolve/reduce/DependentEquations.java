package org.parabb.presolve.reduce;

import static org.parabb.presolve.edit.EditableMatrix.END;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.parabb.model.core.EntryList;
import org.parabb.model.core.Noise;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.numerics.Tolerances;
import org.parabb.presolve.edit.EditableMatrix;
import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.edit.Inexact;
import org.parabb.presolve.edit.Permissions;

/**
 * Removes equations that are combinations of others. An equation with a column of its own is in no
 * such combination, so those are peeled off first. Gaussian elimination runs on a copy of the rest,
 * in passes that allow ever more fill, and a row that it empties is dependent. It runs once, and
 * gives up after work linear in the size of the copy.
 */
final class DependentEquations extends Reduction {
  private static final double PIVOT_THRESHOLD = 0.1;

  /** A smaller entry may be what rounding left of a zero. */
  private static final double SMALLEST_PIVOT = 1e-7;

  /** With a less certain pivot, entries that are real would seem to cancel. */
  private static final double LARGEST_PIVOT_ERROR = 1e-12;

  /** A contradiction must be this share of the largest right-hand side to be beyond doubt. */
  private static final double CLEAR_CONTRADICTION = 1e-3;

  private static final int FILL_GROWTH_PER_PASS = 4;
  private static final long BASE_BUDGET = 1_000_000;
  private static final long BUDGET_PER_NONZERO = 400;

  private boolean done;

  DependentEquations(Editor editor) {
    super(editor, "dependent-equations", Tier.EXHAUSTIVE, Trait.PRESERVES_DUALS);
  }

  @Override
  public void run() {
    if (done) {
      return;
    }
    done = true;
    int[] rows = peel();
    if (rows.length < 2) {
      return;
    }
    Problem core = copy(rows);
    Editor elimination =
        new Editor(core, new Permissions(false, false, new BitSet()), editor.work());
    eliminate(elimination);
    boolean hasIntegers = hasIntegers();
    double largestRhs = 1;
    for (double rhs : core.rowUpper()) {
      largestRhs = Math.max(largestRhs, Math.abs(rhs));
    }
    for (int k = 0; k < rows.length; k++) {
      if (elimination.problem().isRowActive(k)
          && elimination.problem().matrix().rowLength(k) == 0) {
        Inexact rest = elimination.problem().rhs(k);
        double residual = Math.abs(rest.value());
        if (residual <= Tolerances.EPSILON && !(hasIntegers && isNode(core, k))) {
          problem.removeRow(rows[k]);
        } else if (residual > CLEAR_CONTRADICTION * largestRhs) {
          editor.refutes(new Inexact(residual, rest.error()));
        }
      }
    }
  }

  private boolean hasIntegers() {
    for (int column = 0; column < problem.columnCount(); column++) {
      if (problem.isColumnActive(column) && problem.isInteger(column)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns whether each column of an equation is in just one other, as in a network or an
   * assignment. One such row more costs an LP nothing, and without it the search would miss its
   * node's cuts and symmetries.
   */
  private static boolean isNode(Problem core, int row) {
    SparseMatrix rows = core.rows();
    for (int entry = rows.starts()[row]; entry < rows.starts()[row + 1]; entry++) {
      if (core.columns().length(rows.indices()[entry]) != 2) {
        return false;
      }
    }
    return true;
  }

  /** Returns the largest set of equations in which no column occurs just once. */
  private int[] peel() {
    boolean[] remains = new boolean[problem.rowCount()];
    int[] counts = new int[problem.columnCount()];
    // The exclusive or of a column's remaining rows names the last of them.
    int[] rowBits = new int[problem.columnCount()];
    for (int row = 0; row < remains.length; row++) {
      remains[row] = problem.isRowActive(row) && problem.isEquation(row);
      if (remains[row]) {
        for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry)) {
          counts[matrix.column(entry)]++;
          rowBits[matrix.column(entry)] ^= row;
        }
      }
    }
    IntArrayList pending = new IntArrayList();
    for (int start = 0; start < counts.length; start++) {
      pending.add(start);
      while (!pending.isEmpty()) {
        int column = pending.popInt();
        if (counts[column] == 1) {
          remains[rowBits[column]] = false;
          uncount(rowBits[column], counts, rowBits, pending);
        }
      }
    }
    IntArrayList rows = new IntArrayList();
    for (int row = 0; row < remains.length; row++) {
      if (remains[row]) {
        rows.add(row);
      }
    }
    editor.work().add(5L * (counts.length + remains.length));
    return rows.toIntArray();
  }

  private void uncount(int row, int[] counts, int[] rowBits, IntArrayList pending) {
    for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry)) {
      int column = matrix.column(entry);
      rowBits[column] ^= row;
      if (--counts[column] == 1) {
        pending.add(column);
      }
    }
  }

  private Problem copy(int[] rows) {
    int[] numberPlusOne = new int[problem.columnCount()];
    int width = 0;
    int[] starts = new int[rows.length + 1];
    double[] rhs = new double[rows.length];
    double[] sideNoise = new double[rows.length];
    double[] entryNoise = new double[rows.length];
    EntryList entries = new EntryList();
    for (int k = 0; k < rows.length; k++) {
      for (int entry = matrix.firstInRow(rows[k]); entry != END; entry = matrix.nextInRow(entry)) {
        int column = matrix.column(entry);
        if (numberPlusOne[column] == 0) {
          numberPlusOne[column] = ++width;
        }
        entries.add(numberPlusOne[column] - 1, matrix.value(entry));
        entryNoise[k] = Math.max(entryNoise[k], matrix.relativeError(entry));
      }
      starts[k + 1] = entries.size();
      rhs[k] = problem.rowUpper(rows[k]);
      sideNoise[k] = problem.sideError(rows[k]);
    }
    double[] zeros = new double[width];
    double[] unbounded = new double[width];
    Arrays.fill(unbounded, Double.POSITIVE_INFINITY);
    return new Problem(
            new Problem.Columns(zeros, zeros, unbounded, new boolean[width]),
            0,
            new SparseMatrix(
                width,
                starts,
                Arrays.copyOf(entries.indices(), entries.size()),
                Arrays.copyOf(entries.values(), entries.size())),
            rhs,
            rhs)
        .withNoise(new Noise(sideNoise, entryNoise, zeros));
  }

  private void eliminate(Editor elimination) {
    EditableMatrix core = elimination.problem().matrix();
    long deadline = editor.work().ticks() + BASE_BUDGET + BUDGET_PER_NONZERO * core.nonzeroCount();
    long mostFill = (long) elimination.problem().rowCount() * elimination.problem().columnCount();
    for (long fill = 1; fill / FILL_GROWTH_PER_PASS <= mostFill; fill *= FILL_GROWTH_PER_PASS) {
      for (int column = 0; column < elimination.problem().columnCount(); column++) {
        if (core.nonzeroCount() == 0 || editor.work().ticks() > deadline || editor.shouldStop()) {
          return;
        }
        int length = core.columnLength(column);
        int pivot = length == 0 || length - 1 > fill ? END : choosePivot(core, column);
        if (pivot != END && (length - 1L) * (core.rowLength(core.row(pivot)) - 1) <= fill) {
          elimination.substitute(pivot);
        }
      }
    }
  }

  /** Returns the column's entry in the shortest row among those that are large enough. */
  private static int choosePivot(EditableMatrix core, int column) {
    double threshold = Math.max(SMALLEST_PIVOT, PIVOT_THRESHOLD * core.largestInColumn(column));
    int best = END;
    for (int entry = core.firstInColumn(column); entry != END; entry = core.nextInColumn(entry)) {
      if (Math.abs(core.value(entry)) >= threshold
          && core.relativeError(entry) <= LARGEST_PIVOT_ERROR
          && (best == END || core.rowLength(core.row(entry)) < core.rowLength(core.row(best)))) {
        best = entry;
      }
    }
    return best;
  }
}
