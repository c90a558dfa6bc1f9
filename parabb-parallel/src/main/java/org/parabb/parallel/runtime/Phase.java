package org.parabb.parallel.runtime;

/** The parts of a solve by which its time is broken down. */
public enum Phase {
  /** Formulation, starts and presolve. */
  PRESOLVE("presolve"),
  /** The root's first LP, or all of a model with no integers. */
  ROOT_LP("root LP"),
  /** The root's rounds of cuts. */
  CUTS("cuts"),
  /** The heuristics after them. */
  HEURISTICS("heuristics"),
  /** The root's strong branching, and the tree while it has too few nodes for eight workers. */
  RAMP_UP("ramp-up"),
  /** The rest of the tree, and components that take turns. */
  TREE("tree");

  private final String label;

  Phase(String label) {
    this.label = label;
  }

  /** Returns its name in a table. */
  public String label() {
    return label;
  }
}
