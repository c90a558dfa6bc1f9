package org.parabb.heuristics.engine;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.HeuristicContext;
import org.parabb.model.Model;
import org.parabb.model.Point;
import org.parabb.model.extension.ModelView;

/** One call of a model-space heuristic: its view, translated into the user's variables. */
final class ModelSpaceContext implements HeuristicContext {
  private final HeuristicCall call;
  private final ModelView modelView;
  private @Nullable Point relaxation;

  ModelSpaceContext(HeuristicCall call, ModelView modelView) {
    this.call = call;
    this.modelView = modelView;
  }

  @Override
  public Model model() {
    return modelView.formulation().model();
  }

  @Override
  public Point relaxation() {
    if (relaxation == null) {
      relaxation = modelView.toModel(call.nodeValues().toArray(), call.work());
    }
    return relaxation;
  }

  @Override
  public Optional<Point> bestSolution() {
    addWork(5L * model().columnCount());
    return Optional.ofNullable(call.originalIncumbent()).map(modelView.formulation()::toModel);
  }

  @Override
  public boolean submit(Point point) {
    if (!point.model().variables().equals(model().variables())) {
      throw new IllegalArgumentException(
          "it submitted a point of another model; use Point.of(context.model(), values)");
    }
    return call.submitForModel(point.values());
  }

  @Override
  public boolean shouldPause() {
    return call.shouldPause();
  }

  @Override
  public int depth() {
    return call.depth();
  }

  @Override
  public long nextRandom() {
    return call.random().nextLong();
  }

  @Override
  public void addWork(long ticks) {
    call.work().add(ticks);
  }
}
