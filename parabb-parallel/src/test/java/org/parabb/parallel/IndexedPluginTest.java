package org.parabb.parallel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.parabb.conflict.Sides;
import org.parabb.cuts.IndexedSeparator;
import org.parabb.cuts.SeparationView;
import org.parabb.cuts.Separator;
import org.parabb.heuristics.DiveStatus;
import org.parabb.heuristics.Heuristic;
import org.parabb.heuristics.HeuristicContext;
import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.IndexedHeuristic;
import org.parabb.heuristics.SubMip;
import org.parabb.heuristics.rounding.RandomisedRounding;
import org.parabb.model.Expression;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.PluginException;
import org.parabb.model.Variable;
import org.parabb.model.numerics.RandomStream;
import org.parabb.parallel.contract.BranchingRuleContract;
import org.parabb.parallel.contract.HeuristicContract;
import org.parabb.tree.BranchingRule;
import org.parabb.tree.BranchingView;
import org.parabb.tree.IndexedBranchingRule;

/** Users' index-based heuristics and branching rules in a whole solve. */
class IndexedPluginTest {
  private static final Options EXACT =
      Options.defaults().with(Option.GAP, 0.0).with(Option.THREADS, 1);
  private static final Model SPLIT = new MarketSplit(new RandomStream(1), 3, 16).model();

  private static IndexedHeuristic heuristic(Consumer<HeuristicView> call) {
    return new IndexedHeuristic() {
      @Override
      public String name() {
        return "my-search";
      }

      @Override
      public Outcome run(HeuristicView view) {
        call.accept(view);
        return view.hasImproved() ? Outcome.FOUND : Outcome.NOTHING_FOUND;
      }
    };
  }

  private static IndexedBranchingRule rule(ToIntFunction<BranchingView> call) {
    return new IndexedBranchingRule() {
      @Override
      public String name() {
        return "my-rule";
      }

      @Override
      public int choose(BranchingView view) {
        return call.applyAsInt(view);
      }
    };
  }

  private static void assertBlamed(Solver solver, String culprit, String cause) {
    String message = assertThrows(PluginException.class, () -> solver.solve(SPLIT)).getMessage();
    assertTrue(message.startsWith(culprit) && message.contains(cause), message);
  }

  private static void assertHeuristicBlamed(Consumer<HeuristicView> call, String cause) {
    assertBlamed(
        new Solver(EXACT).withHeuristic(() -> heuristic(call)), "heuristic my-search", cause);
  }

  private static void assertRuleBlamed(ToIntFunction<BranchingView> call, String cause) {
    assertBlamed(
        new Solver(EXACT).withBranchingRule(() -> rule(call)), "branching rule my-rule", cause);
  }

  private static double[] filled(HeuristicView view, double value) {
    double[] values = new double[view.columnCount()];
    Arrays.fill(values, value);
    return values;
  }

  /** Uses every tool of the view in a random order, and cleans nothing up. */
  private static void thrash(HeuristicView view) {
    RandomStream random = view.random();
    int first = view.changeCount();
    for (int step = 0; step < 25 && view.integerCount() > 0; step++) {
      int column = view.integerColumn(random.nextInt(view.integerCount()));
      int side = random.nextBoolean() ? Sides.lower(column) : Sides.upper(column);
      switch (random.nextInt(9)) {
        case 0, 1, 2 ->
            view.decide(
                side, Math.ceil(Sides.signed(side, view.value(column))) + random.nextInt(2));
        case 3 -> view.propagate();
        case 4 -> view.backtrack(first + random.nextInt(view.changeCount() - first + 1));
        case 5 ->
            view.setLpObjective(
                random.nextBoolean() ? null : filled(view, random.nextDouble() - 0.5));
        case 6 ->
            view.decide(
                side, StrictMath.pow(10, random.nextInt(25)) * (random.nextBoolean() ? 1 : -1));
        default -> {
          // Its solutions stay unsubmitted, so that the tree must find the optimum in what is left.
          if (view.solveLp() != DiveStatus.OPTIMAL) {
            view.submit(filled(view, 1e300));
          }
        }
      }
    }
  }

