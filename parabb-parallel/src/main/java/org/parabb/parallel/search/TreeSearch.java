package org.parabb.parallel.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.symmetry.Symmetry;
import org.parabb.model.Status;
import org.parabb.model.core.Decimals;
import org.parabb.parallel.round.BranchAndCut;
import org.parabb.tree.replica.CutOffRule;
import org.parabb.tree.replica.Incumbent;
import org.parabb.tree.root.RootLp;

/**
 * One run of branch-and-cut as a search. It ends as {@code INFEASIBLE} if no solution beats the one
 * that it inherited, and with no status if it {@link #wantsRestart()}.
 */
final class TreeSearch implements Search {
  private final BranchAndCut run;
  private final SearchContext context;
  private SearchState state = SearchState.INITIAL;

  TreeSearch(BranchAndCut run, SearchContext context) {
    this.run = run;
    this.context = context;
  }

  boolean wantsRestart() {
    return run.outcome() == BranchAndCut.Outcome.RESTART;
  }

  @Override
  public void advance(long nodeQuota) {
    boolean wasAtRoot = !run.hasLeftRoot();
    run.advance(nodeQuota);
    if (context.work().isCancelled()) {
      return;
    }
    if (wasAtRoot && (run.hasLeftRoot() || run.outcome() != BranchAndCut.Outcome.RUNNING)) {
      logRoot(run.rootLp());
      logSymmetry(run.symmetry());
      if (run.trialWorkers() > 0) {
        context.log().accept(run.trialWorkers() + " workers shared the root's strong branching");
      }
    }
    context.logLoss(run.debugLoss());
    Incumbent incumbent = run.incumbent();
    Status status = status(incumbent);
    double bound =
        status == Status.UNBOUNDED
            ? Double.NEGATIVE_INFINITY
            : CutOffRule.reported(run.bound(), incumbent.objective());
    state =
        new SearchState(
            status, incumbent.solution(), bound, run.effort(), run.openNodes(), run.workers());
  }

  @Override
  public SearchState state() {
    return state;
  }

  @Override
  public List<String> describeBalance() {
    return run.describeBalance();
  }

  private @Nullable Status status(Incumbent incumbent) {
    return switch (run.outcome()) {
      case RUNNING, RESTART -> null;
      case COMPLETE -> incumbent.solution() == null ? Status.INFEASIBLE : Status.OPTIMAL;
      case UNBOUNDED -> Status.UNBOUNDED;
      case UNRESOLVED -> Status.NUMERICAL_FAILURE;
    };
  }

  private void logSymmetry(Symmetry symmetry) {
    if (!symmetry.isTrivial()) {
      context.count("symmetry", 1);
      String moved = "Symmetry: " + symmetry.movedColumnCount() + " columns move";
      String orbitopes = "orbitopes: " + symmetry.orbitopes().size();
      String generators = "other generators: " + symmetry.generators().size();
      context.log().accept(moved + " (" + orbitopes + ", " + generators + ")");
    }
  }

  private void logRoot(RootLp root) {
    if (root.rounds() > 0 && context.nesting() == 0) {
      double gain = Math.max(0, root.bound() - root.firstObjective());
      context
          .log()
          .accept(
              "Root: "
                  + root.rounds()
                  + " rounds left "
                  + root.cuts(true).size()
                  + " tight cuts, which moved the bound by "
                  + Decimals.toText((float) gain));
    }
  }
}
