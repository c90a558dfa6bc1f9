package org.parabb.parallel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.parabb.model.Model;
import org.parabb.model.Status;
import org.parabb.model.numerics.RandomStream;
import org.parabb.parallel.runtime.Instrumentation;
import org.parabb.parallel.runtime.TaskRunner;

/** A restart changes the problem under the search, and the user must not be able to tell. */
class RestartTest {
  private static final Options EXACT = Options.defaults().with(Option.GAP, 0.0);
  private static final int ITEMS = 40;
  private static final int MODELS = 12;

  /** The rounds of a solve, and the index of the one that ended in its first restart. */
  private static final class History implements SolveListener {
    private final List<Progress> rounds = new ArrayList<>();
    private int restartRound = -1;

    @Override
    public void onProgress(Progress progress) {
      rounds.add(progress);
    }

    @Override
    public void onMessage(String message) {
      if (restartRound < 0 && message.startsWith("Restart")) {
        restartRound = rounds.size();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.002})
  void boundsRiseAndStayTrueAcrossARestart(double gap) {
    int restarted = 0;
    for (int seed = 0; seed < MODELS; seed++) {
      Knapsack knapsack = new Knapsack(seed, ITEMS);
      int optimum = knapsack.optimum();
      History history = new History();
      Result result = new Solver(EXACT.with(Option.GAP, gap)).solve(knapsack.model(), history);
      assertEquals(Status.OPTIMAL, result.status());
      assertEquals(optimum, result.objective().getAsDouble(), 1e-6 - gap * optimum);
      double previous = Double.NEGATIVE_INFINITY;
      for (Progress round : history.rounds) {
        double bound = round.bound().orElse(Double.NEGATIVE_INFINITY);
        assertTrue(previous <= bound + 1e-6 && bound <= optimum + 1e-6, seed + ": " + round);
        previous = bound;
      }
      restarted += history.restartRound >= 0 ? 1 : 0;
    }
    assertTrue(restarted > 0, "no model restarted");
  }

  @Test
  void aWorkLimitJustAfterARestartKeepsTheIncumbentAndTheBound() {
    Model model = firstThatRestarts();
    History history = new History();
    new Solver(EXACT).solve(model, history);
    Progress atRestart = history.rounds.get(history.restartRound);
    Options limited = EXACT.with(Option.WORK_LIMIT, Math.nextUp(atRestart.work()));
    Result result = new Solver(limited).solve(model);
    assertEquals(history.restartRound + 2, result.statistics().rounds());
    assertEquals(atRestart.objective(), result.objective());
    assertTrue(result.bound().getAsDouble() >= atRestart.bound().getAsDouble());
  }

  @Test
  void restartsCanBeSwitchedOff() {
    assertFalse(restarts(EXACT.with(Option.DISABLE, "restarts"), firstThatRestarts()));
  }

  @Test
  void aRestartWaitsForTheTurnsUnderWayAndKeepsTheOptimum() {
    Options lateIncumbents = EXACT.with(Option.DISABLE, "rens,rins,mutation,root-reduced-cost");
    int restartsFromOverlap = 0;
    for (int seed = 0; seed < MODELS && restartsFromOverlap == 0; seed++) {
      Model model = GeneratedModels.multiKnapsack(new RandomStream(seed), 4, 100);
      OverlapWatch watch = new OverlapWatch();
      Result result =
          new Solver(lateIncumbents)
              .withInstrumentation(Instrumentation.NONE.withRunner(watch::around))
              .solve(model, watch);
      if (watch.restartedFromOverlap) {
        restartsFromOverlap++;
        Result plain = new Solver(EXACT.with(Option.DISABLE, "restarts")).solve(model);
        assertEquals(plain.objective(), result.objective());
      }
    }
    assertTrue(restartsFromOverlap > 0, "no model restarted while rounds overlapped");
  }

  private static Model firstThatRestarts() {
    for (int seed = 0; seed < MODELS; seed++) {
      Model model = new Knapsack(seed, ITEMS).model();
      if (restarts(EXACT, model)) {
        return model;
      }
    }
    throw new AssertionError("no model restarted");
  }

  private static boolean restarts(Options options, Model model) {
    return Log.of(options, model).contains("Restart");
  }

  /** Counts the batches under way, and checks that a restart finds none. */
  private static final class OverlapWatch implements SolveListener, TaskRunner {
    private TaskRunner team;
    private int open;
    private int openAfterLastRound;
    private boolean restartedFromOverlap;

    TaskRunner around(TaskRunner runner) {
      team = runner;
      return this;
    }

    @Override
    public void runAll(int count, IntConsumer task) {
      team.runAll(count, task);
    }

    @Override
    public Barrier start(int count, IntConsumer task) {
      Barrier barrier = team.start(count, task);
      open++;
      return () -> {
        barrier.await();
        open--;
      };
    }

    @Override
    public void onProgress(Progress progress) {
      openAfterLastRound = open;
    }

    @Override
    public void onMessage(String message) {
      if (message.startsWith("Restart")) {
        assertEquals(0, open);
        restartedFromOverlap |= openAfterLastRound > 0;
      }
    }
  }
}
