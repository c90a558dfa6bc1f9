package org.parabb.lp.simplex;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.parabb.lp.factor.IndexedVector;
import org.parabb.model.numerics.Tolerances;

/**
 * Checks bounds and infeasibility against the matrix, trusting nothing that the iterations kept.
 *
 * <p>For <em>any</em> multipliers y and {@code d = c - [A I]' y}, a feasible point has {@code c' x
 * = d' x >= sum of min(d[j] l[j], d[j] u[j])}, with the true costs and bounds. That is the proven
 * bound. With c = 0, a positive bound is a contradiction: a Farkas proof. The one concession to
 * floating point is that a d[j] within the dual tolerance may not call on an infinite bound, nor
 * one that is mere rounding noise on any; such a variable counts at its present value. Over a wide
 * range even a tiny d[j] hides much, so a cut-off is refused unless all that it concedes is {@link
 * #harmless} or noise, and a {@link ProofAudit} has the last word.
 */
final class DualProof {
  /** Entries of a Farkas row below this are conceded; the caller may look at them more closely. */
  static final double FARKAS_ZERO = 1e-9;

  /** The relative error to expect of a sum of products. */
  private static final double ROUNDING = 1e-14;

  /** The error of a reduced cost from the rounding of the data, for each unit of the duals. */
  private static final double SLOPE_NOISE = 1e-15;

  /** What cancellation among entries of order one leaves in a reduced cost. */
  static final double LEAST_NOISE = 1e-10;

  /** Reduced costs up to this many times those of the basic variables are as likely to be noise. */
  private static final double RESIDUAL_MARGIN = 100;

  /** A still smaller cost would put its noise below the rounding of costs of order one. */
  private static final double FAINTEST_COST = 1e-5;

  /** A reduced cost of the wrong sign may hide this much of the objective over its range. */
  private static final double HIDDEN_GAIN = 1e-7;

  /** The d of the last proof. */
  double[] reducedCost = new double[0];

  /** The bound of the last proof. */
  double bound;

  /** The j of the last proof's concessions that exceed {@link TinyEntries#LEAST_REAL}. */
  final IntArrayList doubtful = new IntArrayList();

  /**
   * What the last proof's concessions can take off its bound, if one variable goes to the reach.
   */
  double exposure;

  /** The sums of the magnitudes of the last proof's row duals, and of the columns' values. */
  double dualNorm;

  double primalNorm;

  /** The largest magnitude of any value in the last proof. */
  double largestValue;

  Rigour rigour = Rigour.NODE;

  private final Tableau tableau;
  private final Variables variables;
  private double[] rowDuals = new double[0];
  private double largestCost;

  /** The least cost, up to one. Reduced costs that stem from it alone are as much smaller. */
  private double fineScale = 1;

  private double noise = LEAST_NOISE;
  private double leniency = 1;
  private double termMagnitudes;

  /** The last proof's d[j] that count as noise on any bound, and on an infinite one. */
  private double negligible;

  private double tolerated;
  private double reach;

  /** The largest share of the exposure that a variable with a longer range than the reach has. */
  private double farExposure;

  private double basicResidual;

  /** The largest nonbasic d[j] that the last proof took for noise, harmless ones aside, or zero. */
  private double concession;

  DualProof(Tableau tableau) {
    this.tableau = tableau;
    variables = tableau.variables;
  }

  void reserve() {
    if (variables.count > reducedCost.length || tableau.rowCount() > rowDuals.length) {
      reducedCost = new double[variables.unit.length];
      rowDuals = new double[tableau.basic.length];
    }
  }

  /** Takes note of the least and the largest scaled cost, of those that are not zero. */
  void setCostRange(double least, double largest) {
    fineScale = Math.max(FAINTEST_COST, Math.min(1, least));
    largestCost = largest;
    noise = LEAST_NOISE + ROUNDING * largestCost;
  }

  /**
   * Returns how far a reduced cost of an optimal basis may have the wrong sign: the wider the
   * variable's range, the less, since the more of the objective it could hide.
   */
  double dualTolerance(int variable) {
    return Math.max(harmless(variable), noise * leniency);
  }

  /** Returns the wrong reduced cost that hides nothing of note, even if it is no noise. */
  double harmless(int variable) {
    double range = variables.trueUpper[variable] - variables.trueLower[variable];
    double tolerance = Tolerances.LP_DUAL * Math.min(1, variables.unit[variable]);
    return Math.min(tolerance, HIDDEN_GAIN / range);
  }

