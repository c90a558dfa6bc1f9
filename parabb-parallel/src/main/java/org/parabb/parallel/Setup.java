package org.parabb.parallel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.parabb.cuts.Separator;
import org.parabb.heuristics.Heuristic;
import org.parabb.model.Constraint;
import org.parabb.model.LazyConstraints;
import org.parabb.model.Model;
import org.parabb.model.Variable;
import org.parabb.model.convert.Formulation;
import org.parabb.model.extension.ModelView;
import org.parabb.parallel.runtime.Instrumentation;
import org.parabb.parallel.search.SearchSettings;
import org.parabb.parallel.search.Techniques;
import org.parabb.tree.BranchingRule;
import org.parabb.tree.replica.Toolkit;

/** All that a {@link Solver} has been given besides the model. Immutable. */
record Setup(
    Options options,
    List<List<StartValue>> starts,
    @Nullable LazyConstraints lazy,
    List<Supplier<? extends Separator>> separators,
    List<Supplier<? extends Heuristic>> heuristics,
    List<Supplier<? extends BranchingRule>> branchingRules,
    Instrumentation instrumentation) {
  /**
   * A start is a list of these, which is far quicker to fill than a map; no clock runs meanwhile.
   */
  record StartValue(Variable variable, double value) {}

  Setup(Options options) {
    this(options, List.of(), null, List.of(), List.of(), List.of(), Instrumentation.NONE);
  }

  Setup withStart(Map<Variable, ? extends Number> start) {
    List<StartValue> copy = new ArrayList<>(start.size());
    start.forEach(
        (variable, value) -> {
          if (value == null || !Double.isFinite(value.doubleValue())) {
            throw new IllegalArgumentException(
                "the start gives "
                    + variable
                    + " the value "
                    + value
                    + "; use a finite number, or leave it out");
          }
          copy.add(
              new StartValue(
                  Objects.requireNonNull(variable, "a start has a null variable"),
                  value.doubleValue()));
        });
    return new Setup(
        options, plus(starts, copy), lazy, separators, heuristics, branchingRules, instrumentation);
  }

  Setup withLazyConstraints(LazyConstraints more) {
    Objects.requireNonNull(more, "constraints");
    LazyConstraints earlier = lazy;
    LazyConstraints all =
        earlier == null
            ? more
            : candidate -> {
              List<Constraint> violated = new ArrayList<>(earlier.violatedBy(candidate));
              violated.addAll(more.violatedBy(candidate));
              return violated;
            };
    return new Setup(options, starts, all, separators, heuristics, branchingRules, instrumentation);
  }

  Setup withSeparator(Supplier<? extends Separator> factory) {
    return new Setup(
        options,
        starts,
        lazy,
        plus(separators, factory),
        heuristics,
        branchingRules,
        instrumentation);
  }

  Setup withHeuristic(Supplier<? extends Heuristic> factory) {
    return new Setup(
        options,
        starts,
        lazy,
        separators,
        plus(heuristics, factory),
        branchingRules,
        instrumentation);
  }

  Setup withBranchingRule(Supplier<? extends BranchingRule> factory) {
    return new Setup(
        options,
        starts,
        lazy,
        separators,
        heuristics,
        plus(branchingRules, factory),
        instrumentation);
  }

  Setup withInstrumentation(Instrumentation other) {
    return new Setup(options, starts, lazy, separators, heuristics, branchingRules, other);
  }

  /** Returns for each start a value for each of the model's columns, or NaN where it has none. */
  List<double[]> startsFor(Model model) {
    List<double[]> all = new ArrayList<>();
    for (List<StartValue> start : starts) {
      double[] values = new double[model.columnCount()];
      Arrays.fill(values, Double.NaN);
      start.forEach(entry -> values[model.indexOf(entry.variable())] = entry.value());
      all.add(values);
    }
    return all;
  }

  /** Finds the plug-ins, and returns the settings of a search of one model. */
  SearchSettings settingsFor(Formulation formulation) {
    Toolkit all = Toolkit.load(separators, heuristics, branchingRules);
    if (!all.userNames().isEmpty()) {
      Techniques.requireDistinctNames(all);
    }
    Toolkit toolkit = all.without(ValueType.TechniqueNames.split(options.get(Option.DISABLE)));
    boolean needsModel = lazy != null || !toolkit.modelSpaceNames().isEmpty();
    return new SearchSettings(
        options.get(Option.WORKERS),
        Math.min(options.get(Option.WIDTH), options.get(Option.WORKERS)),
        (long) options.get(Option.REPLICA_MEMORY) << 20,
        options.get(Option.BALANCER).equals("learned"),
        options.get(Option.SEED),
        options.get(Option.GAP),
        options.get(Option.PRESOLVE),
        needsModel ? toolkit.withView(new ModelView(formulation, lazy)) : toolkit,
        instrumentation.stress());
  }

  private static <T> List<T> plus(List<T> list, T element) {
    List<T> longer = new ArrayList<>(list);
    longer.add(Objects.requireNonNull(element, "a plug-in's factory is null"));
    return List.copyOf(longer);
  }
}
