package org.parabb.parallel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.parabb.model.numerics.RandomStream;
import org.parabb.parallel.runtime.Insight;
import org.parabb.parallel.runtime.InsightHook;
import org.parabb.parallel.runtime.Stress;
import org.parabb.parallel.runtime.StressHook;

class StressTest {
  private static final class Stressed implements SolveListener, StressHook, InsightHook {
    final Stress stress;
    Map<String, Long> events = Map.of();

    Stressed(Stress stress) {
      this.stress = stress;
    }

    @Override
    public Stress stress() {
      return stress;
    }

    @Override
    public void onInsight(Insight insight) {
      events = insight.events();
    }
  }

  @ParameterizedTest
  @CsvSource({"true, false", "false, true", "true, true"})
  void forcedRestartsAndCrowdsHappenAndKeepTheOptimum(boolean eagerRestarts, boolean crowded) {
    MarketSplit split = new MarketSplit(new RandomStream(2), 3, 14);
    Stressed listener = new Stressed(new Stress(eagerRestarts, crowded));
    Result result =
        new Solver(Options.defaults().with(Option.GAP, 0.0)).solve(split.model(), listener);
    assertEquals(split.optimum(), result.objective().orElseThrow(), 1e-6);
    assertEquals(eagerRestarts, listener.events.containsKey("restart in the tree"));
    assertEquals(crowded, result.statistics().workers() >= 16);
  }
}
