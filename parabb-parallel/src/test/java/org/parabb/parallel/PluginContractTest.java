package org.parabb.parallel;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.parabb.cuts.IndexedSeparator;
import org.parabb.cuts.SeparationContext;
import org.parabb.cuts.SeparationView;
import org.parabb.cuts.Separator;
import org.parabb.heuristics.Heuristic;
import org.parabb.model.Expression;
import org.parabb.model.Model;
import org.parabb.model.PluginException;
import org.parabb.model.Point;
import org.parabb.model.Variable;
import org.parabb.parallel.contract.BranchingRuleContract;
import org.parabb.parallel.contract.HeuristicContract;
import org.parabb.parallel.contract.SeparatorContract;
import org.parabb.tree.BranchingRule;

/** The published contracts pass sound plug-ins and fail unsound ones. */
class PluginContractTest {
  /** Rounds a row of integers that are not negative, times a random factor, as Chvatal does. */
  private static Separator.Outcome roundRows(SeparationContext context, int sharpening) {
    Model model = context.model();
    boolean found = false;
    for (int row = 0; row < model.rowCount(); row++) {
      Variable[] variables =
          IntStream.of(model.rowColumns(row))
              .mapToObj(model.variables()::get)
              .toArray(Variable[]::new);
      if (Stream.of(variables)
              .allMatch(
                  each -> model.isInteger(each.index()) && model.columnLower(each.index()) >= 0)
          && Double.isFinite(model.rowUpper(row))) {
        double divisor = 1 + Math.floorMod(context.nextRandom(), 50);
        double[] rounded =
            DoubleStream.of(model.rowCoefficients(row))
                .map(value -> Math.floor(value / divisor))
                .toArray();
        found |=
            context.addCut(
                Expression.weightedSum(rounded, variables)
                    .atMost(Math.floor(model.rowUpper(row) / divisor) - sharpening));
      }
    }
    return found ? Separator.Outcome.FOUND : Separator.Outcome.NOTHING_FOUND;
  }

  private static SeparatorContract contractOf(Function<SeparationContext, Separator.Outcome> call) {
    return new SeparatorContract() {
      @Override
      protected Separator create() {
        return LambdaPlugins.separator(call);
      }
    };
  }

  @Nested
  class OfASeparator extends SeparatorContract {
    @Override
    protected Separator create() {
      return LambdaPlugins.separator(context -> roundRows(context, 0));
    }
  }

  /** Rounds the tight rows and, if it is unsound, also bounds each integer by its value's floor. */
  private record RoundTightRows(String name, boolean isSound) implements IndexedSeparator {
    @Override
    public Outcome separate(SeparationView view) {
      for (int row = 0; row < view.rowCount(); row++) {
        if (!view.isRowBasic(row)) {
          view.generator().separateRow(row, view.rowDual(row) > 0 ? -1 : 1);
        }
      }
      for (int column = 0; column < view.columnCount() && !isSound; column++) {
        if (view.problem().isInteger(column)) {
          view.addCut(
              new int[] {column}, new double[] {1}, 1, Math.floor(view.value(column) + 1e-6));
        }
      }
      return view.outcome();
    }
  }

  @Nested
  class OfAnIndexedSeparator extends SeparatorContract {
    @Override
    protected Separator create() {
      return new RoundTightRows("my-cuts", true);
    }
  }

  @Test
  void anInvalidIndexedCutFails() {
    SeparatorContract contract =
        new SeparatorContract() {
          @Override
          protected Separator create() {
            return new RoundTightRows("my-cuts", false);
          }
        };
    AssertionError failure =
        assertThrows(AssertionError.class, contract::aLoopOfItsCutsAloneKeepsEveryKnownSolution);
    assertTrue(failure.getMessage().contains("excludes a solution"));
  }

  @Nested
  class OfAHeuristic extends HeuristicContract {
    @Override
    protected Heuristic create() {
      return LambdaPlugins.heuristic(
          context -> {
            double[] values =
                DoubleStream.of(context.relaxation().values())
                    .map(value -> Math.floor(value + 1e-6))
                    .toArray();
            return context.submit(Point.of(context.model(), values))
                ? Heuristic.Outcome.FOUND
                : Heuristic.Outcome.NOTHING_FOUND;
          });
    }
  }

  @Nested
  class OfABranchingRule extends BranchingRuleContract {
    @Override
    protected BranchingRule create() {
      return LambdaPlugins.rule(
          context ->
              Optional.of(
                  context
                      .candidates()
                      .get(Math.floorMod(context.nextRandom(), context.candidates().size()))));
    }
  }

  @Test
  void anInvalidCutFails() {
    Exception failure =
        assertThrows(
            PluginException.class,
            contractOf(context -> roundRows(context, 5))::theOptimumStaysWithPresolveAndWithout);
    assertTrue(failure.getMessage().contains("excludes a solution"));
  }

  @Test
  void stateThatOutlivesASolveFails() {
    AtomicLong calls = new AtomicLong();
    SeparatorContract contract =
        contractOf(
            context -> {
              context.addWork(calls.incrementAndGet());
              return Separator.Outcome.NOTHING_FOUND;
            });
    assertThrows(AssertionError.class, contract::theSearchIsTheSameOnAnyNumberOfThreads);
  }
}
