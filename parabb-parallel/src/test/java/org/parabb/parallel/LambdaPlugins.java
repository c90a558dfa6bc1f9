package org.parabb.parallel;

import java.util.Optional;
import java.util.function.Function;
import org.parabb.cuts.SeparationContext;
import org.parabb.cuts.Separator;
import org.parabb.heuristics.Heuristic;
import org.parabb.heuristics.HeuristicContext;
import org.parabb.model.Variable;
import org.parabb.tree.BranchingContext;
import org.parabb.tree.BranchingRule;

/** Plug-ins made of functions. */
final class LambdaPlugins {
  private LambdaPlugins() {}

  static Separator separator(Function<SeparationContext, Separator.Outcome> call) {
    return new Separator() {
      @Override
      public String name() {
        return "my-cuts";
      }

      @Override
      public Outcome separate(SeparationContext context) {
        return call.apply(context);
      }
    };
  }

  static Heuristic heuristic(Function<HeuristicContext, Heuristic.Outcome> call) {
    return new Heuristic() {
      @Override
      public String name() {
        return "my-search";
      }

      @Override
      public Outcome run(HeuristicContext context) {
        return call.apply(context);
      }
    };
  }

  static BranchingRule rule(Function<BranchingContext, Optional<Variable>> call) {
    return new BranchingRule() {
      @Override
      public String name() {
        return "my-rule";
      }

      @Override
      public Optional<Variable> choose(BranchingContext context) {
        return call.apply(context);
      }
    };
  }
}
