package org.parabb.parallel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.junit.jupiter.api.Test;
import org.parabb.cuts.Separator;
import org.parabb.heuristics.Heuristic;
import org.parabb.heuristics.HeuristicContext;
import org.parabb.model.Model;
import org.parabb.model.Status;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/** When the plug-ins of a user are called. */
class PluginScheduleTest {
  private static final Options SERIAL =
      Options.defaults().with(Option.GAP, 0.0).with(Option.THREADS, 1);
  private static final Model ENDLESS = new MarketSplit(new RandomStream(1), 6, 50).model();

  @Test
  void aHeuristicRunsBeforeTheFirstNodeOfATour() {
    Tour tour = new Tour(3, 40);
    LongAdder calls = new LongAdder();
    List<Long> callsAtTheRoot = new ArrayList<>();
    new Solver(SERIAL.with(Option.NODE_LIMIT, 1L))
        .withLazyConstraints(tour::subtours)
        .withHeuristic(
            () ->
                LambdaPlugins.heuristic(
                    context -> {
                      calls.increment();
                      return Heuristic.Outcome.SKIPPED;
                    }))
        .solve(
            tour.model,
            new SolveListener() {
              @Override
              public void onProgress(Progress progress) {
                if (progress.nodes() == 0) {
                  callsAtTheRoot.add(calls.sum());
                }
              }
            });
    assertTrue(callsAtTheRoot.get(callsAtTheRoot.size() - 1) > 0);
  }

  @Test
  void dearPluginsKeepToTheirSharesAndAreStillCalled() {
    long callTicks = 2_000_000;
    LongAdder searches = new LongAdder();
    LongAdder separations = new LongAdder();
    Result result =
        new Solver(SERIAL.with(Option.WORK_LIMIT, 0.5).with(Option.WORKERS, 1))
            .withHeuristic(
                () ->
                    LambdaPlugins.heuristic(
                        context -> {
                          searches.increment();
                          context.addWork(callTicks);
                          return Heuristic.Outcome.NOTHING_FOUND;
                        }))
            .withSeparator(
                () ->
                    LambdaPlugins.separator(
                        context -> {
                          separations.add(context.depth() > 0 ? 1 : 0);
                          context.addWork(callTicks);
                          return Separator.Outcome.NOTHING_FOUND;
                        }))
            .solve(ENDLESS);
    double ticks = result.statistics().work() * WorkCounter.TICKS_PER_UNIT;
    assertEquals(0.2, searches.sum() * callTicks / ticks, 0.03);
    assertEquals(0.2, separations.sum() * callTicks / ticks, 0.03);
  }

  @Test
  void aPausedHeuristicGoesOnAtItsNodeOnAnyNumberOfThreads() {
    List<String> fingerprints = new ArrayList<>();
    for (int threads : new int[] {1, 3}) {
      LongAdder resumptions = new LongAdder();
      Result result =
          new Solver(SERIAL.with(Option.WORK_LIMIT, 0.2).with(Option.THREADS, threads))
              .withHeuristic(() -> new Pausing(resumptions))
              .solve(ENDLESS);
      assertEquals(Status.WORK_LIMIT, result.status());
      assertTrue(result.statistics().workers() > 1);
      assertTrue(resumptions.sum() > 5, resumptions + " resumptions");
      fingerprints.add(result.statistics().fingerprint());
    }
    assertEquals(fingerprints.get(0), fingerprints.get(1));
  }

  /** Works to the end of the turn, and a little into the next. It runs before the first LP too. */
  private static final class Pausing implements Heuristic {
    private final LongAdder resumptions;
    private int depth;

    Pausing(LongAdder resumptions) {
      this.resumptions = resumptions;
    }

    @Override
    public String name() {
      return "pausing";
    }

    @Override
    public boolean needsRelaxation() {
      return false;
    }

    @Override
    public Outcome run(HeuristicContext context) {
      depth = context.depth();
      while (!context.shouldPause()) {
        context.addWork(1000);
      }
      return Outcome.PAUSED;
    }

    @Override
    public Outcome resume(HeuristicContext context) {
      assertEquals(depth, context.depth());
      resumptions.increment();
      return Outcome.NOTHING_FOUND;
    }
  }
}
