package org.parabb.presolve.symmetry;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.symmetry.Orbitope;
import org.parabb.conflict.symmetry.Orbits;
import org.parabb.conflict.symmetry.Permutation;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;

/**
 * Recognises generators that do nothing but reorder the blocks of an {@link Orbitope}, in all ways.
 *
 * <p>The orbits are the rows, so all must have one size, and a generator that moves two columns of
 * each row should swap two blocks. Starting from one such swap, each further one that touches a
 * single known block defines a new block as its image. If that reaches all columns, the swaps form
 * a spanning tree of the blocks and generate every order. The other generators must then respect
 * the blocks, or the group is larger and is left to orbital reduction.
 */
final class OrbitopeRecognition {
  private final OrbitopeRows rowKinds;
  private final Orbits orbits;
  private final WorkCounter work;

  /** Each column's block, or -1. Components share no column, so it is never reset. */
  private final int[] blockOf;

  private final List<int[]> blocks = new ArrayList<>();

  OrbitopeRecognition(Problem problem, Orbits orbits, WorkCounter work) {

    this.orbits = orbits;
    this.work = work;
    blockOf = new int[problem.columnCount()];
    Arrays.fill(blockOf, -1);
    rowKinds = new OrbitopeRows(problem, work);
  }

  /** Returns the orbitope of a component that moves {@code columnCount} columns, if it is one. */
  @Nullable Orbitope recognise(List<Permutation> generators, int columnCount) {
    int blockCount = orbits.size(generators.get(0).from(0));
    int rowCount = columnCount / blockCount;
    List<Permutation> swaps = new ArrayList<>();
    for (Permutation generator : generators) {
      work.add(30L * generator.size());
      for (int move = 0; move < generator.size(); move++) {
        if (orbits.size(generator.from(move)) != blockCount) {
          return null;
        }
      }
      if (generator.size() == 2 * rowCount && isInvolution(generator)) {
        swaps.add(generator);
      }
    }
    if (swaps.isEmpty() || !growBlocks(swaps, blockCount)) {
      return null;
    }
    for (Permutation generator : generators) {
      if (!respectsBlocks(generator)) {
        return null;
      }
    }
    List<Orbitope.Row> rows = new ArrayList<>();
    for (int row = 0; row < rowCount; row++) {
      rows.add(rowKinds.describe(columnsOf(row)));
    }
    return new Orbitope(List.copyOf(rows));
  }

  private static boolean isInvolution(Permutation permutation) {
    for (int move = 0; move < permutation.size(); move++) {
      if (permutation.apply(permutation.to(move)) != permutation.from(move)) {
        return false;
      }
    }
    return true;
  }

  private boolean growBlocks(List<Permutation> swaps, int blockCount) {
    blocks.clear();
    if (!addBlock(firstBlock(swaps))) {
      return false;
    }
    int known = 0;
    while (known < blocks.size() && blocks.size() < blockCount) {
      known = blocks.size();
      for (Permutation swap : swaps) {
        int[] next = imageOfKnownBlock(swap);
        if (next != null && !addBlock(next)) {
          return false;
        }
      }
    }
    return blocks.size() == blockCount;
  }

  /** Returns the half of the first swap that another one moves too; with two blocks, any half. */
  private int[] firstBlock(List<Permutation> swaps) {
    Permutation first = swaps.get(0);
    IntArrayList half = new IntArrayList();
    for (int index = 1; index < swaps.size(); index++) {
      half.clear();
      for (int move = 0; move < first.size(); move++) {
        if (swaps.get(index).apply(first.from(move)) != first.from(move)) {
          half.add(first.from(move));
        }
      }
      work.add(20L * first.size());
      if (2 * half.size() == first.size()) {
        return half.toIntArray();
      }
    }
    half.clear();
    for (int move = 0; move < first.size(); move++) {
      if (first.from(move) < first.to(move)) {
        half.add(first.from(move));
      }
    }
    return half.toIntArray();
  }

  /** Returns where a swap takes a known block if that is new ground, and else null. */
  private int @Nullable [] imageOfKnownBlock(Permutation swap) {
    int from = blockOf[swap.from(0)];
    int to = blockOf[swap.to(0)];
    work.add(10);
    if ((from < 0) == (to < 0)) {
      return null;
    }
    int[] image = blocks.get(Math.max(from, to)).clone();
    for (int row = 0; row < image.length; row++) {
      image[row] = swap.apply(image[row]);
    }
    return image;
  }

  /** Adds a block, and returns whether all its columns are new. */
  private boolean addBlock(int[] columns) {
    for (int column : columns) {
      if (blockOf[column] >= 0) {
        return false;
      }
      blockOf[column] = blocks.size();
    }
    work.add(30L * columns.length);
    blocks.add(columns);
    return true;
  }

  /** Returns whether a generator maps blocks onto blocks, row for row. */
  private boolean respectsBlocks(Permutation generator) {
    for (int move = 0; move < generator.size(); move++) {
      if (blockOf[generator.from(move)] == blockOf[generator.to(move)]) {
        return false;
      }
      int[] from = blocks.get(blockOf[generator.from(move)]);
      int[] to = blocks.get(blockOf[generator.to(move)]);
      // The move of a block's first column checks the whole block; the others, that there is one.
      int rows = from[0] == generator.from(move) ? from.length : 1;
      for (int row = 0; row < rows; row++) {
        if (generator.apply(from[row]) != to[row]) {
          return false;
        }
      }
    }
    return true;
  }

  private int[] columnsOf(int row) {
    int[] columns = new int[blocks.size()];
    for (int block = 0; block < columns.length; block++) {
      columns[block] = blocks.get(block)[row];
    }
    return columns;
  }
}
