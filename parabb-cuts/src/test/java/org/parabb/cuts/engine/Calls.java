package org.parabb.cuts.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.parabb.conflict.clique.ImplicationStore;
import org.parabb.conflict.domain.Domain;
import org.parabb.cuts.generator.RoundingGenerator;
import org.parabb.cuts.snapshot.LpSnapshot;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.lp.simplex.Simplex;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/** Views of the optimal solutions of small LPs. */
final class Calls {
  private Calls() {}

  static LpSnapshot snapshot(Problem problem, Simplex simplex, Domain domain) {
    assertEquals(LpStatus.OPTIMAL, simplex.solve());
    return new LpSnapshot(
        problem, ImplicationStore.of(problem, domain.work()), simplex, domain, 0, 20);
  }

  static LpSnapshot snapshot(Problem problem) {
    return snapshot(
        problem, SeparatorContract.relaxation(problem), new Domain(problem, new WorkCounter()));
  }

  static SeparationCall on(LpSnapshot snapshot) {
    return new SeparationCall(
        snapshot, new RandomStream(0), new WorkCounter(), new RoundingGenerator());
  }

  /** Returns three binaries that exclude each other in pairs, and a continuous column. */
  static Problem triangle() {
    RandomProblem problem = new RandomProblem(4, new RandomStream(0));
    for (int column = 0; column < 3; column++) {
      problem.column(column, -1, 0, 1, true);
      double[] pair = {1, 1, 1, 0};
      pair[column] = 0;
      problem.row(-RandomProblem.INFINITY, pair, 1);
    }
    problem.column(3, 1, 0, 1, false);
    return problem.build();
  }
}
