package org.parabb.presolve.engine;

import org.jspecify.annotations.Nullable;
import org.parabb.conflict.Sides;
import org.parabb.conflict.clique.CliqueTable;
import org.parabb.conflict.clique.ImplicationStore;
import org.parabb.conflict.clique.Implications;
import org.parabb.conflict.clique.Literals;
import org.parabb.model.core.DebugSolution;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.edit.Snapshot;
import org.parabb.presolve.edit.WorkingProblem;
import org.parabb.presolve.reduce.Reduction;

/**
 * Follows a problem's {@link DebugSolution} through presolve. After each pass its image must be a
 * solution of what remains, with no worse an objective; that takes a copy of the problem.
 *
 * <p>A dual reduction may exclude it in favour of a solution that is as good. Often that one is the
 * debug solution moved into the new bounds, and the trace goes on with it.
 */
final class DebugSolutionTrace {
  private final Editor editor;

  /** The debug solution in the working problem's columns; its values are this trace's own. */
  private final DebugSolution image;

  private final double objective;
  private int mappedSteps;
  private long checkedEdits;
  private @Nullable String loss;

  DebugSolutionTrace(Problem original, DebugSolution debugSolution, Editor editor) {
    this.editor = editor;
    image = new DebugSolution(debugSolution.values().clone(), debugSolution.names());
    objective = original.objective(debugSolution.values());
  }

  /** Returns the line of the log on what cut the debug solution off, if anything has. */
  @Nullable String loss() {
    return loss;
  }

  /** Checks the pass that a reduction has just made. */
  void check(Reduction reduction) {
    boolean isInfeasible = editor.verdict() == Editor.Verdict.INFEASIBLE;
    if (loss != null || (editor.problem().edits() == checkedEdits && !isInfeasible)) {
      return;
    }
    checkedEdits = editor.problem().edits();
    while (mappedSteps < editor.steps().size()) {
      editor.steps().get(mappedSteps++).mapPoint(image.values());
    }
    if (reduction.isDual()) {
      moveIntoBounds();
    }
    String fault = isInfeasible ? "it finds the problem infeasible" : fault();
    if (fault != null) {
      String excuse =
          reduction.isDual()
              ? ". A dual reduction may rightly do so; disable it to follow the solution further"
              : "";
      loss = DebugSolution.cutOffBy("the presolve reduction " + reduction.name(), fault + excuse);
    }
  }

  /**
   * Checks what presolve has learnt, and returns the reduced problem's debug solution unless lost.
   */
  @Nullable DebugSolution finish(Snapshot reduced, ImplicationStore store) {
    if (loss != null || editor.verdict() != Editor.Verdict.OPEN) {
      return null;
    }
    DebugSolution debugSolution = image.select(reduced.columns());
    int literal = violatedPremise(debugSolution, store);
    if (literal >= 0) {
      String premise = debugSolution.describe(Sides.column(literal));
      loss = DebugSolution.cutOffBy("an implication from presolve", "its premise is " + premise);
      return null;
    }
    return debugSolution;
  }

  private void moveIntoBounds() {
    WorkingProblem problem = editor.problem();
    double[] values = image.values();
    for (int column = 0; column < values.length; column++) {
      double value = problem.isInteger(column) ? Math.rint(values[column]) : values[column];
      values[column] = Math.max(problem.lower(column), Math.min(problem.upper(column), value));
    }
  }

  private @Nullable String fault() {
    long ticks = editor.work().ticks();
    Snapshot snapshot = Snapshot.of(editor.problem());
    // Walking the matrix is charged as work, which would change the rest of the solve.
    editor.work().add(ticks - editor.work().ticks());
    Problem problem = snapshot.problem();
    DebugSolution debugSolution = image.select(snapshot.columns());
    String fault = columnFault(problem, debugSolution);
    if (fault == null) {
      fault = rowFault(snapshot, debugSolution);
    }
    double rise = problem.objective(debugSolution.values()) - objective;
    if (fault == null && DebugSolution.isViolation(rise, objective)) {
      fault = "the solution's objective gets worse by " + rise;
    }
    return fault;
  }

  private static @Nullable String columnFault(Problem problem, DebugSolution debugSolution) {
    for (int column = 0; column < problem.columnCount(); column++) {
      double lower = problem.lower()[column];
      double upper = problem.upper()[column];
      double value = debugSolution.values()[column];
      if (!debugSolution.isWithin(column, lower, upper)) {
        return debugSolution.describe(column) + " is outside [" + lower + ", " + upper + "]";
      }
      if (problem.integer()[column]
          && DebugSolution.isViolation(Math.abs(value - Math.rint(value)), 1)) {
        return debugSolution.describe(column) + " is not integer";
      }
    }
    return null;
  }

  private static @Nullable String rowFault(Snapshot snapshot, DebugSolution debugSolution) {
    Problem problem = snapshot.problem();
    SparseMatrix rows = problem.rows();
    for (int row = 0; row < problem.rowCount(); row++) {
      double violation =
          debugSolution.violation(
              rows.indices(),
              rows.values(),
              rows.starts()[row],
              rows.starts()[row + 1],
              problem.rowLower()[row],
              problem.rowUpper()[row]);
      if (violation > 0) {
        return "row number " + snapshot.rows()[row] + " is violated by " + violation;
      }
    }
    return null;
  }

  /** Returns a true literal of a violated clique or implication, or -1. */
  private static int violatedPremise(DebugSolution debugSolution, ImplicationStore store) {
    CliqueTable cliques = store.cliques();
    for (int clique = 0; clique < cliques.cliqueCount(); clique++) {
      int trueCount = 0;
      for (int member = cliques.start(clique); member < cliques.end(clique); member++) {
        if (isTrue(cliques.literals()[member], debugSolution) && ++trueCount > 1) {
          return cliques.literals()[member];
        }
      }
    }
    Implications implications = store.implications();
    for (int k = 0; k < implications.size(); k++) {
      int side = implications.side(k);
      double value = Sides.signed(side, debugSolution.values()[Sides.column(side)]);
      if (isTrue(implications.literal(k), debugSolution)
          && DebugSolution.isViolation(implications.bound(k) - value, value)) {
        return implications.literal(k);
      }
    }
    return -1;
  }

  private static boolean isTrue(int literal, DebugSolution debugSolution) {
    return Math.rint(Literals.value(literal, debugSolution.values())) == 1;
  }
}
