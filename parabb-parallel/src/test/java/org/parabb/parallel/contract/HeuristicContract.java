package org.parabb.parallel.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.parabb.heuristics.Heuristic;
import org.parabb.heuristics.HeuristicContext;
import org.parabb.model.Point;
import org.parabb.parallel.Solver;

/**
 * The tests of a heuristic: it says that it found a solution just when it did, and pauses only if
 * asked.
 */
public abstract class HeuristicContract extends PluginContract<Heuristic> {
  /** Creates the tests. */
  protected HeuristicContract() {}

  @Override
  final Solver register(Solver solver, String name, List<Point> solutions) {
    return solver.withHeuristic(() -> new Watched(create(), name));
  }

  @Override
  final double weight() {
    return create().weight();
  }

  private final class Watched implements Heuristic {
    private final Heuristic heuristic;
    private final String name;

    Watched(Heuristic heuristic, String name) {
      this.heuristic = heuristic;
      this.name = name;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public int priority() {
      return heuristic.priority();
    }

    @Override
    public double weight() {
      return heuristic.weight();
    }

    @Override
    public boolean needsRelaxation() {
      return heuristic.needsRelaxation();
    }

    @Override
    public boolean isRandomised() {
      return heuristic.isRandomised();
    }

    @Override
    public Outcome run(HeuristicContext context) {
      if (!admitsCall(context)) {
        return Outcome.NOTHING_FOUND;
      }
      Optional<Double> objectiveBefore = context.bestSolution().map(Point::objective);
      Outcome outcome = checked(heuristic.run(context), context);
      // Across a pause, another worker may have improved the solution.
      if (outcome != Outcome.PAUSED) {
        boolean improved = !objectiveBefore.equals(context.bestSolution().map(Point::objective));
        assertEquals(
            improved,
            outcome == Outcome.FOUND,
            "it must return FOUND just when a point was accepted");
      }
      return outcome;
    }

    @Override
    public Outcome resume(HeuristicContext context) {
      return checked(heuristic.resume(context), context);
    }

    private Outcome checked(Outcome outcome, HeuristicContext context) {
      assertTrue(outcome != Outcome.PAUSED || context.shouldPause(), "it paused unasked");
      return outcome;
    }
  }
}
