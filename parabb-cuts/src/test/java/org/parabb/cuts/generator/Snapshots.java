package org.parabb.cuts.generator;

import org.parabb.conflict.clique.ImplicationStore;
import org.parabb.conflict.domain.Domain;
import org.parabb.cuts.engine.LpSnapshot;
import org.parabb.cuts.engine.SeparationCall;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.lp.simplex.Scaling;
import org.parabb.lp.simplex.Simplex;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/** Calls on the optimal solutions of small LPs. */
final class Snapshots {
  private Snapshots() {}

  static SeparationCall callOn(Problem problem) {
    WorkCounter work = new WorkCounter();
    Simplex simplex = new Simplex(problem, Scaling.of(problem, work), work, 0);
    if (simplex.solve() != LpStatus.OPTIMAL) {
      throw new IllegalArgumentException("the LP has no optimum");
    }
    ImplicationStore store = ImplicationStore.of(problem, work);
    LpSnapshot snapshot = new LpSnapshot(problem, store, simplex, new Domain(problem, work), 0, 0);
    return new SeparationCall(snapshot, new RandomStream(0), work);
  }

  /** Returns {@code coefficients' x <= limit}. */
  static LinearForm form(double[] coefficients, double limit) {
    LinearForm form = new LinearForm();
    form.reset(coefficients.length);
    for (int column = 0; column < coefficients.length; column++) {
      form.add(column, 1, coefficients[column]);
    }
    form.addConstant(-1, limit);
    return form;
  }
}
