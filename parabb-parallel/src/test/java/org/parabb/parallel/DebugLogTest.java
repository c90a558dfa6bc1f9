package org.parabb.parallel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.parabb.cuts.Separator;
import org.parabb.cuts.faulty.FaultySeparators;
import org.parabb.cuts.faulty.FaultySeparators.RoundDown;
import org.parabb.cuts.faulty.FaultySeparators.RoundDownAfterRestart;
import org.parabb.cuts.faulty.FaultySeparators.RoundDownInTree;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.numerics.RandomStream;
import org.parabb.parallel.runtime.Instrumentation;
import org.parabb.parallel.runtime.Stress;
import org.parabb.presolve.engine.Presolver;

class DebugLogTest {
  private static final String KEPT = "Debug solution: nothing cut it off while it beat the cut-off";
  private static final String BLAME = "Debug solution: cut off by a cut from round-down: ";
  private static final Options OPTIONS = Options.defaults().with(Option.THREADS, 1);

  private static final int ITEMS = 2 * FaultySeparators.COLUMNS_AFTER_RESTART;

  @TempDir private Path directory;

  private record Run(Result result, List<String> lines) {}

  private static Run debug(Options options, Model model, double[] solution) {
    List<String> lines = new ArrayList<>();
    SolveListener listener =
        new SolveListener() {
          @Override
          public void onMessage(String message) {
            if (message.startsWith("Debug solution: ")) {
              lines.add(message);
            }
          }
        };
    return new Run(new Solver(options).debug(model, solution, listener), lines);
  }

