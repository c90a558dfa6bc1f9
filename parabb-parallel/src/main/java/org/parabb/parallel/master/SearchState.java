package org.parabb.parallel.master;

import org.jspecify.annotations.Nullable;
import org.parabb.model.Status;
import org.parabb.model.core.WorkCounter;
import org.parabb.tree.message.Effort;
import org.parabb.tree.replica.Solution;

/**
 * Where a search stands between two rounds. Immutable.
 *
 * @param status how it ended, or null while it has not
 * @param incumbent the best solution
 * @param bound a proven lower bound on the optimum
 * @param effort what it has spent
 * @param openNodes the nodes that wait or are in progress
 * @param workers the workers that it has used
 */
public record SearchState(
    @Nullable Status status,
    @Nullable Solution incumbent,
    double bound,
    Effort effort,
    long openNodes,
    int workers) {

  /** The state of a search that has not begun. */
  public static final SearchState INITIAL =
      new SearchState(null, null, Double.NEGATIVE_INFINITY, Effort.NONE, 0, 1);

  /** Returns the state of a problem found {@code INFEASIBLE} or {@code UNBOUNDED} at no cost. */
  public static SearchState ended(Status status) {
    double bound =
        status == Status.INFEASIBLE ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    return new SearchState(status, null, bound, Effort.NONE, 0, 1);
  }

  /** Returns the effort of work that involved no node and no iteration. */
  public static Effort effortOf(WorkCounter work) {
    return Effort.of(0, work.ticks());
  }

  /** Returns the incumbent's objective, or infinity. */
  public double objective() {
    return incumbent == null ? Double.POSITIVE_INFINITY : incumbent.objective();
  }

  /** Returns this state with another incumbent. */
  public SearchState withIncumbent(@Nullable Solution newIncumbent) {
    return new SearchState(status, newIncumbent, bound, effort, openNodes, workers);
  }

  /** Returns this state with another effort. */
  public SearchState withEffort(Effort newEffort) {
    return new SearchState(status, incumbent, bound, newEffort, openNodes, workers);
  }
}
