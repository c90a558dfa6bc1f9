package org.parabb.heuristics.diving;

import org.parabb.conflict.Sides;
import org.parabb.heuristics.HeuristicView;
import org.parabb.model.view.ProblemView;

/**
 * Dives by rounding against the objective, the column with the least loss for each of its rows
 * first. It is made for covering and partitioning, where such a rounding settles all those rows.
 */
public final class VectorLengthDiving extends DivingHeuristic {
  /** Lets distance and length rank the columns that cost nothing. */
  private static final double LEAST_COST = 1e-6;

  /** Creates the heuristic. */
  public VectorLengthDiving() {
    super("vector-length-diving", 400);
  }

  @Override
  boolean roundsUp(HeuristicView view, int column, double value) {
    return view.problem().cost(column) >= 0;
  }

  @Override
  double penalty(HeuristicView view, int side, double distance) {
    int column = Sides.column(side);
    ProblemView problem = view.problem();
    double loss = distance * (Math.abs(problem.cost(column)) + LEAST_COST);
    return loss / (problem.columns().length(column) + 1);
  }
}
