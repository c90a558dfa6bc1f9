package org.parabb.bench.peers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.parabb.bench.common.Report;
import org.parabb.model.Sense;

/** Reads samples in the layout of each solver's output; no solver is needed. */
class ProgramsTest {
  private static final Path NOWHERE = Path.of("solver");

  @TempDir private Path folder;

  private Job job(Sense sense, int seed) {
    return new Job(folder.resolveSibling("model.mps"), 3, sense, folder, 2, seed, 1e-4, 7.5);
  }

  private Answer answer(Program program, Sense sense, String solution, String log)
      throws IOException {
    Files.writeString(folder.resolve("solution"), solution);
    return program.answer(job(sense, 0), log);
  }

  private static void assertAnswer(
      Answer answer, String status, double objective, double bound, double nodes) {
    Report report = answer.report();
    assertEquals(status, report.status());
    assertArrayEquals(
        new double[] {objective, bound, nodes},
        new double[] {report.objective(), report.bound(), report.number("nodes")},
        1e-9);
    assertEquals(report.hasSolution(), answer.point().isPresent());
  }

  @Test
  void highsGivesItsPrimalValuesAndNotItsRowsOrDuals() throws IOException {
    Program highs = new HighsProgram(NOWHERE);
    String solution =
        "Model status\nTime limit reached\n\n# Primal solution values\nFeasible\nObjective -4.5\n"
            + "# Columns 3\nx0 1\nx1 0\nx2 2.5e-01\n# Rows 1\nr0 9\n\n"
            + "# Dual solution values\nFeasible\n# Columns 3\nx0 7\nx1 7\nx2 7\n";
    Answer answer =
        answer(
            highs,
            Sense.MINIMIZE,
            solution,
            "   Nodes  |  B&B Tree\n  Dual bound   -6\n  Nodes   12\n");
    assertAnswer(answer, "time-limit", -4.5, -6, 12);
    assertArrayEquals(new double[] {1, 0, 0.25}, answer.point().orElseThrow());
    assertAnswer(
        answer(
            highs,
            Sense.MINIMIZE,
            "Model status\nInfeasible\n\n# Primal solution values\nNone\n",
            "  Dual bound   inf\n"),
        "infeasible",
        Double.NaN,
        Double.NaN,
        Double.NaN);
  }

  @Test
  void scipAtItsGapLimitIsOptimalAndCountsTheNodesOfAllRuns() throws IOException {
    Program scip = new ScipProgram(NOWHERE);
    Answer answer =
        answer(
            scip,
            Sense.MINIMIZE,
            "solution status: gap limit reached\nobjective value:   30\nx2     4 \t(obj:7.5)\n",
            "SCIP Status   : solving was interrupted [gap limit reached]\n"
                + "Solving Nodes : 3 (total of 8 nodes in 2 runs)\nDual Bound    : +2.99990e+01\n");
    assertAnswer(answer, "optimal", 30, 29.999, 8);
    assertArrayEquals(new double[] {0, 0, 4}, answer.point().orElseThrow());
    assertAnswer(
        answer(
            scip,
            Sense.MINIMIZE,
            "solution status: infeasible\nno solution available\n",
            "SCIP Status : problem is solved [infeasible]\nSolving Nodes : 0\nDual Bound : +1.00e+20\n"),
        "infeasible",
        Double.NaN,
        Double.NaN,
        0);
  }

  @Test
  void cbcGivesExactValuesAndABoundThatAllowsForItsRounding() throws IOException {
    Program cbc = new CbcProgram(NOWHERE);
    ByteBuffer bytes = ByteBuffer.allocate(16 + 16 * 4).order(ByteOrder.nativeOrder());
    bytes.putInt(1).putInt(3).asDoubleBuffer().put(new double[] {5, 9, 9, 1.0 / 3, 0, 2, 7, 7, 7});
    Files.write(folder.resolve("values"), bytes.array());
    Answer answer =
        answer(
            cbc,
            Sense.MAXIMIZE,
            "Stopped on time - objective value 5.00000000\n",
            "Upper bound:   6.125\nEnumerated nodes:  40\n");
    assertAnswer(answer, "time-limit", 5, 6.1255, 40);
    assertArrayEquals(new double[] {1.0 / 3, 0, 2}, answer.point().orElseThrow());
    for (String head :
        List.of(
            "Stopped on iterations", "Stopped on time (no integer solution - continuous used)")) {
      assertAnswer(
          answer(cbc, Sense.MINIMIZE, head + " - objective value 5\n", ""),
          "time-limit",
          Double.NaN,
          Double.NaN,
          Double.NaN);
    }
  }

  @Test
  void aMalformedAnswerIsRefused() throws IOException {
    Files.write(folder.resolve("values"), new byte[20]);
    for (Program program :
        List.of(new HighsProgram(NOWHERE), new ScipProgram(NOWHERE), new CbcProgram(NOWHERE))) {
      assertThrows(
          IOException.class,
          () -> answer(program, Sense.MINIMIZE, "Optimal - objective value 1\n", ""));
    }
    assertThrows(IOException.class, () -> job(Sense.MINIMIZE, 0).point(List.of("x3 1")));
  }

  @Test
  void eachExecutableGetsTheGapTheLimitAndTheSeed() throws IOException {
    Job job = job(Sense.MAXIMIZE, 3);
    new HighsProgram(NOWHERE).command(job);
    assertEquals(
        List.of(
            "mip_rel_gap = 1.0E-4",
            "parallel = on",
            "random_seed = 3",
            "threads = 2",
            "time_limit = 7.5"),
        Files.readAllLines(folder.resolve("options")));
    String scip = String.join(" ", new ScipProgram(NOWHERE).command(job));
    assertTrue(
        scip.contains("time 7.5 -c set limits gap 1.0E-4 -c set randomization randomseedshift 3"),
        scip);
    String cbc = String.join(" ", new CbcProgram(NOWHERE).command(job));
    assertTrue(
        cbc.contains(
            "-maximize -timeMode elapsed -seconds 7.5 -ratioGap 1.0E-4 -threads 2 -randomSeed 3"),
        cbc);
  }

  @Test
  void aJobAndItsAnswerCrossToAnotherProcessUnchanged() throws IOException {
    Job job = job(Sense.MAXIMIZE, 3);
    assertEquals(job, Job.parse(job.arguments()));
    Answer answer = Answer.of("optimal", Optional.of(new double[] {0.1, 0, 1e-300}), 2, 2, 1);
    answer.write(job.file("answer"));
    Answer copy = Answer.read(job.file("answer"), 3);
    assertEquals(answer.report(), copy.report());
    assertArrayEquals(answer.point().orElseThrow(), copy.point().orElseThrow());
  }

  @Test
  void cbcHasNotProvedInfeasibilityIfItsPreprocessingRanOutOfTime() throws IOException {
    Program cbc = new CbcProgram(NOWHERE);
    String head = "Integer infeasible - objective value 5\n";
    String log =
        "Pre-processing says infeasible or unbounded\nTotal time (CPU seconds):  1.00   (Wallclock seconds):   ";
    assertEquals("infeasible", answer(cbc, Sense.MINIMIZE, head, log + "7.00").report().status());
    assertEquals("time-limit", answer(cbc, Sense.MINIMIZE, head, log + "7.50").report().status());
  }
}
