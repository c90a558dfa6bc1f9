package org.parabb.lp.interior;

import org.parabb.model.core.WorkCounter;

/**
 * One step of the primal-dual method: Mehrotra's predictor and corrector, then Gondzio's centrality
 * correctors. Each direction solves, for the {@link Residuals} and wanted changes c of the
 * products,
 *
 * <pre>
 *   A dx = rows,   sign dx - dt = sides,   A' dy + sum of sign dz = variables,   z dt + t dz = c.
 * </pre>
 *
 * <p>Eliminating dt and dz leaves an {@link AugmentedSystem} with {@code 1 / W = sum of z / t},
 * plus a proximal term that keeps W finite. A step can pause within the factorisation and between
 * directions.
 */
final class NewtonStep {
  private enum Stage {
    WEIGH,
    FACTORIZE,
    PREDICT,
    CORRECT,
    RECENTRE,
    MOVE
  }

  /** The least inverse weight; it bounds the condition of the system. */
  private static final double PRIMAL_REGULARISATION = 1e-14;

  /** A free variable weighs as if it had a side at about ten times its magnitude. */
  private static final double FREE_REGULARISATION = 1e-2;

  /** A direction may miss its equations by this share of the point's own primal error. */
  private static final double DIRECTION_ERROR = 0.05;

  /** An error below this is far within the tolerances, and not worth a refinement. */
  private static final double NEGLIGIBLE_ERROR = 1e-10;

  /** After a predictor shorter than this, the second-order term of a full step is far off. */
  private static final double SHORT_PREDICTOR = 0.1;

  /** A centrality corrector aims at steps longer by this much. */
  private static final double ASPIRATION = 0.2;

  /** A centrality corrector pulls in the products that are off the target by this factor. */
  private static final double OUTLIER = 10;

  /** A corrector that lengthens the two steps by less than this in all is the last. */
  private static final double WORTHWHILE_GAIN = 0.04;

  /** How much of the way to the boundary a step goes, at least and at most. */
  private static final double CAUTIOUS_STEP = 0.9;

  private static final double BOLD_STEP = 0.9995;

  private final StandardForm form;
  private final AugmentedSystem system;
  private final Iterate point;
  private final Residuals residuals;
  private final Goal goal;
  private final WorkCounter work;
  private final int mostCorrectors;
  private final double[] changes;
  private final double[] dualSide;
  private Direction direction;
  private Direction trial;
  private Stage stage = Stage.WEIGH;
  private double target;
  private int correctors;

  /** A direction, and how far it can be followed, up to a full step. */
  private static final class Direction {
    final Iterate change;
    double primalRoom;
    double dualRoom;

    Direction(StandardForm form) {
      change = new Iterate(form);
    }

    double primalStep() {
      return Math.min(1, primalRoom);
    }

    double dualStep() {
      return Math.min(1, dualRoom);
    }
  }

  NewtonStep(
      StandardForm form,
      AugmentedSystem system,
      Iterate point,
      Residuals residuals,
      Goal goal,
      int mostCorrectors,
      WorkCounter work) {
    this.form = form;
    this.system = system;
    this.point = point;
    this.residuals = residuals;
    this.goal = goal;
    this.mostCorrectors = mostCorrectors;
    this.work = work;
    changes = new double[form.sideCount()];
    dualSide = new double[form.variableCount()];
    direction = new Direction(form);
    trial = new Direction(form);
  }

  /** Returns the cost of a direction's passes over the sides. */
  static long sideTicks(StandardForm form) {
    return 10L * form.sideCount();
  }

  /** Moves the point, whose residuals are measured; returns false if the work ran out first. */
  boolean advance() {
    while (stage != Stage.MOVE) {
      if (work.isExhausted()) {
        return false;
      }
      stage =
          switch (stage) {
            case WEIGH -> weigh();
            case FACTORIZE -> system.factorize() ? Stage.PREDICT : Stage.FACTORIZE;
            case PREDICT -> goal.finalProduct() > 0 ? aimAtCentre() : predict();
            case CORRECT -> correct();
            case RECENTRE, MOVE -> recentre();
          };
    }
    move();
    stage = Stage.WEIGH;
    return true;
  }

