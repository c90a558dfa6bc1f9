package org.parabb.parallel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.parabb.cuts.Separator;
import org.parabb.heuristics.Heuristic;
import org.parabb.model.Constraint;
import org.parabb.model.Expression;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.PluginException;
import org.parabb.model.Point;
import org.parabb.model.Sense;
import org.parabb.model.SolutionChecker;
import org.parabb.model.Status;
import org.parabb.model.Variable;
import org.parabb.model.Violation;
import org.parabb.model.numerics.RandomStream;
import org.parabb.model.numerics.Tolerances;
import org.parabb.tree.BranchingRule;

class PluginTest {
  private static final Options EXACT =
      Options.defaults().with(Option.GAP, 0.0).with(Option.THREADS, 2);
  private static final Model SPLIT = new MarketSplit(new RandomStream(1), 3, 16).model();
  private static final Variable FOREIGN = Model.builder().addBinary("stranger");

  private static void assertBlamed(Solver solver, String... parts) {
    String message = assertThrows(PluginException.class, () -> solver.solve(SPLIT)).getMessage();
    for (String part : parts) {
      assertTrue(message.contains(part), message);
    }
  }

  @Test
  void pluginsSeeAndUseTheModelsOwnVariablesWhateverPresolveDid() {
    Options treeAlone = SparseModels.treeAlone(EXACT);
    LongAdder cuts = new LongAdder();
    LongAdder choices = new LongAdder();
    Seeds.forEach(
        300,
        random -> {
          SparseModels draft = new SparseModels(random).withColumns(30, 0.1).withRows(25);
          draft.builder.addSos2(
              "set", draft.variables.subList(0, random.nextInt(5)).toArray(new Variable[0]));
          Model model = draft.builder.build();
          Result plain = new Solver(EXACT).solve(model);
          if (!plain.hasSolution()) {
            return;
          }
          Model relaxed = model.relaxed();
          Expression objective =
              Expression.sum(
                  model.variables().stream()
                      .map(each -> each.times(model.cost(each.index())))
                      .toList());
          double optimum = plain.value(objective);
          Constraint noBetter =
              model.sense() == Sense.MINIMIZE
                  ? objective.atLeast(optimum)
                  : objective.atMost(optimum);
          Solver solver = new Solver(treeAlone);
          solver =
              random.nextBoolean()
                  ? solver.withSeparator(
                      () ->
                          LambdaPlugins.separator(
                              context -> {
                                assertTrue(
                                    SolutionChecker.worstViolation(
                                                relaxed, context.relaxation().values())
                                            .map(Violation::amount)
                                            .orElse(0.0)
                                        < 1e-5);
                                cuts.add(context.addCut(noBetter) ? 1 : 0);
                                return Separator.Outcome.FOUND;
                              }))
                  : solver.withBranchingRule(
                      () ->
                          LambdaPlugins.rule(
                              context -> {
                                Point point = context.relaxation();
                                List<Variable> fractional =
                                    model.variables().stream()
                                        .filter(
                                            each ->
                                                model.isInteger(each.index())
                                                    && !Tolerances.isIntegral(point.value(each)))
                                        .toList();
                                assertEquals(fractional, context.candidates());
                                choices.increment();
                                return Optional.of(fractional.get(0));
                              }));
          assertEquals(optimum, solver.solve(model).value(objective), 1e-4);
        });
    assertTrue(cuts.sum() > 10 && choices.sum() > 10, cuts + " cuts, " + choices + " choices");
  }

  @Test
  void aHeuristicsSolutionCountsThoughPresolveHasExcludedIt() {
    ModelBuilder builder = SPLIT.toBuilder();
    Variable idle = builder.addInteger("idle", 0, 5);
    Model model = builder.build();
    double[] values = new Solver(EXACT).solve(model).values();
    values[idle.index()] = 3;
    Point optimum = Point.of(model, values);

    Result result =
        new Solver(EXACT)
            .withHeuristic(
                () ->
                    LambdaPlugins.heuristic(
                        context ->
                            context.submit(optimum)
                                ? Heuristic.Outcome.FOUND
                                : Heuristic.Outcome.NOTHING_FOUND))
            .solve(model);
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(3, result.value(idle));
    assertEquals(
        "my-search",
        result.improvements().get(result.improvements().size() - 1).finder().orElseThrow());
  }

  @Test
  void aPluginThatThrowsOrProposesNonsenseIsNamed() {
    Solver solver = new Solver(EXACT);
    assertBlamed(
        solver.withSeparator(
            () ->
                LambdaPlugins.separator(
                    context -> {
                      throw new IllegalStateException("oops");
                    })),
        "separator my-cuts",
        "oops");
    assertBlamed(
        solver.withSeparator(() -> LambdaPlugins.separator(context -> null)),
        "separator my-cuts returned null");
    assertBlamed(
        solver.withSeparator(
            () ->
                LambdaPlugins.separator(
                    context -> context.addCut(FOREIGN.atMost(0)) ? null : null)),
        "my-cuts",
        "stranger");
    assertBlamed(
        solver.withSeparator(
            () ->
                LambdaPlugins.separator(
                    context ->
                        context.addCut(Expression.constant(1).atMost(0))
                            ? Separator.Outcome.FOUND
                            : null)),
        "my-cuts",
        "excludes a solution");
    assertBlamed(
        solver.withHeuristic(
            () ->
                LambdaPlugins.heuristic(
                    context ->
                        context.submit(Point.of(context.model(), new double[1])) ? null : null)),
        "heuristic my-search",
        "one value for each");
    assertBlamed(
        solver.withBranchingRule(() -> LambdaPlugins.rule(context -> Optional.of(FOREIGN))),
        "branching rule my-rule chose stranger");
    assertBlamed(solver.withHeuristic(() -> null), "registered heuristic number 1 returned null");
    Supplier<BranchingRule> declining = () -> LambdaPlugins.rule(context -> Optional.empty());
    assertBlamed(
        solver.withBranchingRule(declining).withBranchingRule(declining),
        "my-rule shares its name");
  }

  @Test
  void eachWorkerHasAnInstanceOfItsOwn() {
    LongAdder instances = new LongAdder();
    Result result =
        new Solver(EXACT)
            .withBranchingRule(
                () -> {
                  instances.increment();
                  return LambdaPlugins.rule(context -> Optional.empty());
                })
            .solve(new MarketSplit(new RandomStream(1), 3, 22).model());
    assertTrue(result.statistics().workers() > 1);
    assertTrue(instances.sum() > result.statistics().workers());
  }
}
