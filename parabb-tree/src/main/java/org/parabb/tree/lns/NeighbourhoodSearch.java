package org.parabb.tree.lns;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.collections.api.factory.Lists;
import org.eclipse.collections.api.list.ImmutableList;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.domain.Domain;
import org.parabb.heuristics.SubMip;
import org.parabb.heuristics.engine.RootSolution;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;
import org.parabb.model.numerics.Tolerances;
import org.parabb.tree.branch.Pseudocosts;
import org.parabb.tree.heuristic.SubMipSolver;
import org.parabb.tree.replica.CutOffRule;
import org.parabb.tree.replica.Incumbent;
import org.parabb.tree.replica.Replica;
import org.parabb.tree.replica.Solution;
import org.parabb.tree.replica.Toolkit;

/**
 * Adaptive large-neighbourhood search (Ropke and Pisinger, 2006; for MIPs, Hendel, 2022): one
 * sub-MIP after another, around the incumbent or, while there is no good one, the root's LP
 * solution. The rules are drawn, and their sizes set, by the {@link Experience} of all workers.
 *
 * <p>A sub-MIP's work is limited in proportion to the problem's size. That limit grows while
 * nothing is found, and the neighbourhoods grow with it. Where the objective moves in steps, many
 * solutions tie; a search that is stuck then also moves <em>sideways</em>, to one of those. It
 * needs no LP of its own.
 */
public final class NeighbourhoodSearch {
  /** After this many failures, every second call accepts a tie. */
  private static final double FAILURES_BEFORE_SIDEWAYS = 2;

  private final Problem problem;
  private final Domain domain;
  private final CutOffRule cutOffRule;
  private final Incumbent incumbent;
  private final Pseudocosts pseudocosts;
  private final SubMipSolver solver;
  private final RandomStream random;
  private final WorkCounter work;
  private final List<NeighbourhoodRule> rules;
  private final List<Experience.Outcome> outcomes = new ArrayList<>();
  private Experience experience = Experience.NONE;
  private List<Solution> solutions = List.of();
  private @Nullable RootSolution root;
  private @Nullable Call call;

  /**
   * The latest point that a sub-MIP has found; the centre for as long as it ties with the
   * incumbent.
   */
  private double @Nullable [] latestFind;

  /** A sub-MIP under way. */
  private static final class Call {
    final NeighbourhoodRule rule;
    final SubMipSolver.Run run;

    /** Its centre, and then its best point. */
    double[] point;

    long ticks;
    long ticksAtGain;
    double gain;

    Call(NeighbourhoodRule rule, SubMipSolver.Run run, double[] centre) {
      this.rule = rule;
      this.run = run;
      point = centre;
    }
  }

  /** Prepares a search with the rules that the replica's toolkit has not switched off. */
  public NeighbourhoodSearch(Replica replica, Pseudocosts pseudocosts, SubMipSolver solver) {
    problem = replica.problem();
    domain = replica.domain();
    cutOffRule = replica.shared().cutOffRule();
    incumbent = replica.incumbent();
    random = replica.random();
    work = replica.work();
    this.pseudocosts = pseudocosts;
    this.solver = solver;
    Toolkit toolkit = replica.shared().toolkit();
    rules =
        Arrays.stream(NeighbourhoodRule.values())
            .filter(rule -> toolkit.isEnabled(rule.label()))
            .toList();
  }

  /** Returns the names of the rules. */
  public static List<String> names() {
    return Arrays.stream(NeighbourhoodRule.values()).map(NeighbourhoodRule::label).toList();
  }

  /** Takes in the pool of solutions, what all have learnt, and the root's latest LP solution. */
  public void receive(
      List<Solution> known, Experience shared, @Nullable RootSolution rootSolution) {
    solutions = known;
    experience = shared;
    root = rootSolution;
  }

  /** Returns how the sub-MIPs have ended since the last call. */
  public ImmutableList<Experience.Outcome> takeOutcomes() {
    ImmutableList<Experience.Outcome> taken = Lists.immutable.ofAll(outcomes);
    outcomes.clear();
    return taken;
  }

