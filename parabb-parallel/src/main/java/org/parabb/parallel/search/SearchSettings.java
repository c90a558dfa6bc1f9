package org.parabb.parallel.search;

/**
 * The options that shape a search. Time and work limits are not among them: they only choose the
 * round after which to stop, which is why one can replay the other.
 *
 * @param workers the most workers to use
 * @param seed the seed of all random choices
 * @param relativeGap the gap at which a solution counts as optimal
 * @param nodeLimit the most nodes to process
 */
public record SearchSettings(int workers, long seed, double relativeGap, long nodeLimit) {
  /** Returns the settings for a search that follows one of {@code nodes} nodes. */
  SearchSettings afterNodes(long nodes) {
    return new SearchSettings(workers, seed, relativeGap, nodeLimit - nodes);
  }
}
