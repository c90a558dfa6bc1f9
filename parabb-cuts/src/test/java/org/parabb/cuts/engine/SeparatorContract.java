package org.parabb.cuts.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.parabb.conflict.clique.ImplicationStore;
import org.parabb.conflict.domain.Domain;
import org.parabb.cuts.IndexedSeparator;
import org.parabb.cuts.Separator;
import org.parabb.cuts.Separator.Outcome;
import org.parabb.cuts.generator.RoundingGenerator;
import org.parabb.cuts.snapshot.LpSnapshot;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.lp.simplex.Scaling;
import org.parabb.lp.simplex.Simplex;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseRow;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/**
 * What every separator promises, checked on seeded small problems over several rounds, each with
 * the earlier cuts in the LP. Every fourth problem is separated in the tree, below a branching.
 */
public abstract class SeparatorContract {
  /** Far below the feasibility tolerance, since an LP can magnify a cut's error a millionfold. */
  private static final double ROUNDING = 1e-10;

  private static final int ROUNDS = 4;
  private static final int TABLEAU_ROWS = 20;
  private static final long BUDGET = 10_000_000;

  /** One call of the separator. */
  private record Round(SeparationCall call, Outcome outcome, double[] point) {}

  /** Returns a new instance of the separator under test. */
  protected abstract IndexedSeparator separator();

  /** Returns the families of problems, which take turns. */
  protected List<Function<RandomStream, Problem>> generators() {
    return List.of(
        RandomProblem::knapsack,
        RandomProblem::packing,
        RandomProblem::fixedCharge,
        RandomProblem::bigM,
        RandomProblem::generalInteger);
  }

  /** Returns how many problems to try. */
  protected int problemCount() {
    return 400;
  }

  @Test
  protected void everyCutHoldsAtEveryIntegerPoint() {
    for (int seed = 0; seed < problemCount(); seed++) {
      List<SparseRow> cuts = cutsOf(rounds(seed, BUDGET));
      if (cuts.isEmpty()) {
        continue;
      }
      IntegerPoints points = new IntegerPoints(problem(seed));
      for (SparseRow cut : cuts) {
        double violation = points.worstViolation(cut);
        assertTrue(
            violation <= ROUNDING,
            "seed " + seed + ": a solution exceeds " + describe(cut) + " by " + violation);
      }
    }
  }

  @Test
  protected void findsCutsThatTheLpSolutionViolatesAndCountsItsWork() {
    int successes = 0;
    for (int seed = 0; seed < problemCount(); seed++) {
      for (Round round : rounds(seed, BUDGET)) {
        SeparationCall call = round.call();
        assertEquals(!call.cuts().isEmpty(), round.outcome() == Outcome.FOUND, "seed " + seed);
        assertTrue(round.outcome() == Outcome.SKIPPED || call.work().ticks() > 0, "seed " + seed);
        for (SparseRow cut : call.cuts()) {
          assertTrue(cut.activity(round.point()) > cut.upper(), describe(cut));
        }
        successes += call.cuts().isEmpty() ? 0 : 1;
      }
    }
    assertTrue(successes >= problemCount() / 20, "only " + successes + " calls found a cut");
  }

  @Test
  protected void theSameSeedGivesTheSameCutsAndWork() {
    for (int seed = 0; seed < problemCount() / 4; seed++) {
      List<Round> first = rounds(seed, BUDGET);
      List<Round> second = rounds(seed, BUDGET);
      assertEquals(cutsOf(first), cutsOf(second), "seed " + seed);
      assertEquals(ticksOf(first), ticksOf(second), "seed " + seed);
    }
  }

  @Test
  protected void stopsEarlyWithoutBudget() {
    long starved = 0;
    long fed = 0;
    for (int seed = 0; seed < problemCount() / 4; seed++) {
      starved += ticksOf(rounds(seed, 0).stream().limit(1).toList());
      fed += ticksOf(rounds(seed, BUDGET).stream().limit(1).toList());
    }
    assertTrue(starved < fed, starved + " ticks with no budget, " + fed + " with plenty");
  }

  @Test
  protected void isFoundOnceByItsName() {
    String name = separator().name();
    assertEquals(
        1,
        ServiceLoader.load(Separator.class).stream()
            .filter(provider -> provider.get().name().equals(name))
            .count());
  }

  /** Returns the cuts that a new separator finds at the root of a problem. */
  protected final List<SparseRow> rootCuts(Problem problem) {
    Simplex simplex = relaxation(problem);
    assertEquals(LpStatus.OPTIMAL, simplex.solve());
    return separate(separator(), problem, simplex, 0, BUDGET).call().cuts();
  }

  /** Returns the root's bound after some rounds of a new separator's cuts. */
  protected final double rootBound(Problem problem, int rounds) {
    Simplex simplex = relaxation(problem);
    IndexedSeparator separator = separator();
    assertEquals(LpStatus.OPTIMAL, simplex.solve());
    for (int round = 0; round < rounds; round++) {
      separate(separator, problem, simplex, 0, BUDGET).call().cuts().forEach(simplex::addRow);
      assertEquals(LpStatus.OPTIMAL, simplex.solve());
    }
    return simplex.solution().objective();
  }

  static Simplex relaxation(Problem problem) {
    WorkCounter work = new WorkCounter();
    return new Simplex(problem, Scaling.of(problem, work), work, 0);
  }

  private Problem problem(int seed) {
    return generators().get(seed % generators().size()).apply(new RandomStream(seed));
  }

  private List<Round> rounds(int seed, long budget) {
    Problem problem = problem(seed);
    Simplex simplex = relaxation(problem);
    int depth = seed / generators().size() % 4 == 3 ? 1 : 0;
    if (depth > 0 && problem.integer()[0]) {
      simplex.setBounds(0, problem.upper()[0], problem.upper()[0]);
    }
    IndexedSeparator separator = separator();
    List<Round> rounds = new ArrayList<>();
    boolean added = true;
    while (added && rounds.size() < ROUNDS && simplex.solve() == LpStatus.OPTIMAL) {
      Round round = separate(separator, problem, simplex, depth, budget);
      rounds.add(round);
      added = false;
      for (SparseRow cut : round.call().cuts()) {
        added |= simplex.addRow(cut);
      }
    }
    return rounds;
  }

  private static Round separate(
      IndexedSeparator separator, Problem problem, Simplex simplex, int depth, long budget) {
    Domain domain = new Domain(problem, new WorkCounter());
    ImplicationStore store = ImplicationStore.of(problem, domain.work());
    LpSnapshot snapshot = new LpSnapshot(problem, store, simplex, domain, depth, TABLEAU_ROWS);
    WorkCounter work = new WorkCounter();
    work.grant(budget);
    SeparationCall call =
        new SeparationCall(
            snapshot, new RandomStream(simplex.rowCount()), work, new RoundingGenerator());
    return new Round(call, separator.separate(call), snapshot.values());
  }

  private static List<SparseRow> cutsOf(List<Round> rounds) {
    return rounds.stream().flatMap(round -> round.call().cuts().stream()).toList();
  }

  private static long ticksOf(List<Round> rounds) {
    return rounds.stream().mapToLong(round -> round.call().work().ticks()).sum();
  }

  private static String describe(SparseRow cut) {
    return Arrays.toString(cut.values())
        + " x"
        + Arrays.toString(cut.indices())
        + " <= "
        + cut.upper();
  }
}
