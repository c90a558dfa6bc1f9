package org.parabb.parallel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.parabb.heuristics.Heuristic;
import org.parabb.model.Model;
import org.parabb.model.Status;
import org.parabb.model.Variable;
import org.parabb.model.extension.Plugins;
import org.parabb.model.numerics.RandomStream;
import org.parabb.parallel.runtime.Instrumentation;
import org.parabb.parallel.runtime.Profile;
import org.parabb.parallel.runtime.Stress;
import org.parabb.tree.lns.NeighbourhoodSearch;
import org.parabb.tree.message.Role;
import org.parabb.tree.replica.Toolkit;

/** The spare workers of a wide solve find solutions, and change neither answers nor determinism. */
class WidthTest {
  private static final Options WIDE =
      Options.defaults().with(Option.WIDTH, 4).with(Option.GAP, 0.0);
  private static final Model KNAPSACK = GeneratedModels.multiKnapsack(new RandomStream(1), 10, 150);

  private static Solver solver(Options options, Stress stress) {
    return new Solver(options).withInstrumentation(Instrumentation.NONE.withStress(stress));
  }

  /** Returns options that leave one technique, of those that find solutions. */
  private static Options only(String technique) {
    Plugins<Heuristic> heuristics = Toolkit.load(List.of()).heuristics();
    List<String> others = new ArrayList<>(NeighbourhoodSearch.names());
    Stream.of(Role.LOCAL_SEARCH, Role.LP_FREE, Role.CORE_GUIDED, Role.RACING_ROOT)
        .map(Role::label)
        .forEach(others::add);
    IntStream.range(0, heuristics.size()).mapToObj(heuristics::name).forEach(others::add);
    others.remove(technique);
    return WIDE.with(Option.DISABLE, String.join(",", others));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "local-search",
        "lp-free",
        "lns-rins",
        "lns-mutation",
        "lns-rows",
        "lns-graph",
        "lns-window",
        "lns-local-branching",
        "lns-proximity"
      })
  void eachTechniqueImprovesTheIncumbentByItself(String technique) {

    Map<Variable, Integer> empty = new LinkedHashMap<>();
    KNAPSACK.variables().forEach(item -> empty.put(item, 0));
    Solver solver = solver(only(technique).with(Option.WORK_LIMIT, 0.2), Stress.NONE);
    Result result = solver.withStart(empty).solve(KNAPSACK);
    assertTrue(
        result.improvements().stream()
            .anyMatch(step -> step.finder().equals(Optional.of(technique))));
  }

  @Test
  void threadsAndTheCodecChangeNothing() {
    Options limited = WIDE.with(Option.WORK_LIMIT, 0.2);
    Result serial = new Solver(limited.with(Option.THREADS, 1)).solve(KNAPSACK);
    Result parallel = new Solver(limited.with(Option.THREADS, 5)).solve(KNAPSACK);
    Result encoded = solver(limited, new Stress(false, false, true)).solve(KNAPSACK);
    assertEquals(serial.statistics().fingerprint(), parallel.statistics().fingerprint());
    assertEquals(serial.statistics().fingerprint(), encoded.statistics().fingerprint());
  }

  @Test
  void aCancelledSolveReplays() {
    Solver solver = new Solver(WIDE.with(Option.THREADS, 3));
    Result stopped =
        solver.solve(
            KNAPSACK,
            new SolveListener() {
              @Override
              public void onProgress(Progress progress) {
                if (progress.work() > 0.1) {
                  solver.cancel();
                }
              }
            });
    Result replayed =
        new Solver(WIDE.with(Option.WORK_LIMIT, stopped.statistics().work())).solve(KNAPSACK);
    assertEquals(Status.INTERRUPTED, stopped.status());
    assertEquals(stopped.statistics().fingerprint(), replayed.statistics().fingerprint());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theOptimumStays(boolean restarts) {
    for (int seed = 0; seed < 4; seed++) {
      MarketSplit split = new MarketSplit(new RandomStream(seed), 2, 12);
      Result result = solver(WIDE, new Stress(restarts, true, false)).solve(split.model());
      assertEquals(Status.OPTIMAL, result.status());
      assertEquals(split.optimum(), result.objective().orElseThrow(), 1e-6);
    }
  }

  @Test
  void lazyConstraintsBindTheSpareWorkersToo() {
    Tour tour = new Tour(1, 20);
    Result wide =
        solver(WIDE, new Stress(false, true, false))
            .withLazyConstraints(tour::subtours)
            .solve(tour.model);
    Result narrow =
        new Solver(WIDE.with(Option.WIDTH, 1))
            .withLazyConstraints(tour::subtours)
            .solve(tour.model);
    assertEquals(narrow.objective().orElseThrow(), wide.objective().orElseThrow(), 1e-6);
  }

  @Test
  void theCapOnWorkersCapsTheWidth() {
    Options serial = WIDE.with(Option.WORKERS, 1).with(Option.WORK_LIMIT, 0.05);
    assertEquals(1, new Solver(serial).solve(KNAPSACK).statistics().workers());
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "GENERAL")
  void eachRoleGetsTurnsAloneAndKeepsTheOptimum(Role role) {
    MarketSplit split = new MarketSplit(new RandomStream(1), 2, 12);
    String others =
        Role.spare().stream()
            .filter(other -> other != role)
            .map(Role::label)
            .collect(Collectors.joining(","));
    Profile[] latest = new Profile[1];
    Instrumentation watched =
        Instrumentation.NONE
            .withStress(new Stress(false, true, false))
            .withProfiles(profile -> latest[0] = profile);

    Result result =
        new Solver(WIDE.with(Option.DISABLE, others))
            .withInstrumentation(watched)
            .solve(split.model());

    assertTrue(latest[0].events().containsKey("turn of " + role.label()));
    assertEquals(split.optimum(), result.objective().orElseThrow(), 1e-6);
  }

  @Test
  void scarceReplicaMemoryLeavesFewerWorkers() {
    Model model = GeneratedModels.multiKnapsack(new RandomStream(1), 30, 500);
    Options limited = Options.defaults().with(Option.WORK_LIMIT, 0.3);
    Stress crowded = new Stress(false, true, false);

    int ample = solver(limited, crowded).solve(model).statistics().workers();
    int scarce =
        solver(limited.with(Option.REPLICA_MEMORY, 1), crowded).solve(model).statistics().workers();

    assertEquals(2, scarce);
    assertTrue(ample > scarce);
  }
}
