package org.parabb.presolve.edit;

import it.unimi.dsi.fastutil.ints.IntArrays;

/** The entries of a matrix threaded on doubly linked lists, one for each row or each column. */
final class LinkedLines {
  int[] first = new int[0];
  int[] length = new int[0];
  int[] lineOf = new int[0];
  int[] next = new int[0];
  private int[] previous = new int[0];
  private int lineCount;

  void reserve(int lines, int entries) {
    first = IntArrays.grow(first, lines);
    length = IntArrays.grow(length, lines);
    lineOf = IntArrays.grow(lineOf, entries);
    next = IntArrays.grow(next, entries);
    previous = IntArrays.grow(previous, entries);
    for (; lineCount < lines; lineCount++) {
      first[lineCount] = EditableMatrix.END;
    }
  }

  /** Puts an entry at the front of a line. */
  void link(int entry, int line) {
    int following = first[line];
    lineOf[entry] = line;
    next[entry] = following;
    previous[entry] = EditableMatrix.END;
    if (following != EditableMatrix.END) {
      previous[following] = entry;
    }
    first[line] = entry;
    length[line]++;
  }

  /** Takes an entry out of its line. It still points onwards, so a walk can go on from it. */
  void unlink(int entry) {
    if (previous[entry] == EditableMatrix.END) {
      first[lineOf[entry]] = next[entry];
    } else {
      next[previous[entry]] = next[entry];
    }
    if (next[entry] != EditableMatrix.END) {
      previous[next[entry]] = previous[entry];
    }
    length[lineOf[entry]]--;
  }
}
