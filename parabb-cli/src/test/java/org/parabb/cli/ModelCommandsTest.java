package org.parabb.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.parabb.cli.Run.EXAMPLES;
import static org.parabb.cli.Run.KNAPSACK;
import static org.parabb.cli.Run.assertContains;
import static org.parabb.cli.Run.assertRefused;
import static org.parabb.cli.Run.piped;
import static org.parabb.cli.Run.run;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.parabb.model.Status;
import org.parabb.model.io.ModelFiles;
import org.parabb.parallel.Options;
import org.parabb.parallel.Result;
import org.parabb.parallel.Solver;
import org.parabb.presolve.Presolve;

/** The commands that write a model: convert, presolve and iis. */
class ModelCommandsTest {
  private static final String INFEASIBLE =
      """
      Minimize
       cost: x + y + z
      Subject To
       need: -2 x + 3 y <= -9
       harmless: x + z >= 1
      Bounds
       x <= 4
      End
      """;

  private static final String REDUCIBLE =
      """
      Maximize
       profit: 5 a + 4 b + 3 c + fixed
      Subject To
       one: 2 a + 3 b + c <= 50
       two: 4 a + b + 2 c <= 110
       three: 3 a + 4 b + 2 c <= 80
       single: fixed <= 7
      End
      """;

  @TempDir private Path directory;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text);
  }

  private static Result solve(Path file) throws IOException {
    return new Solver(Options.defaults()).solve(ModelFiles.read(file));
  }

  @ParameterizedTest
  @CsvSource({"out.lp", "out.MPS", "out.lp.gz", "out.mps.gz"})
  void aConvertedModelReadsBackEqual(String name) throws IOException {
    Path out = directory.resolve(name);
    assertEquals(new Run(0, "", ""), run("convert", KNAPSACK, out));
    assertEquals(ModelFiles.read(KNAPSACK), ModelFiles.read(out));
    try (InputStream in = Files.newInputStream(out)) {
      byte[] plain = (name.endsWith(".gz") ? new GZIPInputStream(in) : in).readAllBytes();
      assertEquals(!name.contains(".lp"), new String(plain, UTF_8).contains("ENDATA"));
    }
  }

  @ParameterizedTest
  @CsvSource({"convert, -q", "convert, --quiet", "presolve, -q", "iis, -q"})
  void quietLeavesTheOutputAndTheWarnings(String command, String flag) throws IOException {
    String text = command.equals("iis") ? INFEASIBLE : REDUCIBLE;
    Path out = directory.resolve("out.mps");
    Run run = run(command, flag, file("model.lp", text + "a remark"), out);
    assertEquals(0, run.status(), run.err());
    assertEquals("", run.out());
    assertContains(run.err(), "the text after End is ignored");
    assertContains(Files.readString(out), "ENDATA");
  }

  @Test
  void convertWorksInAPipe() {
    String mps = run("convert", KNAPSACK, "-").out();
    String lp = piped(mps.getBytes(UTF_8), "convert", "-", "-", "--format", "lp").out();
    assertContains(mps, "ENDATA");
    assertContains(lp, "<= 22");
    assertEquals(new Run(0, mps, ""), piped(lp.getBytes(UTF_8), "convert", "-", "-"));
  }

  @ParameterizedTest
  @CsvSource({"convert", "presolve", "iis"})
  void aBadOutputIsRefusedAndABadInputLosesNothing(String command) throws IOException {
    Path model = file("model.lp", INFEASIBLE);
    assertRefused(run(command, model, model), "also the model");
    assertRefused(run(command, model, directory.resolve("out.txt")), "give --format");
    assertRefused(run(command, model, "-", "--format", "xml"), "mps or lp, not 'xml'");
    assertRefused(run(command, file("bad.mps", "ROWS\n Q what\n"), model), "bad.mps: line 2");
    assertEquals(INFEASIBLE, Files.readString(model));
  }

  @Test
  void presolveWritesASmallerModelWithTheSameOptimum() throws IOException {
    Path model = file("model.lp", REDUCIBLE);
    Path out = directory.resolve("out.mps");
    assertContains(run("presolve", model, out).out(), "Reduction", "reduced", "Removed", "Left");
    assertTrue(ModelFiles.read(out).columnCount() < 4);
    assertEquals(
        solve(model).objective().orElseThrow(), solve(out).objective().orElseThrow(), 1e-9);
    String all = String.join(",", Presolve.reductionNames());
    assertContains(run("presolve", model, "--disable", all).out(), "0 rows, 0 columns");
    assertContains(
        run("presolve", model, "--disable", all, "--disable", "probing").out(),
        "0 rows, 0 columns");
  }

  @Test
  void presolveWritesNothingForAnInfeasibleModel() throws IOException {
    Run run = run("presolve", file("model.lp", INFEASIBLE), "-");
    assertEquals("", run.out());
    assertContains(run.err(), "infeasible", "no reduced model to write");
  }

  @Test
  void iisListsTheSubsetAndWritesItAsAnInfeasibleModel() throws IOException {
    Path out = directory.resolve("out.lp");
    String log = run("iis", file("model.lp", INFEASIBLE), out).out();
    assertContains(log, "need: -2 x + 3 y <= -9", "y >= 0", "x <= 4", "3 members, irreducible");
    assertFalse(log.contains("harmless"), log);
    assertEquals(Status.INFEASIBLE, solve(out).status());
  }

  @Test
  void iisSaysWhyThereIsNoSubset() {
    Path out = directory.resolve("out.lp");
    assertContains(run("iis", KNAPSACK, out).out(), " feasible, so");
    Path harder = EXAMPLES.resolve("facility-location.mps");
    Run stopped = run("iis", harder, out, "--work-limit", 0);
    assertEquals(0, stopped.status());
    assertContains(stopped.out(), "work-limit, before");
    assertFalse(Files.exists(out));
  }
}
