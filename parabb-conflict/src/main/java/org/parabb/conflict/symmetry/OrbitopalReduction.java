package org.parabb.conflict.symmetry;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.Domain;

/**
 * Orbitopal fixing, with the rows in the order in which the path first branched on them. On those
 * <em>open</em> rows, the solutions that {@link SymmetryBreaker} protects have their blocks in
 * lexicographically non-increasing order.
 *
 * <p>A pass from the last block finds the least vector that each block can be, and one from the
 * first the greatest (Bendotti, Fouilhoux and Rottner). A block lies between the two, so it is
 * bounded by them down to the first row in which they differ. The second pass is the first on the
 * negated columns. Two rules add what is known for packing and partitioning orbitopes, and also
 * serve where only some rows are of that kind:
 *
 * <ul>
 *   <li>two blocks cannot tie as far as a 1 in a packing row;
 *   <li>if a covering row is 0 in all earlier blocks, then this block or a later one has the 1, so
 *       this block is at least the least vector that has it.
 * </ul>
 *
 * <p>A call is linear in the size of the open rows.
 */
final class OrbitopalReduction {
  private final Domain domain;
  private final Symmetry symmetry;
  private final List<List<Orbitope.Row>> openRows = new ArrayList<>();

  /** The orbitopes that have an open row, in the order of their first. */
  private final IntArrayList entered = new IntArrayList();

  /** The orbitope at hand. */
  private List<Orbitope.Row> rows = List.of();

  /** Its blocks' least vectors and their negated greatest ones, one after another. */
  private double[] least = new double[0];

  private double[] negatedGreatest = new double[0];

  /** For each open row that is covering, the first block that can have its 1; else -1. */
  private int[] coveredFrom = new int[0];

  OrbitopalReduction(Domain domain, Symmetry symmetry) {
    this.domain = domain;
    this.symmetry = symmetry;
    while (openRows.size() < symmetry.orbitopes().size()) {
      openRows.add(new ArrayList<>());
    }
  }

  /** Opens the row of a column, and returns whether it was closed. */
  @SuppressWarnings("ReferenceEquality") // Each row exists once.
  boolean open(int column) {
    List<Orbitope.Row> open = openRows.get(symmetry.orbitopeOf(column));
    Orbitope.Row row = symmetry.rowOf(column);
    domain.work().add(20L + open.size());
    for (int k = 0; k < open.size(); k++) {
      if (open.get(k) == row) {
        return false;
      }
    }
    if (open.isEmpty()) {
      entered.add(symmetry.orbitopeOf(column));
    }
    open.add(row);
    return true;
  }

  /** Closes the row that was opened last, which is that of {@code column}. */
  void close(int column) {
    List<Orbitope.Row> open = openRows.get(symmetry.orbitopeOf(column));
    open.remove(open.size() - 1);
    if (open.isEmpty()) {
      entered.popInt();
    }
  }

  void reduce() {
    for (int k = 0; k < entered.size() && !domain.isInfeasible(); k++) {
      rows = openRows.get(entered.getInt(k));
      int blocks = rows.get(0).columns().length;
      if (least.length < blocks * rows.size()) {
        least = new double[2 * blocks * rows.size()];
        negatedGreatest = new double[least.length];
        coveredFrom = new int[least.length];
      }
      domain.work().add(30 + 15L * blocks * rows.size());
      if (findLeast(blocks) && findGreatest(blocks)) {
        for (int block = 0; block < blocks; block++) {
          confine(block);
        }
      } else {
        domain.fail();
      }
    }
  }

  private boolean findLeast(int blocks) {
    for (int row = 0; row < rows.size(); row++) {
      coveredFrom[row] = rows.get(row).covering() ? firstPossibleOne(rows.get(row)) : -1;
    }
    fillWithBounds(least, false, blocks - 1, 0);
    for (int block = blocks - 1; block >= 0; block--) {
      if (block < blocks - 1 && !raise(least, false, block, block + 1, true)) {
        return false;
      }
      if (liftToCoveringRow(block) && !raise(least, false, block, block, false)) {
        return false;
      }
    }
    return true;
  }

  private boolean findGreatest(int blocks) {
    fillWithBounds(negatedGreatest, true, 0, 0);
    for (int block = 1; block < blocks; block++) {
      if (!raise(negatedGreatest, true, block, block - 1, true)) {
        return false;
      }
    }
    return true;
  }

  private int firstPossibleOne(Orbitope.Row row) {
    int block = 0;
    while (block < row.columns().length - 1 && domain.upper(row.columns()[block]) < 1) {
      block++;
    }
    return block;
  }

  /** Raises a block's least vector to a covering row's, and returns whether that was larger. */
  private boolean liftToCoveringRow(int block) {
    int start = block * rows.size();
    int row = 0;
    for (; row < rows.size() && least[start + row] <= rows.get(row).lower(); row++) {
      if (coveredFrom[row] == block) {
        least[start + row] = 1;
        for (int later = row + 1; later < rows.size(); later++) {
          least[start + later] = rows.get(later).lower();
        }
        return true;
      }
    }
    return false;
  }

  /**
   * Sets a block's vector to the least one within its bounds that is not below the vector of block
   * {@code floor}, and returns whether there is one. It ties with the floor for as long as it can.
   *
   * @param exclusive whether a tie must end before it includes a 1 in a packing row
   */
  private boolean raise(
      double[] vectors, boolean negated, int block, int floor, boolean exclusive) {
    int floorStart = floor * rows.size();
    int rising = -1;
    boolean ties = true;
    for (int row = 0; row < rows.size() && ties; row++) {
      int side = side(row, block, negated);
      double limit = vectors[floorStart + row];
      double most = -domain.bound(Sides.opposite(side));
      if (most > limit) {
        rising = row;
      }
      boolean clashes = exclusive && limit != 0 && rows.get(row).packing();
      ties = domain.bound(side) <= limit && limit <= most && !clashes;
    }
    int start = block * rows.size();
    System.arraycopy(vectors, floorStart, vectors, start, rows.size());
    if (!ties && rising >= 0) {
      double above = vectors[start + rising] + 1;
      fillWithBounds(vectors, negated, block, rising);
      vectors[start + rising] = Math.max(vectors[start + rising], above);
    }
    return ties || rising >= 0;
  }

  private void fillWithBounds(double[] vectors, boolean negated, int block, int firstRow) {
    for (int row = firstRow; row < rows.size(); row++) {
      vectors[block * rows.size() + row] = domain.bound(side(row, block, negated));
    }
  }

  private void confine(int block) {
    int start = block * rows.size();
    boolean agree = true;
    for (int row = 0; row < rows.size() && agree; row++) {
      domain.assume(side(row, block, false), least[start + row]);
      domain.assume(side(row, block, true), negatedGreatest[start + row]);
      agree = least[start + row] == -negatedGreatest[start + row];
    }
  }

  private int side(int row, int block, boolean negated) {
    int column = rows.get(row).columns()[block];
    return negated ? Sides.upper(column) : Sides.lower(column);
  }
}
