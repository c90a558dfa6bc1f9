package org.parabb.tree.heuristic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.parabb.conflict.Sides;
import org.parabb.heuristics.Heuristic.Outcome;
import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.IndexedHeuristic;
import org.parabb.heuristics.engine.HeuristicCall;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.tree.SolvedRoot;
import org.parabb.tree.replica.Replica;

class HeuristicSchedulerTest {
  private static final long AMPLE = 1_000_000_000;
  private static final double NO_PLATEAU = Double.POSITIVE_INFINITY;

  private final SolvedRoot root = SolvedRoot.of(model());
  private final Replica replica = root.replica();
  private final List<String> calls = new ArrayList<>();
  private int bestCount;

  /** A heuristic that logs its calls and resumptions, and runs a function in each. */
  private final class Scripted implements IndexedHeuristic {
    private final String name;
    private final Function<HeuristicView, Outcome> script;
    double weight = 1;
    boolean needsRelaxation = true;
    boolean isRandomised;

    Scripted(String name, Function<HeuristicView, Outcome> script) {
      this.name = name;
      this.script = script;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public double weight() {
      return weight;
    }

    @Override
    public boolean needsRelaxation() {
      return needsRelaxation;
    }

    @Override
    public boolean isRandomised() {
      return isRandomised;
    }

    @Override
    public Outcome run(HeuristicView view) {
      calls.add(name);
      return script.apply(view);
    }

    @Override
    public Outcome resume(HeuristicView view) {
      calls.add(name + " again");
      return script.apply(view);
    }
  }

  private static Model model() {
    ModelBuilder builder = Model.builder();
    return builder.maximize(builder.addInteger("count", 0, 100_000)).build();
  }

  private Scripted costing(String name, long ticks) {
    return new Scripted(
        name,
        view -> {
          view.work().add(ticks);
          return Outcome.NOTHING_FOUND;
        });
  }

  private Outcome improve(HeuristicView view) {
    assertTrue(view.submit(new double[] {++bestCount}));
    return Outcome.FOUND;
  }

  private HeuristicScheduler scheduler(int users, IndexedHeuristic... heuristics) {
    WorkerHost host =
        new WorkerHost(
            replica.relaxation(),
            root.node(),
            replica.incumbent(),
            root.pseudocosts(),
            replica.propagator());
    HeuristicCall call =
        new HeuristicCall(
            replica.problem(),
            replica.shared().locks(),
            replica.domain(),
            replica.random(),
            host,
            null);
    return new HeuristicScheduler(List.of(heuristics), index -> index < users, call);
  }

  private void runAll(HeuristicScheduler scheduler) {
    while (scheduler.open(AMPLE, NO_PLATEAU)) {
      scheduler.run();
    }
  }

  /** Gives the scheduler one call at each of many nodes, and returns what came of them. */
  private HeuristicRecord runOneAtEachNode(HeuristicScheduler scheduler) {
    for (int node = 0; node < 2000; node++) {
      scheduler.arrive(true, 0, 1);
      assertTrue(scheduler.open(AMPLE, NO_PLATEAU));
      scheduler.run();
    }
    return scheduler.takeRecord();
  }

  @Test
  void eachRunsOnceAtANodeAndFirstCallsComeInOrder() {
    HeuristicScheduler scheduler =
        scheduler(0, costing("dear", 1_000_000), costing("cheap", 10), costing("last", 10));
    scheduler.arrive(true, 0, 1);
    runAll(scheduler);
    assertEquals(List.of("dear", "cheap", "last"), calls);
    assertFalse(scheduler.hasUntried());
  }

  @Test
  void workIsSharedByWeightWhateverACallCosts() {
    Scripted heavy = costing("heavy", 50_000);
    heavy.weight = 3;
    HeuristicRecord record = runOneAtEachNode(scheduler(0, costing("light", 10_000), heavy));
    assertEquals(3, record.ticks(1) / (double) record.ticks(0), 0.05);
  }

