package org.parabb.tree.worker;

import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.Domain;
import org.parabb.lp.simplex.LpSolution;
import org.parabb.model.numerics.Tolerances;
import org.parabb.tree.replica.Audit;
import org.parabb.tree.replica.NodeLp;

/**
 * Tightens integer columns by the proof of the LP bound z: moving a column with reduced cost d a
 * distance t from its bound gives an objective of at least {@code z + |d| t}, which must stay below
 * the cut-off.
 */
final class ReducedCostFixing {
  private final Domain domain;
  private final NodeLp node;
  private final PathCursor cursor;
  private final Audit audit;

  ReducedCostFixing(Domain domain, NodeLp node, PathCursor cursor, Audit audit) {
    this.domain = domain;
    this.node = node;
    this.cursor = cursor;
    this.audit = audit;
  }

  /** Uses the solve that has just ended, and returns whether it tightened anything. */
  boolean apply(LpSolution solution, double cutOff) {
    double room = cutOff - solution.bound();
    if (room == Double.POSITIVE_INFINITY) {
      return false;
    }

    boolean wasInside = audit.isInside();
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
    domain.work().add(3L * node.integerColumns().length);
    audit.checkStep(wasInside, "reduced-cost fixing");
    return tightened;
  }
}
