package org.parabb.presolve.reduce;

import static org.parabb.presolve.edit.EditableMatrix.END;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.parabb.presolve.edit.Editor;

/**
 * Gauss-Jordan elimination modulo 2 on the equations of integers that have an even coefficient,
 * which is how a model states an exclusive or. A reduced row without columns may be a
 * contradiction, one with a single column gives its parity, and one with two binaries makes them
 * equal or complementary. The relaxation sees none of this. The elimination is dense, on bits,
 * under a fixed budget; the rows that it has not reached by then are left out.
 */
final class ParityEquations extends Reduction {
  private static final long BUDGET = 10_000_000;

  /** The bit of the right-hand side; the columns follow. */
  private static final int RHS = 0;

  private final IntArrayList columnOfBit = new IntArrayList();
  private final IntArrayList pivots = new IntArrayList();
  private final List<BitSet> reduced = new ArrayList<>();

  ParityEquations(Editor editor) {
    super(editor, "parity-equations", Tier.EXHAUSTIVE);
  }

  @Override
  public void run() {
    long deadline = editor.work().ticks() + BUDGET;
    int[] bitOfColumn = new int[problem.columnCount()];
    columnOfBit.size(RHS + 1);
    for (int row = 0; row < problem.rowCount() && editor.work().ticks() < deadline; row++) {
      if (!editor.shouldStop()
          && Integrality.isDiophantine(problem, row)
          && hasEvenCoefficient(row)) {
        insert(parities(row, bitOfColumn));
      }
    }
    for (int k = 0; k < reduced.size() && !editor.shouldStop(); k++) {
      apply(reduced.get(k), pivots.getInt(k));
    }
    reduced.clear();
    pivots.clear();
  }

  private boolean hasEvenCoefficient(int row) {
    for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry)) {
      if (!isOdd(matrix.value(entry))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isOdd(double value) {
    return ((long) value & 1) != 0;
  }

  private BitSet parities(int row, int[] bitOfColumn) {
    BitSet bits = new BitSet();
    bits.set(RHS, isOdd(problem.rowUpper(row)));
    for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry)) {
      int column = matrix.column(entry);
      if (isOdd(matrix.value(entry))) {
        if (bitOfColumn[column] == RHS) {
          bitOfColumn[column] = columnOfBit.size();
          columnOfBit.add(column);
        }
        bits.set(bitOfColumn[column]);
      }
    }
    return bits;
  }

  /** Adds a row, so that each pivot still occurs in its own row alone. */
  private void insert(BitSet row) {
    editor.work().add(6L * reduced.size() + columnOfBit.size() / Long.SIZE);
    for (int k = 0; k < reduced.size(); k++) {
      if (row.get(pivots.getInt(k))) {
        add(row, reduced.get(k));
      }
    }
    int pivot = row.length() - 1;
    if (pivot == RHS) {
      editor.conclude(Editor.Verdict.INFEASIBLE);
    } else if (pivot > RHS) {
      for (BitSet other : reduced) {
        if (other.get(pivot)) {
          add(other, row);
        }
      }
      reduced.add(row);
      pivots.add(pivot);
    }
  }

  private void add(BitSet target, BitSet row) {
    target.xor(row);
    editor.work().add(10 + row.length() / Long.SIZE);
  }

  private void apply(BitSet row, int pivot) {
    int parity = row.get(RHS) ? 1 : 0;
    int length = row.cardinality() - parity;
    int column = columnOfBit.getInt(pivot);
    if (length == 1) {
      ResidueClasses.confine(editor, column, 2, parity);
    } else if (length == 2 && problem.isBinary(column) && permissions.mayRemove(column)) {
      int other = columnOfBit.getInt(row.nextSetBit(RHS + 1));
      if (problem.isBinary(other)) {
        editor.substituteAffine(column, other, 1 - 2 * parity, parity);
      }
    }
  }
}
