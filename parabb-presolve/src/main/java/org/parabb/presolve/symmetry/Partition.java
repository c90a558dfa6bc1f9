package org.parabb.presolve.symmetry;

import java.util.Arrays;
import org.parabb.model.core.WorkCounter;

/**
 * A partition of a graph's vertices into numbered cells, with undo. Each cell is a range of one
 * array. A new cell is cut from the end of its parent and takes the next number, so a split and its
 * undoing both cost the size of the new cell, and the number of cells marks a state to return to.
 */
final class Partition {
  private final WorkCounter work;
  private final int[] vertices;
  private final int[] positions;
  private final int[] cells;
  private final int[] starts;
  private final int[] sizes;
  private final int[] parents;

  /** The hash that told each cell from the rest of its parent. */
  private final long[] keys;

  private int cellCount = 1;

  /** Creates the partition with one cell. */
  Partition(int vertexCount, WorkCounter work) {
    this.work = work;
    vertices = new int[vertexCount];
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      vertices[vertex] = vertex;
    }
    positions = vertices.clone();
    cells = new int[vertexCount];
    starts = new int[vertexCount];
    sizes = new int[vertexCount];
    parents = new int[vertexCount];
    keys = new long[vertexCount];
    sizes[0] = vertexCount;
    work.add(10L * vertexCount);
  }

  /** Creates a copy. */
  Partition(Partition original) {
    work = original.work;
    vertices = original.vertices.clone();
    positions = original.positions.clone();
    cells = original.cells.clone();
    starts = original.starts.clone();
    sizes = original.sizes.clone();
    parents = original.parents.clone();
    keys = original.keys.clone();
    cellCount = original.cellCount;
    work.add(10L * vertices.length);
  }

  int cellCount() {
    return cellCount;
  }

  int cellOf(int vertex) {
    return cells[vertex];
  }

  int size(int cell) {
    return sizes[cell];
  }

  boolean isAlone(int vertex) {
    return sizes[cells[vertex]] == 1;
  }

  int member(int cell, int index) {
    return vertices[starts[cell] + index];
  }

  int[] members(int cell) {
    work.add(10 + sizes[cell] / 2);
    return Arrays.copyOfRange(vertices, starts[cell], starts[cell] + sizes[cell]);
  }

  /** Moves a vertex to an index within its cell, by a swap. */
  void place(int vertex, int index) {
    int position = starts[cells[vertex]] + index;
    int displaced = vertices[position];
    vertices[positions[vertex]] = displaced;
    positions[displaced] = positions[vertex];
    vertices[position] = vertex;
    positions[vertex] = position;
  }

  /** Makes a new cell of a cell's last {@code count} members, and returns its number. */
  int cut(int parent, int count, long key) {
    int cell = cellCount++;
    sizes[parent] -= count;
    starts[cell] = starts[parent] + sizes[parent];
    sizes[cell] = count;
    parents[cell] = parent;
    keys[cell] = key;
    label(cell, cell);
    return cell;
  }

  /** Undoes cuts until {@code count} cells are left. */
  void undoTo(int count) {
    while (cellCount > count) {
      cellCount--;
      label(cellCount, parents[cellCount]);
      sizes[parents[cellCount]] += sizes[cellCount];
    }
  }

  /** Returns whether another partition has a cell of this number that came about the same way. */
  boolean matches(int cell, Partition other) {
    return cell < other.cellCount
        && parents[cell] == other.parents[cell]
        && starts[cell] == other.starts[cell]
        && keys[cell] == other.keys[cell];
  }

  private void label(int cell, int label) {
    for (int position = starts[cell]; position < starts[cell] + sizes[cell]; position++) {
      cells[vertices[position]] = label;
    }
    work.add(10 + 2L * sizes[cell]);
  }
}
