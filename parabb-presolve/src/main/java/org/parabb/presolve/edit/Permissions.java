package org.parabb.presolve.edit;

import java.util.BitSet;
import org.parabb.model.core.IndicatorBounds;

/**
 * What presolve may do to a problem.
 *
 * @param keepsDuals whether postsolve must be able to restore an LP's duals and basis
 * @param allowsDualReductions whether feasible points may be lost as long as an optimal one stays;
 *     not so when rows that presolve cannot see are yet to come
 * @param keptColumns the columns that must stay as they are, tighter bounds apart; not to be
 *     written
 * @param keepsColumnsLinear whether each column must be a linear function of the reduced ones, so
 *     that any row can be rewritten in those
 */
public record Permissions(
    boolean keepsDuals,
    boolean allowsDualReductions,
    BitSet keptColumns,
    boolean keepsColumnsLinear) {
  /** Creates the permissions of a presolve after which no row needs to be rewritten. */
  public Permissions(boolean keepsDuals, boolean allowsDualReductions, BitSet keptColumns) {
    this(keepsDuals, allowsDualReductions, keptColumns, false);
  }

  /** Returns these less what would break some indicators, which no reduction looks at. */
  public Permissions respecting(IndicatorBounds indicators) {
    if (indicators.isEmpty()) {
      return this;
    }
    BitSet kept = indicators.columns();
    kept.or(keptColumns);
    return new Permissions(keepsDuals, false, kept, keepsColumnsLinear);
  }

  /** Returns whether a column may be removed, merged or rescaled. */
  public boolean mayRemove(int column) {
    return !keptColumns.get(column);
  }

  /** Returns whether a column may be restricted because an optimum exists all the same. */
  public boolean mayRestrict(int column) {
    return allowsDualReductions && mayRemove(column);
  }
}
