package org.parabb.tree.local;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.Sides;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;
import org.parabb.model.numerics.Tolerances;
import org.parabb.tree.replica.Incumbent;

/**
 * Weighted local search with the moves of Local-MIP (Lin, Zou and Cai, 2024), one column at a time.
 *
 * <ul>
 *   <li>A <em>tight</em> move changes a column just enough to satisfy a violated row.
 *   <li>A <em>breakthrough</em> move does so for the row {@code objective < cut-off}.
 *   <li>At a feasible point, a <em>lift</em> move goes as far downhill as the rows allow.
 * </ul>
 *
 * <p>The best of a sample of moves is taken if it gains weight, and is not undone for a few steps.
 * If none gains, the violated rows' weights rise, and the best move for one random row is taken.
 */
public final class LocalSearch {

  private static final int SAMPLED_ROWS = 8;
  private static final int SAMPLED_COLUMNS = 40;
  private static final int LEAST_TENURE = 3;
  private static final int TENURE_SPREAD = 10;
  private static final int NO_MOVE = -1;

  /** A step this long would leave errors beyond the tolerance in the activities. */
  private static final double LONGEST_STEP = 1e8;

  /** It starts afresh after so many steps without progress, and this many for each column. */
  private static final long PATIENCE = 50_000;

  private static final long PATIENCE_PER_COLUMN = 20;

  private final String name;
  private final Problem problem;
  private final Incumbent incumbent;
  private final RandomStream random;
  private final WorkCounter work;
  private final WeightedPoint point;
  private final int[] costly;

  /** For each side, the step until which it must not be raised. */
  private final long[] tabuUntil;

  private long steps;
  private long stepsAtProgress;
  private int fewestViolated;
  private double objectiveWeight;
  private double target = Double.POSITIVE_INFINITY;
  private boolean hasStarted;
  private int bestColumn;
  private double bestStep;
  private double bestScore;

  /** Prepares a search that offers its solutions to an incumbent, under a name. */
  public LocalSearch(
      String name, Problem problem, Incumbent incumbent, RandomStream random, WorkCounter work) {
    this.name = name;
    this.problem = problem;
    this.incumbent = incumbent;
    this.random = random;
    this.work = work;
    point = new WeightedPoint(problem, work);
    costly =
        IntStream.range(0, problem.columnCount())
            .filter(column -> problem.cost(column) != 0)
            .toArray();
    tabuUntil = new long[2 * problem.columnCount()];
  }

  /**
   * Searches until the budget ends or it is stuck.
   *
   * @param lpValues the root's LP solution, to start from while there is no incumbent
   */
  public void run(double @Nullable [] lpValues) {
    if (!hasStarted || incumbent.cutOff() < target || isStuck()) {
      restart(lpValues);
    }
    double[] best = null;
    while (!work.isExhausted() && !isStuck()) {
      steps++;
      work.add(50);
      if (point.violated().isEmpty() && lift()) {
        continue;
      }
      if (point.violated().isEmpty() && point.objective() < target) {
        best = point.values().clone();
        work.add(best.length);
        target = incumbent.cutOffAt(point.objective());
        stepsAtProgress = steps;
      }
      repair();
    }
    if (best != null) {
      incumbent.submit(best, name);
      target = incumbent.cutOff();
      point.recompute();
    }
  }

  private boolean isStuck() {
    return steps - stepsAtProgress > PATIENCE + PATIENCE_PER_COLUMN * problem.columnCount();
  }

  private void restart(double @Nullable [] lpValues) {
    double[] start = incumbent.values();
    if (start == null) {
      start = new double[problem.columnCount()];
      for (int column = 0; lpValues != null && column < start.length; column++) {
        double blur = problem.isInteger(column) ? random.nextDouble() - 0.5 : 0;
        start[column] = lpValues[column] + blur;
      }
    }
    startFrom(start);
  }

  /** Returns the point that it is at, not to be written. */
  public double[] values() {
    return point.values();
  }

  /** Goes to a point, and forgets the way so far. */
  public void startFrom(double[] start) {
    point.reset(start);
    hasStarted = true;
    target = incumbent.cutOff();
    objectiveWeight = 1;
    stepsAtProgress = steps;
    fewestViolated = Integer.MAX_VALUE;
  }