  private Run withPlugin(Class<?> separator, Supplier<Run> solve) throws IOException {
    Path services = Files.createDirectories(directory.resolve("META-INF/services"));
    Files.writeString(services.resolve(Separator.class.getName()), separator.getName());
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {directory.toUri().toURL()}, usual)) {
      Thread.currentThread().setContextClassLoader(loader);
      return solve.get();
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
  }

  private static Model marketSplit(int seed) {
    return new MarketSplit(new RandomStream(seed), 3, 14).model();
  }

  private static Model knapsacks(int seed) {
    RandomStream random = new RandomStream(seed);
    ModelBuilder builder = Model.builder();
    for (int row = 0; row < 3; row++) {
      builder.addRow("r" + row, Double.NEGATIVE_INFINITY, 25 * ITEMS);
    }
    for (int item = 0; item < ITEMS; item++) {
      builder.setCost(builder.addIntegerColumn("x" + item, 0, 1), -1 - random.nextInt(1000));
      for (int row = 0; row < 3; row++) {
        builder.addCoefficient(row, item, 1 + random.nextInt(100));
      }
    }
    return builder.build();
  }

  /** Returns independent copies of a model, after a column that presolve removes. */
  private static Model copies(Model model, int count) {
    ModelBuilder builder = Model.builder();
    builder.setCost(builder.addIntegerColumn("fixed", 2, 2), 1);
    for (int copy = 0; copy < count; copy++) {
      int first = 1 + copy * model.columnCount();
      for (int j = 0; j < model.columnCount(); j++) {
        builder.addColumn(copy + model.columnName(j), model.columnLower(j), model.columnUpper(j));
        builder.setCost(first + j, model.cost(j)).setInteger(first + j, model.isInteger(j));
      }
      for (int i = 0; i < model.rowCount(); i++) {
        int row = builder.addRow(copy + model.rowName(i), model.rowLower(i), model.rowUpper(i));
        for (int k = 0; k < model.rowColumns(i).length; k++) {
          builder.addCoefficient(row, first + model.rowColumns(i)[k], model.rowCoefficients(i)[k]);
        }
      }
    }
    return builder.build();
  }

  @Test
  void aSoundSolveKeepsTheOptimumAndTakesTheSamePath() {
    Seeds.forEach(
        300,
        random -> {
          Model model =
              random.nextInt(30) == 0
                  ? marketSplit(random.nextInt(1000))
                  : new SmallMip(random).model(1);
          Options options = OPTIONS.with(Option.PRESOLVE, random.nextBoolean());
          Result plain = new Solver(options).solve(model);
          if (plain.hasSolution()) {
            Run run = debug(options, model, plain.values());
            String first = run.lines().get(0);
            assertTrue(first.equals(KEPT) || first.contains("may rightly"), first);
            assertEquals(plain.statistics().fingerprint(), run.result().statistics().fingerprint());
          }
        });
  }

  @Test
  void anInvalidSeparatorIsNamedThroughPresolveAndComponents() throws IOException {
    for (int count : new int[] {1, 3}) {
      Model model = copies(marketSplit(1), count);
      Result optimum = new Solver(OPTIONS).solve(model);
      Run run = withPlugin(RoundDown.class, () -> debug(OPTIONS, model, optimum.values()));
      assertEquals(2, run.lines().size(), run.lines().toString());
      assertTrue(run.lines().get(0).startsWith(BLAME), run.lines().get(0));
      boolean isWrong = run.result().bound().orElse(1e9) > optimum.objective().orElseThrow() + 0.1;
      assertEquals(isWrong, run.lines().get(1).endsWith("the result is wrong"));
    }
  }

  @Test
  void aWorkersInvalidCutIsNamedAlikeOnAnyNumberOfThreads() throws IOException {
    Options three = OPTIONS.with(Option.THREADS, 3);
    boolean blamed = false;
    // A search that finds the optimum before it separates in the tree has nothing to report.
    for (int seed = 0; seed < 20 && !blamed; seed++) {
      Model model = new MarketSplit(new RandomStream(seed), 3, 18).model();
      double[] optimum = new Solver(OPTIONS).solve(model).values();
      Run one = withPlugin(RoundDownInTree.class, () -> debug(OPTIONS, model, optimum));
      Run other = withPlugin(RoundDownInTree.class, () -> debug(three, model, optimum));
      assertEquals(one.lines(), other.lines());
      blamed = one.lines().get(0).startsWith(BLAME);
    }
    assertTrue(blamed);
  }

  @Test
  void theSolutionIsFollowedThroughARestart() throws IOException {
    boolean blamed = false;
    for (int seed = 0; seed < 30 && !blamed; seed++) {
      Model model = knapsacks(seed);
      double[] optimum = new Solver(OPTIONS).solve(model).values();
      Run run = withPlugin(RoundDownAfterRestart.class, () -> debug(OPTIONS, model, optimum));
      blamed = run.lines().get(0).startsWith(BLAME);
    }
    assertTrue(blamed);
  }

  @Test
  void aDualReductionIsNamedAndExcused() {
    // The first column dominates the others, which the solution uses.
    ModelBuilder builder = Model.builder();
    for (int column = 0; column < 3; column++) {
      builder.setCost(
          builder.addIntegerColumn("x" + column, 0, Double.POSITIVE_INFINITY),
          column == 0 ? -2 : -1);
    }
    builder.addRow("capacity", Double.NEGATIVE_INFINITY, 3);
    builder.addCoefficient(0, 0, 1).addCoefficient(0, 1, 1).addCoefficient(0, 2, 2);
    List<String> others = new ArrayList<>(Presolver.reductionNames());
    others.remove("dominated-columns");
    Options options = OPTIONS.with(Option.DISABLE, String.join(",", others));
    Run run = debug(options, builder.build(), new double[] {0, 1, 1});
    assertTrue(run.lines().get(0).contains("reduction dominated-columns"), run.lines().toString());
    assertTrue(run.lines().get(0).contains("may rightly"), run.lines().get(0));
    assertTrue(run.lines().get(1).endsWith("agrees with it all the same"), run.lines().get(1));
  }

  @Test
  void valuesThatAreNoSolutionAreRefused() {
    Model model = marketSplit(1);
    double[] zeros = new double[model.columnCount()];
    Exception refusal =
        assertThrows(IllegalArgumentException.class, () -> debug(OPTIONS, model, zeros));
    assertTrue(refusal.getMessage().contains("violates row r"), refusal.getMessage());
    assertThrows(IllegalArgumentException.class, () -> debug(OPTIONS, model, new double[1]));
  }

  @Test
  void aDebugSolutionLeavesTheSearchAloneWhileTrialsRunInLanes() {
    Model model = marketSplit(1);
    Solver solver =
        new Solver(OPTIONS)
            .withInstrumentation(Instrumentation.NONE.withStress(new Stress(false, true, false)));
    Result plain = solver.solve(model);

    Result watched = solver.debug(model, plain.values(), new SolveListener() {});

    assertEquals(plain.statistics().fingerprint(), watched.statistics().fingerprint());
  }
}
