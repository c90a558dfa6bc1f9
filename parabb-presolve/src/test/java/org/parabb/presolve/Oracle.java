package org.parabb.presolve;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.ArrayList;
import java.util.List;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.lp.simplex.Scaling;
import org.parabb.lp.simplex.Simplex;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;

/**
 * Solves small problems without presolve or propagation: it enumerates the integers' values and
 * solves an LP for the rest, skipping only boxes whose LP is infeasible or no better than the best.
 */
public final class Oracle {
  /**
   * An optimum and a point that attains it. Infeasibility is infinity and unboundedness minus
   * infinity, both with an empty point.
   */
  public record Answer(double optimum, double[] point) {}

  /** Where the enumeration of an integer without a bound ends; far beyond a draft's data. */
  private static final double HORIZON = 2000;

  private static final double WHOLE = 1e-9;

  private final Problem problem;
  private final Simplex simplex;
  private final double[] lower;
  private final double[] upper;
  private Answer best = new Answer(Draft.INF, new double[0]);

  private Oracle(Problem problem) {
    this.problem = problem;
    simplex = simplex(problem);
    lower = problem.lower().clone();
    upper = problem.upper().clone();
    for (int column = 0; column < lower.length; column++) {
      if (problem.integer()[column]) {
        double from = Double.isFinite(lower[column]) ? lower[column] : -HORIZON;
        setBounds(column, from, Double.isFinite(upper[column]) ? upper[column] : HORIZON);
      }
    }
  }

  /** Returns a problem's LP relaxation, not yet solved. */
  public static Simplex simplex(Problem problem) {
    WorkCounter work = new WorkCounter();
    return new Simplex(problem, Scaling.of(problem, work), work, 0);
  }

  /** Solves a problem. */
  public static Answer solve(Problem problem) {
    if (simplex(problem).solve() == LpStatus.UNBOUNDED) {
      return new Answer(isFeasible(problem) ? -Draft.INF : Draft.INF, new double[0]);
    }
    Oracle oracle = new Oracle(problem);
    oracle.minimise();
    return oracle.best;
  }

  /** Returns whether a problem has a feasible point. */
  public static boolean isFeasible(Problem problem) {
    return solve(problem.withObjective(new double[problem.columnCount()], 0)).optimum() == 0;
  }

  /** Returns a feasible point for each feasible choice of the integers, up to {@code most}. */
  public static List<double[]> feasiblePoints(Problem problem, int most) {
    List<double[]> points = new ArrayList<>();
    new Oracle(problem).collect(0, points, most);
    return points;
  }

  private void minimise() {
    if (!solveBox() || simplex.solution().objective() >= best.optimum() - WHOLE) {
      return;
    }
    double[] point = simplex.solution().values().clone();
    for (int column = 0; column < point.length; column++) {
      double value = Math.max(lower[column], Math.min(upper[column], point[column]));
      if (problem.integer()[column] && Math.abs(value - Math.rint(value)) > WHOLE) {
        split(column, Math.floor(value), this::minimise);
        return;
      }
    }
    best = new Answer(problem.objective(point), point);
  }

  private void collect(int column, List<double[]> points, int most) {
    if (points.size() >= most) {
      return;
    }
    if (column == lower.length) {
      if (solveBox()) {
        points.add(simplex.solution().values().clone());
      }
    } else if (!problem.integer()[column] || lower[column] == upper[column]) {
      collect(column + 1, points, most);
    } else if (solveBox()) {
      double middle = Math.floor((lower[column] + upper[column]) / 2);
      split(column, middle, () -> collect(column, points, most));
    }
  }

  /** Visits the parts of the box up to and above a value, the one nearer to zero first. */
  private void split(int column, double value, Runnable visit) {
    double from = lower[column];
    double to = upper[column];
    for (boolean down : new boolean[] {value >= 0, value < 0}) {
      setBounds(column, down ? from : value + 1, down ? value : to);
      visit.run();
    }
    setBounds(column, from, to);
  }

  private void setBounds(int column, double from, double to) {
    lower[column] = from;
    upper[column] = to;
    simplex.setBounds(column, from, to);
  }

  private boolean solveBox() {
    LpStatus status = simplex.solve();
    assertNotEquals(LpStatus.FAILED, status);
    return status != LpStatus.INFEASIBLE;
  }
}
