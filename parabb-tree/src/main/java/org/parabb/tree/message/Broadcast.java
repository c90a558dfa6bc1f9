package org.parabb.tree.message;

import org.eclipse.collections.api.factory.Lists;
import org.eclipse.collections.api.list.ImmutableList;
import org.jspecify.annotations.Nullable;
import org.parabb.tree.heuristic.RootKnowledge;
import org.parabb.tree.lns.Experience;
import org.parabb.tree.replica.Solution;

/**
 * What the master tells every worker before a round. Immutable.
 *
 * @param findings what changed since the worker's last turn, in order; for a new one, all so far
 * @param bound the global lower bound
 * @param root what the root has found out so far
 * @param rootResult what the root leaves to the tree, once it has ended
 * @param solutions good and diverse solutions, best first, for those who search around them
 * @param experience what the neighbourhood searches have learnt
 */
public record Broadcast(
    ImmutableList<Findings> findings,
    double bound,
    RootKnowledge root,
    @Nullable RootResult rootResult,
    ImmutableList<Solution> solutions,
    Experience experience) {
  /** Creates one for a worker of the search proper, which has no use for the last two parts. */
  public Broadcast(
      ImmutableList<Findings> findings,
      double bound,
      RootKnowledge root,
      @Nullable RootResult rootResult) {
    this(findings, bound, root, rootResult, Lists.immutable.empty(), Experience.NONE);
  }
}
