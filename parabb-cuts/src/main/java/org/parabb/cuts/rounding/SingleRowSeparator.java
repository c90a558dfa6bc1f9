package org.parabb.cuts.rounding;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.parabb.conflict.Sides;
import org.parabb.conflict.clique.VariableBounds;
import org.parabb.cuts.engine.BuiltInSeparator;
import org.parabb.cuts.engine.LpSnapshot;
import org.parabb.cuts.engine.SeparationCall;
import org.parabb.cuts.generator.CutGenerator;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.numerics.Tolerances;

/**
 * Lifted covers, flow covers and roundings of the problem's rows, one side at a time. A side is
 * tried if the row has a fractional column, or one with a variable bound on a fractional binary,
 * and less slack than such a column could use. In the tree only tight sides are tried.
 *
 * <p>A row with whole sides that only adds and subtracts integers is its own integer hull, and is
 * never read. The others are taken in turn, from where the last call stopped.
 */
public final class SingleRowSeparator extends BuiltInSeparator {
  private static final int PRIORITY = 30;
  private static final int MOST_SIDES_IN_TREE = 50;

  private final CutGenerator generator = new CutGenerator();
  private final IntArrayList rows = new IntArrayList();

  /** The rows of the problem for which {@link #rows} was made. */
  private int[] knownStarts = new int[0];

  private int next;

  /** Creates the separator. */
  public SingleRowSeparator() {
    super("single-row", PRIORITY);
  }

  @Override
  protected Outcome run(SeparationCall call) {
    Problem problem = call.snapshot().problem();
    if (!Arrays.equals(knownStarts, problem.rows().starts())) {
      listRows(problem, call);
    }
    if (rows.isEmpty()) {
      return Outcome.SKIPPED;
    }
    generator.start(call);
    int sidesLeft = call.depth() == 0 ? Integer.MAX_VALUE : MOST_SIDES_IN_TREE;
    for (int k = 0; k < rows.size() && sidesLeft > 0 && !call.shouldStop(); k++) {
      next = (next + 1) % rows.size();
      sidesLeft -= separateRow(rows.getInt(next), call);
    }
    return outcomeOf(call);
  }

  private void listRows(Problem problem, SeparationCall call) {
    SparseMatrix matrix = problem.rows();
    knownStarts = matrix.starts();
    rows.clear();
    for (int row = 0; row < problem.rowCount(); row++) {
      boolean unit = isWhole(problem.rowLower()[row]) && isWhole(problem.rowUpper()[row]);
      for (int entry = knownStarts[row]; unit && entry < knownStarts[row + 1]; entry++) {
        unit = problem.integer()[matrix.indices()[entry]] && Math.abs(matrix.values()[entry]) == 1;
      }
      if (!unit) {
        rows.add(row);
      }
    }
    call.addWork(2L * problem.nonzeroCount());
  }

  private static boolean isWhole(double side) {
    return side == Math.rint(side);
  }

  /** Returns the number of sides tried. */
  private int separateRow(int row, SeparationCall call) {
    LpSnapshot lp = call.snapshot();
    double lower = lp.problem().rowLower()[row];
    double upper = lp.problem().rowUpper()[row];
    double belowUpper = upper - lp.rowActivity(row);
    double aboveLower = lp.rowActivity(row) - lower;
    call.addWork(8);
    if (call.depth() > 0 && Math.min(belowUpper, aboveLower) > Tolerances.FEASIBILITY) {
      return 0;
    }
    double reach = reach(row, call);
    int sides = 0;
    if (belowUpper < reach) {
      generator.separateSide(row, 1, upper);
      sides++;
    }
    if (aboveLower < reach) {
      generator.separateSide(row, -1, lower);
      sides++;
    }
    return sides;
  }

  /** Returns by how much rounding one fractional column could move the row, or minus one. */
  private static double reach(int row, SeparationCall call) {
    LpSnapshot lp = call.snapshot();
    SparseMatrix matrix = lp.problem().rows();
    VariableBounds bounds = lp.implications().variableBounds();
    double reach = -1;
    long read = matrix.length(row);
    for (int entry = matrix.starts()[row]; entry < matrix.starts()[row + 1]; entry++) {
      int column = matrix.indices()[entry];
      double size = Math.abs(matrix.values()[entry]);
      if (lp.problem().integer()[column] && !Tolerances.isIntegral(lp.values()[column])) {
        reach = Math.max(reach, size);
      }
      int end = bounds.end(Sides.upper(column));
      for (int bound = bounds.start(Sides.lower(column)); bound < end; bound++) {
        read++;
        if (!Tolerances.isIntegral(lp.values()[bounds.binary(bound)])) {
          reach = Math.max(reach, size * Math.abs(bounds.coefficient(bound)));
        }
      }
    }
    call.addWork(5 * read);
    return reach;
  }
}
