package org.parabb.presolve.postsolve;

/** A multiple of an equation was subtracted from the objective; its dual takes that back. */
public record CostShift(int row, double multiple) implements Step {
  @Override
  public void undoDual(BasicSolution solution) {
    solution.rowDuals()[row] += multiple;
  }
}