  /** Multiplies the least dual tolerance, for a basis too ill-conditioned to meet it. */
  void setLeniency(double factor) {
    leniency = factor;
  }

  double largestCost() {
    return largestCost;
  }

  /** Takes over a proof that was found in higher precision. */
  void adopt(double[] coefficients, double provenBound) {
    System.arraycopy(coefficients, 0, reducedCost, 0, coefficients.length);
    bound = provenBound;
    basicResidual = 0;
    dualNorm = sumDuals();
  }

  /** Returns the size below which a reduced cost is rounding noise. */
  double noise() {
    return noise;
  }

  /**
   * Returns whether a wrong reduced cost may be real: whether it stands out from the noise of the
   * least costs, and from the residuals of the last proof.
   */
  boolean mayBeReal(double magnitude) {
    double finest = Math.max(LEAST_NOISE * fineScale * leniency, RESIDUAL_MARGIN * basicResidual);
    return magnitude > Tolerances.LP_DUAL || magnitude > finest;
  }

  /**
   * Returns a reduced cost less its noise: the rate at which the proven bound surely rises as the
   * variable leaves its bound.
   */
  double provenSlope(int variable) {
    double coefficient = variables.isBasic(variable) ? 0 : reducedCost[variable];
    double doubt = Math.max(Math.max(noise, basicResidual), SLOPE_NOISE * dualNorm);
    return Math.copySign(Math.max(0, Math.abs(coefficient) - doubt), coefficient);
  }

  /**
   * Proves what bound the current basis can, and returns whether it reaches a cut-off. A bound that
   * takes a reduced cost for noise that may be real does not; it counts once the primal method has
   * found it optimal.
   */
  boolean proveBound(double cutOff) {
    if (ROUNDING * largestCost > LEAST_NOISE) {
      measureNoise();
    }
    if (tableau.costsModified || !reduceWithUpdatedDuals()) {
      reduce(tableau.solveRowDuals(variables.trueCost));
    }
    reach = rigour.boundReach;
    bound = minimise(noise, Math.max(noise, Tolerances.LP_DUAL));
    if (bound == Double.NEGATIVE_INFINITY) {
      allowForLargeDuals();
    }
    return bound >= cutOff && concession <= noise * leniency && !mayBeReal(concession);
  }

  /** In a badly conditioned basis the duals exceed the costs, and so does their noise. */
  private void allowForLargeDuals() {
    double largest = 0;
    for (int logical = tableau.matrix.columnCount; logical < variables.count; logical++) {
      largest = Math.max(largest, Math.abs(reducedCost[logical]));
    }
    tableau.work.add(tableau.rowCount());
    if (ROUNDING * largest > Math.max(noise, Tolerances.LP_DUAL)) {
      bound = minimise(noise, ROUNDING * largest);
    }
  }

  /** Returns the largest reduced cost of a basic variable in the last proof, ideally zero. */
  double basicResidual() {
    return basicResidual;
  }

  /** Computes the reduced costs for some row duals, and their residual. */
  private void reduce(double[] duals) {
    tableau.reduceCosts(variables.trueCost, duals, reducedCost);
    double worst = 0;
    for (int position = 0; position < tableau.rowCount(); position++) {
      double residual = Math.abs(reducedCost[tableau.basic[position]]);
      worst = residual <= worst ? worst : residual;
    }
    basicResidual = worst;
  }

  /** Returns whether {@code sign * rho} proves infeasibility by more than {@code margin}. */
  boolean proveInfeasible(IndexedVector rho, double sign, double margin) {
    double largest = 0;
    for (int row = 0; row < tableau.rowCount(); row++) {
      rowDuals[row] = sign * rho.values()[row];
      largest = Math.max(largest, Math.abs(rowDuals[row]));
    }
    Arrays.fill(reducedCost, 0, variables.count, 0);
    tableau.reduceCosts(reducedCost, rowDuals, reducedCost);
    reach = rigour.farkasReach;
    bound = minimise(ROUNDING * largest, Math.max(FARKAS_ZERO, 100 * ROUNDING * largest));
    return bound > margin + ROUNDING * termMagnitudes;
  }

