package org.parabb.tree.worker;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.parabb.conflict.domain.Domain;
import org.parabb.conflict.symmetry.Symmetry;
import org.parabb.conflict.symmetry.SymmetryBreaker;
import org.parabb.model.core.EntryList;
import org.parabb.tree.node.Path;
import org.parabb.tree.replica.Audit;
import org.parabb.tree.replica.Incumbent;
import org.parabb.tree.replica.NodePropagator;

/**
 * Moves a worker's domain about the tree. Going to another node undoes the trail to the last step
 * that the two paths share and applies the rest, so a child, a sibling and a distant node are all
 * reached the same way, each at the cost of the difference.
 */
final class PathCursor {
  /** Symmetry and the rows could push unbounded columns along for ever. */
  private static final int SYMMETRY_PASSES = 20;

  /**
   * On the way to a distant node, only one step in so many is propagated, and the last two: the
   * parent, for the sibling to start from, and the node. Symmetry needs every step propagated.
   */
  private static final int STEPS_PER_PROPAGATION = 8;

  /** The trail's length after a step that was not propagated, and so cannot be returned to. */
  private static final int UNSETTLED = -1;

  private final Incumbent incumbent;
  private final Audit audit;
  private final NodePropagator propagator;
  private final Domain domain;

  /** The steps that are applied, from the root, and the trail's length after each. */
  private final List<Path> steps = new ArrayList<>();

  private final IntArrayList trailSizes = new IntArrayList();
  private final List<Path> missing = new ArrayList<>();
  private final EntryList fixings = new EntryList();
  private final EntryList awaitedGlobalBounds = new EntryList();
  private final List<Runnable> awaitedAtRoot = new ArrayList<>();
  private SymmetryBreaker symmetry;
  private double rootCutOff;
  private int inferences;

  PathCursor(Domain domain, Incumbent incumbent, Audit audit, NodePropagator propagator) {
    this.domain = domain;
    this.incumbent = incumbent;
    this.audit = audit;
    this.propagator = propagator;
    symmetry = new SymmetryBreaker(domain, Symmetry.NONE);
  }

  /** Has a group's symmetry broken from now on. The cursor must be at the root. */
  void breakSymmetry(Symmetry group) {
    symmetry = new SymmetryBreaker(domain, group);
  }

  /** Moves to the end of a path, and returns whether propagation leaves it feasible. */
  boolean moveTo(Path target) {
    fixings.clear();
    if ((steps.isEmpty() || isRootOutdated()) && !enterRoot()) {
      return false;
    }
    int shared = target.commonLength(steps.get(steps.size() - 1));
    while (trailSizes.getInt(shared) == UNSETTLED) {
      shared--;
    }
    missing.clear();
    for (Path step = target; step.length() > shared; step = step.parent()) {
      missing.add(step);
    }
    steps.subList(shared + 1, steps.size()).clear();
    trailSizes.size(steps.size());
    domain.backtrack(trailSizes.topInt());
    symmetry.backtrack(shared);
    domain.work().add(30 + 20L * missing.size());
    for (int k = missing.size() - 1; k >= 0; k--) {
      if (!take(missing.get(k), k)) {
        return false;
      }
    }
    return !missing.isEmpty() || reduceBySymmetry(false);
  }

  /**
   * Applies a step with {@code remaining} more to come, and returns false if it proves infeasible.
   */
  private boolean take(Path step, int remaining) {
    int before = domain.trail().size();
    if (step.side() >= 0) {
      symmetry.branch(step.length(), step.side(), step.bound());
    }
    step.applyLastStep(domain);
    if (remaining > 1
        && step.length() % STEPS_PER_PROPAGATION != 0
        && symmetry.isIdle()
        && !domain.isInfeasible()) {
      steps.add(step);
      trailSizes.add(UNSETTLED);
      return true;
    }
    if (!propagator.propagate() || !reduceBySymmetry(remaining > 0)) {
      return false;
    }
    inferences = domain.trail().size() - before - 1;
    push(step);
    return true;
  }

  /** Propagates the node's fixings, by symmetry too, and returns whether it is still feasible. */
  boolean propagate() {
    return propagator.propagate() && reduceBySymmetry(false);
  }

  private boolean reduceBySymmetry(boolean inPassing) {
    for (int pass = 0; pass < SYMMETRY_PASSES; pass++) {
      boolean wasInside = audit.isInside();
      boolean reduced = inPassing ? symmetry.reduceInPassing() : symmetry.reduce();
      audit.checkSymmetry(wasInside);
      if (!reduced) {
        break;
      }
      if (domain.isInfeasible() || !propagator.propagate()) {
        return false;
      }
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
    if (steps.size() == 1) {
      // What holds at the root holds everywhere.
      propagator.commit();
      fixings.clear();
    } else if (fixings.size() > 0) {
      push(steps.get(steps.size() - 1).thenAssume(fixings));
      fixings.clear();
    }
    return steps.get(steps.size() - 1);
  }

  /** Has a global bound applied at the next move, which then goes by way of the root. */
  void awaitGlobalBound(int side, double bound) {
    if (bound > domain.globalBound(side)) {
      awaitedGlobalBounds.add(side, bound);
    }
  }

  /** Has something done at the next move, while the trail is empty. */
  void awaitAtRoot(Runnable action) {
    awaitedAtRoot.add(action);
  }

  private boolean isRootOutdated() {
    return awaitedGlobalBounds.size() > 0
        || !awaitedAtRoot.isEmpty()
        || propagator.hasGlobalNews()
        || incumbent.cutOff() < rootCutOff;
  }

  private boolean enterRoot() {
    steps.clear();
    trailSizes.clear();
    if (domain.trail().size() > 0 || domain.isInfeasible()) {
      domain.backtrack(0);
    }
    for (Runnable action : awaitedAtRoot) {
      action.run();
    }
    awaitedAtRoot.clear();
    for (int k = 0; k < awaitedGlobalBounds.size(); k++) {
      domain.assume(awaitedGlobalBounds.index(k), awaitedGlobalBounds.value(k));
    }
    awaitedGlobalBounds.clear();
    rootCutOff = incumbent.cutOff();
    if (!propagator.commit()) {
      return false;
    }
    push(Path.ROOT);
    return true;
  }

  private void push(Path step) {
    steps.add(step);
    trailSizes.add(domain.trail().size());
  }
}
