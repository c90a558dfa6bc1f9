package org.parabb.cuts.rounding;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.parabb.cuts.CutGenerator;
import org.parabb.cuts.IndexedSeparator;
import org.parabb.cuts.SeparationView;

/**
 * Gomory's mixed-integer cuts, and whatever better the generator makes of the same rows. The
 * tableau row of a fractional basic column has all its other variables at bounds, so its rounding
 * is always violated. It is rebuilt from its multipliers, which makes errors in the factorisation
 * harmless. A row costs the nonzeros of the LP rows that it combines.
 */
public final class GomorySeparator implements IndexedSeparator {
  private static final int PRIORITY = 10;

  /** In the tree, a row may combine this many nonzeros; larger ones give dense cuts. */
  private static final int MOST_NONZEROS_IN_TREE = 1000;

  /** After this many rows in succession without a cut, the less promising rest is skipped. */
  private static final int MOST_FAILURES = 20;

  private static final int MOST_FAILURES_IN_TREE = 3;

  private int[] rows = new int[0];
  private double[] multipliers = new double[0];

  /** Creates the separator. */
  public GomorySeparator() {}

  @Override
  public String name() {
    return "gomory";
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
    if (view.tableauRowCount() == 0) {
      return Outcome.SKIPPED;
    }
    CutGenerator generator = view.generator();
    rows = IntArrays.grow(rows, view.rowCount(), 0);
    multipliers = DoubleArrays.grow(multipliers, view.rowCount(), 0);
    boolean atRoot = view.depth() == 0;
    int failures = 0;
    int mostFailures = atRoot ? (MOST_FAILURES - 1) / view.partCount() + 1 : MOST_FAILURES_IN_TREE;
    for (int row = view.part(); row < view.tableauRowCount(); row += view.partCount()) {
      if (view.work().isExhausted() || failures == mostFailures) {
        break;
      }
      int count = view.tableauMultipliers(row, rows, multipliers);
      if (atRoot || nonzeros(count, view) <= MOST_NONZEROS_IN_TREE) {
        boolean found = generator.separate(rows, multipliers, count);
        failures = found ? 0 : failures + 1;
      }
    }
    return view.outcome();
  }

  private int nonzeros(int count, SeparationView view) {
    int nonzeros = 0;
    for (int k = 0; k < count; k++) {
      nonzeros += view.rowLength(rows[k]);
    }
    view.work().add(5L * count);
    return nonzeros;
  }
}
