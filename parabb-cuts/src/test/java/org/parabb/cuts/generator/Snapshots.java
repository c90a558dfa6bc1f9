package org.parabb.cuts.generator;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.parabb.conflict.clique.ImplicationStore;
import org.parabb.conflict.domain.Domain;
import org.parabb.cuts.snapshot.LpSnapshot;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.lp.simplex.Scaling;
import org.parabb.lp.simplex.Simplex;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseRow;
import org.parabb.model.core.WorkCounter;

/** The optimal solutions of small LPs. */
final class Snapshots {
  private Snapshots() {}

  static LpSnapshot of(Problem problem) {
    WorkCounter work = new WorkCounter();
    Simplex simplex = new Simplex(problem, Scaling.of(problem, work), work, 0);
    if (simplex.solve() != LpStatus.OPTIMAL) {
      throw new IllegalArgumentException("the LP has no optimum");
    }
    ImplicationStore store = ImplicationStore.of(problem, work);
    return new LpSnapshot(problem, store, simplex, new Domain(problem, work), 0, 0);
  }

  /** Returns a sink that adds each cut to a list. */
  static CutSink into(List<SparseRow> cuts) {
    return (columns, coefficients, length, limit) -> {
      int[] order = IntStream.range(0, length).toArray();
      IntArrays.mergeSort(order, (a, b) -> Integer.compare(columns[a], columns[b]));
      return cuts.add(
          new SparseRow(
              Arrays.stream(order).map(k -> columns[k]).toArray(),
              Arrays.stream(order).mapToDouble(k -> coefficients[k]).toArray(),
              Double.NEGATIVE_INFINITY,
              limit));
    };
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
