package org.parabb.tree.message;

/** Which subsolvers a worker runs. */
public enum Role {
  /** Heuristics and strong branching at the root, and then the tree with its heuristics. */
  GENERAL,
  /** A share of the root's strong branching, and nothing else. */
  STRONG_BRANCHING,
  /** The search for solutions alone, beside whatever the other workers do. */
  PRIMAL
}
