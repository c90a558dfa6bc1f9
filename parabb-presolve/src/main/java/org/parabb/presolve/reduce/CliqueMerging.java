package org.parabb.presolve.reduce;

import static org.parabb.presolve.edit.EditableMatrix.END;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.parabb.conflict.Sides;
import org.parabb.conflict.clique.CliqueNeighbours;
import org.parabb.conflict.clique.CliqueTable;
import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.edit.Inexact;
import org.parabb.presolve.edit.LearntFacts;
import org.parabb.presolve.probe.Allowance;

/**
 * Extends set-packing rows greedily to maximal cliques, longest first, and removes the rows that
 * become subsets of them. The matrix never grows: new literals must be paid for by removed entries.
 * A literal that would extend an equality clique is false, since one of its neighbours is true.
 */
final class CliqueMerging extends EnumeratingReduction {
  CliqueMerging(Editor editor) {
    super(editor, "clique-merging");
  }

  @Override
  void search(LearntFacts.View view, double share) {
    if (view.cliques().cliqueCount() > 1) {
      new Pass(view, new Allowance(editor, share)).run();
    }
  }

  /** The merges on one table, whose cliques stay true however the rows change. */
  private final class Pass {
    private final LearntFacts.View view;
    private final CliqueTable table;
    private final Allowance allowance;
    private final CliqueNeighbours neighbourhood;
    private final IntArrayList candidates = new IntArrayList();
    private final IntArrayList members = new IntArrayList();
    private final IntArrayList subsets = new IntArrayList();
    private final IntArrayList touched = new IntArrayList();
    private final int[] overlap;

    /** Whether a clique is all of an inequality that is still there, and as it was. */
    private final boolean[] isPlainRow;

    Pass(LearntFacts.View view, Allowance allowance) {
      this.view = view;
      this.allowance = allowance;
      table = view.cliques();
      neighbourhood = new CliqueNeighbours(table, editor.work());
      overlap = new int[table.rowCliqueCount()];
      isPlainRow = new boolean[table.rowCliqueCount()];
    }

    void run() {
      long[] order = new long[isPlainRow.length];
      int count = 0;
      for (int clique = 0; clique < isPlainRow.length; clique++) {

        isPlainRow[clique] = table.isWholeRow(clique) && problem.isOneSided(row(clique));
        if (isPlainRow[clique] || table.isEquality(clique)) {
          // Short equalities exclude the most, and long inequalities contain the most.
          long rank =
              isPlainRow[clique] ? Integer.MAX_VALUE - table.size(clique) : table.size(clique);
          order[count++] = rank << Integer.SIZE | clique;
        }
      }
      Arrays.sort(order, 0, count);
      editor.work().add(60L * count);
      for (int k = 0; k < count && !allowance.isSpent(); k++) {
        merge((int) order[k]);
      }
    }

    private void merge(int clique) {
      if (!isPlainRow[clique] && !table.isEquality(clique)) {
        return;
      }
      members.clear();
      members.addElements(0, table.literals(), table.start(clique), table.size(clique));
      findCommonNeighbours();
      if (table.isEquality(clique)) {
        excludeCandidates();
      } else {
        extendGreedily();
      }
      if (table.isWholeRow(clique)) {
        absorbSubsets(clique);
      }
    }

    private void findCommonNeighbours() {
      int loneliest = members.getInt(0);
      for (int k = 1; k < members.size(); k++) {
        if (table.degree(members.getInt(k)) < table.degree(loneliest)) {
          loneliest = members.getInt(k);
        }
      }
      candidates.clear();
      if (table.occurrenceCount(loneliest) > 1) {
        neighbourhood.collectOutside(loneliest, members, candidates);
      }
      // Members that stand together tend to have the same neighbours, so they are taken far apart.
      int stride = 1 + (int) Math.sqrt(members.size());
      for (int first = 0; first < stride; first++) {
        for (int k = first; k < members.size() && !candidates.isEmpty(); k += stride) {
          if (allowance.isSpent()) {
            candidates.clear();
          } else if (members.getInt(k) != loneliest) {
            neighbourhood.retainNeighbours(members.getInt(k), candidates);
          }
        }
      }
    }

