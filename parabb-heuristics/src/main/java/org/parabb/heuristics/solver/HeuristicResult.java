package org.parabb.heuristics.solver;

import java.util.List;
import java.util.Optional;
import org.parabb.model.Point;

/**
 * What a {@link HeuristicSolver} found. It proves nothing: there may be solutions, or better ones.
 * Immutable.
 */
public final class HeuristicResult {
  /** Why the search ended. */
  public enum Ending {
    /** The heuristics had nothing left to try. */
    FINISHED,
    /** The work limit was reached. */
    WORK_LIMIT,
    /** The thread was interrupted. */
    INTERRUPTED
  }

  /**
   * A solution that was the best when it was found.
   *
   * @param solution the point, which has been checked on the model
   * @param finder the name of the heuristic, or {@code relaxation} for an integral LP solution
   */
  public record Find(Point solution, String finder) {}

  private final Ending ending;
  private final List<Find> finds;
  private final double work;

  HeuristicResult(Ending ending, List<Find> finds, double work) {
    this.ending = ending;
    this.finds = List.copyOf(finds);
    this.work = work;
  }

  /** Returns why the search ended. */
  public Ending ending() {
    return ending;
  }

  /** Returns the best solution, if any was found. */
  public Optional<Point> best() {
    return finds.stream().findFirst().map(Find::solution);
  }

  /** Returns the solutions, best first. */
  public List<Find> finds() {
    return finds;
  }

  /** Returns the work done, in units of about a second. */
  public double work() {
    return work;
  }

  @Override
  public String toString() {
    return "HeuristicResult["
        + ending
        + ", "
        + best().map(Point::toString).orElse("no solution")
        + "]";
  }
}
