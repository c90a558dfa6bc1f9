package org.parabb.lp.factor;

import java.util.Arrays;
import org.parabb.model.core.EntryList;

/**
 * Sparse lines that grow in place. Each has spare room behind it; one that outgrows its room moves
 * to the end of the file. The gap it leaves is reclaimed by the next {@link #reset}.
 */
final class LineFile {
  final EntryList entries = new EntryList();
  int[] start = new int[0];
  int[] end = new int[0];
  private int[] limit = new int[0];

  /** Forgets all lines and makes room for {@code lineCount} of them. */
  void reset(int lineCount) {
    if (lineCount > start.length) {
      int capacity = lineCount + lineCount / 4;
      start = new int[capacity];
      end = new int[capacity];
      limit = new int[capacity];
    }
    entries.clear();
  }

  /** Opens an empty line with room for {@code room} entries. */
  void open(int line, int room) {
    int first = entries.size();
    start[line] = first;
    end[line] = first;
    limit[line] = first + room;
    entries.resize(first + room);
  }

  int length(int line) {
    return end[line] - start[line];
  }

  void append(int line, int index, double value) {
    if (end[line] == limit[line]) {
      relocate(line, 1);
    }
    int entry = end[line]++;
    entries.indices()[entry] = index;
    entries.values()[entry] = value;
  }

  /** Makes sure that {@code extra} entries can be appended without moving anything. */
  void reserve(int line, int extra) {
    if (end[line] + extra > limit[line]) {
      relocate(line, extra);
    }
  }

  /** Returns where a line holds an index that it is known to hold. */
  int find(int line, int index) {
    int[] indices = entries.indices();
    int entry = start[line];
    while (indices[entry] != index) {
      entry++;
    }
    return entry;
  }

  /** Removes an entry by moving the line's last one into its place. */
  void remove(int line, int entry) {
    int last = --end[line];
    entries.indices()[entry] = entries.indices()[last];
    entries.values()[entry] = entries.values()[last];
  }

  /**
   * Makes this file the transpose of the first {@code size} compressed lines of a square matrix,
   * leaving {@code spare} free entries in each line.
   */
  void transpose(int size, int[] starts, EntryList source, int spare) {
    int[] indices = source.indices();
    double[] values = source.values();
    Arrays.fill(end, 0, size, spare);
    for (int entry = 0; entry < starts[size]; entry++) {
      end[indices[entry]]++;
    }
    int used = 0;
    for (int line = 0; line < size; line++) {
      start[line] = used;
      used += end[line];
      end[line] = start[line];
      limit[line] = used;
    }
    entries.resize(used);
    int[] targetIndices = entries.indices();
    double[] targetValues = entries.values();
    for (int line = 0; line < size; line++) {
      for (int entry = starts[line]; entry < starts[line + 1]; entry++) {
        int target = end[indices[entry]]++;
        targetIndices[target] = line;
        targetValues[target] = values[entry];
      }
    }
  }

  private void relocate(int line, int extra) {
    int from = start[line];
    int length = length(line);
    open(line, 2 * length + extra + 2);
    System.arraycopy(entries.indices(), from, entries.indices(), start[line], length);
    System.arraycopy(entries.values(), from, entries.values(), start[line], length);
    end[line] += length;
  }
}
