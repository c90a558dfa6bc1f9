package org.parabb.heuristics.engine;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.Heuristic;
import org.parabb.heuristics.HeuristicContext;

/**
 * A heuristic that is found and scheduled like any other, and uses the {@link SearchContext}. It
 * describes a call as an {@link Attempt}; this class runs it, pauses it and lets go of its memory.
 */
public abstract class BuiltInHeuristic implements Heuristic {
  private final String name;
  private final int priority;
  private final double weight;
  private @Nullable Attempt attempt;

  /** Creates a heuristic with the given name, priority and weight. */
  protected BuiltInHeuristic(String name, int priority, double weight) {
    this.name = name;
    this.priority = priority;
    this.weight = weight;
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
  public final double weight() {
    return weight;
  }

  @Override
  public final boolean usesModel() {
    return false;
  }

  @Override
  public final Outcome run(HeuristicContext context) {
    attempt = start((SearchContext) context);
    return attempt == null ? Outcome.SKIPPED : resume(context);
  }

  @Override
  public final Outcome resume(HeuristicContext context) {
    SearchContext search = (SearchContext) context;
    Attempt running = Objects.requireNonNull(attempt);
    while (running.step()) {
      if (search.allowance() <= 0) {
        running.abandon();
        break;
      }
      if (search.shouldPause()) {
        return Outcome.PAUSED;
      }
    }
    attempt = null;
    return search.hasImproved() ? Outcome.FOUND : Outcome.NOTHING_FOUND;
  }

  /** Sets a call up, or returns null if the heuristic does not apply. */
  protected abstract @Nullable Attempt start(SearchContext context);
}