  /** Tries random children, ignores what they show, and chooses at random or declines. */
  private static int dither(BranchingView view) {
    RandomStream random = view.random();
    int column = view.candidate(random.nextInt(view.candidateCount()));
    for (int trial = random.nextInt(5); trial > 0; trial--) {
      int tried = view.candidate(random.nextInt(view.candidateCount()));
      view.tryChild(
          random.nextBoolean() ? Sides.lower(tried) : Sides.upper(tried), 1 + random.nextInt(20));
    }
    return random.nextInt(4) == 0 ? IndexedBranchingRule.DECLINED : column;
  }

  @Test
  void noUseOfTheViewsChangesTheOptimum() {
    Options treeAlone = SparseModels.treeAlone(EXACT);
    LongAdder dives = new LongAdder();
    LongAdder choices = new LongAdder();
    Solver reckless =
        new Solver(treeAlone.with(Option.PRESOLVE, false))
            .withHeuristic(
                () ->
                    heuristic(
                        view -> {
                          dives.increment();
                          thrash(view);
                        }))
            .withBranchingRule(
                () ->
                    rule(
                        view -> {
                          choices.increment();
                          return dither(view);
                        }));
    Seeds.forEach(
        400,
        random -> {
          Model model =
              random.nextBoolean()
                  ? new SmallMip(random).model(1)
                  : new SparseModels(random).withColumns(30, 0.1).withRows(25).builder.build();
          Result plain = new Solver(EXACT).solve(model);
          Result result = reckless.solve(model);
          assertEquals(plain.status(), result.status());
          assertEquals(plain.objective().orElse(0), result.objective().orElse(0), 1e-4);
        });
    assertTrue(dives.sum() > 100 && choices.sum() > 100, dives + " dives, " + choices + " choices");
  }

  @Test
  void aHeuristicsMisuseIsNamed() {
    assertHeuristicBlamed(view -> view.backtrack(view.changeCount() + 1), "backtracked to");
    assertHeuristicBlamed(view -> view.backtrack(0), "backtracked to 0 changes");
    assertHeuristicBlamed(view -> view.decide(-1, 0), "column -1");
    assertHeuristicBlamed(
        view -> view.decide(Sides.lower(view.integerColumn(0)), 0.5), "whole number");
    assertHeuristicBlamed(
        view -> view.decide(Sides.lower(view.integerColumn(0)), Double.NaN), "NaN");
    assertHeuristicBlamed(view -> view.localLower(1000), "Index 1000");
    assertHeuristicBlamed(view -> view.submit(new double[1]), "one for each");
    assertHeuristicBlamed(view -> view.submit(filled(view, Double.NaN)), "point has NaN");
    assertHeuristicBlamed(
        view -> view.setLpObjective(filled(view, Double.NaN)), "objective has NaN");
    assertHeuristicBlamed(HeuristicView::lpValues, "solveLp()");
    assertHeuristicBlamed(
        view -> view.startSubMip(filled(view, 1), filled(view, 0), 1), "the lower one first");
    assertHeuristicBlamed(
        view -> view.startSubMip(filled(view, 0), filled(view, 1), 0), "node limit 0");
    assertHeuristicBlamed(view -> view.work().add(-1), "charged -1");
  }

  @Test
  void aRulesMisuseIsNamed() {
    assertRuleBlamed(view -> 1000, "chose column 1000");
    assertRuleBlamed(view -> IndexedBranchingRule.PAUSED, "paused unasked");
    assertRuleBlamed(
        view -> view.tryChild(Sides.lower(1000), 5).ordinal(), "column 1000 is no candidate");
    assertRuleBlamed(
        view -> view.tryChild(Sides.lower(view.candidate(0)), 0).ordinal(), "iteration limit 0");
  }

