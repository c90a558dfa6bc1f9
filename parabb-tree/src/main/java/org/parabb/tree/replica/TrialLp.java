package org.parabb.tree.replica;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.Domain;
import org.parabb.conflict.domain.Trail;
import org.parabb.lp.simplex.LpSolution;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.lp.simplex.Rigour;
import org.parabb.lp.simplex.Scaling;
import org.parabb.lp.simplex.Simplex;
import org.parabb.model.core.EntryList;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;

/**
 * A second LP of a worker, on which one child of its node is tried while other threads try others.
 * It starts each trial from the basis and the edge weights of the worker's {@link Relaxation}, at
 * the price of a factorisation.
 *
 * <p>Any thread may call {@link #solve}, while nothing changes the relaxation. The worker's thread
 * calls the rest.
 */
public final class TrialLp {
  private final Relaxation leader;
  private final Problem problem;
  private final Scaling scaling;
  private final Domain domain;
  private final long seed;
  private final WorkCounter work;
  private final EntryList lowerBounds = new EntryList();
  private final EntryList upperBounds = new EntryList();
  private @Nullable Simplex simplex;
  private LpStatus status = LpStatus.FAILED;
  private boolean hasBegun;
  private long firstIteration;

  TrialLp(Relaxation leader, Problem problem, Scaling scaling, Domain domain, long seed) {
    this.leader = leader;
    this.problem = problem;
    this.scaling = scaling;
    this.domain = domain;
    this.seed = seed;
    work = domain.work().fork();
  }

  /** Returns the counter of its own, which the caller must charge. */
  public WorkCounter work() {
    return work;
  }

  /** Makes the domain's changes from a position of the trail on the next trial. */
  public void prepare(int from) {
    lowerBounds.clear();
    upperBounds.clear();
    Trail trail = domain.trail();
    for (int position = from; position < trail.size(); position++) {
      int column = Sides.column(trail.side(position));
      if (leader.followsDomain(column)) {
        lowerBounds.add(column, domain.lower(column));
        upperBounds.add(column, domain.upper(column));
      }
    }
    domain.work().add(6L * (trail.size() - from));
    status = LpStatus.PAUSED;
    hasBegun = false;
  }

  /** Begins the trial or goes on with it, for about {@code budget} ticks, unless it has ended. */
  public void solve(int iterationLimit, double cutOff, long budget) {
    if (status != LpStatus.PAUSED) {
      return;
    }
    if (simplex == null) {
      simplex = new Simplex(problem, scaling, work, seed);
      simplex.setRigour(Rigour.TRIAL);
    }
    if (!hasBegun) {
      hasBegun = true;
      firstIteration = simplex.iterations();
      simplex.follow(leader.simplex());
      for (int k = 0; k < lowerBounds.size(); k++) {
        simplex.setBounds(lowerBounds.index(k), lowerBounds.value(k), upperBounds.value(k));
      }
    }
    work.grant(budget);
    simplex.setCutOff(cutOff);
    status = simplex.solve(iterationLimit);
  }

  /** Returns how the trial stands. */
  public LpStatus status() {
    return status;
  }

  /**
   * Has the worker count and learn from the ended trial, and returns its result. If that prunes the
   * child, the domain should be the child's.
   */
  public LpSolution conclude() {
    Simplex solved = Objects.requireNonNull(simplex);
    leader.observeTrial(status, solved, solved.iterations() - firstIteration);
    return solved.solution();
  }
}
