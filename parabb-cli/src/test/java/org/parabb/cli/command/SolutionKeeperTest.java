package org.parabb.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.parabb.cli.io.UserException;
import org.parabb.model.Expression;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.Variable;
import org.parabb.parallel.Progress;
import org.parabb.parallel.Result;
import org.parabb.parallel.SolveListener;
import org.parabb.parallel.Solver;

class SolutionKeeperTest {
  private static final Model MODEL = knapsacks();
  private static final Result PLAIN = new Solver().solve(MODEL);
  private static final SolveListener DEAF = new SolveListener() {};

  private final BlockingQueue<Double> written = new LinkedBlockingQueue<>();
  private final List<String> warnings = new ArrayList<>();

  private static Model knapsacks() {
    Random random = new Random(1);
    ModelBuilder builder = Model.builder();
    Variable[] take = builder.addBinaries("take", 30);
    for (int row = 0; row < 4; row++) {
      builder.addConstraint(
          Expression.weightedSum(random.ints(30, 10, 90).toArray(), take).atMost(600));
    }
    return builder
        .maximize(Expression.weightedSum(random.ints(30, 60, 90).toArray(), take))
        .build();
  }

  @Test
  void aStalledDiskHoldsNothingUpAndThenGetsOnlyTheLatestSolution() throws Exception {
    Semaphore disk = new Semaphore(0);
    SolutionKeeper.Store store =
        point -> {
          written.add(point.objective());
          disk.acquireUninterruptibly();
        };
    try (SolutionKeeper keeper = new SolutionKeeper(store, warnings::add, DEAF)) {
      try {
        assertTrue(PLAIN.improvements().size() > 2);
        keeper.onIncumbent(PLAIN.improvements().get(0));
        assertEquals(PLAIN.improvements().get(0).objective().orElseThrow(), written.take(), 1e-9);
        Result kept = new Solver().solve(MODEL, keeper);
        assertEquals(PLAIN.statistics().fingerprint(), kept.statistics().fingerprint());
      } finally {
        disk.release(2);
      }
      assertEquals(PLAIN.objective().orElseThrow(), written.take(), 1e-9);
    }
    assertEquals(List.of(), List.copyOf(written));
    assertEquals(List.of(), warnings);
  }

  @Test
  void failedWritesAreTriedAgainWithOneWarning() throws Exception {
    AtomicInteger attempts = new AtomicInteger();
    SolutionKeeper.Store store =
        point -> {
          switch (attempts.incrementAndGet()) {
            case 1 -> throw new OutOfMemoryError("pretended");
            case 2, 3, 4 -> throw new UserException("out.sol: cannot write: disk full");
            default -> written.add(point.objective());
          }
        };
    Progress first = PLAIN.improvements().get(0);
    try (SolutionKeeper keeper = new SolutionKeeper(store, warnings::add, DEAF)) {
      keeper.onIncumbent(first);
      assertEquals(first.objective().orElseThrow(), written.take(), 1e-9);
    }
    assertEquals(
        List.of("out.sol: cannot write: disk full; the solve goes on, and tries again"), warnings);
  }
}
