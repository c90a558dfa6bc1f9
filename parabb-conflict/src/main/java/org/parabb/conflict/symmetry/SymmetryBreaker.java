package org.parabb.conflict.symmetry;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.Domain;

/**
 * One worker's use of a {@link Symmetry}: it follows the branching decisions to the current node
 * and tightens that node's bounds. The order that breaks the symmetry is the branching order, as in
 * van Doornmalen and Hojny's framework.
 *
 * <p><b>Why no optimum is lost.</b> Take any solution that beats the final cut-off, and let S be
 * its orbit. Walk down from the root. At a branching on column v, keep in S only the members with
 * the largest x[v]; if v lies in an orbitope, those in which v's whole row is lexicographically
 * largest. They agree on x[v], so all lie in one child: go there. S never becomes empty, and it
 * depends on nothing but the columns branched on, so any worker that replays a path has the same S.
 * The invariant is that <em>each node of this walk has all of its S within its bounds</em>. Then
 * none of them is pruned, and the solution or a mirror image is found.
 *
 * <ul>
 *   <li>{@link OrbitalReduction}, {@link LexicographicReduction} and {@link OrbitopalReduction}
 *       exclude only points outside S, given bounds that hold for S. They do not need those bounds
 *       to be symmetric.
 *   <li>Propagation, reduced-cost fixing and strong branching keep every improving solution within
 *       the node's bounds, hence all of S. Cuts, conflicts and global bounds keep every improving
 *       solution whatever, however lopsided they are and whenever they arrive. What the search must
 *       not do is drop a solution because another is as good, as presolve's dual reductions do.
 *   <li>A strong-branching trial or a heuristic's dive cuts S apart, and its decisions are no
 *       branchings. So this class is not a {@code Propagator}: it acts only when called, which must
 *       be while the domain is the node's own.
 *   <li>Its bounds do not follow from the rows. They are {@code UNEXPLAINED}, so a conflict that
 *       rests on one keeps it as a literal and is true everywhere.
 *   <li>At the root S is the whole orbit, so what is derived there holds for every improving
 *       solution. It may become global and outlive a restart, which detects symmetry anew.
 * </ul>
 */
public final class SymmetryBreaker {
  private final Domain domain;
  private final Symmetry symmetry;
  private final OrbitalReduction orbital;
  private final LexicographicReduction lexicographic;
  private final OrbitopalReduction orbitopal;

  /** The columns branched on, from the root, and the level of each branching. */
  private final IntArrayList decisions = new IntArrayList();

  private final IntArrayList levels = new IntArrayList();

  /** Whether each decision was the first in its row of an orbitope. */
  private final List<Boolean> openedRow = new ArrayList<>();

  /** Starts at the root. */
  public SymmetryBreaker(Domain domain, Symmetry symmetry) {
    this.domain = domain;
    this.symmetry = symmetry;
    orbital = new OrbitalReduction(domain, symmetry, decisions);
    lexicographic = new LexicographicReduction(domain, symmetry, decisions);
    orbitopal = new OrbitopalReduction(domain, symmetry);
  }

  /**
   * Takes note of a branching decision, before the domain leaves the parent's bounds.
   *
   * @param level the decision's place on its path; levels rise from the root
   */
  public void branch(int level, int side, double bound) {
    if (symmetry.isTrivial()) {
      return;
    }
    int column = Sides.column(side);
    boolean inOrbitope = symmetry.orbitopeOf(column) >= 0;
    if (!inOrbitope) {
      orbital.branch(side, bound);
    }
    decisions.add(column);
    levels.add(level);
    openedRow.add(inOrbitope && orbitopal.open(column));
  }

  /** Forgets the decisions beyond a level, after the domain has gone back to that level. */
  public void backtrack(int level) {
    while (!levels.isEmpty() && levels.topInt() > level) {
      levels.popInt();
      int column = decisions.popInt();
      if (openedRow.remove(openedRow.size() - 1)) {
        orbitopal.close(column);
      }
      orbital.forget();
    }
  }

  /**
   * Tightens the bounds of a node on the way to another. Only orbits matter here: they shrink on
   * the way down, whereas all that the others imply can be derived further down.
   *
   * @return whether the domain has changed or become infeasible
   */
  public boolean reduceInPassing() {
    int before = domain.trail().size();
    orbital.reduce();
    return domain.trail().size() > before || domain.isInfeasible();
  }

  /** Tightens the node's bounds, and returns whether the domain changed or became infeasible. */
  public boolean reduce() {
    int before = domain.trail().size();
    orbital.reduce();
    lexicographic.reduce();
    orbitopal.reduce();
    return domain.trail().size() > before || domain.isInfeasible();
  }

  /** Returns whether there is no symmetry to break. */
  public boolean isIdle() {
    return symmetry.isTrivial();
  }
}
