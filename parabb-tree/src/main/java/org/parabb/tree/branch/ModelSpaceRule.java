package org.parabb.tree.branch;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.parabb.model.Model;
import org.parabb.model.PluginException;
import org.parabb.model.Point;
import org.parabb.model.Variable;
import org.parabb.model.extension.Guard;
import org.parabb.model.extension.ModelView;
import org.parabb.model.numerics.Tolerances;
import org.parabb.tree.BranchingContext;
import org.parabb.tree.BranchingRule;
import org.parabb.tree.BranchingView;
import org.parabb.tree.IndexedBranchingRule;

/**
 * A user's model-space rule, behind a {@link Guard}, with the view translated into the user's
 * variables.
 */
final class ModelSpaceRule implements IndexedBranchingRule {
  private final BranchingRule rule;
  private final String title;
  private final ModelView modelView;
  private final Model model;

  ModelSpaceRule(BranchingRule rule, String title, ModelView modelView) {
    this.rule = rule;
    this.title = title;
    this.modelView = modelView;
    model = modelView.formulation().model();
  }

  @Override
  public String name() {
    return rule.name();
  }

  @Override
  public int choose(BranchingView view) {
    List<Variable> variables = new ArrayList<>();
    IntArrayList columns = new IntArrayList();
    for (int place = 0; place < view.candidateCount(); place++) {
      int column = view.candidate(place);
      Variable variable = isFractional(view, column) ? modelView.variableOf(column) : null;
      if (variable != null && model.isInteger(variable.index())) {
        variables.add(variable);
        columns.add(column);
      }
    }
    view.work().add(30L * view.candidateCount());
    if (variables.isEmpty()) {
      return DECLINED;
    }
    Context context = new Context(view, List.copyOf(variables));
    Optional<Variable> choice = Guard.call(title, () -> rule.choose(context));
    if (choice.isEmpty()) {
      return DECLINED;
    }
    int place = variables.indexOf(choice.get());
    if (place < 0) {
      throw new PluginException(
          title + " chose " + choice.get() + "; choose one of context.candidates()", null);
    }
    return columns.getInt(place);
  }

  /** The binary of a violated indicator is a candidate, but is not fractional. */
  private static boolean isFractional(BranchingView view, int column) {
    double value = view.value(column);
    return !Tolerances.isIntegral(value)
        && value > view.localLower(column)
        && value < view.localUpper(column);
  }

  private final class Context implements BranchingContext {
    private final BranchingView view;
    private final List<Variable> candidates;
    private @Nullable Point relaxation;

    Context(BranchingView view, List<Variable> candidates) {
      this.view = view;
      this.candidates = candidates;
    }

    @Override
    public List<Variable> candidates() {
      return candidates;
    }

    @Override
    public Model model() {
      return model;
    }

    @Override
    public Point relaxation() {
      if (relaxation == null) {
        double[] values = new double[view.columnCount()];
        Arrays.setAll(values, view::value);
        relaxation = modelView.toModel(values, view.work());
      }
      return relaxation;
    }

    @Override
    public int depth() {
      return view.depth();
    }

    @Override
    public long nextRandom() {
      return view.random().nextLong();
    }

    @Override
    public void addWork(long ticks) {
      view.work().add(ticks);
    }
  }
}
