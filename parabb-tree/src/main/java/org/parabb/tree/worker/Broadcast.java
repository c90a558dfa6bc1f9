package org.parabb.tree.worker;

import org.jspecify.annotations.Nullable;
import org.parabb.tree.branch.Pseudocosts;
import org.parabb.tree.replica.Solution;

/**
 * What the master tells every worker before a round. Immutable.
 *
 * @param incumbent the best solution so far
 * @param bound the global lower bound
 * @param pseudocosts the totals that changed in the last round; all of them for a new worker
 * @param effort what the whole search has spent
 * @param workers the number of workers in the round
 */
public record Broadcast(
    @Nullable Solution incumbent,
    double bound,
    Pseudocosts.Update pseudocosts,
    Effort effort,
    int workers) {}
