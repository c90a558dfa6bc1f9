package org.parabb.cuts.faulty;

import org.parabb.cuts.IndexedSeparator;
import org.parabb.cuts.SeparationView;

/** Invalid separators. In this package they count as built in, so no guard refuses their cuts. */
public final class FaultySeparators {
  /** A problem with no more columns than this is taken to follow a restart. */
  public static final int COLUMNS_AFTER_RESTART = 50;

  private FaultySeparators() {}

  /** Claims, wrongly, that each fractional column is at most its value rounded down. */
  public static class RoundDown implements IndexedSeparator {
    @Override
    public String name() {
      return "round-down";
    }

    @Override
    public Outcome separate(SeparationView context) {
      boolean found = false;
      for (int column = 0; column < context.columnCount(); column++) {
        if (context.problem().isInteger(column)) {
          double limit = Math.floor(context.value(column) + 1e-6);
          found |= context.addCut(new int[] {column}, new double[] {1}, 1, limit);
        }
      }
      return found ? Outcome.FOUND : Outcome.NOTHING_FOUND;
    }
  }

  /** Makes the same mistake, but only below the root. */
  public static class RoundDownInTree extends RoundDown {
    @Override
    public Outcome separate(SeparationView context) {
      return context.depth() == 0 ? Outcome.SKIPPED : super.separate(context);
    }
  }

  /** Makes it only once a restart has removed most columns. */
  public static class RoundDownAfterRestart extends RoundDown {
    @Override
    public Outcome separate(SeparationView context) {
      return context.columnCount() > COLUMNS_AFTER_RESTART
          ? Outcome.SKIPPED
          : super.separate(context);
    }
  }
}