    private void excludeCandidates() {
      for (int k = 0; k < candidates.size(); k++) {
        int column = column(candidates.getInt(k));
        if (problem.isBinary(column)) {
          allowance.earnColumn(column);
        }
        double value = Sides.isUpper(candidates.getInt(k)) ? 1 : 0;
        editor.tighten(column, value, value);
      }
    }

    private void extendGreedily() {
      while (!candidates.isEmpty() && !allowance.isSpent()) {
        members.add(candidates.getInt(0));
        neighbourhood.retainNeighbours(candidates.getInt(0), candidates);
      }
    }

    /** Removes the rows within the members, and gives the clique's row the members it needs. */
    private void absorbSubsets(int clique) {
      int freed = findSubsets(clique);
      if (subsets.isEmpty()) {
        return;
      }
      boolean takesAll = members.size() - table.size(clique) <= freed;
      for (int k = 0; k < subsets.size(); k++) {
        problem.removeRow(row(subsets.getInt(k)));
        isPlainRow[subsets.getInt(k)] = false;
      }
      if (!takesAll) {
        keepMembersOfSubsets(table.size(clique));
      }
      if (isPlainRow[clique]) {
        isPlainRow[clique] = members.size() == table.size(clique);
        rewrite(row(clique));
      }
      allowance.earnEntries(freed);
    }

    /** Lists the other plain rows that lie within the members, and returns their total length. */
    private int findSubsets(int base) {
      subsets.clear();
      int entries = 0;
      for (int k = 0; k < members.size(); k++) {
        int literal = members.getInt(k);
        for (int at = table.occurrenceStart(literal); at < table.learntStart(literal); at++) {
          int clique = table.occurrences()[at];
          if (isPlainRow[clique] && clique != base) {
            touched.add(clique);
            if (++overlap[clique] == table.size(clique)) {
              subsets.add(clique);
              entries += table.size(clique);
            }
          }
        }
        editor.work().add(5 + 5L * (table.learntStart(literal) - table.occurrenceStart(literal)));
      }
      while (!touched.isEmpty()) {
        overlap[touched.popInt()] = 0;
      }
      return entries;
    }

    private void keepMembersOfSubsets(int baseSize) {
      candidates.clear();
      for (int k = 0; k < subsets.size(); k++) {
        int subset = subsets.getInt(k);
        candidates.addElements(
            candidates.size(), table.literals(), table.start(subset), table.size(subset));
      }
      int[] needed = candidates.toIntArray();
      Arrays.sort(needed);
      int kept = baseSize;
      for (int k = baseSize; k < members.size(); k++) {
        if (Arrays.binarySearch(needed, members.getInt(k)) >= 0) {
          members.set(kept++, members.getInt(k));
        }
      }
      members.size(kept);
    }

    /** Replaces a row by "at most one of the members". */
    private void rewrite(int row) {
      for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry)) {
        problem.setCoefficient(entry, 0);
      }
      int negated = 0;
      for (int k = 0; k < members.size(); k++) {
        int literal = members.getInt(k);
        problem.addCoefficient(
            row, column(literal), Inexact.exact(Sides.isUpper(literal) ? -1 : 1));
        negated += Sides.isUpper(literal) ? 1 : 0;
      }
      problem.setRowBounds(
          row, Inexact.exact(Double.NEGATIVE_INFINITY), Inexact.exact(1 - negated));
      editor.work().add(60L * members.size());
    }

    private int row(int clique) {
      return view.snapshot().rows()[table.row(clique)];
    }

    private int column(int literal) {
      return view.snapshot().columns()[Sides.column(literal)];
    }
  }
}
