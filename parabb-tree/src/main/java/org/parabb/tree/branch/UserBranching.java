package org.parabb.tree.branch;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.parabb.model.Model;
import org.parabb.model.PluginException;
import org.parabb.model.Point;
import org.parabb.model.Variable;
import org.parabb.model.extension.Guard;
import org.parabb.model.extension.ModelView;
import org.parabb.model.extension.Plugins;
import org.parabb.tree.BranchingContext;
import org.parabb.tree.BranchingRule;
import org.parabb.tree.replica.NodeLp;
import org.parabb.tree.replica.Replica;

/** Asks a worker's instances of the user's branching rules, and is their context. */
public final class UserBranching implements BranchingContext {
  /** What {@link #choose} returns if no rule chose. */
  public static final int NO_CHOICE = -1;

  private final Replica replica;
  private final NodeLp node;
  private final Plugins<BranchingRule> plugins;
  private final List<BranchingRule> rules;
  private final IntArrayList candidateColumns = new IntArrayList();
  private List<Variable> candidates = List.of();
  private @Nullable Point relaxation;

  /** Instantiates the toolkit's rules for one worker. */
  public UserBranching(Replica replica, NodeLp node) {
    this.replica = replica;
    this.node = node;
    plugins = replica.shared().toolkit().branchingRules();
    rules = plugins.instantiate();
  }

  /** Returns the fractional column of the node that the first rule to make a choice has chosen. */
  public int choose() {
    if (rules.isEmpty()) {
      return NO_CHOICE;
    }
    listCandidates();
    for (int index = 0; index < rules.size() && !candidates.isEmpty(); index++) {
      BranchingRule rule = rules.get(index);
      Optional<Variable> choice = Guard.call(plugins.title(index), () -> rule.choose(this));
      if (choice.isPresent()) {
        int place = candidates.indexOf(choice.get());
        if (place < 0) {
          throw new PluginException(
              plugins.title(index)
                  + " chose "
                  + choice.get()
                  + "; choose one of context.candidates()",
              null);
        }
        return candidateColumns.getInt(place);
      }
    }
    return NO_CHOICE;
  }

  private void listCandidates() {
    List<Variable> variables = new ArrayList<>();
    candidateColumns.clear();
    for (int column : node.integerColumns()) {
      Variable variable = node.isFractional(column) ? view().variableOf(column) : null;
      if (variable != null && model().isInteger(variable.index())) {
        variables.add(variable);
        candidateColumns.add(column);
      }
    }
    replica.work().add(500 + 2L * node.integerColumns().length + 30L * variables.size());
    candidates = List.copyOf(variables);
    relaxation = null;
  }

  @Override
  public List<Variable> candidates() {
    return candidates;
  }

  @Override
  public Model model() {
    return view().formulation().model();
  }

  @Override
  public Point relaxation() {
    if (relaxation == null) {
      relaxation = view().toModel(node.values(), replica.work());
    }
    return relaxation;
  }

  @Override
  public int depth() {
    return node.depth();
  }

  @Override
  public long nextRandom() {
    return replica.random().nextLong();
  }

  @Override
  public void addWork(long ticks) {
    replica.work().add(Guard.checkedTicks(ticks));
  }

  private ModelView view() {
    return Objects.requireNonNull(replica.shared().toolkit().view());
  }
}
