package org.parabb.tree.message;

import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;
import org.parabb.tree.replica.KnownSolution;
import org.parabb.tree.replica.Replica;
import org.parabb.tree.replica.SharedProblem;

/**
 * All that a worker is built from. Immutable.
 *
 * @param known the solution that the search must beat, from before it began
 * @param nesting the number of sub-MIPs that the search is inside
 * @param seed the search's; with the id it names the worker's random stream
 */
public record WorkerSetup(
    SharedProblem shared, KnownSolution known, int nesting, long seed, int id, Role role) {
  /** The id of the root's own replica. */
  public static final int ROOT_ID = -1;

  /** Returns the set-up of another worker of the same search. */
  public WorkerSetup forWorker(int otherId, Role otherRole) {
    return new WorkerSetup(shared, known, nesting, seed, otherId, otherRole);
  }

  /** Builds the worker's copy of the solver's state. */
  public Replica newReplica(WorkCounter work) {
    int auxiliaries = role.auxiliaries(shared.problem());
    Replica replica = Replica.of(shared, auxiliaries, work, RandomStream.combine(seed, id));
    replica.incumbent().mustBeat(known);
    return replica;
  }
}
