package org.parabb.model.convert;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.parabb.model.Model;
import org.parabb.model.SolutionChecker;
import org.parabb.model.core.Decimals;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.numerics.Tolerances;

/**
 * Finds the numbers of a model that slow a solve down, or that doubles cannot meet to 1e-6. It
 * names the worst place of each kind, with the remedy.
 */
public final class NumericalRisks {
  /** What each line of the log about one starts with. */
  public static final String PREFIX = "Warning: ";

  /**
   * Beyond this ratio, the smaller term of a sum keeps so few digits that LPs need higher
   * precision.
   */
  private static final double WIDEST_ROW = 1e9;

  private static final double WIDEST_OBJECTIVE = 1e12;

  /** From here on, neighbouring doubles are further apart than the tolerance. */
  private static final double LARGEST_VALUE = 1e10;

  /** Above this coefficient, an integer within its tolerance moves a row by more than ten units. */
  private static final double LARGEST_BIG_M = 1e7;

  /** The largest figure of one kind so far, and the row or column that has it. */
  private static final class Worst {
    double figure;
    int index = -1;

    Worst(double threshold) {
      figure = threshold;
    }

    void note(double candidate, int place) {
      if (candidate > figure && candidate < Double.POSITIVE_INFINITY) {
        figure = candidate;
        index = place;
      }
    }

    void report(List<String> risks, IntFunction<String> subject, String remedy) {
      if (index >= 0) {

        risks.add(subject.apply(index) + Decimals.toText(figure, 2) + remedy);
      }
    }
  }

  private NumericalRisks() {}

  /** Returns a sentence for each kind of risk that a model has, in one pass over it. */
  public static List<String> of(Formulation formulation) {
    Model model = formulation.model();
    Problem problem = formulation.problem();
    Worst spread = new Worst(WIDEST_ROW);
    Worst bigM = new Worst(LARGEST_BIG_M);
    Worst side = new Worst(LARGEST_VALUE);
    SparseMatrix rows = problem.rows();
    for (int row = 0; row < model.rowCount(); row++) {
      double smallest = Double.POSITIVE_INFINITY;
      double largest = 0;
      double largestOnInteger = 0;
      for (int entry = rows.starts()[row]; entry < rows.starts()[row + 1]; entry++) {
        double magnitude = Math.abs(rows.values()[entry]);
        smallest = Math.min(smallest, magnitude);
        largest = Math.max(largest, magnitude);
        largestOnInteger =
            problem.integer()[rows.indices()[entry]]
                ? Math.max(largestOnInteger, magnitude)
                : largestOnInteger;
      }
      spread.note(largest / smallest, row);
      bigM.note(largestOnInteger, row);
      side.note(Math.abs(model.rowLower(row)), row);
      side.note(Math.abs(model.rowUpper(row)), row);
    }
    List<String> risks = new ArrayList<>();
    spread.report(
        risks,
        row -> "the coefficients of row " + model.rowName(row) + " differ by a factor of ",
        ", which may slow the solve down; change the variables' units");
    bigM.report(
        risks,
        row -> "row " + model.rowName(row) + " multiplies an integer by ",
        ", which makes the relaxation weak; use a smaller number, or an indicator");
    side.report(
        risks,
        row -> "row " + model.rowName(row) + " has a bound of ",
        ", too large to meet to 1e-6; scale the row down");
    checkColumns(model, risks);
    return risks;
  }

  /** Returns a sentence if a solution passed its check only by a row's rounding noise. */
  public static Optional<String> ofSolution(Model model, double[] values) {
    return SolutionChecker.worstViolation(model, values)
        .filter(violation -> violation.amount() > Tolerances.FEASIBILITY)
        .map(
            violation ->
                "the solution misses row "
                    + violation.name()
                    + " by "
                    + Decimals.toText(violation.amount(), 2)
                    + ", which is rounding noise beside its largest term; use smaller numbers");
  }

  private static void checkColumns(Model model, List<String> risks) {
    Worst bound = new Worst(LARGEST_VALUE);
    Worst cost = new Worst(0);
    double smallestCost = Double.POSITIVE_INFINITY;
    for (int column = 0; column < model.columnCount(); column++) {
      bound.note(Math.abs(model.columnLower(column)), column);
      bound.note(Math.abs(model.columnUpper(column)), column);
      double magnitude = Math.abs(model.cost(column));
      cost.note(magnitude, column);
      smallestCost = magnitude > 0 ? Math.min(smallestCost, magnitude) : smallestCost;
    }
    bound.report(
        risks,
        column -> "column " + model.columnName(column) + " has a bound of ",
        ", too large to meet to 1e-6; use infinity or larger units");
    Worst spread = new Worst(WIDEST_OBJECTIVE);
    spread.note(cost.figure / smallestCost, cost.index);
    spread.report(
        risks,
        column ->
            "the cost of " + model.columnName(column) + " exceeds the smallest by a factor of ",
        ", which may slow the solve down; optimise them in turn");
  }
}
