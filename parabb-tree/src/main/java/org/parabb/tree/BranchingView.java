package org.parabb.tree;

import org.parabb.conflict.Sides;
import org.parabb.model.view.SearchView;

/**
 * What an {@link IndexedBranchingRule} sees of a node, and its means of strong branching.
 *
 * <p>A candidate's children are named by {@link Sides}: {@code Sides.lower(column)} is the one that
 * rounds the column up, and {@code Sides.upper(column)} the one that rounds it down. The solver
 * itself acts on what trials prove, so nothing that a rule does can change its verdict.
 *
 * <p>The solver implements this interface, and may add to it.
 */
public interface BranchingView extends SearchView {
  /** What a trial of a child showed. */
  enum Trial {
    /** The child is open, and its {@link #gain} is as well known as the trial could make it. */
    MEASURED,
    /**
     * The child holds no better solution. Choose its column at once: as a rule, the solver then
     * shrinks the node to the other child and asks again.
     */
    PRUNED,
    /** The work budget ran out. Pause, and try the same child again to go on. */
    PAUSED
  }

  /** Returns the number of candidates; at least one. */
  int candidateCount();

  /**
   * Returns a candidate's column. The candidates are the integer columns with fractional values, in
   * ascending order, and then the binaries of violated indicators, whose values are whole.
   */
  int candidate(int place);

  /** Returns the objective of the node's LP solution. */
  double objective();

  /** Returns the objective's expected gain for each unit that a side is raised. */
  double pseudocost(int side);

  /** Returns the number of gains that have been observed on the less known side of a column. */
  int observations(int column);

  /**
   * Returns the rise of the objective in a candidate's child: measured by a trial here, or else
   * expected.
   */
  double gain(int side);

  /**
   * Returns the solver's score for a candidate; the higher the better. It grows with the product of
   * the two {@linkplain #gain gains}, and with the column's part in conflicts and propagation.
   */
  double score(int column);

  /**
   * Tries a candidate's child: propagates it, and solves its LP for at most so many iterations. The
   * pseudocosts learn from that. A child is tried anew at one node only with a higher limit.
   */
  Trial tryChild(int side, int iterationLimit);

  /**
   * Tries both children of the first {@code count} of some candidates, at once where threads are
   * free. {@link #tryChild} with the same limit then tells the results at no cost.
   *
   * @param count at most {@link #simultaneousCandidates}
   * @return false if the work budget ran out; pause, and repeat the call to go on
   */
  boolean tryTogether(int[] columns, int count, int iterationLimit);

  /**
   * Returns how many candidates {@link #tryTogether} takes; often none. It never falls within a
   * node.
   */
  int simultaneousCandidates();

  /** Returns the {@link #observations} below which the solver can afford trials at present. */
  int reliability();

  /** Returns the iteration limit that the solver advises for a trial at present. */
  int trialIterations();
}
