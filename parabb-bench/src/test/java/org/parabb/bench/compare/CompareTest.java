package org.parabb.bench.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.parabb.bench.peers.Installation;
import org.parabb.cli.Main;
import picocli.CommandLine;

/** Runs the command on a model of one column, with shell scripts that stand in for the peers. */
@DisabledOnOs(OS.WINDOWS)
class CompareTest {
  private static final List<String> PARABB =
      List.of(
          Path.of(System.getProperty("java.home"), "bin", "java").toString(),
          "-XX:TieredStopAtLevel=1",
          "-cp",
          System.getProperty("java.class.path"),
          Main.class.getName());

  @TempDir private Path folder;
  private Path bin;
  private Path out;

  private record Run(boolean passed, String out, String err) {}

  /** The model minimises 2 y over the integers with 2 y >= 5, so its optimum is 6. */
  @BeforeEach
  void writeInstance() throws IOException {
    bin = Files.createDirectory(folder.resolve("bin"));
    out = folder.resolve("out");
    Files.writeString(
        folder.resolve("one.mps"),
        "ROWS\n N cost\n G need\nCOLUMNS\n y cost 2 need 2\nRHS\n r need 5\nBOUNDS\n UI b y 9\nENDATA\n");
    know("=opt= one 6");
  }

  private void know(String line) throws IOException {
    Files.writeString(folder.resolve("known.solu"), line);
  }

  private void install(String name, String version, String body) throws IOException {
    String script =
        "#!/bin/sh\ncase $1 in --version | -quit) echo Version: "
            + version
            + "; exit;; esac\n"
            + body
            + "\n";
    assertTrue(Files.writeString(bin.resolve(name), script).toFile().setExecutable(true));
  }

  private void installHighs(String version, double objective, double value) throws IOException {
    install(
        "highs",
        version,
        "printf 'Model status\\nOptimal\\n\\n# Primal solution values\\nFeasible\\nObjective "
            + objective
            + "\\n# Columns 1\\nx0 "
            + value
            + "\\n' >solution");
  }

  private Run run(String options) throws IOException {
    List<String> arguments = new ArrayList<>(List.of(folder.toString(), "--out", out.toString()));
    arguments.addAll(List.of(options.split(" ")));
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    boolean passed =
        CompareCommand.run(
            arguments,
            List.of(),
            new Installation(PARABB, bin.toString(), folder.resolve("none")),
            new PrintStream(text, true, UTF_8),
            new PrintStream(err, true, UTF_8));
    return new Run(passed, text.toString(UTF_8), err.toString(UTF_8));
  }

  private void assertRefused(String options, String cause) {
    assertContains(assertThrows(IOException.class, () -> run(options)).getMessage(), cause);
  }

