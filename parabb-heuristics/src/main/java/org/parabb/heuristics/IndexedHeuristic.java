package org.parabb.heuristics;

/**
 * A heuristic that works on the presolved problem, by index, as the built-in ones do. It can
 * propagate, dive and solve sub-MIPs, and costs presolve no reductions. It is registered and
 * scheduled as any other {@link Heuristic}.
 */
public interface IndexedHeuristic extends Heuristic {
  /** Starts a call, forgetting any that was paused. */
  Outcome run(HeuristicView view);

  /** Is never called by the solver, and throws. */
  @Override
  default Outcome run(HeuristicContext context) {
    throw new UnsupportedOperationException(
        "heuristic " + name() + " is index-based; call run(HeuristicView)");
  }

  /**
   * Goes on after {@link Outcome#PAUSED}, with the bounds and the LP as it left them. A call that
   * has used up its allowance is never resumed.
   */
  default Outcome resume(HeuristicView view) {
    return Outcome.NOTHING_FOUND;
  }

  /** Is never called by the solver, and throws. */
  @Override
  default Outcome resume(HeuristicContext context) {
    throw new UnsupportedOperationException(
        "heuristic " + name() + " is index-based; call resume(HeuristicView)");
  }

  @Override
  default boolean usesModel() {
    return false;
  }
}
