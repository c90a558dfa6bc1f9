package org.parabb.model;

import java.util.Optional;
import org.parabb.model.core.FeasibilityCheck;

/**
 * Checks a point against a model by the rule that every solution from the solver passes: bounds,
 * integrality and rows hold to 1e-6, absolutely. A row is also forgiven rounding noise of 1e-14
 * times its largest term.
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
    return FeasibilityCheck.holds(model.asStated(), values);
  }

  /**
   * Returns the largest violation, even if it is within the tolerance; empty if there is none.
   *
   * @throws IllegalArgumentException unless there is one value for each column
   */
  public static Optional<Violation> worstViolation(Model model, double[] values) {
    model.requireOnePerColumn(values);
    FeasibilityCheck.Worst worst = FeasibilityCheck.locateWorst(model.asStated(), values);
    if (worst.amount() == 0) {
      return Optional.empty();
    }
    Violation.Kind kind =
        switch (worst.kind()) {
          case BOUND -> Violation.Kind.BOUND;
          case INTEGRALITY -> Violation.Kind.INTEGRALITY;
          case ROW -> Violation.Kind.ROW;
        };
    String name =
        kind == Violation.Kind.ROW ? model.rowName(worst.index()) : model.columnName(worst.index());
    return Optional.of(new Violation(kind, name, worst.amount()));
  }
}
