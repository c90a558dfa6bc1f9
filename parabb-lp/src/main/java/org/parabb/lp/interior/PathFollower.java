package org.parabb.lp.interior;

import java.util.Arrays;
import org.parabb.model.core.WorkCounter;

/**
 * The iterations of the method: takes {@link NewtonStep}s until the {@link Goal} is reached or
 * progress ends, and remembers the best point. On an infeasible or unbounded LP one of the
 * residuals cannot vanish, so the iterates stall or diverge.
 */
final class PathFollower {
  private static final int MOST_ITERATIONS = 300;

  /** Progress is a fall of the error, or of an infeasibility, to this share of its low mark. */
  private static final double PROGRESS = 0.8;

  /** Iterations with no progress that end a run, before and after it has a useful point. */
  private static final int PATIENCE = 20;

  private static final int FINAL_PATIENCE = 12;

  /** A mean product this many times the first shows divergence. */
  private static final double DIVERGENCE = 1e10;

  /**
   * The k-th centrality corrector pays if a factorisation costs this to the power k - 1 in
   * directions.
   */
  private static final int CORRECTOR_RATIO = 2;

  private static final int MOST_CORRECTORS = 4;

  final Iterate best;
  int iterations;

  private final StandardForm form;
  private final Goal goal;
  private final WorkCounter work;
  private final AugmentedSystem system;
  private final Iterate point;
  private final Residuals residuals;
  private final NewtonStep step;
  private final LowMark errors = new LowMark();
  private final LowMark primalErrors = new LowMark();
  private final LowMark dualErrors = new LowMark();
  private double bestError = Double.POSITIVE_INFINITY;
  private double firstProduct;
  private int lastProgress;
  private boolean isStarted;
  private InteriorStatus status = InteriorStatus.PAUSED;

  /** The value of a measure when it last made progress. */
  private static final class LowMark {
    private double value = Double.POSITIVE_INFINITY;

    boolean isBrokenBy(double candidate) {
      boolean isBroken = candidate < PROGRESS * value;
      value = isBroken ? candidate : value;
      return isBroken;
    }
  }

  PathFollower(StandardForm form, EliminationChoice.Plan plan, Goal goal, WorkCounter work) {
    this.form = form;
    this.goal = goal;
    this.work = work;
    system = new AugmentedSystem(form, plan, work);
    point = new Iterate(form);
    best = new Iterate(form);
    residuals = new Residuals(form, work);
    step = new NewtonStep(form, system, point, residuals, goal, correctors(form, plan), work);
    Arrays.fill(system.weights(), 1);
    work.add(40L * form.variableCount());
  }

  /** Returns about what an iteration costs, if it takes half the correctors that it may. */
  static long iterationTicks(StandardForm form, EliminationChoice.Plan plan) {
    return plan.factorTicks() + (6 + correctors(form, plan)) * directionTicks(form, plan) / 2;
  }

  private static long directionTicks(StandardForm form, EliminationChoice.Plan plan) {
    return 1
        + plan.supernodes().solveTicks()
        + 3 * AugmentedSystem.productTicks(form)
        + NewtonStep.sideTicks(form);
  }

  private static int correctors(StandardForm form, EliminationChoice.Plan plan) {
    long solves = plan.factorTicks() / directionTicks(form, plan);
    int count = 1;
    for (; solves >= CORRECTOR_RATIO && count < MOST_CORRECTORS; solves /= CORRECTOR_RATIO) {
      count++;
    }
    return count;
  }

  InteriorStatus run() {
    if (!isStarted) {
      if (!system.factorize()) {
        return InteriorStatus.PAUSED;
      }
      StartingPoint.setPrimal(form, system, point);
      goal.startDuals(point, system);
      firstProduct = point.meanProduct();
      isStarted = true;
      status = judge();
    }
    while (status == InteriorStatus.PAUSED && step.advance()) {
      iterations++;
      status = judge();
    }
    return status;
  }

  /** Measures the point, and returns {@code PAUSED} if the run is to go on. */
  private InteriorStatus judge() {
    residuals.measure(point, goal.cost());
    double error = goal.assess(point, residuals);
    double product = point.meanProduct();
    work.add(NewtonStep.sideTicks(form));
    double squares =
        Vectors.dot(point.values, point.values) + Vectors.dot(point.rowDuals, point.rowDuals);
    boolean isSane = Double.isFinite(squares) && product <= DIVERGENCE * firstProduct;
    if (isSane && error < bestError) {
      bestError = error;
      best.copyFrom(point);
    }
    if (bestError <= 1) {
      return InteriorStatus.CONVERGED;
    }
    boolean isUseful = bestError <= goal.usefulError();
    boolean primalGains = primalErrors.isBrokenBy(residuals.primalError);
    boolean dualGains = dualErrors.isBrokenBy(residuals.dualError);
    if (errors.isBrokenBy(error) || (!isUseful && (primalGains || dualGains))) {
      lastProgress = iterations;
    }
    boolean isStalled = iterations - lastProgress >= (isUseful ? FINAL_PATIENCE : PATIENCE);
    if (isSane && !isStalled && iterations < MOST_ITERATIONS) {
      return InteriorStatus.PAUSED;
    }
    return isUseful ? InteriorStatus.APPROXIMATE : InteriorStatus.GAVE_UP;
  }
}