  /** Takes the lift move that gains most among a sample, and returns whether there was one. */
  private boolean lift() {
    clearBest(Tolerances.closedGap(point.objective()));
    int first = costly.length == 0 ? 0 : random.nextInt(costly.length);
    for (int k = 0; k < Math.min(costly.length, SAMPLED_ROWS * SAMPLED_COLUMNS); k++) {
      int column = costly[(first + k) % costly.length];
      int direction = problem.cost(column) > 0 ? -1 : 1;
      double room = point.room(column, direction);
      keepIfBest(column, direction * room, room * Math.abs(problem.cost(column)));
      work.add(10);
    }
    return takeBest();
  }

  private void repair() {
    IntArrayList violated = point.violated();
    if (violated.size() < fewestViolated) {
      fewestViolated = violated.size();
      stepsAtProgress = steps;
    }
    clearBest(0);
    int first = violated.isEmpty() ? 0 : random.nextInt(violated.size());
    for (int k = 0; k < Math.min(violated.size(), SAMPLED_ROWS); k++) {
      tryTightMoves(violated.getInt((first + k) % violated.size()));
    }
    tryBreakthroughs();
    if (takeBest()) {
      return;
    }
    point.raiseWeights();
    objectiveWeight += violated.isEmpty() ? 1 : 0;
    clearBest(Double.NEGATIVE_INFINITY);
    if (violated.isEmpty()) {
      tryBreakthroughs();
    } else {
      tryTightMoves(violated.getInt(random.nextInt(violated.size())));
    }
    takeBest();
  }

  private void tryTightMoves(int row) {
    SparseMatrix rows = problem.rows();
    int length = rows.length(row);
    int first = length == 0 ? 0 : random.nextInt(length);
    double deficit = point.deficit(row);
    for (int k = 0; k < Math.min(length, SAMPLED_COLUMNS); k++) {
      int entry = rows.start(row) + (first + k) % length;
      tryMove(rows.index(entry), deficit / rows.value(entry));
    }
  }

  private void tryBreakthroughs() {
    double deficit = target - point.objective() - Tolerances.closedGap(point.objective());
    for (int k = 0; deficit < 0 && k < Math.min(costly.length, SAMPLED_COLUMNS); k++) {
      int column = costly[random.nextInt(costly.length)];
      tryMove(column, deficit / problem.cost(column));
    }
  }

  /** Scores a step, lengthened to a whole one for an integer and cut short at the bounds. */
  private void tryMove(int column, double wanted) {
    double length = Math.abs(wanted);
    if (problem.isInteger(column)) {
      length = Math.max(1, Math.ceil(length - Tolerances.EPSILON));
    }
    double value = point.values()[column];
    double reached = value + Math.copySign(length, wanted);
    double step = Math.max(problem.lower(column), Math.min(problem.upper(column), reached)) - value;
    work.add(15);
    if (step != 0 && tabuUntil[Sides.ofTerm(column, step)] <= steps) {
      double downhill =
          target < Double.POSITIVE_INFINITY ? -Math.signum(step * problem.cost(column)) : 0;
      keepIfBest(column, step, point.score(column, step) + objectiveWeight * downhill);
    }
  }

  private void clearBest(double scoreToBeat) {
    bestColumn = NO_MOVE;
    bestScore = scoreToBeat;
  }

  /** Of two equal moves, that of the column which has rested longer wins. */
  private void keepIfBest(int column, double step, double score) {
    boolean winsTie =
        score == bestScore && bestColumn != NO_MOVE && lastMoved(column) < lastMoved(bestColumn);
    if ((score > bestScore || winsTie) && Math.abs(step) < LONGEST_STEP) {
      bestColumn = column;
      bestStep = step;
      bestScore = score;
    }
  }

  private long lastMoved(int column) {
    return Math.max(tabuUntil[Sides.lower(column)], tabuUntil[Sides.upper(column)]);
  }

  private boolean takeBest() {
    if (bestColumn == NO_MOVE) {
      return false;
    }
    point.move(bestColumn, bestStep);
    tabuUntil[Sides.ofTerm(bestColumn, -bestStep)] =
        steps + LEAST_TENURE + random.nextInt(TENURE_SPREAD);
    return true;
  }
}
