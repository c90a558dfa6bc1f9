package org.parabb.tree.branch;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.parabb.model.PluginException;
import org.parabb.model.extension.Guard;
import org.parabb.model.extension.ModelView;
import org.parabb.model.extension.Plugins;
import org.parabb.tree.BranchingRule;
import org.parabb.tree.IndexedBranchingRule;

/**
 * Decides how a worker's node is split. It asks the user's rules in order, and {@link
 * ReliabilityBranching} if all decline. A rule only proposes a column: bounds and pruned children
 * are taken from the trials themselves.
 */
public final class Brancher {
  /** What the rules came to. */
  public enum Verdict {
    /** Branch on {@link #best()}. */
    BRANCH,
    /** The node shrinks to the siblings of the {@link #prunedChildren()}. */
    TIGHTEN,
    /** The budget ran out; call {@link #resume} next. */
    PAUSED
  }

  /** What each call of a user's rule is charged. */
  private static final long CALL_TICKS = 500;

  private final NodeCandidates candidates;
  private final Plugins<BranchingRule> plugins;
  private final List<IndexedBranchingRule> userRules = new ArrayList<>();
  private final ReliabilityBranching lastRule = new ReliabilityBranching();

  /** The place of the rule that is being asked; the last rule's follows the user's. */
  private int asked;

  private int chosen;
  private boolean mayTighten;

  /**
   * Instantiates the rules for one worker.
   *
   * @param modelView the way to the model, if any of them is model-space
   */
  public Brancher(
      Plugins<BranchingRule> plugins, @Nullable ModelView modelView, NodeCandidates candidates) {
    this.plugins = plugins;
    this.candidates = candidates;
    for (BranchingRule rule : plugins.instantiate()) {
      int index = userRules.size();
      plugins.requireKind(index, rule, IndexedBranchingRule.class);
      userRules.add(
          rule instanceof IndexedBranchingRule indexed
              ? indexed
              : new ModelSpaceRule(rule, plugins.title(index), Objects.requireNonNull(modelView)));
    }
  }

  /**
   * Starts on a node with fractional columns, whose tableau is remembered.
   *
   * @param reliability the observations on each side from which pseudocosts are trusted
   * @param trialIterations the iteration limit of each trial
   * @param lanes how many trials may run at once
   * @param allowsTightening whether the verdict may be {@code TIGHTEN}
   */
  public Verdict select(int reliability, int trialIterations, int lanes, boolean allowsTightening) {
    candidates.open(reliability, trialIterations, lanes);
    mayTighten = allowsTightening;
    asked = 0;
    return conclude(ask(false));
  }

  /** Goes on after {@link Verdict#PAUSED}. */
  public Verdict resume() {
    return conclude(ask(true));
  }

  /** Returns the chosen candidate. */
  public Candidate best() {
    return candidates.of(chosen);
  }

  /** Returns the children that strong branching pruned. */
  public List<Candidate.Child> prunedChildren() {
    return candidates.prunedChildren();
  }

  /** Returns a bound on the node that the trials proved, or minus infinity. */
  public double provenBound() {
    return candidates.provenBound();
  }

  /** Returns the node's objective plus the cheaper rounding of each fractional column. */
  public double estimate() {
    return candidates.estimate();
  }

  private Verdict conclude(int firstAnswer) {
    chosen = firstAnswer;
    while (chosen == IndexedBranchingRule.DECLINED && !tightens()) {
      asked++;
      chosen = ask(false);
    }
    if (chosen == IndexedBranchingRule.PAUSED) {
      return Verdict.PAUSED;
    }
    candidates.close();
    return tightens() ? Verdict.TIGHTEN : Verdict.BRANCH;
  }

  private boolean tightens() {
    return mayTighten && !candidates.prunedChildren().isEmpty();
  }

  private int ask(boolean resumes) {
    if (asked == userRules.size()) {
      return resumes ? lastRule.resume(candidates) : lastRule.choose(candidates);
    }
    IndexedBranchingRule rule = userRules.get(asked);
    candidates.work().add(CALL_TICKS);
    if (rule instanceof ModelSpaceRule) {
      return rule.choose(candidates); // It guards and checks its rule in the user's own terms.
    }
    String title = plugins.title(asked);
    int answer =
        Guard.call(title, () -> resumes ? rule.resume(candidates) : rule.choose(candidates));
    if (answer == IndexedBranchingRule.PAUSED) {
      if (!candidates.work().isExhausted()) {
        throw new PluginException(
            title + " paused unasked; pause only when view.work().isExhausted()", null);
      }
    } else if (answer != IndexedBranchingRule.DECLINED && !candidates.isCandidate(answer)) {
      throw new PluginException(
          title + " chose column " + answer + "; choose one from view.candidate(place)", null);
    }
    return answer;
  }
}
