package org.parabb.conflict.symmetry;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.Domain;
import org.parabb.conflict.domain.Trail;

/**
 * Orbital fixing, for general integers too. S is the set that {@link SymmetryBreaker} protects.
 *
 * <p>A generator g is <em>live</em> if each column v that was branched on has g(v) = v or upper(v)
 * &le; lower(g(v)). For binaries: g takes the columns branched to 1 to columns fixed at 1. Then for
 * x in S the solution y[j] = x[g(j)] is at least x on all those columns, and as x is the
 * lexicographically largest there, y lies in S too. So the live generators' group maps S onto
 * itself, and on each of its orbits:
 *
 * <ul>
 *   <li>a bound that S obeys on one column holds on all;
 *   <li>a branching on v keeps the members with the largest x[v], which have x[w] &le; x[v], so the
 *       upper bound of a down branch holds on all.
 * </ul>
 *
 * <p>A call costs the moves of the branched columns and the new part of the trail. The orbits are
 * built and scanned anew only if the live generators have changed or the search has gone back.
 */
final class OrbitalReduction {
  private static final int NOTHING_SEEN = -1;

  private final Domain domain;
  private final Symmetry symmetry;
  private final IntArrayList decisions;
  private final Orbits orbits;
  private final BitSet live = new BitSet();

  /** The generators that {@link #orbits} was built from. */
  private final BitSet built = new BitSet();

  /** The length of the trail's part whose bounds have been spread over these orbits. */
  private int seen = NOTHING_SEEN;

  /** Follows {@code decisions}, the columns branched on, which the caller keeps up to date. */
  OrbitalReduction(Domain domain, Symmetry symmetry, IntArrayList decisions) {
    this.domain = domain;
    this.symmetry = symmetry;
    this.decisions = decisions;
    orbits = new Orbits(symmetry.generators().isEmpty() ? 0 : symmetry.columnCount());
  }

  /** Applies a down branch to the rest of its orbit, in the parent's domain. */
  void branch(int side, double bound) {
    int column = Sides.column(side);
    boolean moves = symmetry.moveStart(column) < symmetry.moveEnd(column);
    // A branch down to the minimum leaves the generators live, so reduce() will do the same.
    if (moves && Sides.isUpper(side) && -bound > domain.globalLower(column)) {
      updateOrbits();
      spread(side, bound);
    }
  }

  /** Takes note that the trail has been cut back. */
  void forget() {
    seen = NOTHING_SEEN;
  }

  void reduce() {
    if (symmetry.generators().isEmpty()) {
      return;
    }
    updateOrbits();
    Trail trail = domain.trail();
    if (seen == NOTHING_SEEN || decisions.isEmpty()) {
      IntArrayList columns = orbits.merged();
      for (int k = 0; k < columns.size(); k++) {
        if (orbits.leader(columns.getInt(k)) == columns.getInt(k)) {
          level(Sides.lower(columns.getInt(k)));
          level(Sides.upper(columns.getInt(k)));
        }
      }
    } else if (!built.isEmpty()) {
      for (int position = seen, end = trail.size(); position < end; position++) {
        if (orbits.size(Sides.column(trail.side(position))) > 1) {
          spread(trail.side(position), trail.newBound(position));
        }
      }
    }
    seen = trail.size();
  }

  private void updateOrbits() {
    int generatorCount = symmetry.generators().size();
    live.set(0, generatorCount);
    for (int k = 0; k < decisions.size(); k++) {
      filterBy(decisions.getInt(k));
    }
    domain.work().add(20 + 4L * decisions.size() + generatorCount / 16);
    if (live.equals(built)) {
      return;
    }
    built.clear();
    built.or(live);
    domain.work().add(2L * orbits.merged().size());
    orbits.clear();
    for (int index = live.nextSetBit(0); index >= 0; index = live.nextSetBit(index + 1)) {
      Permutation generator = symmetry.generators().get(index);
      orbits.merge(generator);
      domain.work().add(10 + 3L * generator.size());
    }
    seen = NOTHING_SEEN;
  }

  private void filterBy(int column) {
    int start = symmetry.moveStart(column);
    int end = symmetry.moveEnd(column);
    double upper = domain.upper(column);
    for (int entry = start; entry < end; entry++) {
      if (domain.lower(symmetry.moveImage(entry)) < upper) {
        live.clear(symmetry.moveGenerator(entry));
      }
    }
    domain.work().add(3L * (end - start));
  }

  /** Gives a side of every column in an orbit the tightest bound among them. */
  private void level(int side) {
    int column = Sides.column(side);
    double tightest = domain.bound(side);
    for (int other = orbits.next(column); other != column; other = orbits.next(other)) {
      tightest = Math.max(tightest, domain.bound(Sides.moved(side, other)));
    }
    domain.assume(side, tightest);
    spread(side, tightest);
  }

  /** Applies a bound to the other columns of an orbit. */
  private void spread(int side, double bound) {
    int column = Sides.column(side);
    for (int other = orbits.next(column); other != column; other = orbits.next(other)) {
      domain.assume(Sides.moved(side, other), bound);
    }
    domain.work().add(4L * orbits.size(column));
  }
}
