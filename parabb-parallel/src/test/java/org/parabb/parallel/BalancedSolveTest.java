package org.parabb.parallel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.parabb.model.Model;
import org.parabb.model.numerics.RandomStream;

/** The choice of balancer reaches the search, and the log reports on it. */
class BalancedSolveTest {
  private static final Model ENDLESS = new MarketSplit(new RandomStream(1), 7, 60).model();
  private static final Options BRIEF = Options.defaults().with(Option.WORK_LIMIT, 0.4);

  @Test
  void theLearnedBalancerReportsTheSameOnAnyThreadCount() {
    String log = balanceLines(BRIEF.with(Option.THREADS, 1));
    assertTrue(log.contains("prediction error"), log);
    assertTrue(log.contains("Feature importance"), log);
    assertEquals(log, balanceLines(BRIEF.with(Option.THREADS, 3)));
  }

  @Test
  void theStaticBalancerReportsOnlyTheUnusedBudget() {
    String log = balanceLines(BRIEF.with(Option.BALANCER, "static"));
    assertTrue(log.contains("budgets unused"), log);
    assertFalse(log.contains("prediction error"), log);
  }

  @Test
  void aSingleWorkerHasNoBalanceToReport() {
    assertEquals("", balanceLines(BRIEF.with(Option.WORKERS, 1)));
  }

  @Test
  void anUnknownBalancerIsRefusedWithTheChoices() {
    assertEquals(
        "balancer must be learned or static, not 'smart'",
        assertThrows(IllegalArgumentException.class, () -> Option.BALANCER.parse("smart"))
            .getMessage());
  }

  private static String balanceLines(Options options) {
    return String.join(
        "\n",
        Log.of(options, ENDLESS)
            .lines()
            .filter(line -> line.matches("(Workers left|Balancer:|Feature importance).*"))
            .toList());
  }
}
