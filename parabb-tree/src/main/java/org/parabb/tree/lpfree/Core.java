package org.parabb.tree.lpfree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.parabb.conflict.domain.Domain;

/**
 * Sides whose sum is at least {@code least} in every solution that beats the cut-off. When it was
 * found, their global bounds added up to less.
 */
record Core(IntArrayList sides, double least) {
  /**
   * Returns the core which says that some sides together rise by so much above their global bounds.
   */
  static Core rising(IntArrayList sides, int rise, Domain domain) {
    double least = rise;
    for (int k = 0; k < sides.size(); k++) {
      least += domain.globalBound(sides.getInt(k));
    }
    return new Core(sides, least);
  }
}
