package org.parabb.cuts.loop;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.parabb.conflict.domain.Domain;
import org.parabb.conflict.domain.HalfRows;
import org.parabb.conflict.domain.RowPropagator;
import org.parabb.lp.interior.FirstSolve;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.lp.simplex.Rigour;
import org.parabb.lp.simplex.Scaling;
import org.parabb.lp.simplex.Simplex;
import org.parabb.model.Model;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseRow;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.Tolerances;

/** The LP of a {@link CutLoop}: a simplex that follows a domain. */
final class LoopLp {
  private static final long SEED = 0;

  private final Problem problem;
  private final WorkCounter work;

  private final Domain domain;
  private final Simplex simplex;
  private final FirstSolve firstSolve;

  LoopLp(Problem problem, WorkCounter work) {
    this.problem = problem;
    this.work = work;

    domain = new Domain(problem, work);
    new RowPropagator(domain, HalfRows.ofRows(problem));
    simplex = new Simplex(problem, Scaling.of(problem, work), work, SEED);
    simplex.setRigour(Rigour.FULL);
    firstSolve = FirstSolve.atRoot(simplex, () -> problem, work);
  }

  Simplex simplex() {
    return simplex;
  }

  Domain domain() {
    return domain;
  }

  /** Solves the LP; it is left {@code PAUSED} if the work is exhausted. */
  LpStatus solve() {
    return firstSolve.solve(simplex::solve);
  }

  /**
   * Propagates the rows, and returns whether they are still feasible. The new bounds of integers go
   * into the LP; those of continuous columns follow from its rows, and serve the separators alone.
   */
  boolean propagate() {
    if (!domain.propagate()) {
      return false;
    }
    domain.commit();
    IntArrayList changed = domain.changedColumns();
    for (int k = 0; k < changed.size(); k++) {
      int column = changed.getInt(k);
      if (problem.isInteger(column)) {
        simplex.setBounds(column, domain.lower(column), domain.upper(column));
      }
    }
    domain.clearChangedColumns();
    return true;
  }

  /** Returns whether the last optimum has a fractional integer column. */
  boolean isFractional() {
    double[] values = simplex.solution().values();
    work.add(2L * values.length);
    for (int column = 0; column < values.length; column++) {
      if (problem.isInteger(column) && !Tolerances.isIntegral(values[column])) {
        return true;
      }
    }
    return false;
  }

  /** Returns as rows the bounds that are tighter than a model's, if the optimum rests on them. */
  List<SparseRow> tightBounds(Model model) {
    List<SparseRow> rows = new ArrayList<>();
    double[] values = simplex.solution().values();
    for (int column = 0; column < values.length; column++) {
      if (!problem.isInteger(column) || simplex.isColumnBasic(column)) {
        continue;
      }
      double lower = domain.lower(column);
      double upper = domain.upper(column);
      double modelLower = model.columnLower(column);
      double modelUpper = model.columnUpper(column);
      if (model.isSemiContinuous(column)) {
        modelLower = Math.min(0, modelLower);
        modelUpper = Math.max(0, modelUpper);
      }
      if (lower > modelLower && Math.rint(values[column]) <= lower) {
        rows.add(bound(column, -1, -lower));
      }
      if (upper < modelUpper && Math.rint(values[column]) >= upper) {
        rows.add(bound(column, 1, upper));
      }
    }
    work.add(4L * values.length);
    return rows;
  }

  private static SparseRow bound(int column, double sign, double limit) {
    return new SparseRow(new int[] {column}, new double[] {sign}, Double.NEGATIVE_INFINITY, limit);
  }
}
