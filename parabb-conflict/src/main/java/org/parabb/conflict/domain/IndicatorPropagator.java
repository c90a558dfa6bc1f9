package org.parabb.conflict.domain;

import java.util.List;
import org.parabb.conflict.Sides;
import org.parabb.model.core.IndicatorBound;
import org.parabb.model.core.IndicatorBounds;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.numerics.Tolerances;

/**
 * Propagates a problem's {@link IndicatorBound}s. Each is an implication from a literal to a bound
 * of zero, and so also from a bound that excludes zero to the opposite literal.
 */
public final class IndicatorPropagator extends Propagator implements Explainer {
  /** A bound this far from zero excludes it beyond any tolerance. */
  private static final double CLEAR_OF_ZERO = 100 * Tolerances.FEASIBILITY;

  private final List<IndicatorBound> indicators;

  /** One line for each side, of the indicators that a rise of it can fire. */
  private final SparseMatrix watchers;

  private boolean allAreDue = true;

  /** Joins a domain whose trail is empty. */
  public IndicatorPropagator(Domain domain, IndicatorBounds all) {
    super(domain);
    indicators = all.all();
    SparseMatrix.Builder watched = new SparseMatrix.Builder();
    for (IndicatorBound each : indicators) {
      watched.add(literal(each), 1);
      if (Sides.opposite(limited(each)) != literal(each)) {
        watched.add(Sides.opposite(limited(each)), 1);
      }
      watched.endLine();
    }
    watchers = watched.build(2 * domain.columnCount()).transpose();
  }

  /** Returns the index of the indicator behind a reason that this propagator noted. */
  public static int indicatorOf(int reason) {
    return reason / 2;
  }

  @Override
  protected boolean hasPendingWork() {
    return allAreDue;
  }

  @Override
  protected void propagate() {
    for (int index = 0; allAreDue && index < indicators.size(); index++) {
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
    IndicatorBound fired = indicators.get(indicatorOf(index));
    if (index % 2 == 0) {
      premises.add(literal(fired), trueBound(fired), end);
    } else {
      premises.addContradiction(Sides.opposite(limited(fired)), 0, end);
    }
  }

  /** The reason that it notes is twice the indicator's index, plus one for the contrapositive. */
  private void fire(int index) {
    IndicatorBound each = indicators.get(index);
    if (domain.bound(literal(each)) >= trueBound(each)) {
      domain.tighten(limited(each), 0, cause, 2 * index);
    } else if (domain.bound(Sides.opposite(limited(each))) > CLEAR_OF_ZERO) {
      domain.tighten(Sides.opposite(literal(each)), 1 - trueBound(each), cause, 2 * index + 1);
    }
  }

  private static int literal(IndicatorBound each) {
    return each.value() ? Sides.lower(each.binary()) : Sides.upper(each.binary());
  }

  private static double trueBound(IndicatorBound each) {
    return Sides.fixingBound(literal(each));
  }

  private static int limited(IndicatorBound each) {
    return Sides.ofTerm(each.column(), -each.sign());
  }
}
