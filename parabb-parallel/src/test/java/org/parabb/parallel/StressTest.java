package org.parabb.parallel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.parabb.model.numerics.RandomStream;
import org.parabb.parallel.runtime.Instrumentation;
import org.parabb.parallel.runtime.Stress;

class StressTest {
  private Map<String, Long> events = Map.of();

  @ParameterizedTest
  @CsvSource({"true, false", "false, true", "true, true"})
  void forcedRestartsAndCrowdsHappenAndKeepTheOptimum(boolean eagerRestarts, boolean crowded) {
    MarketSplit split = new MarketSplit(new RandomStream(2), 3, 17);
    Instrumentation stressed =
        Instrumentation.NONE
            .withStress(new Stress(eagerRestarts, crowded, false))
            .withProfiles(profile -> events = profile.events());
    Result result =
        new Solver(Options.defaults().with(Option.GAP, 0.0))
            .withInstrumentation(stressed)
            .solve(split.model());
    assertEquals(split.optimum(), result.objective().orElseThrow(), 1e-6);
    assertEquals(eagerRestarts, events.containsKey("restart in the tree"));
    assertEquals(crowded, result.statistics().workers() >= 16);
  }
}
