package org.parabb.heuristics.support;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.IndexedHeuristic;

/**
 * A heuristic that describes a call as an {@link Attempt}; this class runs it, pauses it and lets
 * go of its memory.
 */
public abstract class SteppedHeuristic implements IndexedHeuristic {
  private final String name;
  private final int priority;
  private final double weight;
  private @Nullable Attempt attempt;

  /** Creates a heuristic with the given name, priority and weight. */
  protected SteppedHeuristic(String name, int priority, double weight) {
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
  public final Outcome run(HeuristicView view) {
    attempt = start(view);
    return attempt == null ? Outcome.SKIPPED : resume(view);
  }

  @Override
  public final Outcome resume(HeuristicView view) {
    Attempt running = Objects.requireNonNull(attempt);
    while (running.step()) {
      if (view.allowance() <= 0) {
        running.abandon();
        break;
      }
      if (view.shouldPause()) {
        return Outcome.PAUSED;
      }
    }
    attempt = null;
    return view.hasImproved() ? Outcome.FOUND : Outcome.NOTHING_FOUND;
  }

  /** Sets a call up, or returns null if the heuristic does not apply. */
  protected abstract @Nullable Attempt start(HeuristicView view);
}
