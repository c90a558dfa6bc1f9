package org.parabb.tree.root;

import java.util.List;
import org.parabb.model.core.SparseRow;

/**
 * Cuts, and perhaps a basis, for a root's LP to start from. Immutable.
 *
 * @param cuts valid cuts, which are tight in the basis
 * @param columnBasic which columns are basic, or no entries if there is no basis
 * @param rowBasic which of the problem's rows are basic
 * @param values a point that says at which bounds the others are
 */
@SuppressWarnings("ArrayRecordComponent") // Shared uncopied, and never compared.
public record RootStart(
    List<SparseRow> cuts, boolean[] columnBasic, boolean[] rowBasic, double[] values) {

  /** Returns the start with no basis. */
  public static RootStart of(List<SparseRow> cuts) {
    return new RootStart(cuts, new boolean[0], new boolean[0], new double[0]);
  }

  /** Returns whether there is a basis. */
  public boolean hasBasis() {
    return columnBasic.length > 0;
  }
}
