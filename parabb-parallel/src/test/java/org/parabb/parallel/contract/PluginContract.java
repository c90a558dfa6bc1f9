package org.parabb.parallel.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.junit.jupiter.api.Test;
import org.parabb.model.Model;
import org.parabb.model.Plugin;
import org.parabb.model.Point;
import org.parabb.model.Status;
import org.parabb.parallel.Option;
import org.parabb.parallel.Options;
import org.parabb.parallel.Result;
import org.parabb.parallel.Solver;

/**
 * What every plug-in must satisfy. An author extends one of its subclasses in a JUnit 5 test, and
 * overrides {@link #models} if the plug-in is meant for a family of its own.
 *
 * @param <T> the kind of plug-in
 */
public abstract class PluginContract<T extends Plugin> {
  static final Options EXACT = Options.defaults().with(Option.GAP, 0.0).with(Option.THREADS, 1);

  /** The length of the stretches of a search in each of which an idle plug-in must be called. */
  private static final int STRETCH_NODES = 1000;

  private static final int STRETCHES = 4;

  /** The fewest calls in a stretch. About half of the nodes branch, and a tenth of those count. */
  private static final int CALLS_PER_STRETCH = 25;

  private final LongAdder calls = new LongAdder();
  private final LongAdder rootCalls = new LongAdder();
  private volatile boolean isIdle;

  PluginContract() {}

  /** Returns a new instance of the plug-in. */
  protected abstract T create();

  /** Returns feasible models that solve in a second or so, and not all by presolve or one LP. */
  protected List<Model> models() {
    return ContractModels.all();
  }

  /** Registers the plug-in under {@code name}, wrapped in the checks of its kind. */
  abstract Solver register(Solver solver, String name, List<Point> solutions);

  /** Returns the plug-in's claim on the work. */
  double weight() {
    return 1;
  }

  /** Counts a call, and returns false if it must fail without reaching the plug-in. */
  final boolean admitsCall(int depth) {
    calls.increment();
    rootCalls.add(depth == 0 ? 1 : 0);
    return !isIdle;
  }

  @Test
  public void everyInstanceHasTheSameNameAndPriority() {
    T first = create();
    T second = create();
    assertTrue(first.name().matches("[^,\\s]+"), "a name needs no comma and no blank");
    assertEquals(first.name(), second.name());
    assertEquals(first.priority(), second.priority());
  }

  @Test
  public void theOptimumStaysWithPresolveAndWithout() {
    for (Model model : models()) {
      Result plain = new Solver(without(EXACT)).solve(model);
      assertEquals(Status.OPTIMAL, plain.status(), "a model of the contract needs an optimum");
      double optimum = plain.objective().orElseThrow();
      List<Point> solutions =
          plain.improvements().stream().map(found -> found.solution().orElseThrow()).toList();
      for (boolean presolve : new boolean[] {true, false}) {
        Result result = solve(model, EXACT.with(Option.PRESOLVE, presolve), solutions);
        assertEquals(Status.OPTIMAL, result.status());
        assertEquals(optimum, result.objective().orElseThrow(), 1e-5 * (1 + Math.abs(optimum)));
      }
    }
    assertTrue(calls.sum() > 0, "the plug-in was never called; give it harder models");
  }

  /** Only the plug-in's settings take part: each call fails at once, and reports no work. */
  @Test
  public void itIsCalledAtTheRootAndRegularlyAfterItThoughItNeverSucceeds() {
    isIdle = true;
    try {
      long callsBefore = 0;
      for (int stretch = 1; stretch <= STRETCHES; stretch++) {
        calls.reset();
        rootCalls.reset();
        Options options = EXACT.with(Option.NODE_LIMIT, (long) stretch * STRETCH_NODES);
        Result result = solve(ContractModels.hardKnapsacks(), options, List.of());
        assertEquals(Status.NODE_LIMIT, result.status());
        assertTrue(rootCalls.sum() > 0, "the plug-in was not called at the root");
        long newCalls = calls.sum() - rootCalls.sum() - callsBefore;
        assertTrue(
            newCalls >= (long) (CALLS_PER_STRETCH * Math.min(1, weight())),
            "it had "
                + newCalls
                + " calls in the "
                + STRETCH_NODES
                + " nodes of stretch "
                + stretch);
        callsBefore += newCalls;
      }
    } finally {
      isIdle = false;
    }
  }

  @Test
  public void theSearchIsTheSameOnAnyNumberOfThreads() {
    for (Model model : models()) {
      String fingerprint = solve(model, EXACT, List.of()).statistics().fingerprint();
      for (int threads : new int[] {1, 3}) {
        assertEquals(
            fingerprint,
            solve(model, EXACT.with(Option.THREADS, threads), List.of()).statistics().fingerprint(),
            "the plug-in depends on more than its contexts");
      }
    }
  }

  private Result solve(Model model, Options options, List<Point> solutions) {
    return register(new Solver(without(options)), create().name() + "-under-test", solutions)
        .solve(model);
  }

  /** Switches off the instance that the service loader would add, if it finds one. */
  final Options without(Options options) {
    try {
      return options.with(Option.DISABLE, create().name());
    } catch (IllegalArgumentException notAService) {
      return options;
    }
  }
}
