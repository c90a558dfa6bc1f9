package org.parabb.parallel.master;

import java.util.ArrayList;
import java.util.List;
import org.parabb.parallel.pool.WorkerHandle;
import org.parabb.parallel.pool.WorkerPool;

/**
 * The workers that share the strong branching at the root, where one node cannot feed them and each
 * trial is dear. Those of the pool that are free take part, and temporary ones make up the number.
 * These leave when the trials end, since so many workers would dilute the first dives.
 */
final class TrialTeam {

  private final List<WorkerHandle> members = new ArrayList<>();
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
  List<WorkerHandle> members() {
    return members;
  }

  /** Forms a team of {@code wanted} if there is none yet, and returns whether it has work left. */
  boolean hasTrials(WorkerPool pool, Assignments assignments, int wanted) {
    if (!wasFormed() && wanted > 1) {
      size = wanted;
      form(pool, assignments);
      return true;
    }
    for (WorkerHandle worker : members) {
      if (worker.isInTrials()) {
        return true;
      }
    }
    members.clear();
    return false;
  }

  private void form(WorkerPool pool, Assignments assignments) {
    for (WorkerHandle worker : pool.workers()) {
      if (!worker.isInHeuristic() && members.size() < size) {
        members.add(worker);
      }
    }
    while (members.size() < size) {
      members.add(assignments.newTrialWorker(members.size()));
    }
  }
}
