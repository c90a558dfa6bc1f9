package org.parabb.tree.heuristic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.parabb.heuristics.Heuristic;
import org.parabb.tree.replica.GuestPace;

/**
 * The user's heuristics that are due at a worker's current node, in order of priority. Each has its
 * own {@link GuestPace}, except that nothing holds back its first call with an LP solution.
 */
final class GuestQueue {
  /** A heuristic, by its place in the toolkit. */
  static final class Guest {
    final int index;
    final GuestPace pace;
    private final Heuristic heuristic;
    private boolean hasSeenRelaxation;

    private Guest(int index, Heuristic heuristic) {
      this.index = index;
      this.heuristic = heuristic;
      pace = new GuestPace(heuristic.weight());
    }
  }

  private final List<Guest> guests = new ArrayList<>();
  private final Deque<Guest> due = new ArrayDeque<>();

  void add(int index, Heuristic heuristic) {
    guests.add(new Guest(index, heuristic));
  }

  boolean hasGuests() {
    return !guests.isEmpty();
  }

  /** Queues those that a lane is to run at the root. A visit there is not counted as a node. */
  void arriveAtRoot(boolean hasRelaxation, int lane, int lanes, long workerTicks) {
    for (Guest guest : guests) {
      boolean isOwed = hasRelaxation && !guest.hasSeenRelaxation;
      if (HeuristicScheduler.mayRun(guest.heuristic, guest.index, hasRelaxation, lane, lanes)
          && (isOwed || guest.pace.isWithinShare(workerTicks))) {
        guest.hasSeenRelaxation |= hasRelaxation;
        due.add(guest);
      }
    }
  }

  /** Queues those whose turn has come at a node below the root. */
  void arriveAtNode(long workerTicks) {
    for (int place = 0; place < guests.size(); place++) {
      Guest guest = guests.get(place);
      if (guest.pace.admitsNode(workerTicks)) {
        guest.hasSeenRelaxation = true;
        due.add(guest);
      }
    }
  }

  boolean hasDue() {
    return !due.isEmpty();
  }

  /** Takes the next that is due; there must be one. */
  Guest next() {
    return due.remove();
  }
}
