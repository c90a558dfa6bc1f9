package org.parabb.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.parabb.model.core.FeasibilityCheck;
import org.parabb.model.numerics.Tolerances;

/**
 * Checks a point against a model by the rule that every solution from the solver passes: bounds,
 * integrality and rows hold to 1e-6, absolutely. A row is also forgiven rounding noise of 1e-14
 * times its largest term. A value within 1e-6 of zero counts as zero in a semi-continuous column or
 * a special ordered set.
 */
public final class SolutionChecker {
  private SolutionChecker() {}

  /**
   * Returns whether {@code values} is a solution of the model.
   *
   * @throws IllegalArgumentException unless there is one value for each column
   */
  public static boolean isFeasible(Model model, double[] values) {
    model.requireOnePerColumn(values);
    return FeasibilityCheck.holds(model.bindingAt(values), values)
        && model.specialOrderedSets().stream()
            .allMatch(set -> excess(set, values) <= Tolerances.FEASIBILITY);
  }

  /**
   * Returns the largest violation, even if it is within the tolerance; empty if there is none.
   *
   * @throws IllegalArgumentException unless there is one value for each column
   */
  public static Optional<Violation> worstViolation(Model model, double[] values) {
    model.requireOnePerColumn(values);
    FeasibilityCheck.Worst linear = FeasibilityCheck.locateWorst(model.bindingAt(values), values);
    Optional<Violation> worstSet =
        model.specialOrderedSets().stream()
            .map(
                set ->
                    new Violation(
                        Violation.Kind.SPECIAL_ORDERED_SET, set.name(), excess(set, values)))
            .max(Comparator.comparingDouble(Violation::amount));
    return worstSet
        .filter(set -> linear.yieldsTo(set.amount(), set.amount() <= Tolerances.FEASIBILITY))
        .or(() -> linear.amount() == 0 ? Optional.empty() : Optional.of(named(model, linear)));
  }

  private static Violation named(Model model, FeasibilityCheck.Worst worst) {
    int index = worst.index();
    return switch (worst.kind()) {
      case BOUND -> new Violation(Violation.Kind.BOUND, model.columnName(index), worst.amount());
      case INTEGRALITY ->
          new Violation(Violation.Kind.INTEGRALITY, model.columnName(index), worst.amount());
      case ROW -> new Violation(Violation.Kind.ROW, model.rowName(index), worst.amount());
    };
  }

  /** Returns the largest, over the pairs that may not both be nonzero, of the smaller magnitude. */
  private static double excess(SpecialOrderedSet set, double[] values) {
    List<Integer> columns = set.columns();
    double largestFarBefore = 0;
    double excess = 0;
    for (int k = set.type(); k < columns.size(); k++) {
      largestFarBefore = Math.max(largestFarBefore, Math.abs(values[columns.get(k - set.type())]));
      excess = Math.max(excess, Math.min(largestFarBefore, Math.abs(values[columns.get(k)])));
    }
    return excess;
  }
}
