package org.parabb.tree.replica;

import java.util.List;
import org.parabb.conflict.clique.ImplicationPropagator;
import org.parabb.conflict.domain.BoundList;
import org.parabb.conflict.domain.Domain;
import org.parabb.conflict.domain.IndicatorPropagator;
import org.parabb.conflict.domain.RowPropagator;
import org.parabb.conflict.domain.Trail;
import org.parabb.cuts.engine.SeparatorSlot;
import org.parabb.lp.simplex.Simplex;
import org.parabb.model.core.EntryList;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/** One worker's copy of the solver state. Only the thread running that worker may touch it. */
public final class Replica {
  private final SharedProblem shared;
  private final WorkCounter work;
  private final RandomStream random;
  private final Domain domain;
  private final RowPropagator objectiveRow;
  private final LazyRows lazyRows;
  private final Incumbent incumbent;
  private final Learning learning;
  private final Audit audit;
  private final Relaxation relaxation;
  private final EntryList newGlobalBounds = new EntryList();
  private boolean exhausted;

  /** Builds the state for a problem. */
  public Replica(SharedProblem shared, WorkCounter work, long seed) {
    this.shared = shared;
    this.work = work;
    random = new RandomStream(seed);
    domain = new Domain(shared.problem(), work);
    if (shared.implications().hasLearntFacts()) {
      new ImplicationPropagator(domain, shared.implications());
    }
    if (!shared.problem().indicators().isEmpty()) {
      new IndicatorPropagator(domain, shared.problem().indicators());
    }
    new RowPropagator(domain, shared.rows());
    objectiveRow = new RowPropagator(domain, shared.objective());
    lazyRows = new LazyRows(shared.toolkit(), domain);
    incumbent = new Incumbent(shared, lazyRows, work);
    audit = new Audit(shared.problem(), domain, incumbent);
    learning = new Learning(shared, domain, audit);
    Simplex simplex = new Simplex(shared.problem(), shared.scaling(), work, random.nextLong());
    relaxation = new Relaxation(shared.problem(), simplex, domain, incumbent, learning);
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

  /** Returns a new instance of each separator, seeded from this replica's stream. */
  public List<SeparatorSlot> newSeparators() {
    return SeparatorSlot.of(shared.toolkit().separators(), shared.toolkit().view(), random, work);
  }

  /** Returns the rows that lazy constraints have given. */
  public LazyRows lazyRows() {
    return lazyRows;
  }

  /** Returns what learns from this worker's failures. */
  public Learning learning() {
    return learning;
  }

  /** Returns the checks against a debug solution. */
  public Audit audit() {
    return audit;
  }

  /** Returns the LP. */
  public Relaxation relaxation() {
    return relaxation;
  }

  /** Propagates the domain under the current cut-off, and returns whether it is still feasible. */
  public boolean propagate() {
    objectiveRow.setLimit(0, incumbent.cutOff() - problem().offset());
    learning.lowerCutOff(incumbent.cutOff());
    boolean wasInside = audit.isInside();
    boolean fails = !domain.isInfeasible() && !domain.propagate();
    audit.checkPropagation(wasInside);
    if (fails) {
      learning.observeFailure();
    }
    return !domain.isInfeasible();
  }

  /**
   * Propagates a domain that holds no decision and makes its bounds global. Returns false if that
   * fails, which shows that no solution beats the cut-off.
   */
  public boolean commit() {
    audit.checkGlobal("a global bound");
    exhausted = exhausted || !propagate();
    if (!exhausted) {
      Trail trail = domain.trail();
      for (int position = 0; position < trail.size(); position++) {
        if (trail.latest(trail.side(position)) == position) {
          newGlobalBounds.add(trail.side(position), trail.newBound(position));
        }
      }
      domain.commit();
    }
    return !exhausted;
  }

  /** Returns whether a {@link #commit} has failed. */
  public boolean isExhausted() {
    return exhausted;
  }

  /** Returns the bounds that became global since the last call. */
  public BoundList takeNewGlobalBounds() {
    BoundList bounds = BoundList.of(newGlobalBounds);
    newGlobalBounds.clear();
    return bounds;
  }
}
