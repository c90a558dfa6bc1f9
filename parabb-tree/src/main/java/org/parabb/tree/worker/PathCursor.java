package org.parabb.tree.worker;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.parabb.conflict.domain.BoundList;
import org.parabb.conflict.domain.Domain;
import org.parabb.model.core.EntryList;
import org.parabb.tree.node.Path;
import org.parabb.tree.replica.Replica;

/**
 * Moves a worker's domain about the tree. Going to another node undoes the trail to the last step
 * that the two paths share and applies the rest, so a child, a sibling and a distant node are all
 * reached the same way, each at the cost of the difference.
 */
final class PathCursor {
  private final Replica replica;
  private final Domain domain;

  /**
   * The steps that are applied and propagated, from the root, and the trail's length after each.
   */
  private final List<Path> steps = new ArrayList<>();

  private final IntArrayList trailSizes = new IntArrayList();
  private final List<Path> missing = new ArrayList<>();
  private final EntryList fixings = new EntryList();
  private int inferences;

  PathCursor(Replica replica) {
    this.replica = replica;
    domain = replica.domain();
  }

  /** Moves to the end of a path, and returns whether propagation leaves it feasible. */
  @SuppressWarnings("ReferenceEquality") // Paths share their common steps as objects.
  boolean moveTo(Path target) {
    fixings.clear();
    if (steps.isEmpty() && !enterRoot()) {
      return false;
    }
    Path shared = target;
    missing.clear();
    while (shared.length() >= steps.size() || steps.get(shared.length()) != shared) {
      missing.add(shared);
      shared = shared.parent();
    }
    steps.subList(shared.length() + 1, steps.size()).clear();
    trailSizes.size(steps.size());
    domain.backtrack(trailSizes.topInt());
    replica.work().add(30 + 20L * missing.size());
    for (int k = missing.size() - 1; k >= 0; k--) {
      int before = domain.trail().size();
      missing.get(k).applyLastStep(domain);
      if (!replica.propagate()) {
        return false;
      }
      inferences = domain.trail().size() - before - 1;
      push(missing.get(k));
    }
    return true;
  }

  /** Returns how many bounds the last step of the last move implied. */
  int inferences() {
    return Math.max(0, inferences);
  }

  /** Applies a bound that holds for all improving solutions of the current node. */
  void fix(int side, double bound) {
    fixings.add(side, bound);
    domain.assume(side, bound);
  }

  /** Returns the path that the current node's children extend, with its fixings. */
  Path seal() {
    if (fixings.size() > 0) {
      push(steps.get(steps.size() - 1).thenAssume(BoundList.of(fixings)));
      fixings.clear();
    }
    return steps.get(steps.size() - 1);
  }

  private boolean enterRoot() {
    if (!replica.propagate()) {
      return false;
    }
    domain.commit();
    push(Path.ROOT);
    return true;
  }

  private void push(Path step) {
    steps.add(step);
    trailSizes.add(domain.trail().size());
  }
}
