package org.parabb.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchTest {
  @TempDir private Path folder;

  private BenchRun run(String... arguments) {
    return BenchRun.of(folder, List.of(arguments));
  }

  @ParameterizedTest
  @CsvSource({
    "compare, --solvers",
    "scaling, --project",
    "ablation, --variant",
    "calibration, --solu",
    "overshoot, --limits",
    "campaign, --family"
  })
  void eachSubcommandIsListedAndHasItsOwnHelp(String name, String option) {
    assertTrue(run("--help").out().contains(name));
    BenchRun help = run(name, "--help");
    assertEquals(0, help.status(), help.err());
    assertTrue(help.out().startsWith("Usage: parabb bench " + name), help.out());
    assertTrue(help.out().contains(option), help.out());
  }

  @Test
  void badUsagePointsToTheRightHelp() {
    run().assertRefused("name one of compare, scaling");
    run("race").assertRefused("see 'parabb bench --help'");
    run("calibration", ".", "--project").assertRefused("see 'parabb bench calibration --help'");
    run("campaign", "--family", "sack").assertRefused("no family sack; choose from tiny, knapsack");
  }
}