  /** Returns whether a sub-MIP is under way. */
  public boolean isRunning() {
    return call != null;
  }

  /** Begins a sub-MIP within the domain's global bounds, unless no rule applies. */
  public boolean open() {
    long before = work.ticks();
    Surroundings at = surroundings();
    NeighbourhoodRule rule = at == null ? null : draw(at);
    if (at == null || rule == null) {
      return false;
    }
    SubMipSolver.Request request =
        new SubMipSolver.Request(
            rule.neighbourhood(at, experience.size(rule)),
            rule.keepsObjective() && at.hasSolution()
                ? objectiveToBeat()
                : Double.POSITIVE_INFINITY,
            root == null ? List.of() : root.basis().tightRows(),
            pseudocosts.totals(),
            Long.MAX_VALUE,
            random.nextLong());
    call = new Call(rule, solver.start(request, work), at.centre());
    call.ticks = work.ticks() - before;
    return true;
  }

  private @Nullable NeighbourhoodRule draw(Surroundings at) {
    NeighbourhoodRule drawn = null;
    double total = 0;
    for (NeighbourhoodRule rule : rules) {
      double weight = rule.applies(at) ? experience.weight(rule) : 0;
      total += weight;
      drawn = random.nextDouble() * total < weight ? rule : drawn;
    }
    return drawn;
  }

  private double objectiveToBeat() {
    boolean isStuck = cutOffRule.hasSteps() && experience.failures() >= FAILURES_BEFORE_SIDEWAYS;
    return isStuck && random.nextBoolean()
        ? cutOffRule.aspiration(incumbent.objective())
        : incumbent.objective();
  }

  /** Runs one round of the sub-MIP. Each gain extends its limit. */
  public void advance() {
    Call running = Objects.requireNonNull(call);
    long before = work.ticks();
    SubMip.State state = running.run.advance();
    double[] best = running.run.best();
    if (best != null && !Arrays.equals(best, running.point)) {
      submit(running, best);
    }
    running.ticks += work.ticks() - before;
    boolean isExhausted =
        state == SubMip.State.EXHAUSTED || (best != null && !running.rule.keepsObjective());
    double limit = NeighbourhoodSize.workLimit(problem, experience.failures());
    if (isExhausted
        || state != SubMip.State.PAUSED
        || running.ticks - running.ticksAtGain / 2.0 >= limit) {
      Experience.Outcome outcome =
          new Experience.Outcome(running.rule, isExhausted, running.gain, running.ticks / limit);
      outcomes.add(outcome);
      experience = experience.after(outcome);
      call = null;
    }
  }

  /**
   * If another worker has moved the incumbent meanwhile, the same change may well apply to that.
   */
  private void submit(Call running, double[] found) {
    double objective = incumbent.objective();
    double cutOff = incumbent.cutOff();
    double[] moved = incumbent.values();
    incumbent.submit(found, running.rule.label());
    if (moved != null && !Arrays.equals(moved, running.point)) {
      double[] combined = new double[found.length];
      Arrays.setAll(combined, column -> moved[column] + (found[column] - running.point[column]));
      incumbent.submit(combined, running.rule.label());
    }
    work.add(5L * found.length);
    running.point = found;
    latestFind = found;
    if (incumbent.objective() < cutOff) {
      running.gain += objective - incumbent.objective();
      running.ticksAtGain = running.ticks;
    }
  }

  private double @Nullable [] bestPoint() {
    double objective = incumbent.objective();
    boolean ties =
        latestFind != null
            && Double.isFinite(objective)
            && Math.abs(problem.objective(latestFind) - objective)
                <= Tolerances.closedGap(objective);
    return ties ? latestFind : incumbent.values();
  }

  private @Nullable Surroundings surroundings() {
    double[] lpValues = root == null ? null : root.values();
    double[] best = bestPoint();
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
