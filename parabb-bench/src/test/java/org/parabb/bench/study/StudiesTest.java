package org.parabb.bench.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.parabb.bench.BenchRun;

/** Runs each study on an example. */
class StudiesTest {
  @TempDir private Path folder;

  private BenchRun run(String solu, String study, String... options) throws IOException {
    Files.write(
        folder.resolve("knapsack.mps"),
        Files.readAllBytes(Path.of("..", "examples", "models", "knapsack.mps")));
    Files.writeString(folder.resolve("known.solu"), solu);
    List<String> arguments = new ArrayList<>(List.of(study, folder.toString(), "--threads", "2"));
    arguments.addAll(List.of(options));
    return BenchRun.of(folder, arguments);
  }

  @Test
  void scalingGivesThePapersTablesAndLabelledProjections() throws IOException {
    Path out = folder.resolve("out");
    BenchRun run = run("=opt= knapsack 151", "scaling", "--project", "--out", out.toString());
    assertEquals(0, run.status(), run.err());
    assertEquals(run.out(), Files.readString(out.resolve("scaling.md")));
    assertTrue(run.out().contains("| knapsack | optimal | 151 |"), run.out());
    assertTrue(run.out().contains("| knapsack | thread 1 |"), run.out());
    assertTrue(run.out().contains("ignore memory contention"), run.out());
    assertEquals(1 + 5 + 5, Files.readAllLines(out.resolve("projections.csv")).size());
  }

  @Test
  void aWrongAnswerFailsTheRunAndAVariantsFlagsReachItsSolve() throws IOException {
    BenchRun run = run("=opt= knapsack 150", "ablation", "--variant", "--work-limit 0");
    assertEquals(1, run.status(), run.err());
    assertTrue(run.out().contains("| baseline | WRONG |"), run.out());
    assertTrue(run.out().contains("| --work-limit 0 | work-limit |"), run.out());
  }

  @Test
  void anAblationProjectsEachVariantsIdleRate() throws IOException {
    BenchRun run = run("=opt= knapsack 151", "ablation", "--project", "--variant", "--seed 1");

    assertEquals(0, run.status(), run.err());
    assertTrue(run.out().contains("| baseline | 8 |"), run.out());
    assertTrue(run.out().contains("| --seed 1 | 32 |"), run.out());
  }

  @Test
  void overshootCountsOnlyTheSolvesThatTheLimitEnds() throws IOException {
    BenchRun run = run("=opt= knapsack 151", "overshoot", "--limits", "0,1e6");
    assertEquals(0, run.status(), run.err());
    assertTrue(run.out().contains("| knapsack | 1 | 0.00 |"), run.out());
  }

  @Test
  void badInputIsRefusedWithItsCause() throws IOException {
    run("\n=opt= knapsack many", "scaling").assertRefused("known.solu:2: not a number: many");
    run("=opt= other 1", "scaling").assertRefused("no line for knapsack");
    run("=unkn= knapsack", "scaling", "other").assertRefused("no instance named other");
    run("=unkn= knapsack", "ablation").assertRefused("needs a --variant");
    run("=unkn= knapsack", "calibration", "--", "--seed", "x").assertRefused("--seed");
  }
}
