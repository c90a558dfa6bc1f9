package org.parabb.presolve.postsolve;

/**
 * A column took bounds from a singleton row, or from its partner in a doubleton equation. If it
 * rests on such a bound, it becomes basic and its reduced cost passes to where the bound came from.
 *
 * @param partner the doubleton's other column, or no entry for a singleton row
 * @param lower the column's lower bound afterwards, and {@code newLower} whether the row gave it
 */
public record BoundsFromRow(
    int row,
    int column,
    double coefficient,
    Line partner,
    double lower,
    double upper,
    boolean newLower,
    boolean newUpper)
    implements Step {

  @Override
  public void undoDual(BasicSolution solution) {
    if (solution.columnBasic()[column]) {
      return;
    }
    double value = solution.values()[column];
    double reducedCost = solution.reducedCosts()[column];
    if (solution.restsOnLower(value, reducedCost, lower, upper) ? newLower : newUpper) {
      double dual = reducedCost / coefficient;
      solution.rowDuals()[row] += dual;
      partner.addTo(solution.reducedCosts(), -dual);
      solution.pivot(row, column);
      for (int other : partner.indices()) {
        solution.columnBasic()[other] = false;
      }
    }
  }
}
