package org.parabb.heuristics;

/** How a call of {@link HeuristicView#solveLp} ended. */
public enum DiveStatus {
  /** The LP has an optimum, which {@link HeuristicView#lpValues} gives. */
  OPTIMAL,
  /** No point within the current bounds is feasible and below the cut-off. */
  PRUNED,
  /** The work budget ran out; the next call goes on from here. */
  PAUSED,
  /** The LP is unbounded, or numerical trouble left it unsolved. */
  FAILED
}
