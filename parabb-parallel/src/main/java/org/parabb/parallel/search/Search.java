package org.parabb.parallel.search;

import java.util.List;

/**
 * A computation that advances in rounds of bounded work. The sequence of its states depends on the
 * problem and the settings alone. A round during which the solve was cancelled leaves the search
 * unusable; the state from before it stands.
 */
public interface Search {
  /** Runs one round of a search that has not ended, on at most {@code nodeQuota > 0} nodes. */
  void advance(long nodeQuota);

  /** Returns the state after the last round. */
  SearchState state();

  /** Returns lines for the log on the balance of the latest tree, once no more rounds are run. */
  default List<String> describeBalance() {
    return List.of();
  }
}
