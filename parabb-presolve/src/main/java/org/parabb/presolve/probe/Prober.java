package org.parabb.presolve.probe;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.parabb.conflict.Sides;
import org.parabb.conflict.clique.CliqueTable;
import org.parabb.conflict.clique.ImplicationPropagator;
import org.parabb.conflict.clique.Literals;
import org.parabb.conflict.domain.Domain;
import org.parabb.conflict.domain.HalfRows;
import org.parabb.conflict.domain.RowPropagator;
import org.parabb.conflict.domain.Trail;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.edit.LearntFacts;

/**
 * A domain on a snapshot of the working problem, in which literals can be tried, and the
 * conclusions drawn so far. Columns have the snapshot's numbers. Bounds and substitutions reach the
 * working problem with {@link #apply}; until then it must keep all its columns.
 */
public final class Prober {
  /** What a bound that removes no column is worth, in nonzeros. */
  private static final double BOUND_WORTH = 0.5;

  /** A column of the snapshot that equals {@code scale * binary + shift}. */
  private record Replacement(int column, int binary, double scale, double shift) {}

  private final Editor editor;
  private final LearntFacts.View view;
  private final Allowance allowance;
  private final Domain domain;
  private final Contrapositives contrapositives;
  private final Clauses clauses;
  private final int rowCause;
  private final BitSet doubletonHalves = new BitSet();
  private final List<Replacement> replacements = new ArrayList<>();
  private final boolean[] isReplaced;
  private int removedColumns;
  private long conclusions;

  /** Sets up the domain, and opens an allowance with a share of the usual stake. */
  public Prober(Editor editor, LearntFacts.View view, double stake) {
    this.editor = editor;
    this.view = view;
    domain = new Domain(view.problem(), editor.work());
    isReplaced = new boolean[domain.columnCount()];
    new ImplicationPropagator(domain, view.cliques(), view.implications(), true);
    contrapositives = new Contrapositives(domain);
    clauses = new Clauses(domain, view.problem());
    rowCause = new RowPropagator(domain, distributeRows()).cause();
    editor.work().add(25L * view.problem().nonzeroCount());
    allowance = new Allowance(editor, stake);
    settle();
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

  /** Returns the work that is left. */
  public Allowance allowance() {
    return allowance;
  }

  /** Returns a number that grows with every bound and substitution concluded. */
  public long conclusions() {
    return conclusions;
  }

  /** Returns the number of columns that have been fixed or replaced. */
  public int removedColumns() {
    return removedColumns;
  }

  /** Returns whether a column is neither globally fixed nor replaced. */
  boolean isOpen(int column) {
    return !isReplaced[column] && domain.globalLower(column) < domain.globalUpper(column);
  }

  /** Returns whether a column is open and binary in the snapshot. */
  boolean isOpenBinary(int column) {
    return isOpen(column) && Literals.isBinary(view.problem(), column);
  }

  /** Makes a literal true and propagates; returns whether no contradiction came of it. */
  public boolean tryLiteral(int literal) {
    domain.decide(literal, Sides.fixingBound(literal));
    return domain.propagate();
  }

  /** Takes back all trials and makes a literal false for good. */
  public void refute(int literal) {
    domain.backtrack(0);
    domain.assume(Sides.opposite(literal), Sides.fixingBound(Sides.opposite(literal)));
    settle();
  }

  /** Propagates the bounds on the trail, which hold at every feasible point, and keeps them. */
  void settle() {
    if (!domain.propagate()) {
      editor.conclude(Editor.Verdict.INFEASIBLE);
      return;
    }
    Trail trail = domain.trail();
    for (int position = 0; position < trail.size(); position++) {
      int column = Sides.column(trail.side(position));
      if (!domain.isFixed(column)) {
        allowance.earnEntries(BOUND_WORTH);
      } else if (!isReplaced[column]) {
        allowance.earnColumn(workingColumn(column));
        removedColumns++;
      }
    }
    conclusions += trail.size();
    domain.commit();
  }

  /**
   * Learns from the trail of a literal that was tried alone. Only what a longer row concluded is
   * new: the rest follows from that, in both directions, by what is already stored.
   */
  public void learnImplications(int literal) {
    Trail trail = domain.trail();
    for (int position = 1; position < trail.size(); position++) {
      if (trail.cause(position) == rowCause || trail.cause(position) == clauses.cause()) {
        int side = trail.side(position);
        if (Literals.isBinary(view.problem(), Sides.column(side))) {
          contrapositives.add(literal, side);
          learn(literal, side, trail.newBound(position));
        } else if (trail.latest(side) == position && !doubletonHalves.get(trail.reason(position))) {
          learn(literal, side, Rounding.snap(trail.newBound(position)));
        }
      }
    }
    editor.work().add(4L * trail.size());
  }

  /** Keeps for later passes, and for the search, that a literal implies a bound. */
  void learn(int literal, int side, double bound) {
    editor.facts().add(workingSide(literal), workingSide(side), bound);
    editor.work().add(20);
  }

  /** Notes that an open column equals {@code scale * binary + shift} for an open binary. */
  void replace(int column, int binary, double scale, double shift) {
    if (mayRemove(column)) {
      isReplaced[column] = true;
      replacements.add(new Replacement(column, binary, scale, shift));
      allowance.earnColumn(workingColumn(column));
      removedColumns++;
      conclusions++;
    }
  }

  boolean mayRemove(int column) {
    return editor.permissions().mayRemove(workingColumn(column));
  }

  void reportInfeasible() {
    editor.conclude(Editor.Verdict.INFEASIBLE);
  }

  /** Carries the conclusions over to the working problem, which ends this prober's use. */
  public void apply() {
    Problem problem = view.problem();
    for (int column = 0; column < problem.columnCount(); column++) {
      double lower = domain.globalLower(column);
      double upper = domain.globalUpper(column);
      if (lower > problem.lower()[column] || upper < problem.upper()[column]) {
        double newLower = lower > problem.lower()[column] ? Rounding.snap(lower) : lower;
        double newUpper = upper < problem.upper()[column] ? Rounding.snap(upper) : upper;
        editor.tighten(workingColumn(column), newLower, newUpper);
        editor
            .problem()
            .blurColumn(
                workingColumn(column),
                Math.max(
                    newLower > lower ? newLower - lower : 0,
                    newUpper < upper ? upper - newUpper : 0));
      }
    }
    // A binary is replaced only after those that it replaces, so it is still there for them.
    for (Replacement replacement : replacements) {
      editor.substituteAffine(
          workingColumn(replacement.column()),
          workingColumn(replacement.binary()),
          replacement.scale(),
          replacement.shift());
    }
  }

  private int workingColumn(int column) {
    return view.snapshot().columns()[column];
  }

  private int workingSide(int side) {
    return Sides.moved(side, workingColumn(Sides.column(side)));
  }
}