  @Test
  void aSuccessTriplesAClaim() {
    Scripted lucky =
        new Scripted(
            "lucky",
            view -> {
              view.work().add(10_000);
              return bestCount == 0 ? improve(view) : Outcome.NOTHING_FOUND;
            });
    HeuristicRecord record = runOneAtEachNode(scheduler(0, costing("unlucky", 10_000), lucky));
    assertEquals(1, record.successes(1));
    assertEquals(3, record.calls(1) / (double) record.calls(0), 0.05);
  }

  @Test
  void otherWorkersCallsCountToo() {
    HeuristicScheduler first = scheduler(0, costing("a", 10_000), costing("b", 10_000));
    first.arrive(true, 0, 2);
    runAll(first);
    HeuristicScheduler second = scheduler(0, costing("a", 10_000), costing("b", 10_000));
    second.receive(first.takeRecord(), RootKnowledge.NONE);
    second.arrive(true, 0, 1);
    runAll(second);
    assertEquals(List.of("a", "b", "a"), calls);
  }

  @Test
  void aNewIncumbentReopensAllAndAFallingLevelOnlyItsOwner() {
    Scripted finder =
        new Scripted("finder", view -> bestCount == 0 ? improve(view) : Outcome.SKIPPED);
    Scripted widening =
        new Scripted(
            "widening",
            view -> {
              view.adjustLevel(view.level() > -2 ? -1 : 0);
              return Outcome.NOTHING_FOUND;
            });
    HeuristicScheduler scheduler = scheduler(0, costing("plain", 10), finder, widening);
    scheduler.arrive(true, 0, 1);
    runAll(scheduler);
    assertEquals(2, Collections.frequency(calls, "plain"));
    assertEquals(3, Collections.frequency(calls, "widening"));
    assertEquals(1, scheduler.takeRecord().calls(1), "a skipped call does not count");
  }

  @Test
  void lanesDealTheHeuristicsButShareTheRandomisedOnes() {
    Scripted randomised = costing("randomised", 10);
    randomised.isRandomised = true;
    HeuristicScheduler scheduler =
        scheduler(0, costing("theirs", 10), costing("ours", 10), randomised);
    scheduler.arrive(true, 1, 2);
    runAll(scheduler);
    assertEquals(List.of("ours", "randomised"), calls);
  }

  @Test
  void beforeTheFirstLpOnlyThoseRunThatNeedNone() {
    Scripted blind = costing("blind", 10);
    blind.needsRelaxation = false;
    HeuristicScheduler scheduler = scheduler(0, costing("guided", 10), blind);
    scheduler.arrive(false, 0, 1);
    runAll(scheduler);
    assertEquals(List.of("blind"), calls);
  }

  @Test
  void aPausedCallKeepsItsBoundsUntilItsAllowanceEnds() {
    HeuristicScheduler scheduler =
        scheduler(
            0,
            new Scripted(
                "long",
                view -> {
                  view.decide(Sides.lower(0), view.localLower(0) + 1);
                  view.work().add(view.work().remaining());
                  return Outcome.PAUSED;
                }));
    scheduler.arrive(true, 0, 1);
    scheduler.open(25_000, NO_PLATEAU);
    for (int turn = 0; turn < 3; turn++) {
      assertEquals(turn, replica.domain().lower(0));
      replica.work().grant(10_000);
      scheduler.run();
    }
    assertEquals(List.of("long", "long again", "long again"), calls);
    assertFalse(scheduler.isRunning());
    assertEquals(0, replica.domain().lower(0));
  }

  @Test
  void aUsersHeuristicRunsOnlyWhenInvitedAndThenWithinItsShare() {
    HeuristicScheduler scheduler = scheduler(1, costing("user", 1_000_000), costing("ours", 10));
    scheduler.arrive(true, 0, 1);
    runAll(scheduler);
    assertFalse(scheduler.openUserCall(AMPLE));
    scheduler.inviteUsersToRoot(true, 0, 1);
    assertTrue(scheduler.openUserCall(AMPLE));
    scheduler.run();
    assertEquals(List.of("ours", "user"), calls);

    scheduler.inviteUsersToRoot(true, 0, 1);
    assertFalse(scheduler.hasUserCallsDue());
    replica.work().add(5_000_000);
    scheduler.inviteUsersToRoot(true, 0, 1);
    assertTrue(scheduler.hasUserCallsDue());
  }
}
