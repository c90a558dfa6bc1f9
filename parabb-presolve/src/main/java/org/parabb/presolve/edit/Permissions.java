package org.parabb.presolve.edit;

import java.util.BitSet;

/**
 * What presolve may do to a problem.
 *
 * @param keepsDuals whether postsolve must be able to restore an LP's duals and basis
 * @param allowsDualReductions whether feasible points may be lost as long as an optimal one stays;
 *     not so when rows that presolve cannot see are yet to come
 * @param keptColumns the columns that must stay as they are, tighter bounds apart; not to be
 *     written
 */
public record Permissions(boolean keepsDuals, boolean allowsDualReductions, BitSet keptColumns) {
  /** Returns whether a column may be removed, merged or rescaled. */
  public boolean mayRemove(int column) {
    return !keptColumns.get(column);
  }

  /** Returns whether a column may be restricted because an optimum exists all the same. */
  public boolean mayRestrict(int column) {
    return allowsDualReductions && mayRemove(column);
  }
}
