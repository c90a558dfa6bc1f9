package org.parabb.conflict.clique;

import org.parabb.conflict.Sides;
import org.parabb.conflict.view.VariableBoundView;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;

/** The variable bounds of a problem. Immutable, and shared between workers. */
public final class VariableBounds implements VariableBoundView {
  /** What {@link #tightest} returns for a side without variable bounds. */
  public static final int NONE = -1;

  private final int[] starts;
  private final int[] binaries;
  private final double[] coefficients;
  private final double[] constants;

  VariableBounds(int[] starts, int[] binaries, double[] coefficients, double[] constants) {
    this.starts = starts;
    this.binaries = binaries;
    this.coefficients = coefficients;
    this.constants = constants;
  }

  /** Returns the variable bounds that single rows and implications give. */
  public static VariableBounds of(Problem problem, Implications implications, WorkCounter work) {
    return new VariableBoundExtraction(problem).extract(implications, work);
  }

  @Override
  public int size() {
    return binaries.length;
  }

  @Override
  public int start(int side) {
    return starts[side];
  }

  @Override
  public int end(int side) {
    return starts[side + 1];
  }

  @Override
  public int binary(int bound) {
    return binaries[bound];
  }

  @Override
  public double coefficient(int bound) {
    return coefficients[bound];
  }

  @Override
  public double constant(int bound) {
    return constants[bound];
  }

  /** Returns {@code a y + b} at a point. */
  public double valueAt(int bound, double[] point) {
    return coefficients[bound] * point[binaries[bound]] + constants[bound];
  }

  /**
   * Returns the first of a side's variable bounds that is tightest at a point, or {@link #NONE}.
   */
  public int tightest(int side, double[] point) {
    int best = NONE;
    double bestValue = Double.NEGATIVE_INFINITY;
    for (int bound = start(side); bound < end(side); bound++) {
      double value = Sides.signed(side, valueAt(bound, point));
      if (value > bestValue) {
        best = bound;
        bestValue = value;
      }
    }
    return best;
  }

  /** What a codec sends in its place. */
  @SuppressWarnings("ArrayRecordComponent") // Shared uncopied, and never compared.
  public record Parts(int[] starts, int[] binaries, double[] coefficients, double[] constants) {}

  /** Returns its parts. */
  public Parts parts() {
    return new Parts(starts, binaries, coefficients, constants);
  }

  /** Puts one together from its parts. */
  public static VariableBounds of(Parts parts) {
    return new VariableBounds(
        parts.starts(), parts.binaries(), parts.coefficients(), parts.constants());
  }
}
