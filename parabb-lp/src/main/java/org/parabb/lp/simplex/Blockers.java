package org.parabb.lp.simplex;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import org.parabb.model.core.EntryList;

/**
 * Harris's ratio test for a push of the {@link Crossover}, primal or dual. Each candidate has some
 * room, which a unit step uses up by its pivot. Of those that block first, within an allowance, the
 * largest pivot wins.
 */
final class Blockers {
  static final int NONE = -1;

  /** Smaller entries of the tableau are taken for zero. */
  private static final double SMALLEST_PIVOT = 1e-5;

  private final double allowance;

  /** The candidates with their pivots, and the step at which each blocks. */
  private final EntryList pivots = new EntryList();

  private final DoubleArrayList steps = new DoubleArrayList();
  private double wantedStep;
  private double allowedStep;

  Blockers(double allowance) {
    this.allowance = allowance;
  }

  void start(double step) {
    wantedStep = step;
    allowedStep = step;
    pivots.clear();
    steps.clear();
  }

  void offer(int candidate, double pivot, double room) {
    if (pivot > SMALLEST_PIVOT && room / pivot <= allowedStep) {
      allowedStep = Math.min(allowedStep, (room + allowance) / pivot);
      pivots.add(candidate, pivot);
      steps.add(room / pivot);
    }
  }

  /** Returns the candidate that blocks, or {@link #NONE} if the whole step can be taken. */
  int choose() {
    int best = NONE;
    double bestPivot = 0;
    for (int k = 0; k < pivots.size() && allowedStep < wantedStep; k++) {
      if (pivots.value(k) > bestPivot && steps.getDouble(k) <= allowedStep) {
        best = pivots.index(k);
        bestPivot = pivots.value(k);
      }
    }
    return best;
  }
}
