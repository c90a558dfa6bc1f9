package org.parabb.parallel.knowledge;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.BoundList;
import org.parabb.model.core.ColumnMap;
import org.parabb.model.core.EntryList;
import org.parabb.model.core.SparseRow;
import org.parabb.model.core.WorkCounter;
import org.parabb.presolve.engine.Presolved;
import org.parabb.presolve.postsolve.Postsolve;
import org.parabb.tree.branch.Pseudocosts;
import org.parabb.tree.replica.KnownSolution;
import org.parabb.tree.root.RootStart;

/**
 * What a search takes over from the one that restarted, or that it is a sub-MIP of. Immutable.
 *
 * @param known the solution to beat
 * @param root cuts and a basis to start from
 * @param pseudocosts what branching has done so far
 * @param conflicts bounds that no better solution meets all at once
 * @param past all else about the earlier runs
 */
public record WarmStart(
    KnownSolution known,
    RootStart root,
    Pseudocosts.@Nullable Update pseudocosts,
    List<BoundList> conflicts,
    Past past) {

  /** What a first search starts with. */
  public static final WarmStart NONE = of(Double.POSITIVE_INFINITY, null);

  /** Inherited pseudocosts count as so few observations that new ones soon outweigh them. */
  private static final int INHERITED_OBSERVATIONS = 4;

  /** A cut may grow to twice its length and this many entries more. */
  private static final int EXTRA_FILL = 10;

  /** A coefficient this far below the largest is taken for the residue of a cancellation. */
  private static final double RESIDUE = 1e-7;

  /** Returns what a first search starts with, given a solution of the model's own problem. */
  public static WarmStart of(double objective, double @Nullable [] values) {
    return new WarmStart(
        new KnownSolution(objective, values, values),
        RootStart.of(List.of()),
        null,
        List.of(),
        Past.NONE);
  }

  /** Returns this with another start for the root's LP. */
  public WarmStart withRoot(RootStart other) {
    return new WarmStart(known, other, pseudocosts, conflicts, past);
  }

  /** Returns the same in the columns and rows that presolve left. */
  public WarmStart through(Presolved presolved, WorkCounter work) {
    Postsolve postsolve = presolved.postsolve();
    List<SparseRow> cuts = new ArrayList<>();
    for (SparseRow cut : root.cuts()) {
      SparseRow reduced = postsolve.reduceRow(cut);
      work.add(ColumnMap.TICKS_PER_ROW_ENTRY * (reduced == null ? cut : reduced).length());
      if (reduced != null && isUsable(reduced, cut)) {
        cuts.add(reduced);
      }
    }
    double[] guide = known.guide();
    return new WarmStart(
        new KnownSolution(
            known.objective(),
            guide == null ? null : postsolve.reducePoint(guide),
            known.original()),
        root.hasBasis() ? reduceBasis(presolved, cuts) : RootStart.of(cuts),
        pseudocosts == null
            ? null
            : pseudocosts.renumber(postsolve::reducedColumn, INHERITED_OBSERVATIONS),
        conflicts.stream()
            .map(conflict -> reduce(conflict, presolved, work))
            .filter(Objects::nonNull)
            .toList(),
        past);
  }

  /** Returns a conflict in the reduced columns, if each bound is on one integer there, or holds. */
  private static @Nullable BoundList reduce(
      BoundList conflict, Presolved presolved, WorkCounter work) {
    work.add(2 * ColumnMap.TICKS_PER_ROW_ENTRY * conflict.size());
    EntryList bounds = new EntryList();
    IntOpenHashSet columns = new IntOpenHashSet();
    for (int k = 0; k < conflict.size(); k++) {
      int side = conflict.side(k);
      SparseRow bound =
          new SparseRow(
              new int[] {Sides.column(side)},
              new double[] {Sides.signed(side, 1)},
              conflict.bound(k),
              Double.POSITIVE_INFINITY);
      SparseRow row = presolved.postsolve().reduceRow(bound);
      if (row != null && row.length() == 0 && row.lower() <= 0) {
        continue;
      }
      if (row == null
          || row.length() != 1
          || !presolved.problem().isInteger(row.indices()[0])
          || !columns.add(row.indices()[0])) {
        return null;
      }
      // Rounding upwards only makes the conflict apply to fewer points.
      bounds.add(
          Sides.ofTerm(row.indices()[0], row.values()[0]),
          Math.ceil(row.lower() / Math.abs(row.values()[0])));
    }
    return BoundList.of(bounds);
  }

  /** Substitutions can fill a cut in, or leave the residue of a cancellation in it. */
  private static boolean isUsable(SparseRow reduced, SparseRow original) {
    double smallest = Double.POSITIVE_INFINITY;
    double largest = 0;
    for (double value : reduced.values()) {
      smallest = Math.min(smallest, Math.abs(value));
      largest = Math.max(largest, Math.abs(value));
    }
    return reduced.length() > 0
        && reduced.length() <= 2 * original.length() + EXTRA_FILL
        && smallest >= RESIDUE * Math.max(1, largest);
  }

  private RootStart reduceBasis(Presolved presolved, List<SparseRow> cuts) {
    Postsolve postsolve = presolved.postsolve();
    boolean[] columnBasic = new boolean[presolved.problem().columnCount()];
    for (int column = 0; column < columnBasic.length; column++) {
      columnBasic[column] = root.columnBasic()[postsolve.originalColumn(column)];
    }
    boolean[] rowBasic = new boolean[presolved.problem().rowCount()];
    for (int row = 0; row < rowBasic.length; row++) {
      int original = postsolve.originalRow(row);
      rowBasic[row] = original >= root.rowBasic().length || root.rowBasic()[original];
    }
    return new RootStart(cuts, columnBasic, rowBasic, postsolve.reducePoint(root.values()));
  }
}
