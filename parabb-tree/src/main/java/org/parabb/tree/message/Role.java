package org.parabb.tree.message;

import java.util.List;
import org.parabb.model.core.Problem;
import org.parabb.tree.lpfree.CoreGuidedSearch;

/**
 * Which subsolvers a worker runs. All but the first are spare workers, beside the search proper.
 */
public enum Role {
  /** Heuristics at the root, and then the tree with its heuristics. */
  GENERAL("tree"),
  /** The root's heuristics, again and again on a random stream of its own. */
  HEURISTICS("repeated-heuristics"),
  /** Large-neighbourhood search. */
  NEIGHBOURHOODS("lns"),
  /** Local search, one column at a time. */
  LOCAL_SEARCH("local-search"),
  /** Fixing and propagating to a point that may be infeasible, and repairing that. */
  REPAIR("fix-propagate-repair"),
  /** Search by propagation and clause learning. */
  LP_FREE("lp-free"),
  /** Search for the bound, by cores of the objective. */
  CORE_GUIDED("core-guided"),

  /** A second root, with another seed, LP method or cut loop. */
  RACING_ROOT("racing-root");

  private final String label;

  Role(String label) {
    this.label = label;
  }

  /** Returns the roles of spare workers. */
  public static List<Role> spare() {
    return List.of(values()).subList(1, values().length);
  }

  /** Returns the name under which its solutions are logged, and that switches a spare role off. */
  public String label() {
    return label;
  }

  /** Returns whether it can be of any use on a problem. */
  public boolean suits(Problem problem) {
    return this != CORE_GUIDED || CoreGuidedSearch.appliesTo(problem);
  }

  /** Returns how many auxiliary columns its replica needs. */
  int auxiliaries(Problem problem) {
    return this == CORE_GUIDED ? CoreGuidedSearch.auxiliaries(problem) : 0;
  }
}