  @Test
  void aViewThatIsKeptBeyondItsCallChangesNothing() {
    List<HeuristicView> dives = new ArrayList<>();
    List<BranchingView> nodes = new ArrayList<>();
    new Solver(EXACT)
        .withHeuristic(() -> heuristic(dives::add))
        .withBranchingRule(
            () ->
                rule(
                    view -> {
                      nodes.add(view);
                      return view.candidate(0);
                    }))
        .solve(SPLIT);
    assertThrows(IllegalStateException.class, () -> dives.get(0).decide(0, 1));
    assertThrows(IllegalStateException.class, () -> nodes.get(0).tryChild(0, 1));
  }

  @Test
  void aModelSpacePluginMayNotDisownTheModel() {
    class Confused implements Heuristic {
      @Override
      public String name() {
        return "confused";
      }

      @Override
      public boolean usesModel() {
        return false;
      }

      @Override
      public Outcome run(HeuristicContext context) {
        return Outcome.SKIPPED;
      }
    }
    assertBlamed(
        new Solver(EXACT).withHeuristic(Confused::new),
        "heuristic confused",
        "implement IndexedHeuristic");
  }

  @Test
  void aSubMipOfAUsersHeuristicFindsTheOptimumInItsName() {
    class WholeProblem implements IndexedHeuristic {
      private SubMip search;

      @Override
      public String name() {
        return "whole-problem";
      }

      @Override
      public Outcome run(HeuristicView view) {
        if (search == null) {
          search =
              view.startSubMip(
                  filled(view, Double.NEGATIVE_INFINITY),
                  filled(view, Double.POSITIVE_INFINITY),
                  Long.MAX_VALUE);
        }
        return resume(view);
      }

      @Override
      public Outcome resume(HeuristicView view) {
        return search.advance() == SubMip.State.PAUSED ? Outcome.PAUSED : Outcome.NOTHING_FOUND;
      }
    }
    Result result =
        new Solver(SparseModels.treeAlone(EXACT)).withHeuristic(WholeProblem::new).solve(SPLIT);
    assertEquals(
        new Solver(EXACT).solve(SPLIT).objective().orElseThrow(),
        result.objective().orElseThrow(),
        1e-6);
    assertTrue(
        result.improvements().stream()
            .anyMatch(found -> found.finder().orElseThrow().equals("whole-problem")));
  }

  private static final class IdleSeparator implements IndexedSeparator {
    @Override
    public String name() {
      return "idle";
    }

    @Override
    public Outcome separate(SeparationView view) {
      return Outcome.SKIPPED;
    }
  }

  @Test
  void onlyModelSpacePluginsKeepAModelFromBeingSplit() {
    int items = 25;
    RandomStream random = new RandomStream(3);
    ModelBuilder builder = Model.builder();
    for (int part = 0; part < 3; part++) {
      Variable[] take = builder.addBinaries("take" + part, items);
      for (int row = 0; row < 4; row++) {
        double[] weights =
            IntStream.range(0, items).mapToDouble(item -> 10 + random.nextInt(80)).toArray();
        builder.addConstraint(Expression.weightedSum(weights, take).atMost(20 * items));
      }
      Arrays.stream(take).forEach(each -> builder.setCost(each, -60 - random.nextInt(30)));
    }
    Model model = builder.build();
    List<Integer> widths = new ArrayList<>();
    Solver indexed =
        new Solver(EXACT.with(Option.NODE_LIMIT, 200L))
            .withHeuristic(() -> heuristic(view -> widths.add(view.columnCount())));
    indexed.solve(model);
    assertFalse(widths.isEmpty());
    assertTrue(widths.stream().allMatch(width -> width <= items), widths.toString());

    widths.clear();
    indexed.withSeparator(IdleSeparator::new).solve(model);
    assertTrue(widths.get(0) <= items);

    widths.clear();
    indexed
        .withSeparator(() -> LambdaPlugins.separator(context -> Separator.Outcome.SKIPPED))
        .solve(model);
    assertTrue(widths.get(0) > items);
  }

  @Nested
  class ContractOfAHeuristic extends HeuristicContract {
    @Override
    protected Heuristic create() {
      return new RandomisedRounding();
    }
  }

  @Nested
  class ContractOfARule extends BranchingRuleContract {
    @Override
    protected BranchingRule create() {
      return rule(IndexedPluginTest::dither);
    }
  }
}
