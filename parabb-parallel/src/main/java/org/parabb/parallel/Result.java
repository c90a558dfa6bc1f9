package org.parabb.parallel;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.parabb.model.Status;

/** The immutable outcome of a solve. Objective and bound are in the model's own sense. */
public final class Result {
  private final Status status;
  private final double objective;
  private final double bound;
  private final double @Nullable [] values;
  private final @Nullable Duals duals;
  private final Statistics statistics;

  /** Takes over {@code values}. An objective or a bound that is not finite stands for none. */
  Result(
      Status status,
      double objective,
      double bound,
      double @Nullable [] values,
      @Nullable Duals duals,
      Statistics statistics) {
    this.status = status;
    this.objective = objective;
    this.bound = bound;
    this.values = values;
    this.duals = duals;
    this.statistics = statistics;
  }

  /** Returns why the solve ended. */
  public Status status() {
    return status;
  }

  /** Returns the objective value of the best solution, constant included; empty if none. */
  public OptionalDouble objective() {
    return ObjectiveValues.ifFinite(objective);
  }

  /** Returns a value that no solution can improve on; empty if there is no finite one. */
  public OptionalDouble bound() {
    return ObjectiveValues.ifFinite(bound);
  }

  /**
   * Returns |objective - bound| / |objective|. It is zero if the two are equal, and empty if either
   * is missing or the quotient is infinite.
   */
  public OptionalDouble gap() {
    return ObjectiveValues.gap(objective, bound);
  }

  /** Returns whether a solution was found, optimal or not. */
  public boolean hasSolution() {
    return values != null;
  }

  /**
   * Returns a new array with the best solution's value for each column.
   *
   * @throws IllegalStateException if there is no solution
   */
  public double[] values() {
    if (values == null) {
      throw new IllegalStateException(
          "the solve ended as " + status.label() + " with no solution; ask hasSolution() first");
    }
    return values.clone();
  }

  /** Returns whether the model has no integer columns and was solved to optimality. */
  public boolean hasDuals() {
    return duals != null;
  }

  /**
   * Returns a new array with each row's dual: the rate at which the optimum, in the model's own
   * sense, changes as the row's binding bound rises.
   *
   * @throws IllegalStateException unless {@link #hasDuals}
   */
  public double[] duals() {
    return requireDuals().ofRows().clone();
  }

  /**
   * Returns a new array with each column's reduced cost: its cost less the sum of its coefficients
   * times their rows' {@link #duals}.
   *
   * @throws IllegalStateException unless {@link #hasDuals}
   */
  public double[] reducedCosts() {
    return requireDuals().ofColumns().clone();
  }

  /** Returns what the solve took. */
  public Statistics statistics() {
    return statistics;
  }

  @Override
  public String toString() {
    return "Result[" + status.label() + ", objective " + objective + ", bound " + bound + "]";
  }

  private Duals requireDuals() {
    if (duals == null) {
      throw new IllegalStateException(
          "only an optimal model with no integer columns has duals; ask hasDuals() first");
    }
    return duals;
  }
}
