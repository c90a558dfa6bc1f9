package org.parabb.heuristics.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.Heuristic;
import org.parabb.heuristics.HeuristicContext;
import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.IndexedHeuristic;
import org.parabb.model.PluginException;
import org.parabb.model.extension.Guard;
import org.parabb.model.extension.ModelView;
import org.parabb.model.extension.Plugins;

/** A user's heuristic of either kind behind a {@link Guard}, with its settings read once. */
public final class UserHeuristic implements IndexedHeuristic {
  /** What each call is charged, so that one that charges nothing still has a share to keep to. */
  private static final long CALL_TICKS = 10_000;

  private final Heuristic heuristic;
  private final String name;
  private final String title;
  private final double weight;
  private final boolean needsRelaxation;
  private final boolean isRandomised;
  private final Supplier<HeuristicContext> newContext;

  /** The context of a model-space heuristic's latest call. */
  private @Nullable HeuristicContext context;

  private UserHeuristic(Heuristic heuristic, String name, Supplier<HeuristicContext> newContext) {
    this.heuristic = heuristic;
    this.name = name;
    this.newContext = newContext;
    title = "heuristic " + name;
    weight = Guard.call(title, heuristic::weight);
    needsRelaxation = Guard.call(title, heuristic::needsRelaxation);
    isRandomised = Guard.call(title, heuristic::isRandomised);
    if (!(weight > 0 && Double.isFinite(weight))) {
      throw new PluginException(
          title + " has the weight " + weight + "; use a positive number", null);
    }
  }

  /**
   * Returns a new instance of each heuristic for a view, the user's ones wrapped.
   *
   * @param modelView the way to the model, if any heuristic is model-space
   */
  public static List<IndexedHeuristic> instantiateAll(
      Plugins<Heuristic> plugins, HeuristicCall call, @Nullable ModelView modelView) {
    Supplier<HeuristicContext> newContext =
        () -> new ModelSpaceContext(call, Objects.requireNonNull(modelView));
    List<IndexedHeuristic> all = new ArrayList<>();
    for (Heuristic heuristic : plugins.instantiate()) {
      int index = all.size();
      plugins.requireKind(index, heuristic, IndexedHeuristic.class);
      all.add(
          !plugins.isUsers(index) && heuristic instanceof IndexedHeuristic builtIn
              ? builtIn
              : new UserHeuristic(heuristic, plugins.name(index), newContext));
    }
    return all;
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
  public Outcome run(HeuristicView view) {
    view.work().add(CALL_TICKS);
    if (heuristic instanceof IndexedHeuristic indexed) {
      return Guard.call(title, () -> indexed.run(view));
    }
    HeuristicContext fresh = newContext.get();
    context = fresh;
    return Guard.call(title, () -> heuristic.run(fresh));
  }

  @Override
  public Outcome resume(HeuristicView view) {
    view.work().add(CALL_TICKS);
    return Guard.call(
        title,
        () ->
            heuristic instanceof IndexedHeuristic indexed
                ? indexed.resume(view)
                : heuristic.resume(Objects.requireNonNull(context)));
  }
}