  private Stage weigh() {
    double[] weights = system.weights();
    double mean = point.meanProduct();
    int side = 0;
    for (int variable = 0; variable < weights.length; variable++) {
      double inverse = 0;
      for (; side < changes.length && form.variable[side] == variable; side++) {
        inverse += point.sideDuals[side] / point.distances[side];
      }
      if (inverse == 0) {
        double value = point.values[variable];
        inverse = FREE_REGULARISATION * mean / (1 + value * value);
      }
      weights[variable] = 1 / (inverse + PRIMAL_REGULARISATION);
    }
    work.add(sideTicks(form));
    return Stage.FACTORIZE;
  }

  /** Takes the plain Newton direction: with a fixed target, a second-order term jams the steps. */
  private Stage aimAtCentre() {
    aimAt(goal.finalProduct());
    solve(direction, true);
    return Stage.RECENTRE;
  }

  private Stage predict() {
    aimAt(0);
    solve(direction, false);
    return Stage.CORRECT;
  }

  private void aimAt(double product) {
    target = product;
    correctors = 0;
    for (int side = 0; side < changes.length; side++) {
      changes[side] = product - point.distances[side] * point.sideDuals[side];
    }
  }

  /** Aims as low as the predictor shows to be within reach, and adds its second-order term. */
  private Stage correct() {
    Iterate predictor = direction.change;
    double primalStep = direction.primalStep();
    double dualStep = direction.dualStep();
    double reached = 0;
    for (int side = 0; side < changes.length; side++) {
      reached += point.productAfter(side, predictor, primalStep, dualStep);
    }
    double mean = point.meanProduct();
    double ratio = Math.min(1, reached / (changes.length * mean));
    aimAt(mean * ratio * ratio * ratio);
    double trust = Math.min(1, Math.min(primalStep, dualStep) / SHORT_PREDICTOR);
    for (int side = 0; side < changes.length; side++) {
      changes[side] -= trust * predictor.distances[side] * predictor.sideDuals[side];
    }
    solve(direction, true);
    return Stage.RECENTRE;
  }

  /** Corrects the products that would be outliers after somewhat longer steps. */
  private Stage recentre() {
    double before = direction.primalStep() + direction.dualStep();
    if (correctors++ == mostCorrectors || before > 2 - ASPIRATION) {
      return Stage.MOVE;
    }
    double primalStep = Math.min(1, direction.primalRoom + ASPIRATION);
    double dualStep = Math.min(1, direction.dualRoom + ASPIRATION);
    double low = target / OUTLIER;
    double high = target * OUTLIER;
    for (int side = 0; side < changes.length; side++) {
      double product = point.productAfter(side, direction.change, primalStep, dualStep);
      if (product < low) {
        changes[side] += low - product;
      } else if (product > high) {
        changes[side] -= product < 2 * high ? product - high : high;
      }
    }
    solve(trial, true);
    double gain = trial.primalStep() + trial.dualStep() - before;
    if (gain > 0) {
      Direction spare = direction;
      direction = trial;
      trial = spare;
    }
    return gain >= WORTHWHILE_GAIN ? Stage.RECENTRE : Stage.MOVE;
  }

  private void solve(Direction result, boolean refines) {
    Iterate change = result.change;
    System.arraycopy(residuals.variables, 0, dualSide, 0, dualSide.length);
    for (int side = 0; side < changes.length; side++) {
      double pull = changes[side] + point.sideDuals[side] * residuals.sides[side];
      dualSide[form.variable[side]] -= form.sign[side] * pull / point.distances[side];
    }
    system.solve(residuals.rows, dualSide, change);
    if (refines) {
      double tolerance = Math.max(NEGLIGIBLE_ERROR, DIRECTION_ERROR * residuals.primalError);
      system.refine(residuals.rows, dualSide, residuals, tolerance, change);
    }
    for (int side = 0; side < changes.length; side++) {
      double moved = form.sign[side] * change.values[form.variable[side]] - residuals.sides[side];
      change.distances[side] = moved;
      change.sideDuals[side] =
          (changes[side] - point.sideDuals[side] * moved) / point.distances[side];
    }
    result.primalRoom = Vectors.stepToBoundary(point.distances, change.distances);
    result.dualRoom = Vectors.stepToBoundary(point.sideDuals, change.sideDuals);
    work.add(sideTicks(form));
  }

  /** Goes the closer to the boundary the longer the steps are, as they are near the solution. */
  private void move() {
    double shorter = Math.min(direction.primalStep(), direction.dualStep());
    double share = CAUTIOUS_STEP + (BOLD_STEP - CAUTIOUS_STEP) * shorter;
    point.move(
        direction.change,
        Math.min(1, share * direction.primalRoom),
        Math.min(1, share * direction.dualRoom));
    work.add(4L * changes.length);
  }
}
