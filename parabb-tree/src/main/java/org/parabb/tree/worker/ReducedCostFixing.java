package org.parabb.tree.worker;

import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.Domain;
import org.parabb.lp.simplex.LpSolution;
import org.parabb.model.numerics.Tolerances;
import org.parabb.tree.replica.NodeLp;
import org.parabb.tree.replica.Replica;

/**
 * Tightens integer columns by the proof of the LP bound z: moving a column with reduced cost d a
 * distance t from its bound gives an objective of at least {@code z + |d| t}, which must stay below
 * the cut-off.
 */
final class ReducedCostFixing {
  private ReducedCostFixing() {}

  /** Uses the solve that has just ended, and returns whether it tightened anything. */
  static boolean apply(Replica replica, NodeLp node, PathCursor cursor) {
    LpSolution solution = replica.relaxation().solution();
    double room = replica.incumbent().cutOff() - solution.bound();
    if (room == Double.POSITIVE_INFINITY) {
      return false;
    }
    Domain domain = replica.domain();
    boolean wasInside = replica.audit().isInside();
    boolean tightened = false;
    for (int column : node.integerColumns()) {
      double range = domain.upper(column) - domain.lower(column);
      if (range > 0) {
        double reducedCost = solution.provenSlope(column);
        double slope = Math.abs(reducedCost);
        if (slope * range > room && slope > Tolerances.FEASIBILITY) {
          int side = Sides.ofTerm(column, reducedCost);
          double reach = Tolerances.floor(room / slope);
          if (reach < range && domain.bound(side) > Double.NEGATIVE_INFINITY) {
            cursor.fix(Sides.opposite(side), -(domain.bound(side) + reach));
            tightened = true;
          }
        }
      }
    }
    replica.work().add(3L * node.integerColumns().length);
    replica.audit().checkStep(wasInside, "reduced-cost fixing");
    return tightened;
  }
}
