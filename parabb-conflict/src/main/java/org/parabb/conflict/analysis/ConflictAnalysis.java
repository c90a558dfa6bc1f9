package org.parabb.conflict.analysis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.Sides;
import org.parabb.conflict.analysis.ImplicationGraph.Vertex;
import org.parabb.conflict.domain.BoundList;
import org.parabb.conflict.domain.Domain;
import org.parabb.conflict.domain.Trail;

/**
 * Turns a failure into <em>conflicts</em>: sets of bounds on integer columns that no solution below
 * the cut-off meets all at once. Every cut of the implication graph between the decisions and the
 * failure is one. Of these it takes
 *
 * <ul>
 *   <li>the cut at the first unique implication point of the deepest level, which propagates as
 *       soon as the search leaves that level;
 *   <li>a violated proof's own bounds, and the shortest cut at the implication points of earlier
 *       levels, each if it is shorter than that;
 *   <li>a short reconvergence conflict, which says that the implication point before the first one
 *       implies it, and so lets propagation run backwards over several constraints.
 * </ul>
 */
public final class ConflictAnalysis {
  /** A conflict may have this many bounds, and one more for so many columns, up to a cap. */
  private static final int BASE_LENGTH = 15;

  private static final int COLUMNS_PER_BOUND = 8;
  private static final int LONGEST = 300;

  /** Resolution seldom brings a cut of this many times the allowed length back within it. */
  private static final int HOPELESS_FACTOR = 10;

  /** Earlier levels are given up after this many in a row that left the cut no shorter. */
  private static final int FRUITLESS_LEVELS = 3;

  private static final int LONGEST_RECONVERGENCE = 10;

  private final Domain domain;
  private final ImplicationGraph graph;
  private final ConflictActivity activity;
  private final Frontier frontier;
  private final int longest;
  private final List<BoundList> conflicts = new ArrayList<>();

  /** Creates the analysis of one domain's failures, which it credits to {@code activity}. */
  public ConflictAnalysis(Domain domain, ConflictActivity activity) {
    this.domain = domain;
    this.activity = activity;
    graph = new ImplicationGraph(domain);
    frontier = new Frontier(domain, graph, activity);
    longest = Math.min(LONGEST, BASE_LENGTH + domain.columnCount() / COLUMNS_PER_BOUND);
  }

  /** Returns the conflicts of the domain's failure, in a list that the next call reuses. */
  public List<BoundList> ofFailure() {
    conflicts.clear();
    if (domain.isFailureExplained()) {
      analyse(null);
    }
    return conflicts;
  }

  /**
   * Like {@link #ofFailure}, for a search by clause learning: only the conflict at the first
   * implication point, of any length, and without the bounds that its others imply.
   */
  public List<BoundList> assertingOfFailure() {
    conflicts.clear();
    if (domain.isFailureExplained()) {
      frontier.open(graph.sink(null));
      if (frontier.hasLevelsLeft()) {
        frontier.resolveLevel();
      }
      frontier.bumpReached();
      activity.decay();
      if (!frontier.isStuck()) {
        conflicts.add(frontier.essentialBounds());
      }
      frontier.close();
    }
    return conflicts;
  }

  /** Returns the conflicts of a proof that the domain violates, in a list that is reused. */
  public List<BoundList> ofProof(Proof violated) {
    conflicts.clear();
    analyse(violated);
    return conflicts;
  }

  private void analyse(@Nullable Proof violated) {
    frontier.open(graph.sink(violated));
    BoundList start = violated != null && isShorterThan(longest + 1) ? frontier.bounds() : null;
    Vertex point = canGoOn() ? frontier.resolveLevel() : null;
    frontier.bumpReached();
    activity.decay();
    int shortest = longest + 1;
    if (isShorterThan(shortest)) {
      shortest = frontier.size();
      conflicts.add(frontier.bounds());
    }
    if (start != null && start.size() < shortest) {
      shortest = start.size();
      conflicts.add(start);
    }
    double pointBound = point == null ? 0 : point.needed;
    addFromEarlierLevels(shortest);
    frontier.close();
    if (point != null && !conflicts.isEmpty() && domain.isExplained(point.position)) {
      addReconvergence(point, pointBound);
    }
  }

  private void addFromEarlierLevels(int lengthToBeat) {
    BoundList best = null;
    int shortest = lengthToBeat;
    int fruitless = 0;
    while (fruitless < FRUITLESS_LEVELS && canGoOn()) {
      int sizeBefore = frontier.size();
      int resolutionsBefore = frontier.resolutions();
      frontier.resolveLevel();
      if (isShorterThan(shortest)) {
        shortest = frontier.size();
        best = frontier.bounds();
      }
      if (frontier.resolutions() > resolutionsBefore) {
        fruitless = frontier.size() < sizeBefore ? 0 : fruitless + 1;
      }
    }
    if (best != null) {
      conflicts.add(best);
    }
  }

  private void addReconvergence(Vertex point, double bound) {
    Trail trail = domain.trail();
    point.needed = bound;
    frontier.open(point);
    point.needed = Vertex.NOT_NEEDED;
    if (canGoOn()) {
      frontier.resolveLevel();
    }
    if (frontier.resolutions() > 0 && isShorterThan(LONGEST_RECONVERGENCE)) {
      conflicts.add(frontier.boundsWith(Sides.opposite(trail.side(point.position)), 1 - bound));
    }
    frontier.close();
  }

  private boolean canGoOn() {
    return frontier.hasLevelsLeft() && frontier.size() <= HOPELESS_FACTOR * longest;
  }

  private boolean isShorterThan(int length) {
    return !frontier.isStuck() && frontier.size() < length;
  }
}
