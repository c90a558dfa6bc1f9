package org.parabb.lp;

import org.parabb.model.Model;
import org.parabb.model.core.WorkCounter;

/**
 * Solves linear programs on the calling thread and without presolve: by the simplex method, which
 * an interior-point method may help to a basis if it is slow.
 *
 * <pre>{@code
 * LpSolver solver = new LpSolver();
 * LpResult first = solver.solve(model);
 * LpResult second = solver.solve(model.toBuilder().setBounds(x, 0, 5).build(), first);
 * }</pre>
 *
 * <p>The result depends on the arguments alone, and every optimum is checked against the model. A
 * solver is immutable, and any number of threads may use one at once. Interrupting a thread ends
 * its solve as {@code INTERRUPTED}, and leaves the interrupt set.
 */
public final class LpSolver {
  private final long tickLimit;

  /** Creates a solver with no limit. */
  public LpSolver() {
    this(Long.MAX_VALUE);
  }

  private LpSolver(long tickLimit) {
    this.tickLimit = tickLimit;
  }

  /**
   * Returns a solver whose solves end as {@code WORK_LIMIT} after so many work units. A unit is
   * about a second, but the limit repeats exactly.
   *
   * @throws IllegalArgumentException if the limit is negative or NaN
   */
  public LpSolver withWorkLimit(double units) {
    if (!(units >= 0)) {
      throw new IllegalArgumentException("the work limit is " + units + "; use zero or more");
    }
    return new LpSolver((long) (units * WorkCounter.TICKS_PER_UNIT));
  }

  /**
   * Solves a model.
   *
   * @throws IllegalArgumentException if it has integer columns or disjunctions
   */
  public LpResult solve(Model model) {
    requireLinear(model);
    return new LpRun(model, tickLimit).solve(null);
  }

  /**
   * Solves a model from the basis at which an earlier solve ended, whatever its status. After a
   * small change this takes few iterations.
   *
   * @param model the earlier model or a {@linkplain Model#toBuilder copy} of it, with any numbers
   *     changed and any columns and rows added
   * @throws IllegalArgumentException if it has integer columns or disjunctions, or lacks a variable
   *     or a row of the earlier model
   */
  public LpResult solve(Model model, LpResult start) {
    requireLinear(model);
    start.model().variables().forEach(model::indexOf);
    start.model().rows().forEach(model::indexOf);
    return new LpRun(model, tickLimit).solve(start.vertex());
  }

  private static void requireLinear(Model model) {
    String remedy = "; solve model.relaxed(), or use the Solver of parabb-parallel";
    for (int column = 0; column < model.columnCount(); column++) {
      if (model.isInteger(column)) {
        throw new IllegalArgumentException(
            "not an LP: " + model.columnName(column) + " is integer" + remedy);
      }
    }
    if (model.hasDisjunctions()) {
      throw new IllegalArgumentException(
          "not an LP: it has semi-continuous columns or special ordered sets" + remedy);
    }
  }
}
