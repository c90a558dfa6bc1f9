package org.parabb.conflict.propagation;

import org.parabb.conflict.Sides;
import org.parabb.model.Model;
import org.parabb.model.numerics.Tolerances;

/**
 * Translates between a user's bounds and those on {@link Sides}. Columns beyond the model's are
 * <em>auxiliary</em>: they restate its disjunctions, and are never shown.
 */
record ModelSides(Model model) {
  boolean isAuxiliary(int side) {
    return Sides.column(side) >= model.columnCount();
  }

  /** Returns the side that a bound limits; refuses a variable of another model. */
  int side(Bound bound) {
    int column = model.indexOf(bound.variable());
    return bound.isUpper() ? Sides.upper(column) : Sides.lower(column);
  }

  /** Returns what a bound asks of its side, rounded up for an integer. */
  double least(Bound bound) {
    int side = side(bound);
    double least = Sides.signed(side, bound.value());
    return model.isInteger(Sides.column(side)) ? Tolerances.ceil(least) : least;
  }

  Bound bound(int side, double least) {
    return new Bound(
        model.variables().get(Sides.column(side)), Sides.isUpper(side), Sides.signed(side, least));
  }

  Bound literal(int side) {
    return bound(side, Sides.fixingBound(side));
  }
}