  private static void assertContains(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), part + " is not in " + text);
    }
  }

  @Test
  void allThatIsInstalledRunsAndTheRestIsNamedWithItsRemedy() throws IOException {
    installHighs("1.2.3", 6, 3);
    Run run = run("--seeds 2");
    assertTrue(run.passed(), run.out());
    assertContains(
        run.err(),
        "CBC is not installed",
        "apt-get install coinor-cbc",
        "[4/4] one, permutation 0, seed 1, HiGHS: optimal");
    assertContains(
        run.out(),
        "| HiGHS | 1.2.3 | executable |",
        "| ParaBB | 2 | 2 | 0 | 0 |",
        "| HiGHS | 2 | 2 | 0 | 0 |");
    assertEquals(run.out(), Files.readString(out.resolve("compare.md")));
    assertContains(Files.readString(out.resolve("compare-profile.svg")), "HiGHS 1.2.3");
    String[] ours = Files.readAllLines(out.resolve("compare-solves.csv")).get(1).split(",", -1);
    double primalIntegral = Double.parseDouble(ours[11]);
    assertTrue(primalIntegral > 0 && primalIntegral <= Double.parseDouble(ours[8]));
  }

  @Test
  void aPeersWrongAnswerIsShownAndChargedTheLimit() throws IOException {
    installHighs("1", 6, 2.5);
    Run run = run("--solvers highs");
    assertTrue(run.passed());
    assertContains(
        run.out(), "| HiGHS | 1 | 0 | 1 | 0 | 60.00 |", "integrality y is off by 5.0e-01");
  }

  @Test
  void ourWrongAnswerFailsTheRunAndItsResumption() throws IOException {
    know("=opt= one 4");
    assertFalse(run("--solvers parabb").passed());
    Run again = run("--solvers parabb");
    assertFalse(again.passed());
    assertContains(again.out(), "ParaBB WRONG");
  }

  @Test
  void anotherSolversSolutionRefutesAnOptimumThatTheSoluFileCannot() throws IOException {
    know("=unkn= one");
    installHighs("1", 8, 4);
    install(
        "scip",
        "1",
        "echo 'SCIP Status : [time limit reached]'; printf 'objective value: 6\\nx0 3\\n' >solution");
    assertContains(run("--solvers highs").out(), "| HiGHS | 1 | 1 | 0 |");
    assertContains(
        run("--solvers highs,scip").out(),
        "| HiGHS | 1 | 0 | 1 |",
        "falls short of 6.0, by a solution from scip");
  }

  @Test
  void aPeerThatHangsCrashesOrSaysNothingCostsOnlyItsOwnSolve() throws IOException {
    install("highs", "1", "sleep 600");
    assertContains(run("--solvers highs --time-limit 0.1 --grace 0").out(), "HiGHS killed");
    install("scip", "1", "echo 'Error: a|b'; echo bye; exit 3");
    install("cbc", "1", "true");
    assertContains(
        run("--solvers scip,cbc --time-limit 0.1").out(),
        "exit status 3: Error: a\\|b",
        "it wrote no answer");
  }

  @Test
  void aRunGoesOnFromATornJournalAndRepeatsOnlyWhatIsMissing() throws IOException {
    installHighs("1", 6, 3);
    run("--solvers highs --permutations 2");
    Path journal = out.resolve(Journal.FILE_NAME);
    String whole = Files.readString(journal);
    Files.writeString(journal, whole.substring(0, whole.length() - 9));
    Run run = run("--solvers highs --permutations 3");
    assertContains(
        run.err(), "has 1 of the 3", "[2/3] one, permutation 1", "[3/3] one, permutation 2");
    assertContains(run.out(), "| HiGHS | 3 | 3 |");
    assertEquals(1 + 3, Files.readAllLines(journal).size());
    assertEquals(run.out(), run("--solvers highs --permutations 3").out());
  }

  @Test
  void aJournalThatDoesNotFitIsRefusedAndLeftAsItIs() throws IOException {
    installHighs("1", 6, 3);
    run("--solvers highs");
    Path journal = out.resolve(Journal.FILE_NAME);
    String before = Files.readString(journal);
    assertRefused("--solvers highs --time-limit 5", "--time-limit was '60' and is now '5'");
    installHighs("2", 6, 3);
    assertRefused("--solvers highs", "add --redo highs");
    installHighs("1", 6, 3);
    know("=opt= one 7");
    assertRefused("--solvers highs", "OPTIMAL 7");
    assertEquals(before, Files.readString(journal));
    Files.writeString(journal, "{}\n", StandardOpenOption.APPEND);
    assertRefused("--solvers highs", "compare.journal:3: not the record of a solve");
    Files.writeString(journal, before.replace("\"format\":\"1\"", "\"format\":\"2\""));
    assertRefused("--solvers highs", "its format is 2");
    Files.writeString(journal, "notes");
    assertRefused("--solvers highs", "not the head of a journal");
    assertEquals("notes", Files.readString(journal));
  }

  @Test
  void redoRepeatsASolverForGood() throws IOException {
    installHighs("1", 8, 4);
    run("--solvers highs");
    installHighs("2", 6, 3);
    assertContains(run("--solvers highs --redo highs").err(), "[1/1]");
    assertContains(run("--solvers highs").out(), "| HiGHS | 1 | 1 | 0 |");
  }

  @Test
  void twoRunsCannotShareAJournal() throws IOException {
    installHighs("1", 6, 3);
    try (Journal held = Journal.open(Files.createDirectory(out), Map.of())) {
      assertRefused("--solvers highs", "another comparison is using it");
      assertEquals(List.of(), held.outcomes());
    }
  }

  @Test
  void badUsageAndMissingToolsAreRefusedWithTheRemedy() {
    assertRefused("--solvers cbc", "apt-get install coinor-cbc");
    assertRefused("--pin", "install util-linux");
    for (String options :
        List.of("--solvers other", "--seeds 0", "--time-limit NaN", "--grace -1")) {
      assertThrows(CommandLine.ParameterException.class, () -> run(options));
    }
  }
}
