package org.parabb.parallel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.parabb.model.Constraint;
import org.parabb.model.Expression;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.Sense;
import org.parabb.model.SolutionChecker;
import org.parabb.model.Status;
import org.parabb.model.Variable;
import org.parabb.model.numerics.RandomStream;

/** Semi-continuous columns, special ordered sets and indicators, against a solve of each case. */
class DisjunctionTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final Options EXACT =
      Options.defaults().with(Option.GAP, 0.0).with(Option.THREADS, 1).with(Option.WORK_LIMIT, 5.0);

  private static final Options TREE_ALONE = SparseModels.treeAlone(EXACT);

  /** A model with disjunctions, and the same as a plain model with a list of cases for each. */
  private static final class Sample {
    final ModelBuilder stated;
    final Model plain;
    final List<List<List<Constraint>>> disjunctions = new ArrayList<>();

    Sample(RandomStream random, double openShare) {
      SparseModels draft = new SparseModels(random).withColumns(3 + random.nextInt(6), openShare);
      draft.withRows(random.nextInt(5));
      Variable[] binaries = draft.builder.addBinaries("z", 2);
      draft.builder.addConstraint(Expression.sum(binaries).atLeast(random.nextInt(2)));
      draft.builder.setCost(binaries[0].index(), random.nextInt(9) - 4);
      plain = draft.builder.build();
      stated = plain.toBuilder();
      for (int count = 1 + random.nextInt(4); count > 0; count--) {
        switch (random.nextInt(4)) {
          case 0 -> addSemiContinuous(random, draft.anyVariable());
          case 1 -> addSet(random, draft);
          default -> {
            Variable binary = binaries[random.nextInt(2)];
            boolean value = random.nextBoolean();
            Constraint constraint = draft.constraint(3);
            addIndicator(binary, value, constraint);
            if (random.nextInt(3) == 0) {
              Expression same =
                  Expression.weightedSum(
                      constraint.coefficients(), constraint.variables().toArray(new Variable[0]));
              addIndicator(
                  binary,
                  !value,
                  same.plus(random.nextInt(9) - 4).between(constraint.lower(), constraint.upper()));
            }
          }
        }
      }
    }

    private void addSemiContinuous(RandomStream random, Variable copied) {
      double least = random.nextInt(8) / 2.0;
      double most = random.nextBoolean() ? INFINITY : random.nextInt(9);
      int sign = random.nextInt(4) == 0 ? -1 : 1;
      Variable semi =
          sign > 0
              ? stated.addSemiContinuous("s", least, most)
              : stated.addSemiContinuous("s", -most, -least);
      stated.setInteger(semi.index(), plain.isInteger(copied.index()));
      stated.addConstraint(semi.equalTo(copied));
      Constraint within = copied.times(sign).between(least, most);
      disjunctions.add(List.of(List.of(copied.equalTo(0)), List.of(within)));
    }

    private void addSet(RandomStream random, SparseModels draft) {
      Variable[] members =
          Stream.generate(draft::anyVariable).limit(5).distinct().toArray(Variable[]::new);
      int type = 1 + random.nextInt(2);
      if (type == 1) {
        stated.addSos1("set", members);
      } else {
        stated.addSos2("set", members);
      }
      List<List<Constraint>> cases = new ArrayList<>();
      for (int start = 0; start <= Math.max(0, members.length - type); start++) {
        List<Constraint> zeros = new ArrayList<>();
        for (int place = 0; place < members.length; place++) {
          if (place < start || place >= start + type) {
            zeros.add(members[place].equalTo(0));
          }
        }
        cases.add(zeros);
      }
      disjunctions.add(cases);
    }

    private void addIndicator(Variable binary, boolean value, Constraint constraint) {
      stated.addIndicator("when", binary, value, constraint);
      disjunctions.add(
          List.of(
              List.of(binary.equalTo(value ? 0 : 1)),
              List.of(binary.equalTo(value ? 1 : 0), constraint)));
    }

    /** Returns the least minimised objective over the cases of the disjunctions from one on. */
    double optimum(Model model, int from) {
      if (from == disjunctions.size()) {
        return minimised(model, new Solver(EXACT).solve(model));
      }
      double best = INFINITY;
      for (List<Constraint> chosen : disjunctions.get(from)) {
        ModelBuilder builder = model.toBuilder();
        chosen.forEach(builder::addConstraint);
        best = Math.min(best, optimum(builder.build(), from + 1));
      }
      return best;
    }
  }

  static double minimised(Model model, Result result) {
    return switch (result.status()) {
      case INFEASIBLE -> INFINITY;
      case UNBOUNDED -> -INFINITY;
      case OPTIMAL -> (model.sense() == Sense.MINIMIZE ? 1 : -1) * result.objective().orElseThrow();
      default -> throw new AssertionError(result);
    };
  }

  @ParameterizedTest
  @CsvSource({"0, true", "0.7, true", "0.7, false"})
  void theOptimumIsTheBestOfTheCases(double openShare, boolean presolve) {
    Set<Status> seen = EnumSet.noneOf(Status.class);
    Seeds.forEach(
        150,
        random -> {
          Sample sample = new Sample(random, openShare);
          Model model = sample.stated.build();
          Result result =
              new Solver(
                      (random.nextBoolean() ? EXACT : TREE_ALONE).with(Option.PRESOLVE, presolve))
                  .solve(model);
          seen.add(result.status());
          assertEquals(sample.optimum(sample.plain, 0) + 0.0, minimised(model, result) + 0.0, 1e-4);
          if (result.hasSolution()) {
            assertTrue(SolutionChecker.isFeasible(model, result.values()));
            Result restarted = new Solver(EXACT).withStart(result.solution().toMap()).solve(model);
            assertTrue(restarted.starts().get(0).isAccepted());
            assertEquals(minimised(model, result), minimised(model, restarted), 1e-4);
          }
        });
    assertEquals(openShare > 0 ? 3 : 2, seen.size());
  }

  @Test
  void indicatorsAloneMayBoundTheObjective() {
    ModelBuilder builder = Model.builder();
    Variable x = builder.addContinuous("x", -INFINITY, INFINITY);
    Variable z = builder.addBinary("z");
    builder.addIndicator("on", z, true, x.atMost(5e9));
    assertEquals(Status.UNBOUNDED, new Solver().solve(builder.maximize(x).build()).status());
    builder.addIndicator("off", z, false, x.atMost(7e9));
    assertEquals(7e9, new Solver().solve(builder.build()).value(x));
  }

  @Test
  void aScheduleWithNoHorizonIsSolvedAlikeOnAnyNumberOfThreads() {
    RandomStream random = new RandomStream(1);
    int jobs = 7;
    ModelBuilder builder = Model.builder();
    Variable[] start = builder.addContinuous("start", jobs, 0, INFINITY);
    double[] length = DoubleStream.generate(() -> 1 + random.nextInt(20)).limit(jobs).toArray();
    for (int first = 0; first < jobs; first++) {
      for (int second = 0; second < first; second++) {
        Variable before = builder.addBinary("before");
        builder.addIndicator(
            "a", before, true, start[first].plus(length[first]).atMost(start[second]));
        builder.addIndicator(
            "b", before, false, start[second].plus(length[second]).atMost(start[first]));
      }
    }
    Model model = builder.minimize(Expression.sum(start)).build();
    // Shortest first is optimal, and each job delays all later ones.
    double[] sorted = Arrays.stream(length).sorted().toArray();
    double optimum =
        IntStream.range(0, jobs).mapToDouble(job -> (jobs - 1 - job) * sorted[job]).sum();

    Result one = new Solver(EXACT).solve(model);
    Result three = new Solver(EXACT.with(Option.THREADS, 3)).solve(model);
    assertEquals(optimum, minimised(model, one), 1e-4);
    assertEquals(one.statistics().fingerprint(), three.statistics().fingerprint());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e6, 1e9})
  void aRayThatAnIndicatorOpposesOnlySlightlyIsNoRay(double factor) {
    ModelBuilder builder = Model.builder();
    Variable x = builder.addContinuous("x", 0, INFINITY);
    Variable y = builder.addContinuous("y", 0, INFINITY);
    Variable[] z = builder.addBinaries("z", 2);
    builder.addConstraint(x.atMost(y.times(factor)));
    builder.addConstraint(Expression.sum(z).atLeast(1));
    builder.addIndicator("a", z[0], true, y.atMost(1));
    builder.addIndicator("b", z[1], true, y.atMost(2));
    Model model = builder.maximize(x).build();
    assertEquals(2 * factor, new Solver(EXACT).solve(model).value(x), 1e-6 * factor);
    assertEquals(
        2 * factor,
        new Solver(EXACT).withLazyConstraints(point -> List.of()).solve(model).value(x),
        1e-6 * factor);
  }

  @ParameterizedTest
  @ValueSource(doubles = {10, 5e6})
  void boundsThatOnlyTheCasesGiveStillStrengthenTheLp(double capacity) {
    ModelBuilder builder = Model.builder();
    Variable[] made = builder.addContinuous("made", 40, 0, INFINITY);
    Variable[] open = builder.addBinaries("open", made.length);
    for (int site = 0; site < made.length; site++) {
      builder.addIndicator("open", open[site], true, made[site].atMost(capacity));
      builder.addIndicator("closed", open[site], false, made[site].atMost(0));
    }
    builder.addConstraint(Expression.sum(made).atLeast(20.5 * capacity));
    Result result =
        new Solver(EXACT.with(Option.NODE_LIMIT, 500L))
            .solve(builder.minimize(Expression.sum(open)).build());
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(21, result.objective().orElseThrow());
  }

  @Test
  void aBoundThatBothCasesGiveHoldsThoughNeitherRowIsNeededThen() {
    ModelBuilder builder = Model.builder();
    Variable y = builder.addContinuous("y", 0, INFINITY);
    Variable z = builder.addBinary("z");
    builder.addIndicator("on", z, true, y.atMost(2));
    builder.addIndicator("off", z, false, y.atMost(2));
    assertEquals(2, new Solver(EXACT).solve(builder.maximize(y).build()).value(y));
  }

  @Test
  void aLeafWhoseLpMissesARowOnlyInLargeUnitsIsSolvedAgain() {
    ModelBuilder builder = Model.builder();
    Variable[] x = builder.addContinuous("x", 3, 0, INFINITY);
    Variable free = builder.addContinuous("free", -INFINITY, INFINITY);
    Variable z = builder.addBinary("z");
    builder.setBounds(x[2], 0, 1e9).addSos1("set", x[0], x[2], x[1]);
    builder.addConstraint(x[1].times(4e5).minus(x[2].times(4)).plus(free.times(5)).atLeast(-11));
    builder.addConstraint(x[0].times(4).minus(x[2].times(2e5)).atLeast(-9));
    builder.addConstraint(x[0].times(4).minus(x[2].times(5e5)).minus(free).atMost(0));
    builder.addIndicator("on", z, true, free.times(2e5).minus(x[1].times(4e5)).atMost(-1));
    builder.addIndicator("off", z, false, x[0].times(-3).minus(free).equalTo(7));
    Model model = builder.minimize(Expression.weightedSum(new double[] {3e5, 2, 3}, x)).build();
    assertEquals(0, minimised(model, new Solver(EXACT).solve(model)), 1e-5);
  }

  @Test
  void aPivotTooSmallToBeGoodStillEndsARay() {
    ModelBuilder builder = Model.builder();
    Variable[] x = builder.addContinuous("x", 2, -INFINITY, INFINITY);
    Variable step = builder.addInteger("step", -1, 1);
    Variable z = builder.addBinary("z");
    builder.addConstraint(x[0].times(4e5).plus(x[1]).atMost(1));
    builder.addIndicator("on", z, true, x[0].plus(step.times(3e5)).atMost(-4));
    builder.addIndicator("off", z, false, x[1].times(-4e5).minus(step).atMost(17));
    Result result = new Solver(EXACT).solve(builder.maximize(x[0]).build());
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(299_996, result.objective().orElseThrow(), 1e-6);
  }

  @Test
  void aHugeCostInTheBasisHidesNoRay() {
    ModelBuilder builder = Model.builder();
    Variable[] x = builder.addContinuous("x", 3, 0, INFINITY);
    Variable z = builder.addBinary("z");
    builder.addConstraint(x[2].minus(x[0]).atLeast(29_982));
    builder.addIndicator("on", z, true, x[0].atLeast(10_000));
    builder.addIndicator("off", z, false, x[1].atMost(-36_000));
    Model model = builder.maximize(x[1].times(1e-4).minus(x[2].times(1e12))).build();
    assertEquals(Status.UNBOUNDED, new Solver(EXACT).solve(model).status());
  }

  @Test
  void steepRowsMagnifyNoRoundingIntoABigM() {
    ModelBuilder builder = Model.builder();
    Variable x = builder.addContinuous("x", -INFINITY, INFINITY);
    Variable y = builder.addContinuous("y", 0, INFINITY);
    builder.addConstraint(x.plus(y.times(5e5)).equalTo(12.500043333666667));
    builder.addConstraint(x.times(3e5).minus(y).atMost(13.000075));
    builder.addConstraint(y.times(2e5).atMost(5));
    builder.addIndicator("far", builder.addBinary("z"), true, x.atMost(-18));
    assertEquals(Status.OPTIMAL, new Solver(EXACT).solve(builder.build()).status());
  }

  @Test
  void anEarlySolutionHidesNoGentleRay() {
    ModelBuilder builder = Model.builder();
    Variable x = builder.addContinuous("x", 0, 15);
    Variable y = builder.addContinuous("y", 0, INFINITY);
    Variable free = builder.addContinuous("free", -INFINITY, INFINITY);
    Variable[] z = builder.addBinaries("z", 2);
    builder.addConstraint(x.times(3).minus(y).minus(z[0].times(0.00012)).atLeast(-23));
    builder.addIndicator("cap", z[1], true, x.times(0.00024).minus(free.times(2)).atLeast(-11));
    Model model = builder.maximize(y.plus(free.times(0.00061))).build();
    assertEquals(Status.UNBOUNDED, new Solver().solve(model).status());
  }
}
