package org.parabb.cuts.loop;

import java.util.Arrays;
import java.util.List;
import org.parabb.conflict.clique.ImplicationStore;
import org.parabb.cuts.Separator;
import org.parabb.cuts.engine.CutAges;
import org.parabb.cuts.engine.CutProgress;
import org.parabb.cuts.engine.CutRounds;
import org.parabb.cuts.engine.SeparatorSlot;
import org.parabb.cuts.loop.StrengthenedModel.Verdict;
import org.parabb.cuts.snapshot.LpSnapshot;
import org.parabb.lp.simplex.LpSolution;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.model.Constraint;
import org.parabb.model.Expression;
import org.parabb.model.Model;
import org.parabb.model.Sense;
import org.parabb.model.Variable;
import org.parabb.model.convert.Formulation;
import org.parabb.model.core.CancelFlag;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseRow;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.extension.ModelView;
import org.parabb.model.extension.Plugins;
import org.parabb.model.numerics.RandomStream;

/** One run of a {@link CutLoop}. Bounds are those of the minimisation until the end. */
final class LoopRun {
  private static final long SEED = 0;

  private final Model model;
  private final Formulation formulation;
  private final Problem problem;
  private final long tickLimit;
  private final CutProgress progress;
  private final WorkCounter work = new WorkCounter(CancelFlag.followingInterrupt());
  private final List<SeparatorSlot> separators;

  /** What the last optimal LP rested on. */
  private List<SparseRow> tightCuts = List.of();

  private double boundBefore = Double.NEGATIVE_INFINITY;
  private double boundAfter = Double.NEGATIVE_INFINITY;
  private int roundCount;

  LoopRun(Model model, Plugins<Separator> plugins, long tickLimit, int roundLimit) {
    this.model = model;
    this.tickLimit = tickLimit;
    work.grant(tickLimit);
    formulation = Formulation.withoutDisjunctions(model);
    problem = formulation.problem();
    progress = new CutProgress(roundLimit);
    separators =
        SeparatorSlot.of(plugins, new ModelView(formulation, null), new RandomStream(SEED), work);
  }

  StrengthenedModel run() {
    Verdict verdict;
    if (problem.hasCrossedBounds()) {
      boundBefore = Double.POSITIVE_INFINITY;
      verdict = Verdict.INFEASIBLE;
    } else {
      verdict = loop(new LoopLp(problem, work));
    }
    double after = verdict == Verdict.INFEASIBLE ? Double.POSITIVE_INFINITY : boundAfter;
    double sign = model.sense() == Sense.MAXIMIZE ? -1 : 1;
    return new StrengthenedModel(
        verdict,
        model,
        tightCuts.stream().map(this::constraint).toList(),
        sign * boundBefore + 0.0,
        sign * after + 0.0,
        roundCount,
        (double) work.ticks() / WorkCounter.TICKS_PER_UNIT);
  }

  private Verdict loop(LoopLp lp) {
    LpSolution solution = lp.simplex().solution();
    CutAges ages = new CutAges(lp.simplex());
    CutRounds rounds =
        new CutRounds(problem, ImplicationStore.of(problem, work), lp.simplex(), lp.domain(), ages);
    LpStatus status = lp.solve();
    boundBefore = solution.bound();
    // The first pass only propagates, so that the separators start from tight bounds.
    for (boolean isFirst = true; status == LpStatus.OPTIMAL; isFirst = false) {
      ages.observe();
      boundAfter = solution.bound();
      tightCuts = rounds.cuts(true);
      tightCuts.addAll(lp.tightBounds(model));
      if (!isFirst) {
        if (!lp.isFractional()
            || !progress.allowsRound(solution.objective(), Double.POSITIVE_INFINITY)) {
          return Verdict.FINISHED;
        }
        if (!separate(rounds)) {
          return stopped();
        }
        if (!rounds.addCuts(solution.values())) {
          return Verdict.FINISHED;
        }
      }
      status = lp.propagate() ? lp.solve() : LpStatus.INFEASIBLE;
    }
    return switch (status) {
      case PAUSED -> stopped();
      case INFEASIBLE -> Verdict.INFEASIBLE;
      case UNBOUNDED ->
          boundAfter == Double.NEGATIVE_INFINITY
              ? Verdict.RELAXATION_UNBOUNDED
              : Verdict.NUMERICAL_FAILURE;
      default -> Verdict.NUMERICAL_FAILURE;
    };
  }

  /** Calls each separator, and returns false if the loop has to stop. */
  private boolean separate(CutRounds rounds) {
    roundCount++;
    LpSnapshot snapshot = rounds.snapshot(progress.effort());
    for (SeparatorSlot separator : separators) {
      if (work.isExhausted()) {
        return false;
      }
      separator.run(snapshot, CutRounds.separatorBudget(problem), null, null);
      work.add(separator.ticks());
      rounds.propose(separator.cuts());
    }
    return !work.isExhausted();
  }

  private Verdict stopped() {
    return work.ticks() >= tickLimit ? Verdict.WORK_LIMIT : Verdict.INTERRUPTED;
  }

  private Constraint constraint(SparseRow cut) {
    Variable[] variables = new Variable[cut.length()];
    Arrays.setAll(variables, entry -> model.variables().get(cut.indices()[entry]));
    return Expression.weightedSum(cut.values(), variables).atMost(cut.upper());
  }
}
