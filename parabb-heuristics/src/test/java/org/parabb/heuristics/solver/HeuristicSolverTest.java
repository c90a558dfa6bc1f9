package org.parabb.heuristics.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.parabb.heuristics.Heuristic;
import org.parabb.heuristics.HeuristicContext;
import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.IndexedHeuristic;
import org.parabb.heuristics.solver.HeuristicResult.Ending;
import org.parabb.heuristics.solver.HeuristicResult.Find;
import org.parabb.model.Expression;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.PluginException;
import org.parabb.model.Point;
import org.parabb.model.SolutionChecker;
import org.parabb.model.Variable;
import org.parabb.model.numerics.RandomStream;

class HeuristicSolverTest {
  private final HeuristicSolver solver = new HeuristicSolver();
  private final HeuristicSolver bare = solver.without(solver.heuristicNames());

  private static double[] draw(RandomStream random, int count) {
    return IntStream.range(0, count).mapToDouble(item -> 10 + random.nextInt(80)).toArray();
  }

  private static Model knapsacks(int seed, int items) {
    RandomStream random = new RandomStream(seed);
    ModelBuilder builder = Model.builder();
    Variable[] take = builder.addBinaries("take", items);
    for (int row = 0; row < 4; row++) {
      builder.addConstraint(Expression.weightedSum(draw(random, items), take).atMost(20 * items));
    }
    return builder.maximize(Expression.weightedSum(draw(random, items), take).plus(7)).build();
  }

  private static double enumeratedOptimum(Model model) {
    double best = 0;
    for (int set = 0; set < 1 << model.columnCount(); set++) {
      int members = set;
      double[] point =
          IntStream.range(0, model.columnCount())
              .mapToDouble(item -> members >> item & 1)
              .toArray();
      best =
          SolutionChecker.isFeasible(model, point)
              ? Math.max(best, model.objectiveValue(point))
              : best;
    }
    return best;
  }

  private static void assertAllHold(Model model, HeuristicResult result) {
    result
        .finds()
        .forEach(find -> assertTrue(SolutionChecker.isFeasible(model, find.solution().values())));
  }

  @Test
  void itFindsGoodSolutionsAndListsThemBestFirst() {
    for (int seed = 0; seed < 10; seed++) {
      Model model = knapsacks(seed, 12);
      HeuristicResult result = solver.solve(model);
      assertEquals(Ending.FINISHED, result.ending());
      assertAllHold(model, result);
      assertTrue(result.best().orElseThrow().objective() >= 0.9 * enumeratedOptimum(model));
      for (int rank = 1; rank < result.finds().size(); rank++) {
        assertTrue(
            result.finds().get(rank).solution().objective()
                < result.finds().get(rank - 1).solution().objective());
      }
    }
  }

  @Test
  void solutionsObeySetsIndicatorsAndSemiContinuousColumns() {
    ModelBuilder builder = Model.builder();
    Variable[] share = builder.addContinuous("share", 3, 0, 4);
    Variable batch = builder.addSemiContinuous("batch", 3, 8);
    Variable open = builder.addBinary("open");
    Variable flow = builder.addContinuous("flow", 0, Double.POSITIVE_INFINITY);
    builder
        .addSos1("one", share)
        .addConstraint(Expression.sum(share).plus(batch).plus(flow).atMost(15.5));
    builder.addIndicator("closed", open, false, flow.atMost(0));
    Model model =
        builder
            .maximize(
                Expression.sum(share).times(3).plus(batch).plus(flow.times(2)).minus(open.times(2)))
            .build();
    HeuristicResult result = solver.solve(model);
    assertAllHold(model, result);
    assertTrue(result.best().orElseThrow().objective() > 12);
  }

