package org.parabb.conflict.view;

import org.parabb.conflict.Sides;

/**
 * What probing has learnt of the columns that are not binary: if a {@linkplain CliqueView literal}
 * is true, one of the {@link Sides} of such a column is at least some bound. Implications are
 * numbered by side and then by falling bound. Those between two binaries are cliques. Immutable.
 */
public interface ImplicationView {
  /** Returns the number of implications. */
  int size();

  /** Returns an implication's premise. */
  int literal(int implication);

  /** Returns the side that an implication bounds. */
  int side(int implication);

  /** Returns the bound that an implication gives to its side. */
  double bound(int implication);
}
