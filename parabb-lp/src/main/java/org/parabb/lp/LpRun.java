package org.parabb.lp;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.parabb.lp.interior.FirstSolve;
import org.parabb.lp.simplex.LpSolution;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.lp.simplex.Rigour;
import org.parabb.lp.simplex.Scaling;
import org.parabb.lp.simplex.Simplex;
import org.parabb.model.Model;
import org.parabb.model.Point;
import org.parabb.model.Sense;
import org.parabb.model.Status;
import org.parabb.model.convert.Problems;
import org.parabb.model.core.CancelFlag;
import org.parabb.model.core.FeasibilityCheck;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.Tolerances;

/** One solve of an {@link LpSolver}: drives the simplex, and checks and translates its answer. */
final class LpRun {
  private static final long SEED = 0;

  /** The work between two looks at the thread's interrupt. */
  private static final long SLICE_TICKS = WorkCounter.TICKS_PER_UNIT / 100;

  private final Model model;
  private final Problem problem;
  private final long tickLimit;
  private final WorkCounter work = new WorkCounter();
  private long iterations;

  LpRun(Model model, long tickLimit) {
    this.model = model;
    this.tickLimit = tickLimit;
    problem = Problems.minimising(model);
  }

  /** Solves from a vertex; if there is none, or it leads to numerical trouble, from scratch. */
  LpResult solve(@Nullable Vertex start) {
    if (problem.hasCrossedBounds()) {
      return result(new Outcome.Bare(Status.INFEASIBLE), start);
    }
    Simplex simplex = new Simplex(problem, Scaling.of(problem, work), work, SEED);
    simplex.setRigour(Rigour.FULL);
    FirstSolve first = FirstSolve.ofLp(simplex, problem, work);
    if (start != null) {
      start.start(simplex);
      first.leaveToSimplex();
    }
    LpStatus status = settle(iterate(() -> first.solve(simplex::solve)), simplex, problem);
    Vertex vertex = new Vertex(simplex);
    Outcome outcome =
        status == LpStatus.UNBOUNDED ? confirmRay(simplex) : read(status, simplex, problem);
    iterations += simplex.iterations();
    boolean shouldRetry = outcome.status() == Status.NUMERICAL_FAILURE && start != null;
    return shouldRetry ? solve(null) : result(outcome, vertex);
  }

  /** Sharpens an optimum until it holds in the user's units, or nothing is left to try. */
  private LpStatus settle(LpStatus first, Simplex simplex, Problem lp) {
    LpStatus status = first;
    while (status == LpStatus.OPTIMAL
        && !isVerified(simplex.solution(), lp)
        && simplex.sharpen(Tolerances.LP_PRIMAL)) {
      status = iterate(simplex::solve);
    }
    return status;
  }

  private static boolean isVerified(LpSolution solution, Problem lp) {
    double[] point = lp.clamp(solution.values());
    return FeasibilityCheck.holds(lp, point) && solution.proves(lp.objective(point));
  }

  private LpStatus iterate(Supplier<LpStatus> slice) {
    LpStatus status;
    do {
      work.grant(
          CancelFlag.isThreadInterrupted()
              ? 0
              : Math.min(SLICE_TICKS, Math.max(0, tickLimit - work.ticks())));
      status = slice.get();
    } while (status == LpStatus.PAUSED
        && work.ticks() < tickLimit
        && !CancelFlag.isThreadInterrupted());
    return status;
  }

  /** A ray needs a feasible point, and the primal method's is one only for perturbed bounds. */
  private Outcome confirmRay(Simplex simplex) {
    double[] direction = simplex.solution().unboundedRay();
    Problem feasibility = problem.withObjective(new double[problem.columnCount()], 0);
    simplex.setObjective(feasibility.cost(), 0);
    Outcome outcome =
        read(settle(iterate(simplex::solve), simplex, feasibility), simplex, feasibility);
    Arrays.setAll(direction, column -> direction[column] + 0.0);
    return outcome.status() == Status.OPTIMAL ? new Outcome.Ray(direction) : outcome;
  }

  private Outcome read(LpStatus status, Simplex simplex, Problem lp) {
    if (status == LpStatus.OPTIMAL && isVerified(simplex.solution(), lp)) {
      return optimum(simplex.solution());
    }
    return switch (status) {
      case INFEASIBLE -> farkasProof(simplex.solution());
      case PAUSED ->
          new Outcome.Bare(work.ticks() < tickLimit ? Status.INTERRUPTED : Status.WORK_LIMIT);
      default -> new Outcome.Bare(Status.NUMERICAL_FAILURE);
    };
  }

  private Outcome optimum(LpSolution solution) {
    double sign = model.sense() == Sense.MAXIMIZE ? -1 : 1;
    double[] values =
        Arrays.stream(problem.clamp(solution.values())).map(value -> value + 0.0).toArray();
    double[] duals = new double[problem.rowCount()];
    double[] reducedCosts = new double[problem.columnCount()];
    Arrays.setAll(duals, row -> sign * solution.vertexRowDual(row) + 0.0);
    Arrays.setAll(reducedCosts, column -> sign * solution.vertexReducedCost(column) + 0.0);
    return new Outcome.Optimum(Point.of(model, values), duals, reducedCosts);
  }

  /** A multiplier on a side that is infinite is rounding noise, which the proof did not use. */
  private Outcome farkasProof(LpSolution solution) {
    double[] multipliers = new double[problem.rowCount()];
    for (int row = 0; row < multipliers.length; row++) {
      double multiplier = solution.rowDual(row);
      double side = multiplier > 0 ? problem.rowLower()[row] : problem.rowUpper()[row];
      multipliers[row] = Double.isFinite(side) ? multiplier + 0.0 : 0;
    }
    return new Outcome.FarkasProof(multipliers);
  }

  private LpResult result(Outcome outcome, @Nullable Vertex vertex) {
    double units = (double) work.ticks() / WorkCounter.TICKS_PER_UNIT;
    return new LpResult(model, outcome, vertex, iterations, units);
  }
}
