package org.parabb.cuts;

import org.parabb.model.Plugin;

/**
 * A source of cutting planes: rows that every solution satisfies and the current LP solution does
 * not. A user's separator is called in each of the root's rounds of cuts, and then at nodes with a
 * fractional solution: at each while it finds cuts, and at every tenth if it never does. It waits
 * longer only while it has had more than a fifth of the work. Of equally good cuts, those of the
 * higher priority are taken.
 */
public interface Separator extends Plugin {
  /** How a call ended. */
  enum Outcome {
    /** The separator does not apply here and did not look, which is not held against it. */
    SKIPPED,
    /** It looked and found no violated cut; it will be called less often. */
    NOTHING_FOUND,
    /** It proposed cuts; if none was kept, this counts as {@link #NOTHING_FOUND}. */
    FOUND
  }

  /** Looks for cuts and proposes them to the context. */
  Outcome separate(SeparationContext context);
}
