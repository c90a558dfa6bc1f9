package org.parabb.heuristics.solver;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.solver.HeuristicResult.Find;
import org.parabb.model.convert.Formulation;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.Tolerances;

/** The solutions of a search with no tree, and the one check on the model that admits them. */
final class Finds {
  private final Formulation formulation;
  private final Problem problem;
  private final WorkCounter work;
  private final Deque<Find> bestFirst = new ArrayDeque<>();
  private double @Nullable [] best;
  private double objective = Double.POSITIVE_INFINITY;
  private double cutOff = Double.POSITIVE_INFINITY;

  Finds(Formulation formulation, WorkCounter work) {
    this.formulation = formulation;
    this.work = work;
    problem = formulation.problem();
  }

  List<Find> bestFirst() {
    return List.copyOf(bestFirst);
  }

  double @Nullable [] best() {
    return best;
  }

  /** Returns the objective that is better than the best solution's by the default gap. */
  double cutOff() {
    return cutOff;
  }

  /**
   * Rounds the integers of a point of the problem, and returns whether it is the new best solution.
   */
  boolean submit(double[] point, String finder) {
    double[] rounded = new double[point.length];
    for (int column = 0; column < point.length; column++) {
      rounded[column] =
          (problem.isInteger(column) ? Math.rint(point[column]) : point[column]) + 0.0;
    }
    return admit(rounded, finder);
  }

  /** Returns whether a point of the model is the new best solution. */
  boolean submitForModel(double[] values, String finder) {
    return admit(formulation.extend(values), finder);
  }

  private boolean admit(double[] candidate, String finder) {
    double[] point = formulation.clamp(candidate);
    double value = problem.objective(point);
    work.add(10L * point.length);
    if (!Double.isFinite(value) || value >= objective || !formulation.holds(point, work)) {
      return false;
    }
    best = point;
    objective = value;
    cutOff = value - Math.max(Tolerances.ABSOLUTE_GAP, Tolerances.RELATIVE_GAP * Math.abs(value));
    bestFirst.addFirst(new Find(formulation.toModel(point), finder));
    return true;
  }
}
