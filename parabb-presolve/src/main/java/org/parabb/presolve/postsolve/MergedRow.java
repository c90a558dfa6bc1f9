package org.parabb.presolve.postsolve;

/**
 * A row that is {@code ratio} times another gave that one a tighter bound and was removed. If the
 * kept row rests on such a bound, the two exchange their places in the basis, and the dual moves.
 *
 * @param entries the removed row
 * @param lower the kept row's lower bound afterwards, and {@code newLower} whether it was given
 */
public record MergedRow(
    int kept,
    int removed,
    double ratio,
    Line entries,
    double lower,
    double upper,
    boolean newLower,
    boolean newUpper)
    implements Step {

  @Override
  public void undoDual(BasicSolution solution) {
    if (solution.rowBasic()[kept]) {
      return;
    }
    double activity = entries.dot(solution.values()) / ratio;
    double dual = solution.rowDuals()[kept];
    if (solution.restsOnLower(activity, dual, lower, upper) ? newLower : newUpper) {
      solution.rowDuals()[removed] = dual / ratio;
      solution.rowDuals()[kept] = 0;
      solution.rowBasic()[removed] = false;
      solution.rowBasic()[kept] = true;
    }
  }
}
