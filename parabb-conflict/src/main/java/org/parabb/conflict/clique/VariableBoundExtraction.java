package org.parabb.conflict.clique;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.parabb.conflict.Sides;
import org.parabb.model.core.EntryList;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.Tolerances;

/**
 * Collects {@link VariableBounds}. A variable bound is the line through the best bounds known for a
 * side where y = 0 and where y = 1, so rows are first turned into implications: with the rest of a
 * row at its least, a true literal leaves less room for each other column. A row gives a number
 * linear in its length, from its heaviest literals.
 */
final class VariableBoundExtraction {
  private static final int BOUNDS_PER_TERM = 3;

  /** A steeper or flatter line would spoil the cuts that use it. */
  private static final double LARGEST_COEFFICIENT = 1e9;

  private static final double SMALLEST_COEFFICIENT = 1e-5;

  private final Problem problem;
  private final Deductions facts = new Deductions();
  private final IntArrayList binaries = new IntArrayList();
  private final DoubleArrayList coefficients = new DoubleArrayList();
  private final DoubleArrayList constants = new DoubleArrayList();

  VariableBoundExtraction(Problem problem) {
    this.problem = problem;
  }

  VariableBounds extract(Implications implications, WorkCounter work) {
    Knapsack knapsack = new Knapsack(problem);
    for (int row = 0; row < knapsack.rowCount(); row++) {
      if (knapsack.isMixed(row)) {
        readHalf(knapsack, 2 * row);
        readHalf(knapsack, 2 * row + 1);
      }
    }
    for (int k = 0; k < implications.size(); k++) {
      facts.addImplication(implications.literal(k), implications.side(k), implications.bound(k));
    }
    work.add(
        6L * problem.rows().starts()[knapsack.rowCount()]
            + 60L * facts.size()
            + 20L * problem.columnCount());
    return merge();
  }

  private void readHalf(Knapsack knapsack, int half) {
    if (!knapsack.load(half) || knapsack.infiniteTerms > 1) {
      return;
    }
    knapsack.sort();
    EntryList others = knapsack.others;
    for (int other = 0; other < others.size(); other++) {
      double base = Literals.bound(problem, others.index(other));
      if (knapsack.infiniteTerms == 0) {
        readTerm(knapsack, other, base);
      } else if (base == Double.NEGATIVE_INFINITY) {
        readTerm(knapsack, other, 0);
      }
    }
  }

  /** Bounds the opposite of a term's side, which counts as {@code base} in the capacity. */
  private void readTerm(Knapsack knapsack, int other, double base) {
    EntryList items = knapsack.items;
    int side = Sides.opposite(knapsack.others.index(other));
    double coefficient = knapsack.others.value(other);
    boolean integer = problem.integer()[Sides.column(side)];
    // A doubleton has no sum to lose digits in, and its numbers should stay as they were written.
    boolean isDoubleton = items.size() + knapsack.others.size() == 2;
    double margin = integer ? Tolerances.FEASIBILITY : 0;
    double room = knapsack.capacity + margin + (isDoubleton ? 0 : knapsack.error);
    double whenFalse = -(base + room / coefficient);
    double known = Literals.bound(problem, side);
    int count = BOUNDS_PER_TERM * (1 + items.size() / knapsack.others.size());
    for (int item = 0; item < Math.min(count, items.size()); item++) {
      double whenTrue = -(base + (room - items.value(item)) / coefficient);
      if (whenTrue <= known + Tolerances.FEASIBILITY) {
        return;
      }
      facts.addImplication(items.index(item), side, whenTrue);
      if (whenFalse > known) {
        facts.addImplication(Sides.opposite(items.index(item)), side, whenFalse);
      }
    }
  }

  private VariableBounds merge() {
    int sideCount = 2 * problem.columnCount();
    int[] sides = new int[facts.size()];
    for (int fact = 0; fact < sides.length; fact++) {
      sides[fact] = facts.side(fact);
    }
    int[] factStarts = Buckets.starts(sides, sides.length, sideCount);
    int[] order = Buckets.order(sides, factStarts);
    double[] implied = new double[sides.length == 0 ? 0 : sideCount];
    Arrays.fill(implied, Double.NEGATIVE_INFINITY);
    int[] starts = new int[sideCount + 1];
    for (int side = 0; side < sideCount; side++) {
      for (int k = factStarts[side]; k < factStarts[side + 1]; k++) {
        int literal = facts.literal(order[k]);
        implied[literal] = Math.max(implied[literal], facts.boundWithin(order[k], problem));
      }
      for (int k = factStarts[side]; k < factStarts[side + 1]; k++) {
        addLine(side, Sides.column(facts.literal(order[k])), implied);
      }
      starts[side + 1] = binaries.size();
    }
    return new VariableBounds(
        starts, binaries.toIntArray(), coefficients.toDoubleArray(), constants.toDoubleArray());
  }

  /** Adds the line through the bounds that a binary implies, and erases those. */
  private void addLine(int side, int binary, double[] implied) {
    double known = Literals.bound(problem, side);
    double atZero = Sides.signed(side, Math.max(known, implied[Sides.upper(binary)]));
    double atOne = Sides.signed(side, Math.max(known, implied[Sides.lower(binary)]));
    implied[Sides.upper(binary)] = Double.NEGATIVE_INFINITY;
    implied[Sides.lower(binary)] = Double.NEGATIVE_INFINITY;
    double steepness = Math.abs(atOne - atZero);
    if (steepness >= SMALLEST_COEFFICIENT && steepness <= LARGEST_COEFFICIENT) {
      binaries.add(binary);
      coefficients.add(atOne - atZero);
      constants.add(atZero + 0.0);
    }
  }
}
