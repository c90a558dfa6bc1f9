package org.parabb.parallel.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.parabb.heuristics.Heuristic;
import org.parabb.heuristics.HeuristicContext;
import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.IndexedHeuristic;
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
    return solver.withHeuristic(() -> watch(create(), name));
  }

  private Heuristic watch(Heuristic heuristic, String name) {
    return heuristic instanceof IndexedHeuristic indexed
        ? new WatchedByIndex(indexed, name)
        : new Watched(heuristic, name);
  }

  @Override
  final double weight() {
    return create().weight();
  }

  private class Watched implements Heuristic {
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
      if (!admitsCall(context.depth())) {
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

  private final class WatchedByIndex extends Watched implements IndexedHeuristic {
    private final IndexedHeuristic indexed;

    WatchedByIndex(IndexedHeuristic indexed, String name) {
      super(indexed, name);
      this.indexed = indexed;
    }

    @Override
    public Outcome run(HeuristicView view) {
      return admitsCall(view.depth()) ? checked(indexed.run(view), view) : Outcome.NOTHING_FOUND;
    }

    @Override
    public Outcome resume(HeuristicView view) {
      return checked(indexed.resume(view), view);
    }

    private Outcome checked(Outcome outcome, HeuristicView view) {
      if (outcome == Outcome.PAUSED) {
        assertTrue(view.shouldPause(), "it paused unasked");
      } else {
        assertEquals(
            view.hasImproved(),
            outcome == Outcome.FOUND,
            "it must return FOUND just when a point was accepted");
      }
      return outcome;
    }
  }
}
