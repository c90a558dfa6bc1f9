package org.parabb.presolve.reduce;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntIterator;
import java.util.BitSet;
import org.parabb.conflict.Sides;
import org.parabb.conflict.clique.Literals;
import org.parabb.conflict.domain.Domain;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.edit.LearntFacts;
import org.parabb.presolve.probe.CaseSplit;
import org.parabb.presolve.probe.Prober;
import org.parabb.presolve.probe.ProbingTeam;

/**
 * Lists the solutions of a short row of binaries, propagating the whole problem for each. They are
 * the cases of a split, which gives fixings, substitutions and conflicts that no single probe
 * shows. Equations go first, having the fewest solutions; a row is listed again only once it has
 * shrunk.
 */
final class RowEnumeration extends EnumeratingReduction {
  private static final int SHORTEST_ROW = 3;
  private static final int LONGEST_EQUATION = 12;
  private static final int LONGEST_INEQUALITY = 6;

  /** Listing costs several probes a row and finds less than they do. */
  private static final double STAKE = 0.3;

  /** For each row and length, whether it has been listed. */
  private final BitSet listed = new BitSet();

  RowEnumeration(Editor editor) {
    super(editor, "row-enumeration");
  }

  @Override
  void search(LearntFacts.View view, double share) {
    IntArrayList rows = new IntArrayList();
    addCandidates(view, true, rows);
    addCandidates(view, false, rows);
    if (rows.isEmpty()) {
      return;
    }
    ProbingTeam team = new ProbingTeam(editor, view, STAKE * share);
    IntIterator candidates = rows.iterator();
    team.search(
        new ProbingTeam.Items() {
          @Override
          public int next() {
            return candidates.hasNext() ? candidates.nextInt() : NONE;
          }

          @Override
          public void search(Prober prober, int row) {
            list(prober, row);
          }

          @Override
          public void noteSearch(int row, boolean succeeded) {
            listed.set(key(view, row));
          }
        });
    team.apply();
  }

  private static void list(Prober prober, int row) {
    SparseMatrix entries = prober.view().problem().rows();
    IntArrayList binaries =
        new IntArrayList(entries.indices(), entries.start(row), entries.length(row));
    prober.split().clear();
    if (addCases(prober, binaries, 0)) {
      prober.split().conclude();
      prober.split().learnConflicts(binaries);
    }
  }

  private void addCandidates(LearntFacts.View view, boolean equations, IntArrayList rows) {
    Problem snapshot = view.problem();
    for (int row = 0; row < snapshot.rowCount(); row++) {
      int length = snapshot.rows().length(row);
      if ((snapshot.rowLower()[row] == snapshot.rowUpper()[row]) == equations
          && length >= SHORTEST_ROW
          && length <= (equations ? LONGEST_EQUATION : LONGEST_INEQUALITY)
          && !listed.get(key(view, row))
          && hasOnlyBinaries(snapshot, row)) {
        rows.add(row);
      }
    }
    editor.work().add(10L * snapshot.rowCount());
  }

  private static int key(LearntFacts.View view, int row) {
    return view.snapshot().rows()[row] * (LONGEST_EQUATION + 1) + view.problem().rows().length(row);
  }

  private static boolean hasOnlyBinaries(Problem snapshot, int row) {
    SparseMatrix rows = snapshot.rows();
    for (int entry = rows.starts()[row]; entry < rows.starts()[row + 1]; entry++) {
      if (!Literals.isBinary(snapshot, rows.indices()[entry])) {
        return false;
      }
    }
    return true;
  }

  /** Branches on the binaries from {@code next} on; returns false if there are too many cases. */
  private static boolean addCases(Prober prober, IntArrayList binaries, int next) {
    CaseSplit split = prober.split();
    Domain domain = prober.domain();
    if (next == binaries.size()) {
      boolean hasRoom = split.caseCount() < CaseSplit.MOST_CASES;
      if (hasRoom) {
        split.addCase();
      }
      return hasRoom;
    }
    int column = binaries.getInt(next);
    if (domain.isFixed(column)) {
      return addCases(prober, binaries, next + 1);
    }
    int size = domain.trail().size();
    boolean isComplete = true;
    for (int literal = Sides.lower(column);
        isComplete && literal <= Sides.upper(column);
        literal++) {
      isComplete =
          !domain.work().isExhausted()
              && (!prober.tryLiteral(literal) || addCases(prober, binaries, next + 1));
      domain.backtrack(size);
    }
    return isComplete;
  }
}
