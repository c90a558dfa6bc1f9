package org.parabb.cuts.generator;

import org.parabb.conflict.Sides;
import org.parabb.conflict.clique.VariableBounds;

/**
 * Relaxes an inequality over an LP's variables to a {@link BaseRow} (Marchand and Wolsey). Each
 * variable is replaced by its slack from the nearest bound. For a continuous one that may be a
 * variable bound, which passes weight to a binary; its slack is dropped if the coefficient is
 * positive. The cost is linear in the inequality's length.
 */
final class BoundSubstitution {
  /** The coefficients that variable bounds pass to their binaries, and the constant. */
  private final LinearForm induced = new LinearForm();

  private final BaseRow row;

  BoundSubstitution(BaseRow row) {
    this.row = row;
  }

  /**
   * Fills the row from {@code sign * form <= 0}; fails if a variable is free.
   *
   * @param dropsOutflows whether a continuous term of positive sign goes to its lower bound, even
   *     if its upper one is nearer
   */
  boolean apply(LpVariables variables, LinearForm form, double sign, boolean dropsOutflows) {
    row.clear();
    induced.reset(variables.count());
    induced.addConstant(sign, form.constant());
    variables.work().add(2 * Ticks.ROW + Ticks.SLACK * form.size());
    for (int entry = 0; entry < form.size(); entry++) {
      int variable = form.variable(entry);
      double coefficient = sign * form.coefficient(variable);
      if (coefficient != 0
          && variables.kind(variable) == LpVariables.Kind.CONTINUOUS
          && !substituteContinuous(
              variables, variable, coefficient, dropsOutflows && coefficient > 0)) {
        return false;
      }
    }
    for (int entry = 0; entry < form.size(); entry++) {
      int variable = form.variable(entry);
      double coefficient = sign * form.coefficient(variable);
      if (coefficient != 0 && variables.kind(variable) != LpVariables.Kind.CONTINUOUS) {
        coefficient += induced.coefficient(variable);
        induced.erase(variable);
        if (!substituteInteger(variables, variable, coefficient)) {
          return false;
        }
      }
    }
    for (int entry = 0; entry < induced.size(); entry++) {
      int binary = induced.variable(entry);
      substituteInteger(variables, binary, induced.coefficient(binary));
    }
    variables.work().add(Ticks.SLACK * (2 * induced.size() + row.continuous.size()));
    row.setLimit(-induced.constant(), induced.constantMagnitude());
    return true;
  }

  private boolean substituteContinuous(
      LpVariables variables, int variable, double coefficient, boolean drops) {
    int slack =
        drops
            ? variables.droppingSlack(variable, coefficient)
            : variables.nearestSlack(variable, coefficient);
    if (slack == LpVariables.NO_SLACK) {
      return false;
    }
    int side = LpVariables.sideOf(slack);
    if (LpVariables.isVariableSlack(slack)) {
      VariableBounds bounds = variables.variableBounds();
      int bound = variables.variableBound(side);
      induced.add(bounds.binary(bound), coefficient, bounds.coefficient(bound));
      induced.addConstant(coefficient, bounds.constant(bound));
    } else {
      induced.addConstant(coefficient, variables.bound(side));
    }
    double signed = Sides.signed(side, coefficient);
    if (signed < 0) {
      row.addContinuous(slack, -signed, variables.slackValue(slack));
    }
    return true;
  }

  private boolean substituteInteger(LpVariables variables, int variable, double coefficient) {
    if (coefficient == 0) {
      return true;
    }
    if (variables.kind(variable) == LpVariables.Kind.FIXED) {
      induced.addConstant(coefficient, variables.lower(variable));
      return true;
    }
    int side = Sides.lower(variable);
    double value = variables.value(variable) - variables.bound(side);
    double fromUpper = variables.bound(Sides.upper(variable)) - variables.value(variable);
    if (fromUpper < value) {
      side = Sides.upper(variable);
      value = fromUpper;
    }
    if (value == Double.POSITIVE_INFINITY) {
      return false;
    }
    induced.addConstant(coefficient, variables.bound(side));
    row.addInteger(
        LpVariables.simpleSlack(side),
        Sides.signed(side, coefficient),
        value,
        variables.range(variable));
    return true;
  }
}
