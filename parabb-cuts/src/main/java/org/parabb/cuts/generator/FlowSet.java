package org.parabb.cuts.generator;

import java.util.ArrayList;
import java.util.List;
import org.parabb.conflict.Sides;
import org.parabb.conflict.clique.VariableBounds;
import org.parabb.model.numerics.CompensatedSum;
import org.parabb.model.numerics.Tolerances;

/**
 * An inequality relaxed to a single node of a fixed-charge network:
 *
 * <pre>
 *   inflows - outflows - s &lt;= b,   0 &lt;= flow[j] &lt;= capacity[j] y[j],   y binary,   s &gt;= 0
 * </pre>
 *
 * <p>A flow is a multiple of a column's slack from a simple bound, if a variable bound on the other
 * side pins the column there while a literal y is false. A binary is its own flow. Every other
 * variable goes to its nearest simple bound, and into s or away.
 *
 * <p>With every flow at {@code capacity * y} the set is a {@link BaseRow} with one term an arc. It
 * is kept in that form, in which a {@link Cover} is a flow cover.
 */
final class FlowSet {
  /** One flow. Arcs are reused from one inequality to the next. */
  static final class Arc {
    /** The flow is {@code scale} times this slack. */
    int flowSlack;

    /** The slack that is the literal y. */
    int switchSlack;

    double scale;
    double capacity;
    boolean inflow;
  }

  /** The knapsack of the arcs; a term's slack is the number of its arc. */
  final BaseRow knapsack = new BaseRow();

  private final List<Arc> arcs = new ArrayList<>();
  private final CompensatedSum limit = new CompensatedSum();
  private double magnitude;
  private double limitOfFlows;
  private boolean hasProperFlow;

  /** Returns b. */
  double limit() {
    return limitOfFlows;
  }

  /** Returns the arc behind a term of the knapsack. */
  Arc arc(int term) {
    return arcs.get(knapsack.slacks[term]);
  }

  /** Relaxes {@code sign * form <= 0}, and returns whether a flow cover may cut the point off. */
  boolean load(LpVariables variables, LinearForm form, double sign) {
    knapsack.clear();
    limit.reset(-sign * form.constant());
    magnitude = Math.abs(form.constant());
    hasProperFlow = false;
    variables.work().add(Ticks.ROW + 2 * Ticks.SLACK * form.size());
    for (int entry = 0; entry < form.size(); entry++) {
      int variable = form.variable(entry);
      double coefficient = sign * form.coefficient(variable);
      if (coefficient != 0 && !addTerm(variables, variable, coefficient)) {
        return false;
      }
    }
    limitOfFlows = limit.value();
    for (int term = 0; term < knapsack.size; term++) {
      Arc arc = arc(term);
      if (arc.inflow != knapsack.coefficients[term] > 0) {
        shift(knapsack.coefficients[term], -1);
      }
    }
    knapsack.setLimit(limit.value(), magnitude);
    return hasProperFlow && knapsack.hasFractional;
  }

  private boolean addTerm(LpVariables variables, int variable, double coefficient) {
    LpVariables.Kind kind = variables.kind(variable);
    int lower = Sides.lower(variable);
    int upper = Sides.upper(variable);
    if (kind == LpVariables.Kind.FIXED) {
      shift(coefficient, variables.lower(variable));
    } else if (kind == LpVariables.Kind.INTEGER && variables.range(variable) == 1) {
      addArc(variables, lower, coefficient, lower, 1);
    } else if (addSwitchedFlow(variables, lower, coefficient)
        || addSwitchedFlow(variables, upper, coefficient)) {
      hasProperFlow = true;
    } else {
      double fromLower = variables.slackValue(LpVariables.simpleSlack(lower));
      double fromUpper = variables.slackValue(LpVariables.simpleSlack(upper));
      int side = fromUpper < fromLower ? upper : lower;
      double value = Math.min(fromLower, fromUpper);
      if (value == Double.POSITIVE_INFINITY) {
        return false;
      }
      shift(coefficient, variables.bound(side));
      if (Sides.signed(side, coefficient) < 0) {
        knapsack.addContinuous(LpVariables.simpleSlack(side), Math.abs(coefficient), value);
      }
    }
    return true;
  }

  private boolean addSwitchedFlow(LpVariables variables, int side, double coefficient) {
    int bound = variables.variableBound(Sides.opposite(side));
    if (bound == VariableBounds.NONE) {
      return false;
    }
    VariableBounds bounds = variables.variableBounds();
    int binary = bounds.binary(bound);
    double slope = bounds.coefficient(bound);
    boolean opensAtOne = Sides.signed(side, slope) > 0;
    double closed = bounds.constant(bound) + (opensAtOne ? 0 : slope);
    if (closed != variables.bound(side) || variables.kind(binary) == LpVariables.Kind.FIXED) {
      return false;
    }
    int literal = opensAtOne ? Sides.lower(binary) : Sides.upper(binary);
    addArc(variables, side, coefficient, literal, Math.abs(slope));
    return true;
  }

  private void addArc(
      LpVariables variables, int side, double coefficient, int literal, double range) {
    int number = knapsack.size;
    if (number == arcs.size()) {
      arcs.add(new Arc());
    }
    Arc arc = arcs.get(number);
    arc.flowSlack = LpVariables.simpleSlack(side);
    arc.switchSlack = LpVariables.simpleSlack(literal);
    arc.scale = Math.abs(coefficient);
    arc.capacity = arc.scale * range;
    arc.inflow = Sides.signed(side, coefficient) > 0;
    shift(coefficient, variables.bound(side));
    double open = variables.slackValue(arc.switchSlack);
    double weight = arc.inflow ? arc.capacity : -arc.capacity;
    if (open >= 1 - Tolerances.INTEGRALITY) {
      knapsack.addInteger(number, -weight, 0, 1);
    } else {
      knapsack.addInteger(number, weight, open, 1);
    }
  }

  private void shift(double coefficient, double bound) {
    if (bound != 0) {
      limit.addProduct(-coefficient, bound);
      magnitude += Math.abs(coefficient * bound);
    }
  }
}