  /** Only basic costs enter the duals, so a huge cost outside the basis must not hide anything. */
  private void measureNoise() {
    double largest = 0;
    for (int position = 0; position < tableau.rowCount(); position++) {
      largest = Math.max(largest, Math.abs(variables.trueCost[tableau.basic[position]]));
    }
    noise = LEAST_NOISE + ROUNDING * largest;
    tableau.work.add(2L * tableau.rowCount());
  }

  /** Tries the row duals that the iterations kept, which saves a solve unless they drifted. */
  private boolean reduceWithUpdatedDuals() {
    int columns = tableau.matrix.columnCount;
    for (int row = 0; row < tableau.rowCount(); row++) {
      rowDuals[row] = -variables.dual[columns + row];
    }
    reduce(rowDuals);
    return basicResidual <= noise;
  }

  private double minimise(double negligibleSize, double toleratedSize) {
    negligible = negligibleSize;
    tolerated = toleratedSize;
    double sum = 0;
    double magnitudes = 0;
    double values = 0;
    double largest = 0;
    concession = 0;
    exposure = 0;
    farExposure = 0;
    doubtful.clear();
    for (int variable = 0; variable < variables.count; variable++) {
      double coefficient = reducedCost[variable];
      double at = minimiser(variable, coefficient);
      if (isConceded(coefficient, at)) {
        double value = presentValue(variable);
        if (coefficient != 0 && at != value) {
          concede(variable, Math.abs(coefficient), value, at);
        }
        at = value;
      }
      sum += coefficient * at;
      magnitudes += Math.abs(coefficient * at);
      values += Math.abs(at);
      largest = Math.abs(at) > largest ? Math.abs(at) : largest;
    }
    termMagnitudes = magnitudes;
    exposure += farExposure;
    primalNorm = values;
    largestValue = largest;
    dualNorm = sumDuals();
    tableau.work.add(4L * variables.count + 3L * tableau.rowCount());
    return Double.isNaN(sum) ? Double.NEGATIVE_INFINITY : sum;
  }

  /** Returns the value within a variable's bounds that is nearest to the basic solution's. */
  private double presentValue(int variable) {
    double value = tableau.valueOf(variable);
    if (value < variables.trueLower[variable]) {
      return variables.trueLower[variable];
    }
    return value > variables.trueUpper[variable] ? variables.trueUpper[variable] : value;
  }

  private double sumDuals() {
    double sum = 0;
    for (int logical = tableau.matrix.columnCount; logical < variables.count; logical++) {
      sum += Math.abs(reducedCost[logical]);
    }
    return sum;
  }

  private double minimiser(int variable, double coefficient) {
    return coefficient > 0 ? variables.trueLower[variable] : variables.trueUpper[variable];
  }

  private boolean isConceded(double coefficient, double minimiser) {
    double magnitude = Math.abs(coefficient);
    return magnitude <= tolerated && (magnitude <= negligible || Double.isInfinite(minimiser));
  }

  /**
   * Returns whether a variable's coefficient in the last proof is small enough to stand for zero.
   */
  boolean isTolerated(int variable) {
    return Math.abs(reducedCost[variable]) <= tolerated;
  }

  /** Returns the value at which the last proof counts a variable. */
  double countedAt(int variable) {
    double at = minimiser(variable, reducedCost[variable]);
    return isConceded(reducedCost[variable], at) ? presentValue(variable) : at;
  }

  /**
   * Returns how far a variable can move from there, within the reach, to lower a multiple of it.
   */
  double roomAgainst(int variable, double coefficient) {
    double from = countedAt(variable);
    return Math.min(
        Math.abs(minimiser(variable, coefficient) - from),
        Math.abs(from) + reach / variables.unit[variable]);
  }

  private void concede(int variable, double magnitude, double from, double to) {
    double distance = Math.abs(to - from);
    double far = reach / variables.unit[variable];
    // The reach counts from zero, since the basis itself may lie far out.
    if (distance <= Math.abs(from) + far) {
      exposure += magnitude * distance;
    } else {
      exposure += magnitude * Math.abs(from);
      farExposure = Math.max(farExposure, magnitude * far);
    }
    if (!variables.isBasic(variable) && magnitude > harmless(variable)) {
      concession = Math.max(concession, magnitude);
      if (magnitude > TinyEntries.LEAST_REAL) {
        doubtful.add(variable);
      }
    }
  }
}
