package org.parabb.tree.worker;

import java.util.List;
import org.eclipse.collections.api.factory.Lists;
import org.jspecify.annotations.Nullable;
import org.parabb.cuts.engine.CutProgress;
import org.parabb.cuts.engine.CutRounds;
import org.parabb.cuts.engine.SeparatorSlot;
import org.parabb.heuristics.engine.RootSolution;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseRow;
import org.parabb.model.core.WorkCounter;
import org.parabb.tree.branch.Brancher;
import org.parabb.tree.message.Assignment;
import org.parabb.tree.replica.Audit;
import org.parabb.tree.replica.Incumbent;
import org.parabb.tree.replica.NodeLp;
import org.parabb.tree.replica.Relaxation;
import org.parabb.tree.replica.Replica;
import org.parabb.tree.root.RootLp;
import org.parabb.tree.root.RootStart;

/**
 * The subsolver that solves the root a second time. Another seed leads to other vertices, and so to
 * other cuts; every second racer begins with the interior-point method, and the others cut
 * thoroughly. It reports each LP solution for the master's root to go on from. At its last one it
 * strong-branches and runs the heuristics, and then it has nothing more to do.
 */
final class RacingRoot implements Subsolver {

  private static final int TRIAL_ITERATIONS = 50;

  private enum Step {
    CUT,
    SOLVE,
    BRANCH,
    DONE
  }

  private final Problem problem;
  private final Incumbent incumbent;
  private final Audit audit;
  private final Relaxation relaxation;
  private final WorkCounter work;
  private final RootVisit visit;
  private final NodeLp lp;
  private final Brancher brancher;
  private final HeuristicCalls heuristics;
  private final RootLp root;
  private final List<SeparatorSlot> separators;
  private Step step = Step.CUT;
  private int nextSeparator;
  private boolean hasReported;
  private int reportedId;
  private @Nullable RootSolution unreported;
  private List<SparseRow> finalCuts = List.of();

  RacingRoot(
      Replica replica,
      int number,
      RootVisit visit,
      NodeLp lp,
      Brancher brancher,
      HeuristicCalls heuristics) {
    problem = replica.problem();
    incumbent = replica.incumbent();
    audit = replica.audit();
    relaxation = replica.relaxation();
    work = replica.work();
    this.visit = visit;
    this.lp = lp;
    this.brancher = brancher;
    this.heuristics = heuristics;
    separators = replica.newSeparators().stream().filter(slot -> !slot.isUsers()).toList();
    root = new RootLp(replica, RootStart.of(List.of()), new CutProgress(CutRounds.ROUND_LIMIT));
    if (number % 2 == 1) {
      root.cutThoroughly(Long.MAX_VALUE);
    } else {
      root.preferInterior();
      root.allowDenseTrial();
    }
  }

  @Override
  public boolean step() {
    switch (step) {
      case CUT -> cut();
      case SOLVE -> solve();
      case BRANCH -> conclude(brancher.resume());
      case DONE -> {
        return false;
      }
    }
    return true;
  }

  private void cut() {
    RootLp.State state = root.state();
    if (state == RootLp.State.SEPARATING && nextSeparator < separators.size()) {
      SeparatorSlot separator = separators.get(nextSeparator++);
      separator.run(
          root.snapshot(),
          CutRounds.separatorBudget(problem),
          incumbent.values(),
          incumbent.originalValues());
      work.add(separator.ticks());
      audit.checkCuts(separator.cuts(), separator.name());
      root.propose(separator.cuts());
    } else if (state == RootLp.State.SOLVING
        || (state == RootLp.State.SEPARATING && visit.takeGlobalBounds())) {
      nextSeparator = 0;
      root.advance();
      noteSolution();
    } else if (state == RootLp.State.FINISHED
        && root.solution() != null
        && visit.takeGlobalBounds()) {
      finalCuts = root.cuts(true);
      step = Step.SOLVE;
    } else {
      step = Step.DONE;
    }
  }

  /** The first solution goes out as it is, since the master judges its cuts against that. */
  private void noteSolution() {
    if (root.solutionId() > reportedId && (unreported == null || hasReported)) {
      unreported = root.solution();
      reportedId = root.solutionId();
    }
  }

  private void solve() {
    LpStatus status = relaxation.solve(Integer.MAX_VALUE);
    if (status == LpStatus.OPTIMAL) {
      lp.capture(0);
      lp.remember();
    }
    if (status == LpStatus.OPTIMAL && !lp.fractional().isEmpty()) {
      conclude(brancher.select(1, TRIAL_ITERATIONS, 1, false));
    } else if (status != LpStatus.PAUSED) {
      step = Step.DONE;
    }
  }

  private void conclude(Brancher.Verdict verdict) {
    step = verdict == Brancher.Verdict.PAUSED ? Step.BRANCH : Step.DONE;
    if (step == Step.DONE) {
      heuristics.offerNode(true);
    }
  }

  @Override
  public void endTurn(Assignment assignment, ReportDraft report) {
    noteSolution();
    report.rootSolution = unreported;
    report.provenBound = unreported == null ? report.provenBound : unreported.bound();
    hasReported |= unreported != null;
    unreported = null;
    report.isExhausted = root.state() == RootLp.State.EXHAUSTED;
    report.cuts = Lists.immutable.ofAll(finalCuts);
    finalCuts = List.of();
  }
}
