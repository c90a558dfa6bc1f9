package org.parabb.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.parabb.cli.Run.KNAPSACK;
import static org.parabb.cli.Run.assertContains;
import static org.parabb.cli.Run.assertRefused;
import static org.parabb.cli.Run.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.io.ModelFiles;

class CheckTest {
  private static final String MODEL =
      """
      ROWS
       N cost
       L cap
      COLUMNS
       m 'MARKER' 'INTORG'
       n cost 2 cap 1
       m 'MARKER' 'INTEND'
       x cost 3 cap 1
      RHS
       r cap 5
      BOUNDS
       UP b n 4
      ENDATA
      """;

  @TempDir private Path directory;

  private Run check(String solution, String... flags) throws IOException {
    Path model = Files.writeString(directory.resolve("model.mps"), MODEL);
    Path file = Files.writeString(directory.resolve("x.sol"), solution.replace(';', '\n'));
    return run(Stream.concat(Stream.of("check", model, file), Stream.of(flags)).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "=obj= 7;n 2;x 1 | 0 | feasible | 7, which agrees",
        "n 2;x 3.0000001 | 0 | feasible | row cap, by 1e-7, within the tolerance",
        "=obj= 8;n 2;x 1 | 3 | feasible | 8, which is wrong by 1",
        "n 2;x 4 | 3 | infeasible | row cap, by 1",
        "n 1.25 | 3 | infeasible | the integrality of column n, by 0.25",
        "x -2 | 3 | infeasible | a bound of column x, by 2",
        "n 1e308;x 1e308 | 3 | infeasible | row cap, by Infinity",
        "=obj= NaN;x 1 | 3 | feasible | NaN, which is wrong",
        "=obj= 7;x 1e308 | 3 | overflows | 7, which is wrong"
      })
  void theVerdictNamesItsReason(String solution, int status, String verdict, String reason)
      throws IOException {
    Run run = check(solution);
    assertEquals(status, run.status(), run.err());
    assertContains(run.out(), " " + verdict, reason);
  }

  @ParameterizedTest
  @ValueSource(strings = {"odd.mps", "odd.lp"})
  void aSolutionWithOddNamesPassesAndServesAsAStart(String name) throws IOException {
    ModelBuilder builder = Model.builder();
    for (String column : new String[] {"Ann Lee", "x", "x", "", " # ", "=obj=", "two\nlines"}) {
      builder.setCost(builder.addIntegerColumn(column, 0, 2), -1);
    }
    Path model = directory.resolve(name);
    Path solution = directory.resolve("odd.sol");
    ModelFiles.write(model, builder.build());
    assertEquals(new Run(0, "", ""), run("solve", "-q", model, "--solution", solution));
    assertContains(run("check", model, solution).out(), " feasible", "-14, which agrees");
    assertContains(run("solve", model, "--start", solution).out(), "accepted");
  }

  @Test
  void quietLeavesOnlyTheStatus() throws IOException {
    assertEquals(new Run(3, "", ""), check("x -2", "-q"));
  }

  @Test
  void aSolutionOfAnotherModelIsBadInput() throws IOException {
    assertRefused(check("n 1;y 1"), "line 2: the model has no column y");
    assertRefused(run("check", KNAPSACK, directory.resolve("none")), "no such file");
    assertRefused(run("check", KNAPSACK), "SOLUTION");
    assertRefused(run("check", KNAPSACK, "-"), "only a model");
  }
}
