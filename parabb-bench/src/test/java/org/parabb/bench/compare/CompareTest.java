package org.parabb.bench.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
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
import org.parabb.bench.BenchRun;

/** Runs the command on a model of one column, with shell scripts that stand in for the peers. */
@DisabledOnOs(OS.WINDOWS)
class CompareTest {
  @TempDir private Path folder;
  private Path bin;
  private Path out;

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

  private BenchRun run(String options) {
    List<String> arguments =
        new ArrayList<>(List.of("compare", folder.toString(), "--out", out.toString()));
    arguments.addAll(List.of(options.split(" ")));
    return BenchRun.of(bin, arguments);
  }

  private static void assertContains(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), part + " is not in " + text);
    }
  }

  @Test
  void allThatIsInstalledRunsAndTheRestIsNamedWithItsRemedy() throws IOException {
    installHighs("1.2.3", 6, 3);
    BenchRun run = run("--seeds 2");
    assertEquals(0, run.status(), run.out());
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
    BenchRun run = run("--solvers highs");
    assertEquals(0, run.status());
    assertContains(
        run.out(), "| HiGHS | 1 | 0 | 1 | 0 | 60.00 |", "integrality y is off by 5.0e-01");
  }

  @Test
  void ourWrongAnswerFailsTheRunAndItsResumption() throws IOException {
    know("=opt= one 4");
    assertEquals(1, run("--solvers parabb").status());
    BenchRun again = run("--solvers parabb");
    assertEquals(1, again.status());
    assertContains(again.out(), "ParaBB WRONG");
    String solve = Files.readAllLines(out.resolve("compare-solves.csv")).get(1);
    assertTrue(
        solve.endsWith(",60.000,100.0,100.0"), "it counts as having found nothing: " + solve);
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
    install("cbc", "1", "echo read with 0 errors; echo 2 errors on input; echo bye");
    assertContains(
        run("--solvers scip,cbc --time-limit 0.1").out(),
        "exit status 3: Error: a\\|b",
        "it wrote no answer: 2 errors on input");
  }

  @Test
  void aRunGoesOnFromATornJournalAndRepeatsOnlyWhatIsMissing() throws IOException {
    installHighs("1", 6, 3);
    run("--solvers highs --permutations 2");
    Path journal = out.resolve(Journal.FILE_NAME);
    String whole = Files.readString(journal);
    Files.writeString(journal, whole.substring(0, whole.length() - 9));
    BenchRun run = run("--solvers highs --permutations 3");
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
    run("--solvers highs --time-limit 5").assertRefused("--time-limit was '60' and is now '5'");
    installHighs("2", 6, 3);
    run("--solvers highs").assertRefused("add --redo highs");
    installHighs("1", 6, 3);
    know("=opt= one 7");
    run("--solvers highs").assertRefused("OPTIMAL 7");
    assertEquals(before, Files.readString(journal));
    Files.writeString(journal, "{}\n", StandardOpenOption.APPEND);
    run("--solvers highs").assertRefused("compare.journal:3: not the record of a solve");
    Files.writeString(journal, before.replace("\"format\":\"1\"", "\"format\":\"2\""));
    run("--solvers highs").assertRefused("its format is 2");
    Files.writeString(journal, "notes");
    run("--solvers highs").assertRefused("not the head of a journal");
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
      run("--solvers highs").assertRefused("another comparison is using it");
      assertEquals(List.of(), held.outcomes());
    }
  }

  @Test
  void badUsageAndMissingToolsAreRefusedWithTheRemedy() {
    run("--solvers cbc").assertRefused("apt-get install coinor-cbc");
    run("--pin").assertRefused("install util-linux");
    for (String options :
        List.of(
            "--solvers other",
            "--seeds 0",
            "--time-limit NaN",
            "--grace -1",
            "-- --threads 4",
            "-- --gap=0.1")) {
      run(options).assertRefused("see 'parabb bench compare --help'");
    }
  }

  @Test
  void highsAtItsLimitHasNotFailedThoughItExitsWithOne() throws IOException {
    install("highs", "1", "printf 'Model status\\nTime limit reached\\n' >solution; exit 1");
    assertContains(run("--solvers highs").out(), "| HiGHS | 1 | 0 | 0 | 0 |", "HiGHS time-limit");
  }

  @Test
  void anAnswerThatIsNoTextOrNoNumberCostsOnlyItsOwnSolve() throws IOException {
    install("cbc", "1", "printf '\\377\\377' >solution");
    installHighs("1", 6, Double.NaN);
    BenchRun run = run("--solvers cbc,highs");
    assertEquals(0, run.status(), run.err());
    assertContains(run.out(), "its answer is unreadable", "HiGHS WRONG");
  }

  @Test
  void anUnreadableInstanceIsNamedAndTheOthersStillRun() throws IOException {
    installHighs("1", 6, 3);
    Files.writeString(folder.resolve("broken.mps"), "ROWS\n N");
    know("=opt= one 6\n=unkn= broken");
    BenchRun run = run("--solvers highs");
    run.assertRefused("could not be read: broken");
    assertContains(run.err(), "broken.mps", "[2/2] one");
    assertContains(run.out(), "| Instances | 1 of 2 |");
  }

  @Test
  void aMistypedFlagCanBeCorrectedAndItsPathIsFromTheUsersFolder() throws IOException {
    run("--solvers parabb -- --strat").assertRefused("ParaBB refused");
    Path start = Files.writeString(folder.resolve("start.sol"), "x0 4\n");
    Path fromHere = Path.of("").toAbsolutePath().relativize(start);
    BenchRun run = run("--solvers parabb -- --start src/../" + fromHere);
    assertEquals(0, run.status(), run.err());
  }
}
