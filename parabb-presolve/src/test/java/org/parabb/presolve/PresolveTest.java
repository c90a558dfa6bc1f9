package org.parabb.presolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.parabb.lp.LpSolver;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.Point;
import org.parabb.model.Row;
import org.parabb.model.SolutionChecker;
import org.parabb.model.Variable;
import org.parabb.presolve.PresolvedModel.Verdict;

/** The public face. Random models are presolved in parabb-parallel, which can solve them. */
class PresolveTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final ModelBuilder builder = Model.builder().setName("plan");
  private final Variable fixed = builder.addContinuous("fixed", 2, 2);
  private final Variable x = builder.addContinuous("x", 0, INFINITY);
  private final Variable y = builder.addContinuous("y", 0, INFINITY);

  private Model plan() {
    builder.addConstraint("idle", x.plus(y).atLeast(-1));
    builder.addConstraint("wood", x.times(6).plus(y.times(4)).plus(fixed).atMost(26));
    builder.addConstraint("time", x.plus(y.times(2)).atMost(6));
    return builder.maximize(x.times(5).plus(y.times(4)).plus(fixed).plus(1)).build();
  }

  @Test
  void keepsSenseNamesAndObjective() {
    Model model = plan();
    PresolvedModel presolved = Presolve.reduce(model);
    Model reduced = presolved.model();
    assertEquals(List.of("x", "y"), reduced.variables().stream().map(Variable::name).toList());
    assertEquals(List.of("wood", "time"), reduced.rows().stream().map(Row::name).toList());
    Point optimum = new LpSolver().solve(reduced).solution();
    assertEquals(24, optimum.objective(), 1e-9);
    assertEquals(24, presolved.restore(optimum).objective(), 1e-9);
    assertEquals(2, presolved.restore(optimum).value(fixed));
    assertEquals(1, presolved.reductions().stream().mapToInt(each -> each.rows()).sum());
    assertEquals(1, presolved.reductions().stream().mapToInt(each -> each.columns()).sum());
  }

  @Test
  void changesNothingWithEveryReductionDisabled() {
    Model model = plan();
    PresolvedModel presolved = Presolve.reduce(model, Presolve.reductionNames());
    assertEquals(model, presolved.model());
    assertEquals(List.of(), presolved.reductions());
  }

  @Test
  void refusesAnUnknownReductionWithTheListOfAll() {
    Model model = plan();
    Exception refusal =
        assertThrows(
            IllegalArgumentException.class, () -> Presolve.reduce(model, List.of("magic")));
    assertTrue(refusal.getMessage().contains("'magic'"));
    assertTrue(refusal.getMessage().contains(Presolve.reductionNames().get(0)));
  }

  @Test
  void restoresTheEmptyPointOfAModelThatItSolved() {
    PresolvedModel presolved = Presolve.reduce(builder.minimize(x.plus(fixed)).build());
    assertEquals(0, presolved.model().columnCount());
    assertEquals(2, presolved.restore(Point.of(presolved.model(), new double[0])).objective());
  }

  @Test
  void refusesAPointWithOtherColumns() {
    Model model = plan();
    PresolvedModel presolved = Presolve.reduce(model);
    ModelBuilder other = Model.builder();
    other.addContinuous("other", 2, 0, 1);
    for (Model wrong : List.of(model, other.build())) {
      Point point = Point.of(wrong, new double[wrong.columnCount()]);
      assertThrows(IllegalArgumentException.class, () -> presolved.restore(point));
    }
  }

  @Test
  void crossedBoundsAreInfeasible() {
    Model model = plan();
    for (ModelBuilder crossed :
        List.of(
            model.toBuilder().setBounds(x, 1, 0),
            model.toBuilder().setRowBounds(0, 1, 0),
            model.toBuilder().setBounds(x, 0.2, 0.8).setInteger(x.index(), true))) {
      PresolvedModel presolved = Presolve.reduce(crossed.build());
      assertEquals(Verdict.INFEASIBLE, presolved.verdict());
      assertThrows(IllegalStateException.class, presolved::model);
    }
  }

  @Test
  void aRayLeavesFeasibilityOpen() {
    Verdict verdict = Presolve.reduce(builder.maximize(x).build()).verdict();
    assertEquals(Verdict.INFEASIBLE_OR_UNBOUNDED, verdict);
  }

  @Test
  void aSemiContinuousColumnKeepsWhatItsNewBoundsLeave() {
    Model reduced = batchWithin(1, 7).model();
    assertFalse(reduced.hasDisjunctions());
    assertEquals(List.of(5.0, 7.0), List.of(reduced.columnLower(0), reduced.columnUpper(0)));
    assertTrue(batchWithin(0, 7).model().isSemiContinuous(0));
    assertEquals(0, batchWithin(0, 4).model().columnUpper(0));
    assertEquals(Verdict.INFEASIBLE, batchWithin(1, 4).verdict());
  }

  private static PresolvedModel batchWithin(double lower, double upper) {
    ModelBuilder single = Model.builder();
    single.addConstraint(single.addSemiContinuous("batch", 5, 9).between(lower, upper));
    return Presolve.reduce(single.build());
  }

  @Test
  void aTermThatCancelsOnAnUnboundedColumnDoesNotWidenItsRowBeyondTheTolerance() {
    // As in Netlib's maros, 90 * 158.2 misses 14238 by 2e-12.
    Variable z = builder.addContinuous("z", 0, INFINITY);
    Variable feed = builder.addContinuous("feed", 0, INFINITY);
    builder.addConstraint(feed.equalTo(x.times(158.2).plus(y.times(82.7))));
    builder.addConstraint(feed.times(90).atMost(x.times(14238).plus(y.times(6202.5)).plus(z)));
    builder.addConstraint(x.plus(y.times(2)).plus(z).atLeast(6));
    builder.addConstraint(y.times(3).minus(x).plus(z.times(0.001)).atLeast(4));
    Model model = builder.minimize(x.plus(y).plus(z)).build();
    List<String> others =
        Presolve.reductionNames().stream()
            .filter(name -> !name.equals("implied-free-substitution"))
            .toList();
    PresolvedModel presolved = Presolve.reduce(model, others);
    assertFalse(presolved.model().variablesByName().containsKey("feed"));
    Point optimum = presolved.restore(new LpSolver().solve(presolved.model()).solution());
    assertTrue(SolutionChecker.isFeasible(model, optimum.values()));
  }
}
