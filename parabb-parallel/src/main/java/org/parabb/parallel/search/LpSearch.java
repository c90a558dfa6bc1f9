package org.parabb.parallel.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.parabb.lp.interior.FirstSolve;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.lp.simplex.Rigour;
import org.parabb.lp.simplex.Scaling;
import org.parabb.lp.simplex.Simplex;
import org.parabb.model.Status;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseRow;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.extension.ModelView;
import org.parabb.model.numerics.Tolerances;
import org.parabb.presolve.postsolve.BasicSolution;
import org.parabb.tree.replica.Solution;
import org.parabb.tree.replica.SolutionGate;
import org.parabb.tree.worker.Effort;

/** Solves a problem with no integer columns, a slice of its {@link FirstSolve} in each round. */
final class LpSearch implements Search {
  private static final long ROUND_TICKS = WorkCounter.TICKS_PER_UNIT / 10;

  private final SolutionGate gate;
  private final @Nullable ModelView view;
  private final WorkCounter work;
  private final double relativeGap;
  private final Simplex simplex;
  private final FirstSolve firstSolve;
  private SearchState state = SearchState.INITIAL;

  /** With a {@code view}, an optimum must satisfy its lazy constraints too. */
  LpSearch(
      Problem problem,
      SolutionGate gate,
      @Nullable ModelView view,
      SearchSettings settings,
      WorkCounter work) {
    this.view = view;
    this.gate = gate;
    this.work = work;
    relativeGap = settings.relativeGap();
    simplex = new Simplex(problem, Scaling.of(problem, work), work, settings.seed());
    simplex.setRigour(Rigour.FULL);
    firstSolve = FirstSolve.ofLp(simplex, problem, work);
    if (!settings.isEnabled(FirstSolve.NAME)) {
      firstSolve.leaveToSimplex();
    }
  }

  /** Makes the first round start from a solution's basis. */
  void startFrom(BasicSolution start) {
    simplex.setBasis(start.columnBasic(), start.rowBasic(), start.values());
    firstSolve.leaveToSimplex();
  }

  /** Returns a copy of the optimal solution of a search that has ended with one. */
  BasicSolution basicSolution() {
    BasicSolution solution = BasicSolution.zero(simplex.columnCount(), simplex.rowCount());
    for (int column = 0; column < simplex.columnCount(); column++) {
      solution.values()[column] = simplex.solution().values()[column];
      solution.reducedCosts()[column] = simplex.solution().vertexReducedCost(column);
      solution.columnBasic()[column] = simplex.isColumnBasic(column);
    }
    for (int row = 0; row < simplex.rowCount(); row++) {
      solution.rowDuals()[row] = simplex.solution().vertexRowDual(row);
      solution.rowBasic()[row] = simplex.isRowBasic(row);
    }
    return solution;
  }

  @Override
  public void advance(long nodeQuota) {
    work.grant(ROUND_TICKS);
    LpStatus result = firstSolve.solve(simplex::solve);
    Solution solution = null;
    double bound = simplex.solution().bound();
    if (result == LpStatus.OPTIMAL) {
      solution = gate.admit(simplex.solution().values().clone(), "simplex", work);
      if (solution == null || !simplex.solution().proves(solution.objective())) {
        if (simplex.sharpen(Tolerances.LP_PRIMAL)) {
          result = LpStatus.PAUSED;
          solution = null;
        } else if (solution != null
            && !(solution.objective() - bound <= relativeGap * Math.abs(solution.objective()))) {
          result = LpStatus.FAILED;
        }
      }
      List<SparseRow> lacking =
          solution == null || view == null ? List.of() : view.lazyRowsAt(solution.values(), work);
      for (SparseRow row : lacking) {
        solution = null;
        result = simplex.addRow(row) ? LpStatus.PAUSED : result;
      }
      bound = solution == null ? bound : Math.min(bound, solution.objective());
    }
    Effort effort = Effort.of(simplex.iterations(), work.ticks());
    state = new SearchState(status(result, solution), solution, bound, effort, 0, 1);
  }

  @Override
  public SearchState state() {
    return state;
  }

  private static @Nullable Status status(LpStatus result, @Nullable Solution solution) {
    return switch (result) {
      case PAUSED -> null;
      case OPTIMAL -> solution == null ? Status.NUMERICAL_FAILURE : Status.OPTIMAL;
      case INFEASIBLE -> Status.INFEASIBLE;
      case UNBOUNDED -> Status.UNBOUNDED;
      case CUT_OFF, ITERATION_LIMIT, FAILED -> Status.NUMERICAL_FAILURE;
    };
  }
}
