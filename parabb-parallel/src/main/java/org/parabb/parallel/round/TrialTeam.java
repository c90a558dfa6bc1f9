package org.parabb.parallel.round;

import java.util.ArrayList;
import java.util.List;

/**
 * The workers that share the strong branching at the root, where one node cannot feed them and each
 * trial is dear. Those of the crew that are free take part, and temporary ones make up the number.
 * These leave when the trials end, since so many workers would dilute the first dives.
 */
final class TrialTeam {
  /** The root's best candidates, which the team tries. */
  static final int CANDIDATES = 16;

  private final List<WorkerSeat> members = new ArrayList<>();
  private int size;

  /** Returns whether the trials have begun; they may have ended too. */
  boolean wasFormed() {
    return size > 0;
  }

  /** Returns how many took part. */
  int size() {
    return size;
  }

  /** Returns the members, while there are trials to make. */
  List<WorkerSeat> members() {
    return members;
  }

  /** Forms a team of {@code wanted} if there is none yet, and returns whether it has work left. */
  boolean hasTrials(Crew crew, int wanted) {
    if (!wasFormed() && wanted > 1) {
      size = wanted;
      form(crew);
      return true;
    }
    for (WorkerSeat seat : members) {
      if (seat.isInTrials()) {
        return true;
      }
    }
    members.clear();
    return false;
  }

  private void form(Crew crew) {
    for (WorkerSeat seat : crew.seats()) {
      if (!seat.isInHeuristic() && members.size() < size) {
        members.add(seat);
      }
    }
    while (members.size() < size) {
      members.add(crew.temporary(members.size()));
    }
  }
}
