package org.parabb.heuristics.rounding;

import org.jspecify.annotations.Nullable;
import org.parabb.conflict.Sides;
import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.support.Attempt;
import org.parabb.heuristics.support.Columns;
import org.parabb.heuristics.support.IndexSet;
import org.parabb.heuristics.support.LastInput;
import org.parabb.heuristics.support.MovingPoint;
import org.parabb.heuristics.support.SteppedHeuristic;
import org.parabb.model.numerics.Tolerances;
import org.parabb.model.view.MatrixView;
import org.parabb.model.view.ProblemView;

/**
 * Rounds an LP solution and repairs the rows that this violates. While all rows hold, it rounds the
 * most locked fractional column in its less locked direction. Otherwise it takes a violated row and
 * moves one of its columns the helpful way: a fractional one if it can, else the one with the
 * fewest locks against the move. A column may not go back on a recent move.
 */
public final class Shifting extends SteppedHeuristic {
  /** It ends after this many steps that did not lower the count of fractions and violations. */
  private static final int STALL_STEPS = 50;

  private static final int TABU_STEPS = 20;
  private static final int NONE = -1;

  private final LastInput last = new LastInput();

  /** Creates the heuristic. */
  public Shifting() {
    super("shifting", 900, 0.05);
  }

  @Override
  protected @Nullable Attempt start(HeuristicView view) {
    return last.isNew(view.nodeValues(), view.work()) ? new Walk(view) : null;
  }

  private static final class Walk implements Attempt {
    private final HeuristicView view;
    private final ProblemView problem;
    private final MovingPoint point;
    private final int[] fractional;

    /** For each side, the step from which it may be raised again. */
    private final int[] tabuUntil;

    private int nextFractional;
    private int unrounded;
    private int steps;
    private int leastDefects = Integer.MAX_VALUE;
    private int lastProgress;

    Walk(HeuristicView view) {
      this.view = view;
      problem = view.problem();
      point = new MovingPoint(problem, view.nodeValues(), view.work());
      fractional = Columns.fractional(view, point.values());
      unrounded = fractional.length;
      tabuUntil = new int[2 * problem.columnCount()];
      double[] key = new double[problem.columnCount()];
      for (int column : fractional) {
        key[column] = -Math.max(view.upLocks(column), view.downLocks(column));
      }
      Columns.sort(fractional, key, view.work());
    }

    @Override
    public boolean step() {
      IndexSet violated = point.violatedRows();
      int defects = unrounded + violated.size();
      if (defects == 0) {
        point.submitTo(view);
        return false;
      }
      if (defects < leastDefects) {
        leastDefects = defects;
        lastProgress = steps;
      }
      if (violated.size() > 0) {
        repair(violated.pick(view.random()));
      } else {
        roundNext();
      }
      return ++steps - lastProgress < STALL_STEPS;
    }

    private void roundNext() {
      while (!isFractional(fractional[nextFractional])) {
        nextFractional++;
      }
      int column = fractional[nextFractional];
      double value = point.value(column);
      int excess = view.upLocks(column) - view.downLocks(column);
      move(
          column,
          excess == 0 ? Math.rint(value) : excess < 0 ? Math.ceil(value) : Math.floor(value));
    }

    private void repair(int row) {
      MatrixView rows = problem.rows();
      double activity = point.activity(row);
      boolean isAbove = activity > problem.rowUpper(row);
      double missing = (isAbove ? problem.rowUpper(row) : problem.rowLower(row)) - activity;
      int best = NONE;
      double leastHarm = Double.POSITIVE_INFINITY;
      for (int entry = rows.start(row); entry < rows.end(row); entry++) {
        double harm = harm(rows.index(entry), missing * rows.value(entry) > 0);
        if (harm < leastHarm) {
          leastHarm = harm;
          best = entry;
        }
      }
      view.work().add(20 + 12L * rows.length(row));
      if (best != NONE) {
        shift(rows.index(best), missing / rows.value(best));
      }
    }

    /** Ranks a move: roundings come first, then fewer locks, then lower cost. */
    private double harm(int column, boolean up) {
      double value = point.value(column);
      double room = up ? problem.upper(column) - value : value - problem.lower(column);
      int side = up ? Sides.lower(column) : Sides.upper(column);
      if (room <= Tolerances.FEASIBILITY || tabuUntil[side] > steps) {
        return Double.POSITIVE_INFINITY;
      }
      double cost = Sides.signed(side, problem.cost(column));
      double harm =
          (up ? view.upLocks(column) : view.downLocks(column)) + cost / (2 + 2 * Math.abs(cost));
      return isFractional(column) ? harm - problem.rowCount() - 1 : harm;
    }

    private void shift(int column, double change) {
      double value = point.value(column);
      double target = value + change;
      if (isFractional(column)) {
        target = change > 0 ? Math.ceil(value) : Math.floor(value);
      } else if (problem.isInteger(column)) {
        target = change > 0 ? Tolerances.ceil(target) : Tolerances.floor(target);
      }
      move(column, Columns.clamp(problem, column, target));
    }

    private void move(int column, double target) {
      boolean up = target > point.value(column);
      tabuUntil[up ? Sides.upper(column) : Sides.lower(column)] = steps + TABU_STEPS;
      unrounded -= isFractional(column) ? 1 : 0;
      point.move(column, target);
    }

    private boolean isFractional(int column) {
      return problem.isInteger(column) && !Tolerances.isIntegral(point.value(column));
    }
  }
}
