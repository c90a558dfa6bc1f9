package org.parabb.heuristics.local;

import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.api.Test;
import org.parabb.heuristics.Heuristic;
import org.parabb.heuristics.HeuristicContract;
import org.parabb.heuristics.SampleProblems;
import org.parabb.heuristics.TestHost;
import org.parabb.model.core.FeasibilityCheck;
import org.parabb.model.core.Problem;

class OneOptTest extends HeuristicContract {
  @Override
  protected Heuristic create() {
    return new OneOpt();
  }

  @Override
  protected Problem suitableProblem(int seed) {
    return SampleProblems.covering(seed);
  }

  @Override
  protected boolean needsIncumbent() {
    return true;
  }

  @Test
  void leavesACoverFromWhichNoSetCanGo() {
    Problem problem = SampleProblems.covering(2);
    TestHost host = TestHost.at(problem, 2, true);
    host.call(create(), Long.MAX_VALUE);
    for (int column = 0; column < problem.columnCount(); column++) {
      double[] smaller = host.incumbent().clone();
      smaller[column]--;
      assertFalse(FeasibilityCheck.holds(problem, smaller));
    }
  }
}
