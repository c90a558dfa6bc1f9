package org.parabb.presolve.reduce;

import org.parabb.conflict.Sides;
import org.parabb.conflict.clique.EquivalentLiterals;
import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.edit.LearntFacts;

/**
 * Replaces the literals on a cycle of implications by one of them. It takes linear time, where
 * probing would propagate once for each cycle and may never get to it.
 */
final class EquivalentBinaries extends EnumeratingReduction {
  EquivalentBinaries(Editor editor) {
    super(editor, "equivalent-binaries");
  }

  @Override
  void search(LearntFacts.View view, double share) {
    for (int[] literals : EquivalentLiterals.of(view.cliques(), editor.work())) {
      if (literals[1] == Sides.opposite(literals[0])) {
        editor.conclude(Editor.Verdict.INFEASIBLE);
      }
      if (editor.shouldStop()) {
        return;
      }
      merge(literals, view.snapshot().columns());
    }
  }

  private void merge(int[] literals, int[] workingColumns) {
    int leader = literals[0];
    for (int literal : literals) {
      if (!permissions.mayRemove(workingColumns[Sides.column(literal)])) {
        leader = literal;
      }
    }
    int binary = workingColumns[Sides.column(leader)];
    for (int literal : literals) {
      int column = workingColumns[Sides.column(literal)];
      if (literal != leader && permissions.mayRemove(column)) {
        boolean isNegated = Sides.isUpper(literal) != Sides.isUpper(leader);
        editor.substituteAffine(column, binary, isNegated ? -1 : 1, isNegated ? 1 : 0);
      }
    }
  }
}
