package org.parabb.conflict.symmetry;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.Domain;

/**
 * Lexicographic reduction (van Doornmalen and Hojny). S is the set that {@link SymmetryBreaker}
 * protects.
 *
 * <p>On the columns v that were branched on, in their order, each x in S is lexicographically at
 * least its image x[g(v)] under any generator g. So x[v] &ge; x[g(v)] holds up to and including the
 * first v at which the two may differ. That covers the generators which {@link OrbitalReduction}
 * has had to drop. A call costs the moves of the branched columns.
 */
final class LexicographicReduction {
  private final Domain domain;
  private final Symmetry symmetry;
  private final IntArrayList decisions;

  /** The generators whose image has agreed with x so far. */
  private final BitSet tied = new BitSet();

  /** Follows {@code decisions}, the columns branched on, which the caller keeps up to date. */
  LexicographicReduction(Domain domain, Symmetry symmetry, IntArrayList decisions) {
    this.domain = domain;
    this.symmetry = symmetry;
    this.decisions = decisions;
  }

  void reduce() {
    tied.set(0, symmetry.generators().size());
    for (int k = 0; k < decisions.size() && !tied.isEmpty(); k++) {
      int column = decisions.getInt(k);
      for (int entry = symmetry.moveStart(column); entry < symmetry.moveEnd(column); entry++) {
        int generator = symmetry.moveGenerator(entry);
        if (tied.get(generator)) {
          tied.set(generator, order(column, symmetry.moveImage(entry)));
        }
      }
      domain.work().add(4 + 3L * (symmetry.moveEnd(column) - symmetry.moveStart(column)));
    }
  }

  /** Makes a column at least its image, and returns whether the two must then be equal. */
  private boolean order(int column, int image) {
    domain.assume(Sides.upper(image), domain.bound(Sides.upper(column)));
    domain.assume(Sides.lower(column), domain.lower(image));
    return domain.lower(image) >= domain.upper(column);
  }
}
