package org.parabb.tree.replica;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.parabb.cuts.Separator;
import org.parabb.heuristics.Heuristic;
import org.parabb.model.extension.ModelView;
import org.parabb.model.extension.Plugins;
import org.parabb.tree.BranchingRule;

/**
 * The techniques that a search may use. Immutable.
 *
 * @param disabled the names of those that are switched off, plug-ins or not
 * @param view the way to the user's model, if there are model-space plug-ins or lazy constraints to
 *     translate for
 */
public record Toolkit(
    Plugins<Separator> separators,
    Plugins<Heuristic> heuristics,
    Plugins<BranchingRule> branchingRules,
    List<String> disabled,
    @Nullable ModelView view) {
  /** Finds the plug-ins, leaving out the disabled ones. */
  public static Toolkit load(List<String> disabled) {
    return load(List.of(), List.of(), List.of()).without(disabled);
  }

  /** Finds the plug-ins and adds registered ones. */
  public static Toolkit load(
      List<Supplier<? extends Separator>> separators,
      List<Supplier<? extends Heuristic>> heuristics,
      List<Supplier<? extends BranchingRule>> branchingRules) {
    return new Toolkit(
        Plugins.load(Separator.class, "separator", separators),
        Plugins.load(Heuristic.class, "heuristic", heuristics),
        Plugins.load(BranchingRule.class, "branching rule", branchingRules),
        List.of(),
        null);
  }

  /** Returns the plug-ins of each kind. */
  public List<Plugins<?>> plugins() {
    return List.of(separators, heuristics, branchingRules);
  }

  /** Returns the names of the user's plug-ins. */
  public List<String> userNames() {
    return plugins().stream().flatMap(kind -> kind.userNames().stream()).toList();
  }

  /** Returns the names of the plug-ins that work in the model's variables. */
  public List<String> modelSpaceNames() {
    return plugins().stream().flatMap(kind -> kind.modelSpaceNames().stream()).toList();
  }

  /** Returns whether a search with this toolkit calls any code of the user's. */
  public boolean runsUserCode() {
    return hasLazyConstraints() || !userNames().isEmpty();
  }

  /** Returns this toolkit with more techniques switched off. */
  public Toolkit without(List<String> names) {
    List<String> all = new ArrayList<>(disabled);
    all.addAll(names);
    return new Toolkit(
        separators.without(names),
        heuristics.without(names),
        branchingRules.without(names),
        all,
        view);
  }

  /** Returns this toolkit for a search with another objective than the model's. */
  public Toolkit withoutModelSpacePlugins() {
    return view == null
        ? this
        : without(modelSpaceNames()).withView(hasLazyConstraints() ? view : null);
  }

  /** Returns this toolkit for a sub-MIP, whose work is charged to the heuristic that began it. */
  public Toolkit withoutUserPlugins() {
    return withoutModelSpacePlugins().without(userNames());
  }

  /** Returns this toolkit with another way to the user's model. */
  public Toolkit withView(@Nullable ModelView other) {
    return new Toolkit(separators, heuristics, branchingRules, disabled, other);
  }

  /**
   * Returns whether the problem lacks constraints of the model, so that no argument may rest on its
   * having all.
   */
  public boolean hasLazyConstraints() {
    return view != null && view.hasLazyConstraints();
  }

  /** Returns whether a technique may run. */
  public boolean isEnabled(String name) {
    return !disabled.contains(name);
  }
}
