package org.parabb.tree.lns;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.domain.Domain;
import org.parabb.heuristics.SubMip;
import org.parabb.heuristics.engine.RootSolution;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;
import org.parabb.tree.branch.Pseudocosts;
import org.parabb.tree.heuristic.SubMipSolver;
import org.parabb.tree.replica.Incumbent;
import org.parabb.tree.replica.Replica;
import org.parabb.tree.replica.Solution;
import org.parabb.tree.replica.Toolkit;

/**
 * Adaptive large-neighbourhood search (Ropke and Pisinger, 2006; for MIPs, Hendel, 2022): one
 * sub-MIP after another, around the incumbent or, while there is none, the root's LP solution. The
 * rules share the work by their recent success, and each learns its size in a {@link RuleRecord}.
 *
 * <p>A sub-MIP's work is limited in proportion to the problem's size. That limit grows while
 * nothing is found, and the neighbourhoods grow with it. It needs no LP of its own.
 */
public final class NeighbourhoodSearch {

  private final Problem problem;
  private final Domain domain;
  private final Incumbent incumbent;
  private final Pseudocosts pseudocosts;
  private final SubMipSolver solver;
  private final RandomStream random;
  private final WorkCounter work;
  private final List<RuleRecord> records = new ArrayList<>();
  private List<Solution> solutions = List.of();
  private @Nullable RootSolution root;
  private @Nullable Call call;
  private double failures;
  private double lastLoad;

  /** A sub-MIP under way. */
  private static final class Call {
    final RuleRecord record;
    final SubMipSolver.Run run;
    long ticks;
    boolean hasImproved;

    Call(RuleRecord record, SubMipSolver.Run run, long ticks) {
      this.record = record;
      this.run = run;
      this.ticks = ticks;
    }
  }

  /** Prepares a search with the rules that the replica's toolkit has not switched off. */
  public NeighbourhoodSearch(Replica replica, Pseudocosts pseudocosts, SubMipSolver solver) {
    problem = replica.problem();
    domain = replica.domain();
    incumbent = replica.incumbent();
    random = replica.random();
    work = replica.work();
    this.pseudocosts = pseudocosts;
    this.solver = solver;
    Toolkit toolkit = replica.shared().toolkit();
    NeighbourhoodRule[] rules = NeighbourhoodRule.values();
    int first = random.nextInt(rules.length); // So that workers begin with different rules.
    for (int index = 0; index < rules.length; index++) {
      NeighbourhoodRule rule = rules[(first + index) % rules.length];
      if (toolkit.isEnabled(rule.label())) {
        records.add(new RuleRecord(rule));
      }
    }
  }

  /** Returns the names of the rules. */
  public static List<String> names() {
    return Arrays.stream(NeighbourhoodRule.values()).map(NeighbourhoodRule::label).toList();
  }

  /** Takes in the pool of solutions, and the root's latest LP solution. */
  public void receive(List<Solution> known, @Nullable RootSolution rootSolution) {
    solutions = known;
    root = rootSolution;
  }

  /** Returns whether a sub-MIP is under way. */
  public boolean isRunning() {
    return call != null;
  }

  /** Begins a sub-MIP within the domain's global bounds, unless no rule applies. */
  public boolean open() {
    long before = work.ticks();
    Surroundings at = surroundings();
    RuleRecord next = null;
    for (RuleRecord record : records) {
      record.catchUp(lastLoad);
      if (at != null && record.rule.applies(at) && (next == null || record.load() < next.load())) {
        next = record;
      }
    }
    if (at == null || next == null) {
      return false;
    }
    lastLoad = next.load();
    SubMipSolver.Request request =
        new SubMipSolver.Request(
            next.rule.neighbourhood(at, next.size()),
            next.rule.keepsObjective() ? incumbent.objective() : Double.POSITIVE_INFINITY,
            List.of(),
            pseudocosts.totals(),
            Long.MAX_VALUE,
            random.nextLong());
    call = new Call(next, solver.start(request, work), work.ticks() - before);
    return true;
  }

  /** Runs one round of the sub-MIP. */
  public void advance() {
    Call running = Objects.requireNonNull(call);
    long before = work.ticks();
    double[] earlier = running.run.best();
    SubMip.State state = running.run.advance();
    double[] best = running.run.best();
    if (best != null && !Arrays.equals(best, earlier)) {
      running.hasImproved |= incumbent.submit(best, running.record.rule.label());
    }
    running.ticks += work.ticks() - before;
    if (best != null && !running.record.rule.keepsObjective()) {
      state = SubMip.State.EXHAUSTED;
    }
    if (state != SubMip.State.PAUSED || running.ticks >= limit()) {
      running.record.note(state == SubMip.State.EXHAUSTED, running.hasImproved, running.ticks);
      failures =
          running.hasImproved ? failures / 2 : failures + Math.min(1, running.ticks / limit());
      call = null;
    }
  }

  private double limit() {
    return NeighbourhoodSize.workLimit(problem, failures);
  }

  private @Nullable Surroundings surroundings() {
    double[] lpValues = root == null ? null : root.values();
    double[] best = incumbent.values();
    double[] centre = best == null ? lpValues : best;
    double[] lower = problem.lower().clone();
    double[] upper = problem.upper().clone();
    IntArrayList integers = new IntArrayList();
    for (int column = 0; centre != null && column < lower.length; column++) {
      // Global bounds would exclude the incumbent, and with it much of what is near it.
      if (problem.isInteger(column) && lower[column] < upper[column]) {
        boolean isSettled =
            domain.globalLower(column) == domain.globalUpper(column)
                && domain.globalLower(column) == centre[column];
        if (isSettled) {
          lower[column] = centre[column];
          upper[column] = centre[column];
        } else {
          integers.add(column);
        }
      }
    }
    work.add(20L * lower.length);
    if (centre == null || integers.isEmpty()) {
      return null;
    }
    int[] shuffled = integers.toIntArray();
    random.shuffle(shuffled, shuffled.length);
    List<double[]> others =
        solutions.stream()
            .map(Solution::values)
            .filter(values -> !Arrays.equals(values, centre))
            .toList();
    double cutOff = best == null ? Double.POSITIVE_INFINITY : incumbent.cutOff();
    return new Surroundings(
        problem.withBounds(lower, upper), shuffled, centre, others, lpValues, cutOff, random, work);
  }
}
