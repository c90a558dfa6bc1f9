package org.parabb.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.parabb.cli.Run.assertRefused;
import static org.parabb.cli.Run.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.parabb.model.Model;
import org.parabb.model.SolutionChecker;
import org.parabb.model.io.ModelFiles;
import org.parabb.model.io.SolutionFiles;

/**
 * Solves each file that {@code cases/expected.tsv} lists with its status, its objective and what it
 * checks. For a file that is refused, that last field is how the message goes on after the name.
 *
 * <p>An objective {@code <=V} belongs to an ill-conditioned minimisation: V is attained exactly,
 * and a point within the tolerances may do better.
 */
class CasesTest {
  private static final Path CASES = Path.of("src/test/resources/org/parabb/cli/cases");
  private static final double TOLERANCE = 1e-6;
  private static final String AT_MOST = "<=";

  /** Each case takes milliseconds, but some never end if the solver only branches. */
  private static final int SECONDS = 60;

  private record Case(String file, String status, String objective, String remark) {
    Path path() {
      return CASES.resolve(file);
    }

    @Override
    public String toString() {
      return file + ": " + remark;
    }
  }

  @TempDir private Path directory;

  private static Stream<Case> cases() throws IOException {
    return Files.readAllLines(CASES.resolve("expected.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .map(fields -> new Case(fields[0], fields[1], fields[2], fields[3]));
  }

  private static Stream<Case> models() throws IOException {
    return cases().filter(sample -> !sample.status().equals("refused"));
  }

  private static Stream<Case> faultyFiles() throws IOException {
    return cases().filter(sample -> sample.status().equals("refused"));
  }

  private static Model read(Path file) throws IOException {
    return ModelFiles.read(file, warning -> {});
  }

  @Test
  void eachFileIsListedOnce() throws IOException {
    try (Stream<Path> paths = Files.walk(CASES)) {
      List<Path> files =
          paths
              .filter(path -> Files.isRegularFile(path) && !path.getParent().equals(CASES))
              .sorted()
              .toList();
      assertEquals(files, cases().map(Case::path).sorted().toList());
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("models")
  void aModelGetsItsAnswer(Case sample) throws IOException {
    Path json = directory.resolve("out.json");
    Path solution = directory.resolve("out.sol");
    Run run =
        run(
            "solve",
            sample.path(),
            "--gap=0",
            "--time-limit=" + SECONDS,
            "--json=" + json,
            "--solution=" + solution);
    assertEquals(0, run.status(), run.err());
    Map<String, String> report = Report.read(json);
    assertEquals(sample.status(), report.get("status"), sample + "\n" + run.out());
    if (sample.status().equals("optimal")) {
      assertOptimum(sample, report);
      assertHoldsWhenRounded(sample, solution);
      assertEquals(0, run("check", sample.path(), solution).status(), sample.toString());
    }
  }

  private static void assertOptimum(Case sample, Map<String, String> report) {
    double expected = Double.parseDouble(sample.objective().replace(AT_MOST, ""));
    double objective = Double.parseDouble(report.get("objective"));
    double compared =
        sample.objective().startsWith(AT_MOST) ? Math.max(objective, expected) : objective;
    assertEquals(expected, compared, slack(expected), sample.toString());
    double bound = Double.parseDouble(report.get("bound"));
    assertEquals(objective, bound, slack(objective), "the bound of " + sample);
  }

  private static double slack(double objective) {
    return TOLERANCE * Math.max(1, Math.abs(objective));
  }

  private static void assertHoldsWhenRounded(Case sample, Path solution) throws IOException {
    Model model = read(sample.path());
    double[] values = SolutionFiles.read(solution, model);
    for (int column = 0; column < values.length; column++) {
      if (model.isInteger(column)) {
        values[column] = Math.rint(values[column]);
      }
    }
    // In doubles, even the exact solution misses a row with a side of 4.5e10 by more than 1e-6.
    assertTrue(
        SolutionChecker.isFeasible(model, values),
        () -> sample + ": " + SolutionChecker.worstViolation(model, values));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("models")
  void aModelReadsBackEqualFromBothFormats(Case sample) throws IOException {
    for (String name : List.of("copy.mps", "copy.lp")) {
      Path copy = directory.resolve(name);
      assertEquals(0, run("convert", sample.path(), copy).status(), sample.toString());
      assertEquals(read(sample.path()), read(copy), sample.toString());
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faultyFiles")
  void aFaultyFileIsRefusedWithLineAndCause(Case sample) {
    assertRefused(run("solve", sample.path()), sample.path() + ": " + sample.remark());
  }

  @ParameterizedTest
  @CsvSource({
    "lp_sos.lp, mps_sos.mps",
    "lp_indicators.lp, mps_indicators.mps",
    "lp_keywords_short.lp, lp_bom_crlf.lp"
  })
  void twoSpellingsOfAModelAreEqual(String one, String other) throws IOException {
    Path formats = CASES.resolve("formats");
    Model unnamed = read(formats.resolve(other)).toBuilder().setName("").build();
    assertEquals(read(formats.resolve(one)), unnamed);
  }
}
