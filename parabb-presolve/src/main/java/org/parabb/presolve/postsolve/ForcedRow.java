package org.parabb.presolve.postsolve;

/**
 * A row held only with every column at one of its bounds, and they were fixed there. It gets the
 * least dual that gives each reduced cost the sign of that bound; the last to need it is basic.
 *
 * @param sign 1 if the row is at its lower bound, -1 if at its upper
 */
public record ForcedRow(int row, Line entries, int sign) implements Step {
  @Override
  public void undoDual(BasicSolution solution) {
    double dual = 0;
    int blocking = -1;
    for (int entry = 0; entry < entries.length(); entry++) {
      double needed = solution.reducedCosts()[entries.indices()[entry]] / entries.values()[entry];
      if (sign * needed > sign * dual) {
        dual = needed;
        blocking = entries.indices()[entry];
      }
    }
    if (blocking >= 0) {
      solution.rowDuals()[row] = dual;
      entries.addTo(solution.reducedCosts(), -dual);
      solution.pivot(row, blocking);
    }
  }
}
