package org.parabb.tree;

import java.util.Optional;
import org.parabb.model.Variable;

/**
 * A branching rule that works on the presolved problem, by index, as the built-in one does. It can
 * do strong branching, and costs presolve no reductions. It is registered and asked as any other
 * {@link BranchingRule}.
 */
public interface IndexedBranchingRule extends BranchingRule {
  /** The answer that leaves the choice to the next rule. */
  int DECLINED = -1;

  /**
   * The answer of a rule whose work budget has run out, and which is to be {@linkplain #resume
   * resumed}.
   */
  int PAUSED = -2;

  /** Returns the column of one of the view's candidates, {@link #DECLINED} or {@link #PAUSED}. */
  int choose(BranchingView view);

  /** Is never called by the solver, and throws. */
  @Override
  default Optional<Variable> choose(BranchingContext context) {
    throw new UnsupportedOperationException(
        "branching rule " + name() + " is index-based; call choose(BranchingView)");
  }

  /**
   * Goes on at the same node after {@link #PAUSED}. By default the rule starts over, which repeats
   * no trial: the view remembers them.
   */
  default int resume(BranchingView view) {
    return choose(view);
  }

  @Override
  default boolean usesModel() {
    return false;
  }
}
