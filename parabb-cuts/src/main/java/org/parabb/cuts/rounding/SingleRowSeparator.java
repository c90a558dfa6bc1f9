package org.parabb.cuts.rounding;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.parabb.conflict.Sides;
import org.parabb.conflict.view.VariableBoundView;
import org.parabb.cuts.CutGenerator;
import org.parabb.cuts.IndexedSeparator;
import org.parabb.cuts.SeparationView;
import org.parabb.model.numerics.Tolerances;
import org.parabb.model.view.MatrixView;
import org.parabb.model.view.ProblemView;

/**
 * Lifted covers, flow covers and roundings of the problem's rows, one side at a time. A side is
 * tried if the row has a fractional column, or one with a variable bound on a fractional binary,
 * and less slack than such a column could use. In the tree only tight sides are tried.
 *
 * <p>A row with whole sides that only adds and subtracts integers is its own integer hull, and is
 * never read. The others are taken in turn, from where the last call stopped.
 */
public final class SingleRowSeparator implements IndexedSeparator {
  private static final int PRIORITY = 30;
  private static final int MOST_SIDES_IN_TREE = 50;

  private final IntArrayList rows = new IntArrayList();

  private boolean hasListedRows;

  private int next;

  /** Creates the separator. */
  public SingleRowSeparator() {}

  @Override
  public String name() {
    return "single-row";
  }

  @Override
  public int priority() {
    return PRIORITY;
  }

  @Override
  public boolean isDivisible() {
    return true;
  }

  @Override
  public Outcome separate(SeparationView view) {
    if (!hasListedRows) {
      listRows(view.problem(), view);
    }
    if (rows.isEmpty()) {
      return Outcome.SKIPPED;
    }
    CutGenerator generator = view.generator();
    int sidesLeft = view.depth() == 0 ? Integer.MAX_VALUE : MOST_SIDES_IN_TREE;
    for (int k = 0; k < rows.size() && sidesLeft > 0 && !view.work().isExhausted(); k++) {
      next = (next + 1) % rows.size();
      if (next % view.partCount() == view.part()) {
        sidesLeft -= separateRow(rows.getInt(next), view, generator);
      }
    }
    return view.outcome();
  }

  private void listRows(ProblemView problem, SeparationView view) {
    MatrixView matrix = problem.rows();
    hasListedRows = true;
    for (int row = 0; row < problem.rowCount(); row++) {
      boolean unit = isWhole(problem.rowLower(row)) && isWhole(problem.rowUpper(row));
      for (int entry = matrix.start(row); unit && entry < matrix.end(row); entry++) {
        unit = problem.isInteger(matrix.index(entry)) && Math.abs(matrix.value(entry)) == 1;
      }
      if (!unit) {
        rows.add(row);
      }
    }
    view.work().add(2L * problem.nonzeroCount());
  }

  private static boolean isWhole(double side) {
    return side == Math.rint(side);
  }

  /** Returns the number of sides tried. */
  private int separateRow(int row, SeparationView view, CutGenerator generator) {
    double lower = view.problem().rowLower(row);
    double upper = view.problem().rowUpper(row);
    double belowUpper = upper - view.rowActivity(row);
    double aboveLower = view.rowActivity(row) - lower;
    view.work().add(8);
    if (view.depth() > 0 && Math.min(belowUpper, aboveLower) > Tolerances.FEASIBILITY) {
      return 0;
    }
    double reach = reach(row, view);
    int sides = 0;
    if (belowUpper < reach) {
      generator.separateRow(row, 1);
      sides++;
    }
    if (aboveLower < reach) {
      generator.separateRow(row, -1);
      sides++;
    }
    return sides;
  }

  /** Returns by how much rounding one fractional column could move the row, or minus one. */
  private static double reach(int row, SeparationView view) {
    MatrixView matrix = view.problem().rows();
    VariableBoundView bounds = view.variableBounds();
    double reach = -1;
    long read = matrix.length(row);
    for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
      int column = matrix.index(entry);
      double size = Math.abs(matrix.value(entry));
      if (view.problem().isInteger(column) && !Tolerances.isIntegral(view.value(column))) {
        reach = Math.max(reach, size);
      }
      int end = bounds.end(Sides.upper(column));
      for (int bound = bounds.start(Sides.lower(column)); bound < end; bound++) {
        read++;
        if (!Tolerances.isIntegral(view.value(bounds.binary(bound)))) {
          reach = Math.max(reach, size * Math.abs(bounds.coefficient(bound)));
        }
      }
    }
    view.work().add(5 * read);
    return reach;
  }
}
