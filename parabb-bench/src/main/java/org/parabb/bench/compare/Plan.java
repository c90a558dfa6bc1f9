package org.parabb.bench.compare;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.parabb.bench.common.Instance;

/**
 * What a comparison is to run: each entrant on each instance, permutation and seed.
 *
 * @param entrants the first is the one that ratios are about
 * @param grace the seconds past its limit after which a solve is killed
 */
record Plan(
    List<Instance> instances,
    List<Entrant> entrants,
    int permutations,
    int seeds,
    Rules rules,
    double grace) {
  List<Heat> heats() {
    return instances.stream().flatMap(this::heats).toList();
  }

  Stream<Heat> heats(Instance instance) {
    return IntStream.range(0, permutations * seeds)
        .mapToObj(index -> new Heat(instance.name(), index / seeds, index % seeds));
  }

  long solveCount() {
    return (long) instances.size() * permutations * seeds * entrants.size();
  }
}
