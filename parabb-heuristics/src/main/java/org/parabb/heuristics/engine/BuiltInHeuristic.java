package org.parabb.heuristics.engine;

import org.parabb.heuristics.Heuristic;
import org.parabb.heuristics.HeuristicContext;

/** A heuristic that is found and scheduled like any other, and uses the {@link SearchContext}. */
public abstract class BuiltInHeuristic implements Heuristic {
  private final String name;
  private final int priority;

  /** Creates a heuristic with the given name and priority. */
  protected BuiltInHeuristic(String name, int priority) {
    this.name = name;
    this.priority = priority;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final int priority() {
    return priority;
  }

  @Override
  public final Outcome run(HeuristicContext context) {
    return start((SearchContext) context);
  }

  @Override
  public final Outcome resume(HeuristicContext context) {
    return proceed((SearchContext) context);
  }

  /** Starts a call, forgetting any that was paused. */
  protected abstract Outcome start(SearchContext context);

  /** Goes on with a paused call. */
  protected Outcome proceed(SearchContext context) {
    return Outcome.NOTHING_FOUND;
  }
}
