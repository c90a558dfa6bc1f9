package org.parabb.conflict.analysis;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.Domain;
import org.parabb.model.core.EntryList;
import org.parabb.model.numerics.Tolerances;

/**
 * Sums globally valid rows into a {@link Proof}. Any multipliers give a valid inequality, so
 * nothing here trusts the LP that chose them; they only decide whether the domain violates it.
 *
 * <p>Terms leave the sum at their global bounds: continuous ones, whose local bounds the LP does
 * not know, negligible ones, and, from a long sum, those whose bound is still the global one. The
 * limit grows by a bound on the rounding error. As in the LP's own proofs, the one concession is
 * that a coefficient which has cancelled down to noise calls on a far bound for an infinite one.
 */
public final class ProofSum {
  /** The relative error to allow for in a sum of products. */
  static final double ROUNDING = 1e-13;

  /** A coefficient this small beside the terms that it was summed from stands for zero. */
  private static final double NOISE = 1e-11;

  /** Where such a coefficient meets no bound, its column is taken to reach this far. */
  private static final double FAR = 1e9;

  private final Domain domain;
  private final double[] sums;
  private final double[] magnitudes;
  private final EntryList terms = new EntryList();
  private double limit;
  private double limitMagnitude;
  private double cutOff;

  /** Creates the scratch space for one domain. */
  public ProofSum(Domain domain) {
    this.domain = domain;
    sums = new double[domain.firstAuxiliary()];
    magnitudes = new double[domain.firstAuxiliary()];
  }

  /** Starts from {@code 0 <= 0}. */
  public void start() {
    Arrays.fill(sums, 0);
    Arrays.fill(magnitudes, 0);
    limit = 0;
    limitMagnitude = 0;
    cutOff = Double.POSITIVE_INFINITY;
  }

  /** Starts from {@code cost' x + offset <= objectiveCutOff}. */
  public void start(double[] cost, double offset, double objectiveCutOff) {
    for (int column = 0; column < sums.length; column++) {
      sums[column] = cost[column];
      magnitudes[column] = Math.abs(cost[column]);
    }
    limit = objectiveCutOff - offset;
    limitMagnitude = Math.abs(objectiveCutOff) + Math.abs(offset);
    cutOff = objectiveCutOff;
  }

  /**
   * Adds a multiple of the row {@code lower <= (a range of entries) <= upper}, unless the bound
   * that the multiplier's sign calls for is infinite.
   */
  public void add(
      double multiplier,
      int[] columns,
      double[] values,
      int from,
      int to,
      double lower,
      double upper) {
    double bound = multiplier > 0 ? upper : lower;
    if (Double.isInfinite(bound)) {
      return;
    }
    for (int entry = from; entry < to; entry++) {
      double product = multiplier * values[entry];
      sums[columns[entry]] += product;
      magnitudes[columns[entry]] += Math.abs(product);
    }
    limit += multiplier * bound;
    limitMagnitude += Math.abs(multiplier * bound);
    domain.work().add(15 + 2L * (to - from));
  }

  /**
   * Returns the sum if the domain violates it, and else null.
   *
   * @param wantedLength the length above which terms that add nothing to the violation are left out
   */
  public @Nullable Proof finish(int wantedLength) {
    terms.clear();
    for (int column = 0; column < sums.length; column++) {
      if (magnitudes[column] != 0) {
        takeTerm(column);
      }
    }
    domain.work().add(100 + 8L * sums.length + 10L * terms.size());
    boolean isLong = terms.size() > wantedLength;
    int[] sides = terms.indices();
    double[] coefficients = terms.values();
    int length = 0;
    for (int term = 0; term < terms.size(); term++) {
      if (isLong && domain.bound(sides[term]) == domain.globalBound(sides[term])) {
        eliminate(sides[term], coefficients[term]);
      } else {
        sides[length] = sides[term];
        coefficients[length++] = coefficients[term];
      }
    }
    Proof proof =
        new Proof(
            Arrays.copyOf(sides, length),
            Arrays.copyOf(coefficients, length),
            limit + ROUNDING * limitMagnitude,
            cutOff);
    return proof.slack(domain.bounds()) < -Tolerances.FEASIBILITY ? proof : null;
  }

  private void takeTerm(int column) {
    int side = Sides.ofTerm(column, sums[column]);
    double coefficient = Math.abs(sums[column]);
    double global = domain.globalBound(side);
    boolean isNoise = coefficient <= NOISE * magnitudes[column];
    if (global > Double.NEGATIVE_INFINITY) {
      limitMagnitude += magnitudes[column] * (1 + Math.abs(global));
    } else if (isNoise) {
      limit += coefficient * FAR;
      return;
    }
    if (isNoise
        || !domain.isInteger(column)
        || global == -domain.globalBound(Sides.opposite(side))) {
      eliminate(side, coefficient);
    } else {
      terms.add(side, coefficient);
    }
  }

  private void eliminate(int side, double coefficient) {
    limit -= coefficient * domain.globalBound(side);
  }
}
