package org.parabb.parallel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.parabb.model.Model;
import org.parabb.model.PluginException;
import org.parabb.model.Point;
import org.parabb.model.Status;
import org.parabb.model.numerics.RandomStream;

/** What an application that embeds the solver relies on. */
class EmbeddingTest {
  private static final Model SPLIT = new MarketSplit(new RandomStream(1), 3, 20).model();
  private static final Solver SOLVER = new Solver(Options.defaults().with(Option.THREADS, 3));

  private static List<String> events(Solver solver) {
    List<String> events = new ArrayList<>();
    Thread caller = Thread.currentThread();
    solver.solve(
        SPLIT,
        new SolveListener() {
          @Override
          public void onProgress(Progress progress) {
            assertSame(caller, Thread.currentThread());
            events.add(progress + " " + progress.work());
          }

          @Override
          public void onIncumbent(Progress progress) {
            Point solution = progress.solution().orElseThrow();
            assertEquals(progress.objective().orElseThrow(), solution.objective(), 1e-9);
            events.add(progress.finder() + Arrays.toString(solution.values()));
          }
        });
    return events;
  }

  @Test
  void solvesSideBySideHearTheSameEventsAsOneAlone() throws Exception {
    List<String> alone = events(new Solver(Options.defaults().with(Option.THREADS, 1)));
    ExecutorService pool = Executors.newFixedThreadPool(3);
    try {
      Callable<List<String>> solve = () -> events(SOLVER);
      for (Future<List<String>> beside : pool.invokeAll(List.of(solve, solve, solve))) {
        assertEquals(alone, beside.get());
      }
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void aSolvePrintsNothingAndLeavesNoThreadEvenIfItFails() {
    PrintStream out = System.out;
    PrintStream err = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    try (PrintStream capture = new PrintStream(printed)) {
      System.setOut(capture);
      System.setErr(capture);
      SOLVER.solve(SPLIT);
      Solver failing =
          SOLVER.withBranchingRule(
              () -> LambdaPlugins.rule(context -> context.depth() < 6 ? Optional.empty() : null));
      assertThrows(PluginException.class, () -> failing.solve(SPLIT));
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
    assertEquals(0, printed.size());
    assertTrue(before.containsAll(Thread.getAllStackTraces().keySet()));
  }

  @Test
  void theImprovementsEndWithTheResult() {
    Result result = SOLVER.solve(SPLIT);
    List<Double> objectives =
        result.improvements().stream().map(each -> each.objective().orElseThrow()).toList();
    assertTrue(objectives.size() > 1);
    assertEquals(
        objectives.stream().distinct().sorted(Comparator.reverseOrder()).toList(), objectives);
    assertArrayEquals(
        result.values(),
        result.improvements().get(objectives.size() - 1).solution().orElseThrow().values());
  }

  @Test
  void cancellingASolverCancelsThoseDerivedFromItButNotItsOrigin() {
    Solver origin = new Solver();
    Solver middle = origin.withStart(Map.of());
    Solver derived = middle.withLazyConstraints(candidate -> List.of());
    middle.cancel();
    assertEquals(Status.INTERRUPTED, derived.solve(SPLIT).status());
    assertEquals(Status.OPTIMAL, origin.solve(SPLIT).status());
  }

  @Test
  void anInterruptThatABlockedCallbackMeetsEndsTheSolveLikeAnyOther() {
    Solver blocked =
        new Solver(Options.defaults().with(Option.THREADS, 1))
            .withBranchingRule(
                () ->
                    LambdaPlugins.rule(
                        context -> {
                          try {
                            Thread.currentThread().interrupt();
                            Thread.sleep(60_000);
                            return Optional.empty();
                          } catch (InterruptedException interrupted) {
                            throw new IllegalStateException(interrupted);
                          }
                        }));
    Result result = blocked.solve(SPLIT);
    assertTrue(Thread.interrupted());
    assertEquals(Status.INTERRUPTED, result.status());
    assertTrue(result.hasSolution());
  }
}
