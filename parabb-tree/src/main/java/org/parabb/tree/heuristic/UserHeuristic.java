package org.parabb.tree.heuristic;

import org.parabb.heuristics.Heuristic;
import org.parabb.heuristics.HeuristicContext;
import org.parabb.model.PluginException;
import org.parabb.model.extension.Guard;

/** A user's heuristic behind a {@link Guard}, with its settings read once. */
final class UserHeuristic implements Heuristic {
  /** What each call is charged, so that one that charges nothing still has a share to keep to. */
  private static final long CALL_TICKS = 10_000;

  private final Heuristic heuristic;
  private final String name;
  private final String title;
  private final double weight;
  private final boolean needsRelaxation;
  private final boolean isRandomised;

  UserHeuristic(Heuristic heuristic, String name) {
    this.heuristic = heuristic;
    this.name = name;
    title = "heuristic " + name;
    weight = Guard.call(title, heuristic::weight);
    needsRelaxation = Guard.call(title, heuristic::needsRelaxation);
    isRandomised = Guard.call(title, heuristic::isRandomised);
    if (!(weight > 0 && Double.isFinite(weight))) {
      throw new PluginException(
          title + " has the weight " + weight + "; use a positive number", null);
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public double weight() {
    return weight;
  }

  @Override
  public boolean needsRelaxation() {
    return needsRelaxation;
  }

  @Override
  public boolean isRandomised() {
    return isRandomised;
  }

  @Override
  public Outcome run(HeuristicContext context) {
    context.addWork(CALL_TICKS);
    return Guard.call(title, () -> heuristic.run(context));
  }

  @Override
  public Outcome resume(HeuristicContext context) {
    context.addWork(CALL_TICKS);
    return Guard.call(title, () -> heuristic.resume(context));
  }
}
