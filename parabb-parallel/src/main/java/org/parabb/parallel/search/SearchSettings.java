package org.parabb.parallel.search;

import org.parabb.parallel.runtime.Stress;
import org.parabb.tree.replica.Toolkit;

/**
 * The options that shape a search. Time and work limits are not among them: they only choose the
 * round after which to stop, which is why one can replay the other.
 *
 * @param workers the most workers to use
 * @param width the workers to keep busy
 * @param replicaMemory the bytes that the replicas of the tree may take
 * @param learnsLoads whether the learned balancer deals the nodes
 * @param seed the seed of all random choices
 * @param relativeGap the gap at which a solution counts as optimal
 * @param presolve whether to presolve
 * @param toolkit the plug-ins, and the names of the {@link Techniques} that must not run
 * @param stress what a test has asked for
 */
public record SearchSettings(
    int workers,
    int width,
    long replicaMemory,
    boolean learnsLoads,
    long seed,
    double relativeGap,
    boolean presolve,
    Toolkit toolkit,
    Stress stress) {

  boolean isEnabled(String technique) {
    return toolkit.isEnabled(technique);
  }

  SearchSettings withoutGap() {
    return new SearchSettings(
        workers, width, replicaMemory, learnsLoads, seed, 0, presolve, toolkit, stress);
  }

  SearchSettings withoutPresolve() {
    return new SearchSettings(
        workers, width, replicaMemory, learnsLoads, seed, relativeGap, false, toolkit, stress);
  }

  SearchSettings with(Toolkit other) {
    return new SearchSettings(
        workers, width, replicaMemory, learnsLoads, seed, relativeGap, presolve, other, stress);
  }
}
