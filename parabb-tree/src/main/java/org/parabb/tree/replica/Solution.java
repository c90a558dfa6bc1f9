package org.parabb.tree.replica;

/**
 * A point that has passed the check on the original problem; only a {@link SolutionGate} makes one.
 * Its arrays must not be written.
 *
 * @param values the point in the columns of the problem being searched
 * @param originalValues the point in the columns of the original problem
 * @param objective its objective in the original problem
 * @param finder the name of the component that found it
 */
@SuppressWarnings("ArrayRecordComponent") // Shared uncopied, and never compared.
public record Solution(double[] values, double[] originalValues, double objective, String finder) {
  /** Returns this solution with its values in the columns of another problem. */
  public Solution withValues(double[] other) {
    return new Solution(other, originalValues, objective, finder);
  }

  /** Returns this solution as that of another finder. */
  public Solution foundBy(String other) {
    return new Solution(values, originalValues, objective, other);
  }

  /** Returns this solution as one of the problem with no objective. */
  public Solution atNoCost() {
    return new Solution(values, originalValues, 0, finder);
  }
}
