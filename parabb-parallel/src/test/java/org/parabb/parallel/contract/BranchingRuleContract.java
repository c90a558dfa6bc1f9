package org.parabb.parallel.contract;

import java.util.List;
import java.util.Optional;
import org.parabb.model.Point;
import org.parabb.model.Variable;
import org.parabb.parallel.Solver;
import org.parabb.tree.BranchingContext;
import org.parabb.tree.BranchingRule;

/** The tests of a branching rule. The solver itself refuses a choice that is no candidate. */
public abstract class BranchingRuleContract extends PluginContract<BranchingRule> {
  /** Creates the tests. */
  protected BranchingRuleContract() {}

  @Override
  final Solver register(Solver solver, String name, List<Point> solutions) {
    return solver.withBranchingRule(() -> new Watched(create(), name));
  }

  private final class Watched implements BranchingRule {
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
      return admitsCall(context) ? rule.choose(context) : Optional.empty();
    }
  }
}
