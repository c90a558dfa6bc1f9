package org.parabb.parallel.contract;

import java.util.List;
import java.util.Optional;
import org.parabb.model.Point;
import org.parabb.model.Variable;
import org.parabb.parallel.Solver;
import org.parabb.tree.BranchingContext;
import org.parabb.tree.BranchingRule;
import org.parabb.tree.BranchingView;
import org.parabb.tree.IndexedBranchingRule;

/** The tests of a branching rule. The solver itself refuses a choice that is no candidate. */
public abstract class BranchingRuleContract extends PluginContract<BranchingRule> {
  /** Creates the tests. */
  protected BranchingRuleContract() {}

  @Override
  final Solver register(Solver solver, String name, List<Point> solutions) {
    return solver.withBranchingRule(() -> watch(create(), name));
  }

  private BranchingRule watch(BranchingRule rule, String name) {
    return rule instanceof IndexedBranchingRule indexed
        ? new WatchedByIndex(indexed, name)
        : new Watched(rule, name);
  }

  private class Watched implements BranchingRule {
    private final BranchingRule rule;
    private final String name;

    Watched(BranchingRule rule, String name) {
      this.rule = rule;
      this.name = name;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public int priority() {
      return rule.priority();
    }

    @Override
    public Optional<Variable> choose(BranchingContext context) {
      return admitsCall(context.depth()) ? rule.choose(context) : Optional.empty();
    }
  }

  private final class WatchedByIndex extends Watched implements IndexedBranchingRule {
    private final IndexedBranchingRule indexed;

    WatchedByIndex(IndexedBranchingRule indexed, String name) {
      super(indexed, name);
      this.indexed = indexed;
    }

    @Override
    public int choose(BranchingView view) {
      return admitsCall(view.depth()) ? indexed.choose(view) : DECLINED;
    }

    @Override
    public int resume(BranchingView view) {
      return indexed.resume(view);
    }
  }
}