  @Test
  void theSeedAloneDecidesTheSearch() {
    Model model = knapsacks(1, 60);
    HeuristicResult first = solver.solve(model);
    HeuristicResult again = solver.solve(model);
    assertArrayEquals(first.best().orElseThrow().values(), again.best().orElseThrow().values());
    assertEquals(first.work(), again.work());
    assertNotEquals(first.work(), solver.withSeed(1).solve(model).work());
  }

  @Test
  void aWorkLimitEndsTheSearchAndKeepsItsSolutions() {
    Model model = knapsacks(1, 300);
    double all = solver.solve(model).work();
    HeuristicResult limited = solver.withWorkLimit(all / 4).solve(model);
    assertEquals(Ending.WORK_LIMIT, limited.ending());
    assertTrue(limited.work() < all / 2 && limited.best().isPresent());
    assertEquals(List.of(), solver.withWorkLimit(0).solve(model).finds());
    assertThrows(IllegalArgumentException.class, () -> solver.withWorkLimit(Double.NaN));
  }

  @Test
  void anInterruptEndsAHeuristicThatWouldGoOnAndStaysSet() {
    class Endless implements IndexedHeuristic {
      private int slices;

      @Override
      public String name() {
        return "endless";
      }

      @Override
      public Outcome run(HeuristicView view) {
        return resume(view);
      }

      @Override
      public Outcome resume(HeuristicView view) {
        assertEquals(1, ++slices);
        Thread.currentThread().interrupt();
        view.work().add(view.work().remaining());
        return Outcome.PAUSED;
      }
    }
    try {
      HeuristicResult result = solver.withHeuristic(Endless::new).solve(knapsacks(1, 30));
      assertEquals(Ending.INTERRUPTED, result.ending());
      assertTrue(result.best().isPresent() && Thread.currentThread().isInterrupted());
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void aUsersPointsAreCheckedAndCredited() {
    class UpThenDown implements Heuristic {
      @Override
      public String name() {
        return "up-then-down";
      }

      @Override
      public Outcome run(HeuristicContext context) {
        double[] values = context.relaxation().values();
        assertFalse(
            context.submit(
                Point.of(context.model(), Arrays.stream(values).map(value -> 1).toArray())));
        assertFalse(context.submit(context.relaxation()));
        return context.submit(
                Point.of(context.model(), Arrays.stream(values).map(Math::floor).toArray()))
            ? Outcome.FOUND
            : Outcome.NOTHING_FOUND;
      }
    }
    Model model = knapsacks(2, 30);
    assertEquals(List.of(), bare.solve(model).finds());
    HeuristicResult result = bare.withHeuristic(UpThenDown::new).solve(model);
    assertEquals(
        List.of("up-then-down"), result.finds().stream().map(Find::finder).distinct().toList());
    assertAllHold(model, result);
    assertThrows(
        PluginException.class,
        () -> bare.withHeuristic(UpThenDown::new).withHeuristic(UpThenDown::new).solve(model));
    assertThrows(IllegalArgumentException.class, () -> solver.without(List.of("up-then-down")));
  }

  @Test
  void anIntegralRelaxationNeedsNoHeuristic() {
    ModelBuilder builder = Model.builder();
    Variable count = builder.addInteger("count", 0, 3);
    Find find = bare.solve(builder.maximize(count).build()).finds().get(0);
    assertEquals("relaxation", find.finder());
    assertEquals(3, find.solution().value(count));
  }

  @Test
  void emptyInfeasibleAndUnboundedModelsEnd() {
    assertTrue(solver.solve(Model.builder().build()).best().isPresent());

    ModelBuilder odd = Model.builder();
    odd.addConstraint(Expression.sum(odd.addBinaries("x", 9)).times(2).equalTo(9));
    assertEquals(List.of(), solver.solve(odd.build()).finds());

    ModelBuilder open = Model.builder();
    Model unbounded = open.maximize(open.addInteger("x", 0, Double.POSITIVE_INFINITY)).build();
    assertTrue(solver.solve(unbounded).best().isPresent());
  }
}
