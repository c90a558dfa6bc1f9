package org.parabb.parallel.search;

import java.util.Optional;
import org.parabb.model.Model;
import org.parabb.model.Status;
import org.parabb.model.convert.Formulation;
import org.parabb.model.core.Decimals;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.Tolerances;
import org.parabb.parallel.master.SearchState;
import org.parabb.tree.replica.SolutionGate;

/**
 * Completes a partial start by a brief search with its values fixed. Like a sub-MIP, it counts as
 * work but not as nodes, and proves no bound.
 */
final class StartCompletion {
  private static final long NODES = 1000;
  private static final long TICKS = 10 * WorkCounter.TICKS_PER_UNIT;

  /** Once there is a solution, the solve proper is the better place to improve on it. */
  private static final double SHARE_WITH_SOLUTION = 0.1;

  private final Search search;

  /** Takes what {@link #restrict} returned. */
  StartCompletion(Problem restricted, SolutionGate gate, SearchContext context) {
    SearchSettings settings = context.settings();
    SearchContext nested =
        SearchContext.ofSubMip(
            settings.relativeGap(), settings.toolkit(), 1, settings.seed(), context.work());
    search = Search.of(Subproblem.of(restricted, gate, nested));
  }

  /** Returns a problem with the values of a start fixed, each at the nearest that it may take. */
  static Problem restrict(Problem problem, double[] start) {
    double[] lower = problem.lower().clone();
    double[] upper = problem.upper().clone();
    for (int column = 0; column < start.length; column++) {
      if (!Double.isNaN(start[column])) {
        double value = problem.integer()[column] ? Math.rint(start[column]) : start[column];
        lower[column] = Math.max(lower[column], Math.min(upper[column], value)) + 0.0;
        upper[column] = lower[column];
      }
    }
    return problem.withBounds(lower, upper);
  }

  /**
   * Completes the sentence "The start ..." with what plainly rules it out, if anything does. {@code
   * restricted} is what {@link #restrict} made of it.
   */
  static Optional<String> fault(Formulation formulation, double[] start, Problem restricted) {
    Problem problem = formulation.problem();
    Model model = formulation.model();
    for (int column = 0; column < start.length; column++) {
      double value = start[column];
      boolean isFractional =
          problem.integer()[column] && Math.abs(value - Math.rint(value)) > Tolerances.INTEGRALITY;
      if (isFractional
          || Math.max(problem.lower()[column] - value, value - problem.upper()[column])
              > Tolerances.FEASIBILITY) {
        String reason = isFractional ? "not whole" : "outside its bounds";
        return Optional.of(
            "gives "
                + model.columnName(column)
                + " the value "
                + Decimals.toText(value)
                + ", which is "
                + reason);
      }
    }

    for (int row = 0; row < model.rowCount(); row++) {
      if (exceeds(restricted, row, 1, problem.rowUpper()[row])
          || exceeds(restricted, row, -1, -problem.rowLower()[row])) {
        return Optional.of("violates row " + model.rowName(row) + " however it is completed");
      }
    }
    return Optional.empty();
  }

  private static boolean exceeds(Problem problem, int row, int sign, double limit) {
    SparseMatrix rows = problem.rows();
    double least = 0;
    for (int entry = rows.starts()[row]; entry < rows.starts()[row + 1]; entry++) {
      double coefficient = sign * rows.values()[entry];
      double term =
          coefficient
              * (coefficient > 0 ? problem.lower() : problem.upper())[rows.indices()[entry]];
      least += term - Tolerances.EPSILON * Math.abs(term);
    }
    return least > limit + Tolerances.FEASIBILITY;
  }

  void advance() {
    search.advance(NODES - search.state().effort().nodes());
  }

  SearchState state() {
    return search.state();
  }

  /** Returns whether it should have no further round. */
  boolean hasEnded() {
    SearchState reached = search.state();
    double share = reached.incumbent() == null ? 1 : SHARE_WITH_SOLUTION;
    return reached.status() != null
        || reached.effort().nodes() >= share * NODES
        || reached.effort().ticks() >= share * TICKS;
  }

  /** Returns what it has come to so far. */
  StartOutcome outcome() {
    SearchState reached = search.state();
    if (reached.incumbent() != null) {
      return new StartOutcome(reached.objective(), "was completed to a solution");
    }
    if (reached.status() == Status.INFEASIBLE) {
      return StartOutcome.refused("has values that no solution has all at once");
    }
    if (reached.status() == Status.UNBOUNDED) {
      return StartOutcome.refused("leaves the objective unbounded");
    }
    return hasEnded()
        ? StartOutcome.refused("could not be completed by a brief search; give more values")
        : StartOutcome.PENDING;
  }
}
