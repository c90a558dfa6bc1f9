package org.parabb.lp.interior;

import org.jspecify.annotations.Nullable;
import org.parabb.lp.cholesky.Ordering;
import org.parabb.lp.cholesky.Supernodes;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;

/**
 * An infeasible primal-dual interior-point method on the LP relaxation of a problem.
 *
 * <p>{@link #analyse} does the symbolic work, after which {@link #iterationTicks} tells a caller
 * whether to go on: most LPs take 15 to 60 iterations. Both it and {@link #solve} return when the
 * work counter is exhausted and go on at the next call; where they pause changes no bit of the
 * result. The longest stretch without a pause is a few passes over the matrix or its factor.
 *
 * <p>The result is interior, not a vertex, and holds to relative tolerances. It is no proof of a
 * bound, of infeasibility or that a column is fixed. Not thread-safe.
 */
public final class InteriorPoint {
  /** A factor of 1 GB; the limit is fixed, since no result may depend on the heap. */
  private static final long MOST_FACTOR_ENTRIES = 1L << 27;

  private final WorkCounter work;
  private final StandardForm form;
  private final Goal goal;
  private final EliminationChoice choice;
  private EliminationChoice.@Nullable Plan plan;
  private @Nullable Ordering dissection;
  private @Nullable PathFollower follower;
  private InteriorStatus status = InteriorStatus.PAUSED;

  private InteriorPoint(StandardForm form, Goal goal, WorkCounter work) {
    this.form = form;
    this.goal = goal;
    this.work = work;
    choice = new EliminationChoice(form, work);
  }

  /** Prepares to minimise the objective, to a relative 1e-8 in the residuals and the gap. */
  static InteriorPoint forOptimum(Problem problem, WorkCounter work) {
    StandardForm form = new StandardForm(problem, work);
    return new InteriorPoint(form, new Optimum(form), work);
  }

  /**
   * Prepares to find the analytic centre of the bounds and rows, feasible to a relative 1e-6. An
   * {@code APPROXIMATE} result is as feasible, but less central. The duals mean nothing.
   */
  public static InteriorPoint forCentre(Problem problem, WorkCounter work) {
    StandardForm form = new StandardForm(problem, work);
    return new InteriorPoint(form, new AnalyticCentre(form), work);
  }

  /** Chooses and orders the linear system; returns false if the work counter ran out first. */
  public boolean analyse() {
    if (plan == null) {
      plan = choice.choose();
      if (plan != null && Ordering.isWorthDissecting(plan.supernodes(), work)) {
        dissection = Ordering.byDissection(plan.supernodes(), work);
      }
    }
    return plan != null;
  }

  /** Returns whether {@link #dissect} may yet make the iterations cheaper. */
  boolean mayDissect() {
    return dissection != null;
  }

  /**
   * Tries a nested dissection after the analysis; returns false if the work counter ran out first.
   */
  boolean dissect() {
    Supernodes found = dissection == null ? null : dissection.analyse();
    if (found != null) {
      dissection = null;
      if (found.factorTicks() < analysed().supernodes().factorTicks()) {
        plan = new EliminationChoice.Plan(analysed().reduction(), found);
      }
    }
    return dissection == null;
  }

  /** Returns about what one iteration costs, once {@link #analyse} has returned true. */
  public long iterationTicks() {
    return PathFollower.iterationTicks(form, analysed());
  }

  /** Returns how many doubles the factor takes, once {@link #analyse} has returned true. */
  long factorEntries() {
    return analysed().supernodes().entries();
  }

  boolean isTooLarge() {
    return factorEntries() > MOST_FACTOR_ENTRIES;
  }

  /** Runs the method, its analysis included, or goes on after a pause. */
  public InteriorStatus solve() {
    if (!analyse() || !dissect()) {
      return InteriorStatus.PAUSED;
    }
    if (isTooLarge()) {
      return InteriorStatus.GAVE_UP;
    }
    if (follower == null) {
      follower = new PathFollower(form, analysed(), goal, work);
    }
    status = follower.run();
    return status;
  }

  /** Returns the iterations so far. */
  public int iterations() {
    return follower == null ? 0 : follower.iterations;
  }

  /** Returns the columns, within their bounds, after {@code CONVERGED} or {@code APPROXIMATE}. */
  public double[] values() {
    return form.columnValues(result());
  }

  /** Returns the duals y of the rows: positive at a lower bound, negative at an upper one. */
  public double[] rowDuals() {
    return form.rowDuals(result());
  }

  private EliminationChoice.Plan analysed() {
    if (plan == null) {
      throw new IllegalStateException("the analysis is not complete; call analyse() until it is");
    }
    return plan;
  }

  private Iterate result() {
    if (follower == null || status == InteriorStatus.PAUSED || status == InteriorStatus.GAVE_UP) {
      throw new IllegalStateException("there is no point: solve() has paused or given up");
    }
    return follower.best;
  }
}
