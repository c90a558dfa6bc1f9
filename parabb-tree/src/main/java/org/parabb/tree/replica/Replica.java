package org.parabb.tree.replica;

import org.parabb.conflict.domain.Domain;
import org.parabb.conflict.domain.RowPropagator;
import org.parabb.lp.simplex.Simplex;
import org.parabb.model.core.Problem;
import org.parabb.model.core.RandomStream;
import org.parabb.model.core.WorkCounter;

/** One worker's copy of the solver state. Only the thread running that worker may touch it. */
public final class Replica {
  private final SharedProblem shared;
  private final WorkCounter work;
  private final RandomStream random;
  private final Domain domain;
  private final RowPropagator objectiveRow;
  private final Incumbent incumbent;
  private final Relaxation relaxation;

  /** Builds the state for a problem. */
  public Replica(SharedProblem shared, WorkCounter work, long seed) {
    this.shared = shared;
    this.work = work;
    random = new RandomStream(seed);
    domain = new Domain(shared.problem(), work);
    new RowPropagator(domain, shared.rows());
    objectiveRow = new RowPropagator(domain, shared.objective());
    incumbent = new Incumbent(shared, work);
    Simplex simplex = new Simplex(shared.problem(), shared.scaling(), work, random.nextLong());
    relaxation = new Relaxation(simplex, domain, incumbent);
  }

  /** Returns what this replica shares with the others. */
  public SharedProblem shared() {
    return shared;
  }

  /** Returns the problem being searched. */
  public Problem problem() {
    return shared.problem();
  }

  /** Returns the worker's counter. */
  public WorkCounter work() {
    return work;
  }

  /** Returns the worker's random stream. */
  public RandomStream random() {
    return random;
  }

  /** Returns the bounds of the current subproblem. */
  public Domain domain() {
    return domain;
  }

  /** Returns the best solution that this worker knows of. */
  public Incumbent incumbent() {
    return incumbent;
  }

  /** Returns the LP. */
  public Relaxation relaxation() {
    return relaxation;
  }

  /** Propagates the domain under the current cut-off, and returns whether it is still feasible. */
  public boolean propagate() {
    objectiveRow.setLimit(0, incumbent.cutOff() - problem().offset());
    return domain.propagate();
  }
}
