package org.parabb.tree.branch;

import java.util.function.IntUnaryOperator;
import org.parabb.conflict.Sides;
import org.parabb.conflict.analysis.ConflictActivity;

/**
 * What branching on each side has done so far: the objective's gain for each unit moved, the number
 * of bounds that propagation inferred, and how often the child was pruned at once.
 *
 * <p>A column's score is Achterberg's hybrid: the product of its two sides' values for each
 * measure, squashed against the average, with the gain weighing most and the rest breaking ties.
 * First among those is its part in recent conflicts, which thus leads where the objective is flat.
 */
public final class Pseudocosts {
  private static final double SMALLEST_FACTOR = 1e-6;
  private static final double CONFLICT_WEIGHT = 3e-2;
  private static final double INFERENCE_WEIGHT = 1e-4;
  private static final double PRUNING_WEIGHT = 1e-4;

  /** Some sides' observations, as they pass between a worker and the master. Immutable. */
  public record Update(Observations gains, Observations inferences, Observations prunings) {

    /**
     * Returns these totals for a derived problem.
     *
     * @param newColumn gives each column's number there, or a negative one
     * @param largestCount the most observations that a side's mean is to count as
     */
    public Update renumber(IntUnaryOperator newColumn, int largestCount) {
      return new Update(
          gains.renumber(newColumn, largestCount),
          inferences.renumber(newColumn, largestCount),
          prunings.renumber(newColumn, largestCount));
    }

    /** Returns the number of entries. */
    public int size() {
      return gains.sides().length + inferences.sides().length + prunings.sides().length;
    }
  }

  private final Tally gains;
  private final Tally inferences;
  private final Tally prunings;
  private final ConflictActivity conflicts;

  /** Starts with no observations, and no conflicts to go by. */
  public Pseudocosts(int columnCount) {
    this(columnCount, new ConflictActivity(columnCount));
  }

  /** Starts with no observations, and follows a worker's conflicts. */
  public Pseudocosts(int columnCount, ConflictActivity conflicts) {
    this.conflicts = conflicts;
    gains = new Tally(2 * columnCount);
    inferences = new Tally(2 * columnCount);
    prunings = new Tally(2 * columnCount);
  }

  /** Records that raising a side by {@code distance} raised the objective by {@code gain}. */
  public void observeGain(int side, double distance, double gain) {
    gains.add(side, Math.max(0, gain) / distance, 1);
  }

  /** Records how many bounds a decision on a side implied. */
  public void observeInferences(int side, int count) {
    inferences.add(side, count, 1);
  }

  /** Records whether a decision on a side gave a child that was pruned at once. */
  public void observeOutcome(int side, boolean pruned) {
    prunings.add(side, pruned ? 1 : 0, 1);
  }

  /** Returns the number of gains observed on the less known side of a column. */
  public int reliability(int column) {
    return Math.min(gains.count(Sides.lower(column)), gains.count(Sides.upper(column)));
  }

  /** Returns the gain to expect from raising a side by {@code distance}. */
  public double expectedGain(int side, double distance) {
    return distance * gains.mean(side, gains.overallMean());
  }

  /** Returns the mean number of bounds that a decision on a side implies. */
  public double expectedInferences(int side) {
    return inferences.mean(side, 0);
  }

  /** Returns the score of branching on a column whose children would gain as given. */
  public double score(int column, double downGain, double upGain) {
    return squashedProduct(downGain, upGain, gains.overallMean())
        + CONFLICT_WEIGHT * conflictScore(column)
        + INFERENCE_WEIGHT * squashedProduct(inferences, column)
        + PRUNING_WEIGHT * squashedProduct(prunings, column);
  }

  private double conflictScore(int column) {
    double down = conflicts.relative(Sides.upper(column));
    double up = conflicts.relative(Sides.lower(column));
    return squashedProduct(down, up, 1);
  }

  private static double squashedProduct(Tally tally, int column) {
    double down = tally.mean(Sides.upper(column), 0);
    double up = tally.mean(Sides.lower(column), 0);
    return squashedProduct(down, up, tally.overallMean());
  }

  private static double squashedProduct(double down, double up, double mean) {
    double unit = Math.max(mean, SMALLEST_FACTOR);
    double product = Math.max(down / unit, SMALLEST_FACTOR) * Math.max(up / unit, SMALLEST_FACTOR);
    return product / (1 + product);
  }

  /** Returns what a worker has observed since the last call. */
  public Update takeAdditions() {
    return takeChanges(false);
  }

  /** Returns the master's totals for the sides that have changed since the last call. */
  public Update takeChangedTotals() {
    return takeChanges(true);
  }

  private Update takeChanges(boolean asTotals) {
    return new Update(
        gains.takeChanges(asTotals),
        inferences.takeChanges(asTotals),
        prunings.takeChanges(asTotals));
  }

  /** Returns all totals, for a new worker. */
  public Update totals() {
    return new Update(gains.totals(), inferences.totals(), prunings.totals());
  }

  /** Merges a worker's additions. */
  public void add(Update additions) {
    gains.add(additions.gains);
    inferences.add(additions.inferences);
    prunings.add(additions.prunings);
  }

  /** Takes over the master's totals. */
  public void overwrite(Update totals) {
    gains.overwrite(totals.gains);
    inferences.overwrite(totals.inferences);
    prunings.overwrite(totals.prunings);
  }
}
