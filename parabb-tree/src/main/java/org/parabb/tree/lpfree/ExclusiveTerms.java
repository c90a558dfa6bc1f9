package org.parabb.tree.lpfree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.Domain;
import org.parabb.conflict.domain.Trail;
import org.parabb.tree.replica.NodePropagator;

/**
 * Finds groups of terms of which at most one can stay at its bound, as in a packing row. Such a
 * group of k rises by k - 1, which cores would take k - 1 searches to show (Ignatiev et al., 2019).
 * A group grows greedily from one term, by propagating each member's assumption alone, until the
 * budget ends.
 */
final class ExclusiveTerms {
  /** It gives up after this many terms in a row have begun no group. */
  private static final int PATIENCE = 30;

  private final Domain domain;
  private final NodePropagator propagator;

  /** The terms that have not begun a group, and those that are in none. */
  private final IntArrayList seeds;

  private final BitSet isFree = new BitSet();

  private int failures;

  ExclusiveTerms(IntArrayList terms, Domain domain, NodePropagator propagator) {
    this.domain = domain;
    this.propagator = propagator;
    seeds = terms;
    terms.forEach(isFree::set);
  }

  boolean hasSeeds() {
    return !seeds.isEmpty() && failures < PATIENCE;
  }

  /** Grows the next group from an empty trail, and returns its core if it has more than a pair. */
  @Nullable Core next() {
    int member = seeds.popInt();
    if (!isFree.get(member)) {
      return null;
    }
    IntArrayList group = new IntArrayList();
    BitSet candidates = isFree;
    while (member >= 0 && !domain.work().isExhausted()) {
      group.add(member);
      candidates = excludedBy(member, candidates);
      member = candidates.previousSetBit(candidates.length());
    }
    failures = group.size() > 2 ? 0 : failures + 1;
    if (failures > 0) {
      return null;
    }
    group.forEach(isFree::clear);
    return Core.rising(group, group.size() - 1, domain);
  }

  /** Returns the candidates that rise when a side stays at its bound; none if that fails. */
  private BitSet excludedBy(int side, BitSet candidates) {
    BitSet excluded = new BitSet();
    domain.decide(Sides.opposite(side), -domain.bound(side));
    Trail trail = domain.trail();
    for (int position = propagator.propagate() ? trail.size() - 1 : -1; position >= 0; position--) {
      if (candidates.get(trail.side(position))) {
        excluded.set(trail.side(position));
      }
    }
    domain.work().add(100 + 3L * trail.size() + excluded.length() / 16);
    domain.backtrack(0);
    return excluded;
  }
}
