package org.parabb.tree.heuristic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.parabb.heuristics.Heuristic;
import org.parabb.tree.replica.UserPace;

/**
 * The user's heuristics that are due at a worker's current node, in order of priority. Each has its
 * own {@link UserPace}, except that nothing holds back its first call with an LP solution.
 */
final class UserQueue {
  /** A heuristic, by its place in the toolkit. */
  static final class Entry {
    final int index;
    final UserPace pace;
    private final Heuristic heuristic;
    private boolean hasSeenRelaxation;

    private Entry(int index, Heuristic heuristic) {
      this.index = index;
      this.heuristic = heuristic;
      pace = new UserPace(heuristic.weight());
    }
  }

  private final List<Entry> entries = new ArrayList<>();
  private final Deque<Entry> due = new ArrayDeque<>();

  void add(int index, Heuristic heuristic) {
    entries.add(new Entry(index, heuristic));
  }

  boolean hasUserHeuristics() {
    return !entries.isEmpty();
  }

  /** Queues those that a lane is to run at the root. A visit there is not counted as a node. */
  void arriveAtRoot(boolean hasRelaxation, int lane, int lanes, long workerTicks) {
    for (Entry entry : entries) {
      boolean isOwed = hasRelaxation && !entry.hasSeenRelaxation;
      if (HeuristicScheduler.mayRun(entry.heuristic, entry.index, hasRelaxation, lane, lanes)
          && (isOwed || entry.pace.isWithinShare(workerTicks))) {
        entry.hasSeenRelaxation |= hasRelaxation;
        due.add(entry);
      }
    }
  }

  /** Queues those whose turn has come at a node below the root. */
  void arriveAtNode(long workerTicks) {
    for (int place = 0; place < entries.size(); place++) {
      Entry entry = entries.get(place);
      if (entry.pace.admitsNode(workerTicks)) {
        entry.hasSeenRelaxation = true;
        due.add(entry);
      }
    }
  }

  boolean hasDue() {
    return !due.isEmpty();
  }

  /** Takes the next that is due; there must be one. */
  Entry next() {
    return due.remove();
  }
}
