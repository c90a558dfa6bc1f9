package org.parabb.tree.message;

import org.eclipse.collections.api.list.ImmutableList;
import org.jspecify.annotations.Nullable;
import org.parabb.tree.heuristic.RootKnowledge;
import org.parabb.tree.replica.Solution;

/**
 * What the master tells every worker before a round. Immutable.
 *
 * @param findings what changed since the worker's last turn, in order; for a new one, all so far
 * @param bound the global lower bound
 * @param root what the root has found out so far
 * @param rootResult what the root leaves to the tree, once it has ended
 * @param solutions good and diverse solutions, best first, for those who search around them
 */
public record Broadcast(
    ImmutableList<Findings> findings,
    double bound,
    RootKnowledge root,
    @Nullable RootResult rootResult,
    ImmutableList<Solution> solutions) {}
