package org.parabb.presolve.probe;

import java.util.BitSet;
import org.parabb.conflict.Sides;
import org.parabb.conflict.clique.CliqueTable;
import org.parabb.conflict.clique.ImplicationPropagator;
import org.parabb.conflict.clique.Literals;
import org.parabb.conflict.domain.Domain;
import org.parabb.conflict.domain.HalfRows;
import org.parabb.conflict.domain.RowPropagator;
import org.parabb.conflict.domain.Trail;
import org.parabb.model.core.EntryList;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.core.WorkCounter;
import org.parabb.presolve.edit.LearntFacts;

/**
 * A domain on a snapshot of the working problem, in which literals can be tried. Columns have the
 * snapshot's numbers. It writes nothing but its own state and its {@link Proposals}, so the probers
 * of a {@link ProbingTeam} can work at once.
 */
public final class Prober {
  final Proposals proposals = new Proposals();
  private final ProbingTeam team;
  private final LearntFacts.View view;
  private final Domain domain;
  private final Clauses clauses;
  private final CaseSplit split;
  private final int rowCause;
  private final BitSet doubletonHalves = new BitSet();
  private boolean isInfeasible;

  /** Sets up the domain, with the snapshot's own bounds. */
  Prober(ProbingTeam team, Contrapositives.Table learnt, WorkCounter work) {
    this.team = team;
    view = team.view();
    domain = new Domain(view.problem(), work);
    new ImplicationPropagator(domain, view.cliques(), view.implications(), true);
    new Contrapositives(domain, learnt);
    clauses = new Clauses(domain, view.problem());
    rowCause = new RowPropagator(domain, distributeRows()).cause();
    split = new CaseSplit(this);
    work.add(25L * view.problem().nonzeroCount());
  }

  /**
   * Hands the clauses to their propagator, and returns the half rows that are no cliques either.
   */
  private HalfRows distributeRows() {
    Problem problem = view.problem();
    CliqueTable cliques = view.cliques();
    double[] limits = new double[2 * problem.rowCount()];
    for (int row = 0; row < problem.rowCount(); row++) {
      limits[2 * row] = problem.rowUpper()[row];
      limits[2 * row + 1] = -problem.rowLower()[row];
    }
    for (int clique = 0; clique < cliques.rowCliqueCount(); clique++) {
      if (cliques.isWholeRow(clique)) {
        int half = 2 * cliques.row(clique) + (cliques.isFromUpperBound(clique) ? 0 : 1);
        limits[half] = Double.POSITIVE_INFINITY;
      }
    }
    HalfRows.Builder builder = new HalfRows.Builder(problem.lower(), problem.upper());
    SparseMatrix rows = problem.rows();
    int added = 0;
    for (int half = 0; half < limits.length; half++) {
      int sign = half % 2 == 0 ? 1 : -1;
      if (limits[half] < Double.POSITIVE_INFINITY
          && !clauses.tryAdd(half / 2, sign, limits[half])) {

        builder.addRow(problem, half / 2, sign);
        doubletonHalves.set(added++, rows.length(half / 2) == 2);
      }
    }
    return builder.build();
  }

  /** Returns the snapshot and its tables. */
  public LearntFacts.View view() {
    return view;
  }

  /** Returns the domain, whose global bounds are all that has been concluded. */
  public Domain domain() {
    return domain;
  }

  /** Returns its case split, for any number of uses. */
  public CaseSplit split() {
    return split;
  }

  /** Returns whether it has shown that no point is feasible. */
  boolean isInfeasible() {
    return isInfeasible;
  }

  /** Returns whether a column is neither globally fixed nor replaced. */
  boolean isOpen(int column) {
    return !team.isReplaced(column) && domain.globalLower(column) < domain.globalUpper(column);
  }

  /** Returns whether a column is open and binary in the snapshot. */
  public boolean isOpenBinary(int column) {
    return isOpen(column) && Literals.isBinary(view.problem(), column);
  }

  /** Makes a literal true and propagates; returns whether no contradiction came of it. */
  public boolean tryLiteral(int literal) {
    domain.decide(literal, Sides.fixingBound(literal));
    return domain.propagate();
  }

  /** Tries both values of an open binary, and proposes what follows. */
  public void probe(int column) {
    split.clear();
    // Zero usually implies less, and the split has to remember only its first case.
    if (probeLiteral(Sides.upper(column)) && probeLiteral(Sides.lower(column))) {
      split.conclude();
    }
  }

  private boolean probeLiteral(int literal) {
    boolean isFeasible = tryLiteral(literal);
    if (isFeasible) {
      split.addCase();
      learnImplications(literal);
      RowStrengthener.propose(literal, view.problem(), domain, proposals.strengthenings);
    }
    domain.backtrack(0);
    if (!isFeasible) {
      domain.assume(Sides.opposite(literal), Sides.fixingBound(Sides.opposite(literal)));
      settle();
    }
    return isFeasible;
  }

  /** Propagates the bounds on the trail, which hold at every feasible point, and proposes them. */
  void settle() {
    if (!domain.propagate()) {
      isInfeasible = true;
      return;
    }
    Trail trail = domain.trail();
    for (int position = 0; position < trail.size(); position++) {
      proposals.bounds.add(trail.side(position), trail.newBound(position));
    }
    domain.commit();
  }

  /** Takes over some bounds that hold at every feasible point, from a position on. */
  void adopt(EntryList bounds, int from) {
    for (int k = from; k < bounds.size() && !domain.isInfeasible(); k++) {
      domain.assume(bounds.index(k), bounds.value(k));
    }
    domain.work().add(4L * (bounds.size() - from));
    if (domain.propagate()) {
      domain.commit();
    } else {
      isInfeasible = true;
    }
  }

  /**
   * Learns from the trail of a literal that was tried alone. Only what a longer row concluded is
   * new: the rest follows from that, in both directions, by what is already stored.
   */
  private void learnImplications(int literal) {
    Trail trail = domain.trail();
    for (int position = 1; position < trail.size(); position++) {
      if (trail.cause(position) == rowCause || trail.cause(position) == clauses.cause()) {
        int side = trail.side(position);
        if (Literals.isBinary(view.problem(), Sides.column(side))) {
          proposals.implications.add(
              new Proposals.Implication(literal, side, trail.newBound(position), true));
        } else if (trail.latest(side) == position && !doubletonHalves.get(trail.reason(position))) {
          learn(literal, side, Rounding.snap(trail.newBound(position)));
        }
      }
    }
    domain.work().add(4L * trail.size());
  }

  /** Keeps for later passes, and for the search, that a literal implies a bound. */
  void learn(int literal, int side, double bound) {
    proposals.implications.add(new Proposals.Implication(literal, side, bound, false));
  }

  /** Proposes that an open column equals {@code scale * binary + shift} for an open binary. */
  void replace(int column, int binary, double scale, double shift) {
    if (mayRemove(column)) {
      proposals.replacements.add(new Proposals.Replacement(column, binary, scale, shift));
    }
  }

  boolean mayRemove(int column) {
    return team.mayRemove(column);
  }

  void reportInfeasible() {
    isInfeasible = true;
  }
}
