package org.parabb.conflict.clique;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.parabb.conflict.Sides;
import org.parabb.conflict.view.ImplicationView;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;

/**
 * Learnt facts "a literal implies a bound on a side of a column that is not binary", at most one
 * for each literal and side. They are numbered by side and then by falling bound, and are indexed
 * by literal as well. Immutable, and shared between workers.
 */
public final class Implications implements ImplicationView {
  private final int[] literals;
  private final int[] sides;
  private final double[] bounds;
  private final int[] sideStarts;
  private final int[] literalStarts;
  private final int[] byLiteral;

  private Implications(Parts parts) {
    literals = parts.literals();
    sides = parts.sides();
    bounds = parts.bounds();
    sideStarts = Buckets.starts(sides, sides.length, parts.sideCount());
    literalStarts = Buckets.starts(literals, literals.length, parts.sideCount());
    byLiteral = Buckets.order(literals, literalStarts);
  }

  /** Returns those facts that tighten a column of the problem that is not binary. */
  public static Implications of(Problem problem, Deductions learnt, WorkCounter work) {
    IntArrayList facts = new IntArrayList();
    for (int fact = 0; fact < learnt.size(); fact++) {
      if (!Literals.isBinary(problem, Sides.column(learnt.side(fact)))
          && learnt.isInformative(fact, problem)) {
        facts.add(fact);
      }
    }
    work.add(5L * learnt.size() + 150L * facts.size() + 10L * problem.columnCount());
    if (facts.size() > 1) {
      IntArrays.mergeSort(facts.elements(), 0, facts.size(), (a, b) -> compare(learnt, a, b));
      keepStrongest(facts, learnt, 2 * problem.columnCount());
    }
    int[] literals = new int[facts.size()];
    int[] sides = new int[facts.size()];
    double[] bounds = new double[facts.size()];
    for (int k = 0; k < facts.size(); k++) {
      literals[k] = learnt.literal(facts.getInt(k));
      sides[k] = learnt.side(facts.getInt(k));
      bounds[k] = learnt.boundWithin(facts.getInt(k), problem);
    }
    return new Implications(new Parts(literals, sides, bounds, 2 * problem.columnCount()));
  }

  private static int compare(Deductions learnt, int fact, int other) {
    int bySide = Integer.compare(learnt.side(fact), learnt.side(other));
    return bySide != 0 ? bySide : Double.compare(learnt.bound(other), learnt.bound(fact));
  }

  private static void keepStrongest(IntArrayList sorted, Deductions learnt, int literalCount) {
    int[] lastSide = new int[literalCount];
    Arrays.fill(lastSide, -1);
    int kept = 0;
    for (int k = 0; k < sorted.size(); k++) {
      int fact = sorted.getInt(k);
      if (lastSide[learnt.literal(fact)] != learnt.side(fact)) {
        lastSide[learnt.literal(fact)] = learnt.side(fact);
        sorted.set(kept++, fact);
      }
    }
    sorted.size(kept);
  }

  @Override
  public int size() {
    return literals.length;
  }

  @Override
  public int literal(int implication) {
    return literals[implication];
  }

  @Override
  public int side(int implication) {
    return sides[implication];
  }

  @Override
  public double bound(int implication) {
    return bounds[implication];
  }

  /** Returns the first, and strongest, implication that bounds a side. */
  int start(int side) {
    return sideStarts[side];
  }

  /** Returns the end, exclusive, of the implications that bound a side. */
  int end(int side) {
    return sideStarts[side + 1];
  }

  /** Returns the number of implications of a literal. */
  int countOf(int literal) {
    return literalStarts[literal + 1] - literalStarts[literal];
  }

  /** Returns one of the implications of a literal. */
  int implicationOf(int literal, int index) {
    return byLiteral[literalStarts[literal] + index];
  }

  /** What a codec sends in its place. */
  @SuppressWarnings("ArrayRecordComponent") // Shared uncopied, and never compared.
  public record Parts(int[] literals, int[] sides, double[] bounds, int sideCount) {}

  /** Returns its parts. */
  public Parts parts() {
    return new Parts(literals, sides, bounds, sideStarts.length - 1);
  }

  /** Puts one together from its parts. */
  public static Implications of(Parts parts) {
    return new Implications(parts);
  }
}
