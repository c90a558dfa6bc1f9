package org.parabb.parallel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.parabb.cuts.IndexedSeparator;
import org.parabb.cuts.SeparationContext;
import org.parabb.cuts.SeparationView;
import org.parabb.cuts.Separator;
import org.parabb.cuts.Separator.Outcome;
import org.parabb.model.Model;
import org.parabb.model.PluginException;
import org.parabb.model.numerics.RandomStream;

/** A user's index-based separator in a whole solve. */
class IndexedSeparatorTest {
  private static final Options SERIAL =
      Options.defaults().with(Option.GAP, 0.0).with(Option.THREADS, 1);
  private static final Model SPLIT = new MarketSplit(new RandomStream(1), 3, 16).model();
  private static final Model ENDLESS = new MarketSplit(new RandomStream(1), 6, 50).model();

  private record Indexed(String name, Function<SeparationView, Outcome> call)
      implements IndexedSeparator {
    @Override
    public Outcome separate(SeparationView view) {
      return call.apply(view);
    }
  }

  private static Solver with(Options options, Function<SeparationView, Outcome> call) {
    return new Solver(options).withSeparator(() -> new Indexed("my-cuts", call));
  }

  private static Outcome gomory(SeparationView view) {
    int[] rows = new int[view.rowCount()];
    double[] multipliers = new double[rows.length];
    for (int row = 0; row < view.tableauRowCount(); row++) {
      view.generator().separate(rows, multipliers, view.tableauMultipliers(row, rows, multipliers));
    }
    return view.outcome();
  }

  private static void assertBlamed(Solver solver, String part) {
    String message = assertThrows(PluginException.class, () -> solver.solve(SPLIT)).getMessage();
    assertTrue(message.contains("separator my-cuts") && message.contains(part), message);
  }

  @Test
  void itsCutsKeepTheOptimumAtTheRootAndInTheTreeOnAnyNumberOfThreads() {
    LongAdder atRoot = new LongAdder();
    LongAdder inTree = new LongAdder();
    Function<SeparationView, Outcome> counted =
        view -> {
          Outcome outcome = gomory(view);
          (view.depth() == 0 ? atRoot : inTree).add(view.cutCount());
          return outcome;
        };
    for (int seed = 0; seed < 5; seed++) {
      Model model = new MarketSplit(new RandomStream(seed), 3, 14).model();
      Result one = with(SERIAL, counted).solve(model);
      Result three = with(SERIAL.with(Option.THREADS, 3), counted).solve(model);
      assertEquals(
          new Solver(SERIAL).solve(model).objective().orElseThrow(),
          one.objective().orElseThrow(),
          1e-6);
      assertEquals(one.statistics().fingerprint(), three.statistics().fingerprint());
    }
    assertTrue(atRoot.sum() > 0 && inTree.sum() > 0, atRoot + " and " + inTree + " cuts");
  }

  @Test
  void itSeesTheBranchingsAsLocalBounds() {
    LongAdder branched = new LongAdder();
    with(
            SERIAL,
            view -> {
              for (int column = 0; column < view.columnCount(); column++) {
                if (view.problem().isInteger(column)) {
                  assertTrue(view.value(column) >= view.localLower(column) - 1e-6);
                  assertTrue(view.value(column) <= view.localUpper(column) + 1e-6);
                  branched.add(view.localUpper(column) < view.globalUpper(column) ? 1 : 0);
                }
              }
              return Outcome.NOTHING_FOUND;
            })
        .solve(SPLIT);
    assertTrue(branched.sum() > 0);
  }

  private static long callsInTree(Outcome answer) {
    LongAdder calls = new LongAdder();
    with(
            SERIAL.with(Option.NODE_LIMIT, 2000L).with(Option.WORKERS, 1),
            view -> {
              calls.add(view.depth() > 0 ? 1 : 0);
              return answer;
            })
        .solve(ENDLESS);
    return calls.sum();
  }

  @Test
  void failuresSlowItsPaceAndSkippedCallsDoNot() {
    long failing = callsInTree(Outcome.NOTHING_FOUND);
    assertTrue(failing > 50, failing + " calls");
    assertEquals(failing, callsInTree(Outcome.FOUND), "FOUND with no cut is a failure");
    assertTrue(callsInTree(Outcome.SKIPPED) > 5 * failing);
  }

  @Test
  void itsFaultsAreReportedUnderItsName() {
    assertBlamed(with(SERIAL, view -> null), "returned null");
    assertBlamed(
        with(
            SERIAL,
            view -> {
              throw new IllegalStateException("out of ideas");
            }),
        "out of ideas");
    assertBlamed(
        with(
            SERIAL,
            view -> {
              view.work().add(-5);
              return Outcome.SKIPPED;
            }),
        "-5 ticks");
  }

  @Test
  void aCutThatExcludesTheIncumbentIsRefused() {
    assertBlamed(
        with(
            SERIAL,
            view -> {
              if (view.depth() > 0) {
                view.addCut(new int[0], new double[0], 0, -1);
              }
              return view.outcome();
            }),
        "excludes a solution");
  }

  @Test
  void aSeparatorOnTheModelCannotDisownIt() {
    class Confused implements Separator {
      @Override
      public String name() {
        return "my-cuts";
      }

      @Override
      public boolean usesModel() {
        return false;
      }

      @Override
      public Outcome separate(SeparationContext context) {
        return Outcome.SKIPPED;
      }
    }

    assertBlamed(new Solver(SERIAL).withSeparator(Confused::new), "implement IndexedSeparator");
  }
}
