package org.parabb.parallel.search;

import java.util.List;
import java.util.function.UnaryOperator;
import org.parabb.model.core.Problem;
import org.parabb.presolve.engine.Component;
import org.parabb.tree.replica.SolutionGate;

/**
 * Solves a problem whose components are independent.
 *
 * <p>All but the largest start at once, and are solved exactly. Mostly they are tiny and end in
 * their first turn. The largest is then searched as the whole problem with the others fixed: their
 * cost is its objective constant, so the user's gap means the same, and its solutions pass the gate
 * of the whole. If the others take long, the largest joins their {@link Interleaving} instead.
 */
final class ComponentSearch extends StagedSearch {
  /** How long the largest component waits for others that did not end in their first turn. */
  private static final long PATIENCE_TICKS = 50_000_000;

  private final Problem whole;
  private final Component largest;
  private final SolutionGate gate;
  private final Interleaving interleaving;
  private boolean largestWaits = true;

  /** Takes two or more components, the largest last. */
  ComponentSearch(
      Problem whole, List<Component> components, SolutionGate gate, SearchContext context) {
    super(context);
    this.whole = whole;
    this.gate = gate;
    int count = components.size();
    largest = components.get(count - 1);
    interleaving = new Interleaving(whole, count, gate, context);
    for (Component component : components.subList(0, count - 1)) {
      interleaving.add(component);
    }
    context.count("components", count);
    String size = PresolveLog.size(largest.problem());
    context.log().accept(count + " independent components; the largest has " + size);
  }

  @Override
  void begin() {
    enter(interleaving, this::readInterleaving);
  }

  private SearchState readInterleaving(SearchState reached) {
    if (largestWaits && reached.status() == null) {
      if (interleaving.hasSolvedAllAdded()) {
        searchLargestAlone(interleaving.point());
      } else if (interleaving.isIdle() || interleaving.laterTurnTicks() > PATIENCE_TICKS) {
        interleaving.add(largest);
        largestWaits = false;
      }
    }
    return reached;
  }

  /** Starts on the largest component, given the others' optima and zeros in its own columns. */
  private void searchLargestAlone(double[] others) {
    UnaryOperator<double[]> expansion =
        point -> {
          double[] values = others.clone();
          largest.embed(point, values);
          return values;
        };
    Problem rest =
        largest
            .problem()
            .withObjective(largest.problem().cost(), whole.objective(others))
            .withDebugSolution(largest.problem().debugSolution());
    enter(
        context.directSearch(rest, new MappingGate(expansion, whole, gate)),
        reached -> lift(reached, expansion));
  }
}
