package org.parabb.presolve.symmetry;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import org.jspecify.annotations.Nullable;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/**
 * Colour refinement: splits cells until the members of each have the same edges into every cell.
 *
 * <p>A cell from the queue adds a hash of each of its edges to the vertex at the other end, and the
 * cells so touched split by those sums. The largest part of a split need not be queued, which makes
 * the cost O(m log n). Nothing depends on the numbers of vertices, so two partitions that an
 * automorphism maps onto each other are refined alike, cell number for cell number. A collision of
 * hashes only leaves a cell unsplit.
 */
final class Refiner {
  private final FormulationGraph graph;
  private final WorkCounter work;
  private final long[] sums;
  private final boolean[] isTouched;
  private final boolean[] isQueued;

  /** How many members of each cell are touched; they are moved to its end. */
  private final int[] touchedCounts;

  private final IntArrayList touched = new IntArrayList();
  private final IntArrayList touchedCells = new IntArrayList();
  private final IntArrayList queue = new IntArrayList();
  private int head;

  /** The touched members of the cell that is being split, sorted by their sums. */
  private final int[] sorted;

  private final long[] sortedSums;

  Refiner(FormulationGraph graph, WorkCounter work) {
    this.graph = graph;
    this.work = work;
    int count = graph.vertexCount();
    sums = new long[count];
    isTouched = new boolean[count];
    isQueued = new boolean[count];
    touchedCounts = new int[count];
    sorted = new int[count];
    sortedSums = new long[count];
    work.add(10L * count);
  }

  /** Splits a partition of one cell by colour, and queues the parts. */
  void colour(Partition partition) {
    for (int vertex = 0; vertex < sums.length; vertex++) {
      touch(vertex, graph.colourHash(vertex));
    }
    splitTouched(partition);
  }

  /** Splits by the next cell in the queue, and returns whether there was one. */
  boolean step(Partition partition) {
    if (head == queue.size() || partition.cellCount() == sums.length) {
      clearQueue();
      return false;
    }
    int cell = queue.getInt(head++);
    isQueued[cell] = false;
    for (int index = 0; index < partition.size(cell); index++) {
      touchNeighbours(partition, partition.member(cell, index));
    }
    splitTouched(partition);
    return true;
  }

  /**
   * Gives a vertex, which is not alone, a cell of its own, and refines.
   *
   * @param model a partition that was the same before the like step, or null
   * @return whether all went as in the model; if not, the refinement stops half way
   */
  boolean individualise(Partition partition, int vertex, @Nullable Partition model) {
    int parent = partition.cellOf(vertex);
    int compared = partition.cellCount();
    partition.place(vertex, partition.size(parent) - 1);
    enqueue(partition.cut(parent, 1, 0));
    while (step(partition)) {
      for (; model != null && compared < partition.cellCount(); compared++) {
        if (!partition.matches(compared, model)) {
          clearQueue();
          return false;
        }
      }
    }
    return model == null || model.cellCount() == partition.cellCount();
  }

  private void touchNeighbours(Partition partition, int vertex) {
    SparseMatrix matrix = graph.matrix(vertex);
    int[] indices = matrix.indices();
    int offset = graph.neighbourOffset(vertex);
    int line = graph.line(vertex);
    int end = matrix.starts()[line + 1];
    for (int entry = matrix.starts()[line]; entry < end; entry++) {
      int neighbour = offset + indices[entry];
      if (!partition.isAlone(neighbour)) {
        touch(neighbour, FormulationGraph.hash(matrix.values()[entry]));
      }
    }
    work.add(15 + 5L * matrix.length(line));
  }

  private void touch(int vertex, long hash) {
    if (!isTouched[vertex]) {
      isTouched[vertex] = true;
      sums[vertex] = 0;
      touched.add(vertex);
    }
    sums[vertex] += hash;
  }

  private void splitTouched(Partition partition) {
    for (int k = 0; k < touched.size(); k++) {
      int vertex = touched.getInt(k);
      int cell = partition.cellOf(vertex);
      isTouched[vertex] = false;
      if (touchedCounts[cell]++ == 0) {
        touchedCells.add(cell);
      }
      partition.place(vertex, partition.size(cell) - touchedCounts[cell]);
    }
    IntArrays.quickSort(touchedCells.elements(), 0, touchedCells.size());
    for (int k = 0; k < touchedCells.size(); k++) {
      split(partition, touchedCells.getInt(k));
    }
    work.add(20 + 12L * touched.size() + 30L * touchedCells.size());
    touched.clear();
    touchedCells.clear();
  }

  private void split(Partition partition, int cell) {
    int count = touchedCounts[cell];
    touchedCounts[cell] = 0;
    sortLastMembers(partition, cell, count);
    int firstPart = partition.cellCount();
    int end = count;
    for (int start = count - 1; start >= 0; start--) {
      boolean startsPart = start == 0 || sortedSums[start - 1] != sortedSums[start];
      if (startsPart && end - start < partition.size(cell)) {
        partition.cut(cell, end - start, RandomStream.combine(sortedSums[start], end - start));
        end = start;
      }
    }
    int largest = cell;
    for (int part = firstPart; part < partition.cellCount() && !isQueued[cell]; part++) {
      largest = partition.size(part) > partition.size(largest) ? part : largest;
    }
    for (int part = firstPart; part < partition.cellCount(); part++) {
      enqueue(part == largest ? cell : part);
    }
  }

  private void sortLastMembers(Partition partition, int cell, int count) {
    int first = partition.size(cell) - count;
    boolean uniform = true;
    for (int k = 0; k < count; k++) {
      sorted[k] = partition.member(cell, first + k);
      sortedSums[k] = sums[sorted[k]];
      uniform &= sortedSums[k] == sortedSums[0];
    }
    if (uniform) {
      return;
    }
    int[] order = new int[count];
    for (int k = 0; k < count; k++) {
      order[k] = k;
    }
    LongArrays.quickSortIndirect(order, sortedSums, 0, count);
    for (int k = 0; k < count; k++) {
      int vertex = sorted[order[k]];
      partition.place(vertex, first + k);
      sortedSums[k] = sums[vertex];
    }
    work.add(6L * count * (Integer.SIZE - Integer.numberOfLeadingZeros(count)));
  }

  private void enqueue(int cell) {
    isQueued[cell] = true;
    queue.add(cell);
  }

  private void clearQueue() {
    for (; head < queue.size(); head++) {
      isQueued[queue.getInt(head)] = false;
    }
    queue.clear();
    head = 0;
  }
}
