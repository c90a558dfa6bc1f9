package org.parabb.parallel.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.lp.simplex.Scaling;
import org.parabb.lp.simplex.Simplex;
import org.parabb.model.Expression;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.Variable;
import org.parabb.model.convert.Problems;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;
import org.parabb.parallel.gate.OriginalGate;
import org.parabb.tree.replica.Toolkit;
import org.parabb.tree.root.RootStart;

class RelaxationStageTest {
  /** Arcs with fixed charges, of which each run of 40 must carry a demand. */
  private static Subproblem fixedCharges(int arcs) {
    return fixedCharges(arcs, 100.5, 0);
  }

  private static Subproblem fixedCharges(int arcs, double demand, int nesting) {
    RandomStream random = new RandomStream(1);
    ModelBuilder builder = Model.builder();
    Variable[] open = builder.addBinaries("open", arcs);
    Variable[] flow = new Variable[arcs];
    double[] charges = new double[arcs];
    for (int arc = 0; arc < arcs; arc++) {
      flow[arc] = builder.addContinuous("flow" + arc, 0, Double.POSITIVE_INFINITY);
      builder.addConstraint(flow[arc].atMost(open[arc].times(5 + random.nextInt(20))));
      charges[arc] = 10 + 90 * random.nextDouble();
    }
    for (int first = 0; first + 40 <= arcs; first += 40) {
      builder.addConstraint(
          Expression.sum(Arrays.copyOfRange(flow, first, first + 40))
              .equalTo(demand + random.nextInt(9)));
    }
    Problem problem =
        Problems.minimising(builder.minimize(Expression.weightedSum(charges, open)).build());
    SearchContext context =
        SearchContext.ofSubMip(0, Toolkit.load(List.of()), nesting, 0, new WorkCounter());
    return Subproblem.of(problem, new OriginalGate(problem, null), context);
  }

  @Test
  void leavesAnOptimalBasisAndNoVerdict() {
    Subproblem charges = fixedCharges(12_000);
    assertTrue(RelaxationStage.suits(charges));
    RelaxationStage stage = new RelaxationStage(charges);
    while (!stage.hasEnded()) {
      stage.advance(1);
    }
    RootStart start = stage.withBasis().warmStart().root();
    WorkCounter work = new WorkCounter();
    Simplex simplex = new Simplex(charges.problem(), Scaling.of(charges.problem(), work), work, 0);
    simplex.setBasis(start.columnBasic(), start.rowBasic(), start.values());

    assertEquals(LpStatus.OPTIMAL, simplex.solve());
    assertEquals(0, simplex.iterations());
    assertNull(stage.state().status());
    assertFalse(RelaxationStage.suits(stage.withBasis()));
  }

  @Test
  void isNotWorthItOnASmallProblem() {
    assertFalse(RelaxationStage.suits(fixedCharges(200)));
  }

  @Test
  void leavesNeitherBasisNorVerdictIfTheRelaxationIsInfeasible() {
    RelaxationStage stage = new RelaxationStage(fixedCharges(200, 5000, 0));
    while (!stage.hasEnded()) {
      stage.advance(1);
    }

    assertFalse(stage.withBasis().warmStart().root().hasBasis());
    assertNull(stage.state().status());
  }

  @Test
  void isLeftOutOfSubMips() {
    assertFalse(RelaxationStage.suits(fixedCharges(12_000, 100.5, 1)));
  }
}
