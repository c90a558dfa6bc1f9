package org.parabb.presolve.postsolve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes rows through the steps. It visits only those steps that concern a column of the row, in
 * their order, so a row costs in proportion to the terms that it has on its way. Immutable.
 */
final class RowMapping {
  private static final int END = -1;

  private final List<Step> steps;

  /** For each column, a linked list of the steps that concern it, the latest first. */
  private final int[] latestLink;

  private final IntArrayList earlierLink = new IntArrayList();
  private final IntArrayList stepOfLink = new IntArrayList();

  RowMapping(List<Step> steps, int columnCount) {
    this.steps = steps;
    latestLink = new int[columnCount];
    Arrays.fill(latestLink, END);
    for (int step = 0; step < steps.size(); step++) {
      for (int column : steps.get(step).mappedColumns()) {
        earlierLink.add(latestLink[column]);
        latestLink[column] = stepOfLink.size();
        stepOfLink.add(step);
      }
    }
  }

  /** Returns a line's expression after all steps, or null if one of them cannot rewrite it. */
  @Nullable MappedRow map(Line line) {
    Agenda agenda = new Agenda();
    MappedRow row = new MappedRow(agenda::addLaterStepsOf);
    row.add(line, 1);
    while (agenda.advance()) {
      if (!steps.get(agenda.current).mapRow(row)) {
        return null;
      }
    }
    return row;
  }

  /** The steps that one row has yet to pass. */
  private final class Agenda {
    private final IntHeapPriorityQueue pending = new IntHeapPriorityQueue();
    private int current = END;

    void addLaterStepsOf(int column) {
      for (int link = latestLink[column];
          link != END && stepOfLink.getInt(link) > current;
          link = earlierLink.getInt(link)) {
        pending.enqueue(stepOfLink.getInt(link));
      }
    }

    boolean advance() {
      int last = current;
      while (current == last && !pending.isEmpty()) {
        current = pending.dequeueInt();
      }
      return current != last;
    }
  }
}
