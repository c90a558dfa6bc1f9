package org.parabb.presolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.BitSet;
import org.junit.jupiter.api.Test;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.convert.Problems;
import org.parabb.model.core.DebugSolution;
import org.parabb.model.core.WorkCounter;
import org.parabb.presolve.edit.Permissions;
import org.parabb.presolve.engine.Presolver;

class WitnessTraceTest {
  /** Returns a presolver that turns the row 2 x <= 7 into a bound. */
  private static Presolver watching(double x) {
    ModelBuilder builder = Model.builder();
    builder.addIntegerColumn("x", 0, 9);
    builder.addCoefficient(builder.addRow("r", Double.NEGATIVE_INFINITY, 7), 0, 2);
    return new Presolver(
        Problems.minimising(builder.build())
            .withDebugSolution(new DebugSolution(new double[] {x}, new String[] {"x"})),
        new Permissions(false, true, new BitSet()),
        "singleton-rows"::equals,
        1,
        new WorkCounter());
  }

  @Test
  void aSolutionReachesTheReducedProblem() {
    Presolver presolver = watching(3);
    assertNotNull(presolver.finish().problem().debugSolution());
    assertNull(presolver.debugLoss());
  }

  @Test
  void aPrimalReductionThatExcludesTheDebugSolutionIsNamedWithoutExcuse() {
    Presolver presolver = watching(4);
    assertNull(presolver.finish().problem().debugSolution());
    assertEquals(
        "Debug solution: cut off by the presolve reduction singleton-rows:"
            + " x = 4.0 is outside [0.0, 3.0]",
        presolver.debugLoss());
  }
}
