package org.parabb.presolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.parabb.lp.LpResult;
import org.parabb.lp.LpSolver;
import org.parabb.model.Model;
import org.parabb.model.Point;
import org.parabb.model.Sense;
import org.parabb.model.SolutionChecker;
import org.parabb.model.convert.Problems;

class InterruptedPresolveTest {
  @Test
  void anInterruptEndsPresolveEarlyAndStaysSet() {
    Model model = RandomModels.reducible(1, true, Sense.MINIMIZE);
    PresolvedModel whole = Presolve.reduce(model);
    Thread.currentThread().interrupt();
    PresolvedModel cutShort = Presolve.reduce(model);
    assertTrue(Thread.interrupted());
    assertTrue(cutShort.wasInterrupted());
    assertFalse(whole.wasInterrupted());
    assertTrue(cutShort.model().rowCount() > whole.model().rowCount());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theResultIsValidWheneverTheInterruptComes(boolean linear) throws Exception {
    int partial = 0;
    for (int seed = 0; seed < 40; seed++) {
      Model model = RandomModels.reducible(seed, linear, Sense.MINIMIZE);
      PresolvedModel whole = Presolve.reduce(model);
      for (int looks = 0; ; looks += 1 + looks / 8) {
        PresolvedModel presolved = interruptedAfter(looks, model);
        if (!presolved.wasInterrupted()) {
          assertEquals(whole.reductions(), presolved.reductions());
          break;
        }
        check(model, presolved, linear);
        partial +=
            presolved.reductions().isEmpty() || presolved.reductions().equals(whole.reductions())
                ? 0
                : 1;
      }
    }
    assertTrue(partial > 100, partial + " were cut short midway");
  }

  private static void check(Model model, PresolvedModel presolved, boolean linear) {
    double optimum = Oracle.solve(Problems.minimising(model)).optimum();
    if (presolved.verdict() != PresolvedModel.Verdict.REDUCED) {
      boolean mayBeUnbounded = presolved.verdict() != PresolvedModel.Verdict.INFEASIBLE;
      assertTrue(optimum == Draft.INF || (mayBeUnbounded && optimum == -Draft.INF));
      return;
    }
    Oracle.Answer answer = Oracle.solve(Problems.minimising(presolved.model()));
    assertEquals(optimum, answer.optimum(), 1e-6);
    if (Double.isFinite(optimum)) {
      Point restored = presolved.restore(Point.of(presolved.model(), answer.point()));
      assertTrue(SolutionChecker.isFeasible(model, restored.values()));
      assertEquals(optimum, restored.objective(), 1e-6);
      if (linear) {
        LpResult result = new LpSolver().solve(presolved.model());
        Optimality.assertHolds(
            presolved.restore(result.solution()),
            presolved.restoreDuals(result.solution(), result::dual));
      }
    }
  }

  /** Presolves on a thread that finds itself interrupted after so many looks. */
  private static PresolvedModel interruptedAfter(int looks, Model model)
      throws InterruptedException, ExecutionException {
    FutureTask<PresolvedModel> task = new FutureTask<>(() -> Presolve.reduce(model));
    new Thread(task) {
      private int left = looks;

      @Override
      public boolean isInterrupted() {
        return left-- <= 0;
      }
    }.start();
    return task.get();
  }
}
