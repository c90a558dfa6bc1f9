package org.parabb.parallel.search;

import java.util.List;

/**
 * The options that shape a search. Time and work limits are not among them: they only choose the
 * round after which to stop, which is why one can replay the other.
 *
 * @param workers the most workers to use
 * @param seed the seed of all random choices
 * @param relativeGap the gap at which a solution counts as optimal
 * @param presolve whether to presolve
 * @param disabled the names of the {@link Techniques} that must not run
 */
public record SearchSettings(
    int workers, long seed, double relativeGap, boolean presolve, List<String> disabled) {

  boolean isEnabled(String technique) {
    return !disabled.contains(technique);
  }

  SearchSettings withoutGap() {
    return new SearchSettings(workers, seed, 0, presolve, disabled);
  }
}
