package org.parabb.conflict.domain;

import java.util.List;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.core.Switch;
import org.parabb.model.core.Switches;
import org.parabb.model.core.Tolerances;

/**
 * Propagates a problem's {@link Switch}es. Each is an implication from a literal to a bound of
 * zero, and so also from a bound that excludes zero to the opposite literal.
 */
public final class SwitchPropagator extends Propagator implements Explainer {
  /** A bound this far from zero excludes it beyond any tolerance. */
  private static final double CLEAR_OF_ZERO = 100 * Tolerances.FEASIBILITY;

  private final List<Switch> switches;

  /** One line for each side, of the switches that a rise of it can fire. */
  private final SparseMatrix watchers;

  private boolean allAreDue = true;

  /** Joins a domain whose trail is empty. */
  public SwitchPropagator(Domain domain, Switches all) {
    super(domain);
    switches = all.all();
    SparseMatrix.Builder watched = new SparseMatrix.Builder();
    for (Switch each : switches) {
      watched.add(literal(each), 1);
      if (Sides.opposite(limited(each)) != literal(each)) {
        watched.add(Sides.opposite(limited(each)), 1);
      }
      watched.endLine();
    }
    watchers = watched.build(2 * domain.columnCount()).transpose();
  }

  @Override
  protected boolean hasPendingWork() {
    return allAreDue;
  }

  @Override
  protected void propagate() {
    for (int index = 0; allAreDue && index < switches.size(); index++) {
      fire(index);
    }
    allAreDue = false;
    for (; seen < domain.trail().size(); seen++) {
      int side = domain.trail().side(seen);
      for (int entry = watchers.starts()[side]; entry < watchers.starts()[side + 1]; entry++) {
        fire(watchers.indices()[entry]);
      }
      domain.work().add(4 + 10L * watchers.length(side));
    }
  }

  @Override
  protected void backtrack(int size) {}

  @Override
  public void explain(int index, int side, double bound, int end, Premises premises) {
    Switch fired = switches.get(index / 2);
    if (index % 2 == 0) {
      premises.add(literal(fired), trueBound(fired), end);
    } else {
      premises.addContradiction(Sides.opposite(limited(fired)), 0, end);
    }
  }

  /** The reason that it notes is twice the switch's index, plus one for the contrapositive. */
  private void fire(int index) {
    Switch each = switches.get(index);
    if (domain.bound(literal(each)) >= trueBound(each)) {
      domain.tighten(limited(each), 0, cause, 2 * index);
    } else if (domain.bound(Sides.opposite(limited(each))) > CLEAR_OF_ZERO) {
      domain.tighten(Sides.opposite(literal(each)), 1 - trueBound(each), cause, 2 * index + 1);
    }
  }

  private static int literal(Switch each) {
    return each.value() ? Sides.lower(each.binary()) : Sides.upper(each.binary());
  }

  private static double trueBound(Switch each) {
    return Sides.fixingBound(literal(each));
  }

  private static int limited(Switch each) {
    return Sides.ofTerm(each.column(), -each.sign());
  }
}
