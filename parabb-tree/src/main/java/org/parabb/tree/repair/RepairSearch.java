package org.parabb.tree.repair;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.SubMip;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;
import org.parabb.tree.heuristic.SubMipSolver;
import org.parabb.tree.lns.NeighbourhoodSize;
import org.parabb.tree.local.LocalSearch;
import org.parabb.tree.message.Role;
import org.parabb.tree.replica.Incumbent;
import org.parabb.tree.replica.Replica;
import org.parabb.tree.replica.Toolkit;

/**
 * Fix-propagate-repair. A {@link FixingDive} gives a point, local search mends what single moves
 * can, and sub-MIPs on an {@link ElasticProblem} mend the rest for as long as they gain. Then it
 * begins anew, with another rule.
 */
public final class RepairSearch {
  /** The name that switches the sub-MIPs off, and under which their solutions are logged. */
  public static final String NEIGHBOURHOODS = "lns-repair";

  /** Local search gets this share of what a sub-MIP may take. */
  private static final double WALK_SHARE = 0.2;

  /** A point is given up after this many sub-MIPs in a row that each removed less than a share. */
  private static final int PATIENCE = 6;

  private static final double LEAST_GAIN = 0.01;

  private enum Step {
    BEGIN,
    DIVE,
    WALK,
    OPEN,
    SOLVE
  }

  private final Problem problem;
  private final Incumbent incumbent;
  private final RandomStream random;
  private final WorkCounter work;
  private final BooleanSupplier returnToRoot;
  private final SubMipSolver solver;
  private final boolean solvesSubMips;
  private final FixingDive dive;
  private final LocalSearch walk;
  private NeighbourhoodSize size = NeighbourhoodSize.FIRST;
  private Step step = Step.BEGIN;
  private @Nullable ElasticProblem current;
  private SubMipSolver.@Nullable Run run;
  private long ticksAtStep;
  private int attempts;
  private int failures;

  /**
   * Prepares a search; {@code returnToRoot} applies the global bounds, and fails if nothing is
   * left.
   */
  public RepairSearch(Replica replica, SubMipSolver solver, BooleanSupplier returnToRoot) {
    problem = replica.problem();
    incumbent = replica.incumbent();
    random = replica.random();
    work = replica.work();
    this.solver = solver;
    this.returnToRoot = returnToRoot;
    Toolkit toolkit = replica.shared().toolkit();
    // Lazy constraints know nothing of the slacks.
    solvesSubMips = toolkit.isEnabled(NEIGHBOURHOODS) && !toolkit.hasLazyConstraints();
    dive = new FixingDive(replica);
    walk = new LocalSearch(Role.REPAIR.label(), problem, incumbent, random, work);
  }

  /** Takes one step, and returns false if there is no need for any. */
  public boolean run(double @Nullable [] lpValues) {
    if (incumbent.values() != null || (step == Step.BEGIN && !returnToRoot.getAsBoolean())) {
      return false;
    }
    Step next =
        switch (step) {
          case BEGIN -> begin(lpValues);
          case DIVE -> dive();
          case WALK -> walk();
          case OPEN -> open();
          case SOLVE -> solve();
        };
    ticksAtStep = next == step ? ticksAtStep : work.ticks();
    step = next;
    return true;
  }

  private Step begin(double @Nullable [] lpValues) {
    attempts++;
    failures = 0;
    dive.begin(lpValues);
    return Step.DIVE;
  }

  private Step dive() {
    double[] point = dive.advance();
    if (point == null) {
      return Step.DIVE;
    }
    current = new ElasticProblem(problem, point, work);
    walk.startFrom(point);
    return Step.WALK;
  }

  private Step walk() {
    long left = (long) (WALK_SHARE * workLimit()) - (work.ticks() - ticksAtStep);
    if (left <= 0) {
      keepIfBetter(walk.values());
      return solvesSubMips ? Step.OPEN : Step.BEGIN;
    }
    long limit = work.narrow(left);
    walk.run(walk.values().clone());
    work.restore(limit);
    return Step.WALK;
  }

  private Step open() {
    ElasticProblem elastic = Objects.requireNonNull(current);
    if (elastic.violation() == 0 || failures == PATIENCE) {
      return Step.BEGIN;
    }
    Problem neighbourhood = elastic.neighbourhood(size.share(), random);
    run =
        solver.start(
            new SubMipSolver.Request(
                neighbourhood,
                elastic.violation(),
                List.of(),
                null,
                Long.MAX_VALUE,
                random.nextLong()),
            work);
    return Step.SOLVE;
  }

  private Step solve() {
    SubMipSolver.Run running = Objects.requireNonNull(run);
    SubMip.State state = running.advance();
    if (state == SubMip.State.PAUSED && work.ticks() - ticksAtStep < workLimit()) {
      return Step.SOLVE;
    }
    run = null;
    size = size.after(state == SubMip.State.EXHAUSTED);
    double before = Objects.requireNonNull(current).violation();
    double[] best = running.best();
    double after =
        best == null
            ? before
            : keepIfBetter(problem.clamp(Arrays.copyOf(best, problem.columnCount())));
    failures = after < (1 - LEAST_GAIN) * before ? 0 : failures + 1;
    return Step.OPEN;
  }

  /** Returns the violation of the point that is kept. */
  private double keepIfBetter(double[] point) {
    ElasticProblem other = new ElasticProblem(problem, point, work);
    if (other.violation() == 0) {
      incumbent.submit(point, step == Step.WALK ? Role.REPAIR.label() : NEIGHBOURHOODS);
    }
    ElasticProblem kept =
        current == null || other.violation() < current.violation() ? other : current;
    current = kept;
    return kept.violation();
  }

  private double workLimit() {
    return NeighbourhoodSize.workLimit(problem, attempts - 1);
  }
}
