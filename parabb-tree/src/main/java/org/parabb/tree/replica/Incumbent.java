package org.parabb.tree.replica;

import org.jspecify.annotations.Nullable;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;

/** The best solution that a worker, or the master, knows of, and the cut-off that it gives. */
public final class Incumbent {
  private final SharedProblem shared;
  private final WorkCounter work;
  private @Nullable Solution solution;
  private double @Nullable [] values;
  private double objective = Double.POSITIVE_INFINITY;
  private double cutOff = Double.POSITIVE_INFINITY;

  /** Starts with no solution. */
  public Incumbent(SharedProblem shared, WorkCounter work) {
    this.shared = shared;
    this.work = work;
  }

  /**
   * Takes note of a solution that is known elsewhere, as before a restart, and so must be beaten.
   *
   * @param guide its values in this problem, which may exclude it, if known
   */
  public void mustBeat(double knownObjective, double @Nullable [] guide) {
    if (knownObjective < objective) {
      objective = knownObjective;
      cutOff = Math.min(cutOff, shared.cutOffRule().cutOff(objective));
      values = guide;
    }
  }

  /** Returns the values of the best solution, found here or elsewhere, if known. */
  public double @Nullable [] values() {
    return values;
  }

  /** Returns the best solution that was found for this problem, if any. */
  public @Nullable Solution solution() {
    return solution;
  }

  /** Returns the best solution's objective, or infinity. */
  public double objective() {
    return objective;
  }

  /** Returns the bound from which a subproblem is pruned. */
  public double cutOff() {
    return cutOff;
  }

  /** Takes a checked solution if it is better, and returns whether it was. */
  public boolean adopt(@Nullable Solution candidate) {
    if (candidate == null || candidate.objective() >= objective) {
      return false;
    }
    solution = candidate;
    values = candidate.values();
    objective = candidate.objective();
    cutOff = Math.min(cutOff, shared.cutOffRule().cutOff(objective));
    return true;
  }

  /** Rounds a point's integers, checks it, and returns whether it is the new best solution. */
  public boolean submit(double[] point, String finder) {
    Problem problem = shared.problem();
    double[] rounded = point.clone();
    for (int column = 0; column < rounded.length; column++) {
      if (problem.integer()[column]) {
        rounded[column] = Math.rint(rounded[column]) + 0.0;
      }
    }
    work.add(6L * rounded.length);
    return problem.objective(rounded) < objective
        && adopt(shared.gate().admit(rounded, finder, work));
  }
}
