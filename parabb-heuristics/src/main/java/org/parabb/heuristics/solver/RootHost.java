package org.parabb.heuristics.solver;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.Domain;
import org.parabb.conflict.domain.HalfRows;
import org.parabb.conflict.domain.IndicatorPropagator;
import org.parabb.conflict.domain.RowPropagator;
import org.parabb.heuristics.engine.HeuristicHost;
import org.parabb.heuristics.engine.RootSolution;
import org.parabb.lp.simplex.Basis;
import org.parabb.lp.simplex.LpSolution;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.lp.simplex.Scaling;
import org.parabb.lp.simplex.Simplex;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.Tolerances;

/**
 * The one node of a search with no tree: a domain, and an LP that follows it on the integer columns
 * and on those that an indicator bounds.
 */
final class RootHost implements HeuristicHost {
  private final Problem problem;
  private final Finds finds;
  private final Domain domain;
  private final RowPropagator objectiveRow;
  private final Simplex simplex;
  private final BitSet switched;
  private final double[] nodeValues;
  private @Nullable Basis basis;
  private boolean hasOtherObjective;

  RootHost(Problem problem, Finds finds, WorkCounter work, long seed) {
    this.problem = problem;
    this.finds = finds;
    domain = new Domain(problem, work);
    if (!problem.indicators().isEmpty()) {
      new IndicatorPropagator(domain, problem.indicators());
    }
    new RowPropagator(domain, HalfRows.ofRows(problem));
    objectiveRow = new RowPropagator(domain, HalfRows.ofObjective(problem));
    simplex = new Simplex(problem, Scaling.of(problem, work), work, seed);
    switched = problem.indicators().columns();
    nodeValues = new double[problem.columnCount()];
  }

  Domain domain() {
    return domain;
  }

  /**
   * Makes what the cut-off implies global, before a solve of the node's LP. Returns false if no
   * better solution is left.
   */
  boolean tighten() {
    if (!propagate()) {
      return false;
    }
    domain.commit();
    if (basis != null) {
      simplex.setBasis(basis);
    }
    return true;
  }

  /** Makes the optimum that the LP has just found the node's, and submits it if it is integral. */
  RootSolution captureOptimum() {
    LpSolution solution = simplex.solution();
    System.arraycopy(solution.values(), 0, nodeValues, 0, nodeValues.length);
    double[] reducedCosts = new double[nodeValues.length];
    Arrays.setAll(reducedCosts, solution::reducedCost);
    domain.work().add(8L * nodeValues.length);
    basis = simplex.basis();
    if (isIntegral()) {
      finds.submit(nodeValues, "relaxation");
    }
    return new RootSolution(nodeValues.clone(), reducedCosts, solution.bound(), basis);
  }

  private boolean isIntegral() {
    for (int column = 0; column < nodeValues.length; column++) {
      if (problem.isInteger(column) && !Tolerances.isIntegral(nodeValues[column])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int depth() {
    return 0;
  }

  @Override
  public double[] nodeValues() {
    return nodeValues;
  }

  /** With no branching to learn from, a column's cost is the best guess. */
  @Override
  public double pseudocost(int side) {
    return Math.abs(problem.cost(Sides.column(side)));
  }

  @Override
  public boolean propagate() {
    objectiveRow.setLimit(0, cutOff() - problem.offset());
    return domain.propagate();
  }

  @Override
  public void returnToNodeBasis() {
    simplex.setBasis(Objects.requireNonNull(basis));
  }

  @Override
  public LpStatus solveLp() {
    IntArrayList changed = domain.changedColumns();
    for (int k = 0; k < changed.size(); k++) {
      int column = changed.getInt(k);
      if (problem.isInteger(column) || switched.get(column)) {
        simplex.setBounds(column, domain.lower(column), domain.upper(column));
      }
    }
    domain.work().add(10L * changed.size());
    domain.clearChangedColumns();
    simplex.setCutOff(hasOtherObjective ? Double.POSITIVE_INFINITY : cutOff());
    return simplex.solve();
  }

  @Override
  public double[] lpValues() {
    return simplex.solution().values();
  }

  @Override
  public void setLpObjective(double @Nullable [] cost) {
    if (cost != null) {
      simplex.setObjective(cost, 0);
    } else if (hasOtherObjective) {
      simplex.setObjective(problem.cost(), problem.offset());
    }
    hasOtherObjective = cost != null;
  }

  @Override
  public double @Nullable [] incumbent() {
    return finds.best();
  }

  @Override
  public double @Nullable [] originalIncumbent() {
    return finds.best();
  }

  @Override
  public double cutOff() {
    return finds.cutOff();
  }

  @Override
  public boolean submit(double[] point, String finder) {
    return finds.submit(point, finder);
  }

  @Override
  public boolean submitForModel(double[] values, String finder) {
    return finds.submitForModel(values, finder);
  }
}
