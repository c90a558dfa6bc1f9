package org.parabb.parallel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.parabb.model.Expression;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.Status;
import org.parabb.model.Variable;
import org.parabb.model.numerics.RandomStream;
import org.parabb.parallel.runtime.Instrumentation;
import org.parabb.parallel.runtime.TaskRunner;

/** A large model's search runs on a thread of its own, which the caller need not wait for. */
class LargeModelStopTest {
  private static Model knapsacks() {
    RandomStream random = new RandomStream(1);
    ModelBuilder builder = Model.builder();
    Variable[] take = builder.addBinaries("take", 400);
    for (int row = 0; row < 30; row++) {
      builder.addConstraint(randomSum(random, take).atMost(50_000));
    }
    return builder.maximize(randomSum(random, take)).build();
  }

  private static Expression randomSum(RandomStream random, Variable[] take) {
    int[] weights = IntStream.generate(() -> 1 + random.nextInt(999)).limit(take.length).toArray();
    return Expression.weightedSum(weights, take);
  }

  /** Once there is an incumbent, cancels the solve in a round that then never ends by itself. */
  private static final class Stall implements SolveListener {
    final Solver solver = new Solver(Options.defaults().with(Option.THREADS, 2));
    final Semaphore release = new Semaphore(0);
    private final Thread caller = Thread.currentThread();
    private boolean hasIncumbent;

    @Override
    public void onIncumbent(Progress progress) {
      assertSame(caller, Thread.currentThread());
      hasIncumbent = true;
    }

    @Override
    public void onMessage(String message) {
      assertSame(caller, Thread.currentThread());
    }

    TaskRunner around(TaskRunner team) {
      return (count, task) -> {
        if (hasIncumbent) {
          solver.cancel();
          release.acquireUninterruptibly();
          release.release();
        }
        team.runAll(count, task);
      };
    }
  }

  @Test
  void aRoundThatNeverPollsIsLeftBehindAndTheResultReplays() {
    Model model = knapsacks();
    Stall stall = new Stall();
    Result stopped =
        stall
            .solver
            .withInstrumentation(Instrumentation.NONE.withRunner(stall::around))
            .solve(model, stall);
    stall.release.release();
    assertEquals(Status.INTERRUPTED, stopped.status());
    assertTrue(stopped.hasSolution());

    Options limit = Options.defaults().with(Option.WORK_LIMIT, stopped.statistics().work());
    Result replayed = new Solver(limit).solve(model);
    assertEquals(stopped.statistics().fingerprint(), replayed.statistics().fingerprint());
    assertEquals(stopped.bound(), replayed.bound());
    assertArrayEquals(stopped.values(), replayed.values());
  }
}
