package org.parabb.tree.repair;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;
import org.parabb.model.numerics.Tolerances;

/**
 * The neighbourhood of an infeasible point, as in alternating criteria search (Munguia et al.,
 * 2018). Each violated row gets a slack, and their weighted sum is minimised. The point itself is a
 * solution of that, so the sub-MIP can only lessen its violation.
 */
final class ElasticProblem {
  private final Problem problem;
  private final double[] point;
  private final WorkCounter work;
  private final IntArrayList violated = new IntArrayList();

  /** For each violated row, the change of its activity that would satisfy it. */
  private final DoubleArrayList deficits = new DoubleArrayList();

  private final DoubleArrayList weights = new DoubleArrayList();
  private double violation;

  /** Examines a point that is within the bounds, and whole in its integers. */
  ElasticProblem(Problem problem, double[] point, WorkCounter work) {
    this.problem = problem;
    this.point = point.clone();
    this.work = work;
    SparseMatrix rows = problem.rows();
    for (int row = 0; row < problem.rowCount(); row++) {
      double activity = rows.dot(row, point);
      double deficit =
          Math.max(problem.rowLower(row), Math.min(problem.rowUpper(row), activity)) - activity;
      if (Math.abs(deficit) > Tolerances.FEASIBILITY) {
        double largest = Tolerances.FEASIBILITY;
        for (int entry = rows.start(row); entry < rows.end(row); entry++) {
          largest = Math.max(largest, Math.abs(rows.value(entry)));
        }
        violated.add(row);
        deficits.add(deficit);
        // A big-M row would count for nothing if it were scaled in full.
        weights.add(1 / Math.sqrt(largest));
        violation += Math.abs(deficit) * weights.topDouble();
      }
    }
    work.add(3L * problem.nonzeroCount() + 10L * problem.rowCount());
  }

  /** Returns the weighted sum of the violations. */
  double violation() {
    return violation;
  }

  /**
   * Returns the sub-MIP in which a share of the integers is free, those nearest to the violated
   * rows. The slacks follow the problem's columns.
   */
  Problem neighbourhood(double share, RandomStream random) {
    int columns = point.length;
    int count = columns + violated.size();
    double[] cost = new double[count];
    double[] lower = Arrays.copyOf(problem.lower(), count);
    double[] upper = Arrays.copyOf(problem.upper(), count);
    boolean[] isFree = nearViolations((int) Math.ceil(share * problem.integerCount()), random);
    for (int column = 0; column < columns; column++) {
      if (problem.isInteger(column) && !isFree[column]) {
        lower[column] = point[column];
        upper[column] = point[column];
      }
    }
    weights.getElements(0, cost, columns, weights.size());
    Arrays.fill(upper, columns, count, Double.POSITIVE_INFINITY);
    work.add(20L * problem.nonzeroCount() + 20L * count);
    Problem.Columns data =
        new Problem.Columns(cost, lower, upper, Arrays.copyOf(problem.integer(), count));
    return new Problem(data, 0, rowsWithSlacks(), problem.rowLower(), problem.rowUpper())
        .withIndicators(problem.indicators());
  }

  private SparseMatrix rowsWithSlacks() {
    SparseMatrix rows = problem.rows();
    SparseMatrix.Builder builder = new SparseMatrix.Builder();
    int slack = 0;
    for (int row = 0; row < problem.rowCount(); row++) {
      for (int entry = rows.start(row); entry < rows.end(row); entry++) {
        builder.add(rows.index(entry), rows.value(entry));
      }
      if (slack < violated.size() && violated.getInt(slack) == row) {
        builder.add(point.length + slack, Math.signum(deficits.getDouble(slack)));
        slack++;
      }
      builder.endLine();
    }
    return builder.build(point.length + slack);
  }

  /**
   * Grows a part of the constraint graph from the violated rows, by a random row of its rim at a
   * time.
   */
  private boolean[] nearViolations(int integers, RandomStream random) {
    SparseMatrix rows = problem.rows();
    SparseMatrix columns = problem.columns();
    boolean[] isFree = new boolean[point.length];
    boolean[] isReached = new boolean[problem.rowCount()];
    IntArrayList rim = new IntArrayList(violated);
    rim.forEach(row -> isReached[row] = true);
    int left = integers;
    for (int next = 0; next < rim.size() && left > 0; next++) {
      // Half of the picks are of the oldest rows, so that the violated ones come early.
      int window =
          random.nextBoolean() ? Math.min(violated.size(), rim.size() - next) : rim.size() - next;
      int row = rim.set(next + random.nextInt(window), rim.getInt(next));
      for (int entry = rows.start(row); entry < rows.end(row); entry++) {
        int column = rows.index(entry);
        for (int other = columns.start(column);
            other < columns.end(column) && !isFree[column];
            other++) {
          if (!isReached[columns.index(other)]) {
            isReached[columns.index(other)] = true;
            rim.add(columns.index(other));
          }
        }
        left -= problem.isInteger(column) && !isFree[column] ? 1 : 0;
        isFree[column] = true;
      }
    }
    return isFree;
  }
}
