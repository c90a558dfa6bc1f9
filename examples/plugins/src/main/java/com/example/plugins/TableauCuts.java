package com.example.plugins;

import org.parabb.cuts.CutGenerator;
import org.parabb.cuts.IndexedSeparator;
import org.parabb.cuts.SeparationView;

/**
 * Gomory's mixed-integer cuts. In the tableau row of a fractional column all other variables are at
 * their bounds, so rounding that row cuts the LP solution off. This class chooses the rows; the
 * solver's generator rounds them and keeps the result safe from rounding errors.
 */
public final class TableauCuts implements IndexedSeparator {
  /** A cut found in the tree is worth its row only if it comes from few nonzeros. */
  private static final int MOST_NONZEROS_IN_TREE = 500;

  private static final long TICKS_PER_ROW = 5;

  private int[] rows = new int[0];
  private double[] multipliers = new double[0];

  @Override
  public String name() {
    return "tableau-cuts";
  }

  @Override
  public Outcome separate(SeparationView view) {
    if (rows.length < view.rowCount()) {
      rows = new int[2 * view.rowCount()];
      multipliers = new double[rows.length];
    }
    CutGenerator generator = view.generator();
    for (int index = 0; index < view.tableauRowCount() && !view.work().isExhausted(); index++) {
      int count = view.tableauMultipliers(index, rows, multipliers);
      if (view.depth() == 0 || nonzeros(view, count) <= MOST_NONZEROS_IN_TREE) {
        generator.separate(rows, multipliers, count);
      }
    }
    return view.outcome();
  }

  private int nonzeros(SeparationView view, int count) {
    view.work().add(TICKS_PER_ROW * count);
    int nonzeros = 0;
    for (int k = 0; k < count; k++) {
      nonzeros += view.rowLength(rows[k]);
    }
    return nonzeros;
  }
}
