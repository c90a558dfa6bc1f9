package org.parabb.cuts.loop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.parabb.cuts.IndexedSeparator;
import org.parabb.cuts.SeparationContext;
import org.parabb.cuts.SeparationView;
import org.parabb.cuts.Separator;
import org.parabb.cuts.Separator.Outcome;
import org.parabb.cuts.loop.StrengthenedModel.Verdict;
import org.parabb.lp.LpSolver;
import org.parabb.model.Expression;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.PluginException;
import org.parabb.model.Sense;
import org.parabb.model.SolutionChecker;
import org.parabb.model.Variable;
import org.parabb.model.numerics.RandomStream;

class CutLoopTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final Model KNAPSACKS = SmallModels.knapsacks();

  private record OnModel(String name, Function<SeparationContext, Outcome> call)
      implements Separator {
    @Override
    public Outcome separate(SeparationContext context) {
      return call.apply(context);
    }
  }

  private record Indexed(String name, Function<SeparationView, Outcome> call)
      implements IndexedSeparator {
    @Override
    public Outcome separate(SeparationView view) {
      return call.apply(view);
    }
  }

  private static CutLoop bare() {
    return new CutLoop().without(new CutLoop().separatorNames());
  }

  private static void assertAttainsItsBound(StrengthenedModel result) {
    double optimum = new LpSolver().solve(result.model().relaxed()).objective().orElseThrow();
    assertEquals(optimum, result.boundAfter(), 1e-6 * (1 + Math.abs(optimum)));
  }

  @Test
  void everySolutionOfAnyKindOfModelSurvivesAndTheBoundIsTheNewRelaxations() {
    int strengthened = 0;
    int infeasible = 0;
    for (int seed = 0; seed < 1000; seed++) {
      Model model = SmallModels.draw(new RandomStream(seed));
      StrengthenedModel result = new CutLoop().strengthen(model);
      List<double[]> solutions = SmallModels.solutions(model);
      if (result.verdict() == Verdict.INFEASIBLE) {
        assertEquals(0, solutions.size(), "seed " + seed);
        infeasible++;
        continue;
      }
      assertEquals(Verdict.FINISHED, result.verdict(), "seed " + seed);
      double sign = model.sense() == Sense.MAXIMIZE ? -1 : 1;
      for (double[] solution : solutions) {
        assertTrue(SolutionChecker.isFeasible(result.model(), solution), "seed " + seed);
        assertTrue(
            sign * (model.objectiveValue(solution) - result.boundAfter()) >= -1e-7, "seed " + seed);
      }
      assertAttainsItsBound(result);
      assertEquals(model.hasDisjunctions(), result.model().hasDisjunctions());
      assertEquals(model.rowCount() + result.cuts().size(), result.model().rowCount());
      double gain = sign * (result.boundAfter() - result.boundBefore());
      assertTrue(gain >= -1e-7, "seed " + seed);
      strengthened += gain > 1e-3 ? 1 : 0;
    }
    assertTrue(
        strengthened > 400 && infeasible > 10,
        strengthened + " strengthened, " + infeasible + " infeasible");
  }

  @Test
  void itStartsFromTheRelaxationAndRepeatsExactly() {
    StrengthenedModel first = new CutLoop().strengthen(KNAPSACKS);
    StrengthenedModel second = new CutLoop().strengthen(KNAPSACKS);
    assertEquals(
        new LpSolver().solve(KNAPSACKS.relaxed()).objective().orElseThrow(),
        first.boundBefore(),
        1e-6);
    assertTrue(first.boundAfter() < first.boundBefore() - 1);
    assertEquals(first.model(), second.model());
    assertEquals(first.work(), second.work());
  }

  @Test
  void aSecondLoopGivesItsCutsNewNames() {
    CutLoop oneRound = new CutLoop().withRoundLimit(1);
    StrengthenedModel once = oneRound.strengthen(KNAPSACKS);
    Model twice = oneRound.strengthen(once.model()).model();
    assertEquals(1, once.rounds());
    assertTrue(twice.rowCount() > once.model().rowCount());
    assertEquals(twice.rowCount(), twice.rows().stream().map(row -> row.name()).distinct().count());
  }

  @Test
  void aWorkLimitKeepsTheLastWholeRound() {
    StrengthenedModel full = new CutLoop().strengthen(KNAPSACKS);
    StrengthenedModel half = new CutLoop().withWorkLimit(full.work() / 2).strengthen(KNAPSACKS);
    assertEquals(Verdict.WORK_LIMIT, half.verdict());
    assertTrue(half.work() < 0.75 * full.work());
    assertTrue(half.boundAfter() < half.boundBefore());
    assertAttainsItsBound(half);

    StrengthenedModel none = new CutLoop().withWorkLimit(0).strengthen(KNAPSACKS);
    assertEquals(Verdict.WORK_LIMIT, none.verdict());
    assertEquals(KNAPSACKS, none.model());
    assertEquals(INFINITY, none.boundBefore());
    assertEquals(INFINITY, none.boundAfter());
  }

  @Test
  void anInterruptKeepsTheLastWholeRoundAndStaysSet() {
    Function<SeparationView, Outcome> interrupter =
        view -> {
          if (view.rowCount() > view.problem().rowCount()) {
            Thread.currentThread().interrupt();
          }
          return Outcome.SKIPPED;
        };
    StrengthenedModel result =
        new CutLoop()
            .withSeparator(() -> new Indexed("interrupter", interrupter))
            .strengthen(KNAPSACKS);
    assertTrue(Thread.interrupted());
    assertEquals(Verdict.INTERRUPTED, result.verdict());
    assertEquals(2, result.rounds());
    assertFalse(result.cuts().isEmpty());
    assertAttainsItsBound(result);
  }

  @Test
  void aUsersSeparatorOfEitherKindSeesTheModelAndGivesItsCuts() {
    ModelBuilder builder = Model.builder();
    Variable[] take = builder.addBinaries("take", 3);
    builder.addConstraint(Expression.sum(take).atMost(2.5));
    builder.addIndicator("only", take[0], true, Expression.sum(take).atMost(1));
    Model model = builder.maximize(Expression.sum(take)).build();
    Separator onModel =
        new OnModel(
            "mine",
            context -> {
              assertEquals(model, context.model());
              return context.addCut(Expression.sum(take).atMost(2))
                  ? Outcome.FOUND
                  : Outcome.NOTHING_FOUND;
            });
    Separator indexed =
        new Indexed(
            "mine",
            view -> {
              view.generator().separateRow(0, 1);
              return view.outcome();
            });

    assertEquals(2.5, bare().strengthen(model).boundAfter(), 1e-9);
    for (Separator separator : List.of(onModel, indexed)) {
      StrengthenedModel result = bare().withSeparator(() -> separator).strengthen(model);
      assertEquals("[take_0 + take_1 + take_2 <= 2]", result.cuts().toString());
      assertEquals(2, result.boundAfter(), 1e-9);
    }
  }

  @Test
  void modelsWithNoOptimumGetTheirVerdicts() {
    ModelBuilder builder = Model.builder();
    Variable x = builder.addInteger("x", 0, INFINITY);
    Variable y = builder.addInteger("y", 0, INFINITY);
    builder.addConstraint(x.times(2).minus(y.times(2)).equalTo(1));
    StrengthenedModel ray = new CutLoop().strengthen(builder.maximize(x).build());
    assertEquals(Verdict.RELAXATION_UNBOUNDED, ray.verdict());
    assertEquals(INFINITY, ray.boundAfter());

    StrengthenedModel parity = new CutLoop().strengthen(builder.minimize(x).build());
    assertEquals(Verdict.INFEASIBLE, parity.verdict());
    assertEquals(0.5, parity.boundBefore(), 1e-9);
    assertEquals(INFINITY, parity.boundAfter());

    assertEquals(
        Verdict.INFEASIBLE,
        new CutLoop().strengthen(builder.setBounds(x, 0.2, 0.8).build()).verdict());
    assertEquals(Verdict.FINISHED, new CutLoop().strengthen(Model.builder().build()).verdict());
  }

  @Test
  void badSettingsAndFaultySeparatorsAreNamed() {
    CutLoop loop = new CutLoop();
    assertThrows(IllegalArgumentException.class, () -> loop.withWorkLimit(Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> loop.withRoundLimit(-1));
    String unknown =
        assertThrows(IllegalArgumentException.class, () -> loop.without(List.of("gomery")))
            .getMessage();
    assertTrue(unknown.contains("'gomery'") && unknown.contains("gomory"), unknown);
    for (String name : List.of("gomory", "mine")) {
      CutLoop faulty = loop.withSeparator(() -> new Indexed(name, view -> null));
      String message =
          assertThrows(PluginException.class, () -> faulty.strengthen(KNAPSACKS)).getMessage();
      assertTrue(
          message.contains(name.equals("mine") ? "mine returned null" : "named 'gomory'"), message);
    }
  }

  @Test
  void aResultPrintsItsVerdictCutsAndBounds() {
    ModelBuilder builder = Model.builder();
    Variable[] take = builder.addBinaries("take", 3);
    builder.addConstraint(Expression.weightedSum(new double[] {4, 4, 4}, take).atMost(10));
    Model model = builder.maximize(Expression.sum(take)).build();
    assertEquals(
        "StrengthenedModel[FINISHED, 1 cuts, bound 2.5 to 2.0]",
        new CutLoop().strengthen(model).toString());
  }
}
