package org.parabb.parallel.search;

import java.util.List;
import org.parabb.parallel.master.SearchState;
import org.parabb.parallel.master.Stage;
import org.parabb.parallel.runtime.Phase;
import org.parabb.presolve.engine.Component;

/**
 * Solves a problem whose components are independent.
 *
 * <p>All but the largest start at once, and are solved exactly. Mostly they are tiny and end in
 * their first turn. The stage then {@link #leavesLargest} to the next, as the whole problem with
 * the others fixed: their cost is its objective constant, so the user's gap means the same. If the
 * others take long, the largest joins their {@link Interleaving} instead.
 */
final class ComponentStage implements Stage {
  /** How long the largest component waits for others that did not end in their first turn. */
  private static final long PATIENCE_TICKS = 50_000_000;

  private final Subproblem whole;
  private final Component largest;
  private final Interleaving interleaving;
  private boolean largestWaits = true;

  /** Takes two or more components, the largest last. */
  ComponentStage(Subproblem whole, List<Component> components) {
    this.whole = whole;
    SearchContext context = whole.context();
    int count = components.size();
    largest = components.get(count - 1);
    interleaving = new Interleaving(whole.problem(), count, whole.gate(), context);
    for (Component component : components.subList(0, count - 1)) {
      interleaving.add(component);
    }
    context.count("components", count);
    String size = PresolveLog.size(largest.problem());
    context.log().accept(count + " independent components; the largest has " + size);
  }

  @Override
  public void advance(long nodeQuota) {
    whole.context().runner().enter(Phase.TREE);
    interleaving.advance(nodeQuota);
    boolean waitIsInVain = interleaving.isIdle() || interleaving.laterTurnTicks() > PATIENCE_TICKS;
    if (largestWaits && waitIsInVain && !hasEnded()) {
      interleaving.add(largest);
      largestWaits = false;
    }
  }

  @Override
  public SearchState state() {
    return interleaving.state();
  }

  @Override
  public boolean hasEnded() {
    return state().status() != null || leavesLargest();
  }

  /** Returns whether all other components are solved, and the largest is untouched. */
  boolean leavesLargest() {
    return largestWaits && state().status() == null && interleaving.hasSolvedAllAdded();
  }

  /** Returns the problem that is left then. */
  Subproblem largestAlone() {
    return whole.restrictedTo(largest, interleaving.point());
  }
}
