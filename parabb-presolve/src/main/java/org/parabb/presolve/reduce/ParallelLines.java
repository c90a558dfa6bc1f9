package org.parabb.presolve.reduce;

import static org.parabb.presolve.edit.EditableMatrix.END;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;
import org.parabb.presolve.edit.EditableMatrix;
import org.parabb.presolve.edit.WorkingProblem;

/**
 * Sorts rows, or columns, into classes of multiples of each other, in expected linear time. A line
 * is divided by its scale, the entry of least index, and hashed in single precision; a line that
 * meets an earlier one's hash is then compared with it in full.
 */
final class ParallelLines {
  /** The relative difference that rounding can leave between entries that are meant to be equal. */
  static final double NOISE = 2e-15;

  private final EditableMatrix matrix;
  private final WorkCounter work;
  private final boolean rows;
  private final double[] scales;
  private final long[] hashes;
  private final int[] ignored;
  private final double[] scattered;
  private final int[] classOf;

  /** An open-addressed table of each class's first line, plus one. */
  private final int[] leaders;

  private final List<IntArrayList> classes = new ArrayList<>();

  /** Starts with none of {@code lineCount} lines, whose indices are below {@code width}. */
  private ParallelLines(
      EditableMatrix matrix, boolean rows, int lineCount, int width, WorkCounter work) {
    this.matrix = matrix;
    this.rows = rows;
    this.work = work;
    scales = new double[lineCount];
    hashes = new long[lineCount];
    ignored = new int[lineCount];
    classOf = new int[lineCount];
    scattered = new double[width];
    leaders = new int[4 * Integer.highestOneBit(lineCount + 1)];
    work.add(6L * lineCount + width);
  }

  static ParallelLines ofRows(WorkingProblem problem, WorkCounter work) {
    return new ParallelLines(
        problem.matrix(), true, problem.rowCount(), problem.columnCount(), work);
  }

  static ParallelLines ofColumns(WorkingProblem problem, WorkCounter work) {
    return new ParallelLines(
        problem.matrix(), false, problem.columnCount(), problem.rowCount(), work);
  }

  /** Returns whether two computed numbers differ by rounding alone. */
  static boolean agree(double first, double second) {
    return Math.abs(first - second) <= NOISE * Math.abs(first);
  }

  /** Adds a line without the entry {@code skipped}, which may be {@code END}; some must be left. */
  void add(int line, int skipped) {
    ignored[line] = skipped;
    hash(line);
    int mask = leaders.length - 1;
    int slot = (int) hashes[line] & mask;
    while (leaders[slot] != 0 && hashes[leaders[slot] - 1] != hashes[line]) {
      slot = (slot + 1) & mask;
    }
    work.add(30);
    int leader = leaders[slot] - 1;
    if (leader < 0) {
      leaders[slot] = line + 1;
    } else if (areParallel(leader, line)) {
      if (classOf[leader] == 0) {
        classes.add(new IntArrayList(new int[] {leader}));
        classOf[leader] = classes.size();
      }
      classes.get(classOf[leader] - 1).add(line);
    }
  }

  /** Returns the classes of two lines or more. */
  List<IntArrayList> classes() {
    return classes;
  }

  /** Returns the multiple that a line is of its class's common pattern. */
  double scale(int line) {
    return scales[line];
  }

  /** Returns the entry that was left out of a line, or {@code END}. */
  int skipped(int line) {
    return ignored[line];
  }

  private void hash(int line) {
    int leastIndex = Integer.MAX_VALUE;
    for (int entry = first(line); entry != END; entry = next(entry)) {
      if (index(entry) < leastIndex && entry != ignored[line]) {
        leastIndex = index(entry);
        scales[line] = matrix.value(entry);
      }
    }
    long hash = 0;
    for (int entry = first(line); entry != END; entry = next(entry)) {
      if (entry != ignored[line]) {
        long bits = Float.floatToRawIntBits((float) (matrix.value(entry) / scales[line]));
        hash += RandomStream.mix((bits << Integer.SIZE) + index(entry));
      }
    }
    hashes[line] = hash;
  }

  private boolean areParallel(int leader, int line) {
    int unmatched = 0;
    for (int entry = first(leader); entry != END; entry = next(entry)) {
      if (entry != ignored[leader]) {
        scattered[index(entry)] = matrix.value(entry) / scales[leader];
        unmatched++;
      }
    }
    boolean parallel = true;
    for (int entry = first(line); entry != END; entry = next(entry)) {
      if (entry != ignored[line]) {
        parallel &= agree(matrix.value(entry) / scales[line], scattered[index(entry)]);
        unmatched--;
      }
    }
    for (int entry = first(leader); entry != END; entry = next(entry)) {
      scattered[index(entry)] = 0;
    }
    return parallel && unmatched == 0;
  }

  private int first(int line) {
    return rows ? matrix.firstInRow(line) : matrix.firstInColumn(line);
  }

  private int next(int entry) {
    return rows ? matrix.nextInRow(entry) : matrix.nextInColumn(entry);
  }

  private int index(int entry) {
    return rows ? matrix.column(entry) : matrix.row(entry);
  }
}
