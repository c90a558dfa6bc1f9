package org.parabb.cuts.generator;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/** Small base rows with a point on their boundary, and the check of a cut at all their points. */
final class RandomBaseRow {
  private static final int TRIALS = 4000;

  /** A family of cuts. */
  interface Family {
    void separate(BaseRow row, BaseCut cut, WorkCounter work);
  }

  private RandomBaseRow() {}

  /** Checks a family on many rows, and that it finds a cut for at least one in fifty. */
  static void assertValid(int largestRange, boolean mixed, Family family) {
    int found = 0;
    for (int seed = 0; seed < TRIALS; seed++) {
      BaseRow row = create(new RandomStream(seed), largestRange, mixed);
      BaseCut cut = new BaseCut(row);
      cut.reset();
      family.separate(row, cut, new WorkCounter());
      if (cut.exists()) {
        found++;
        double worst = worstViolation(row, cut, 0, -row.limit, -cut.limit());
        assertTrue(worst <= 1e-9, "seed " + seed + ": a point exceeds the cut by " + worst);
      }
    }
    assertTrue(found >= TRIALS / 50, "only " + found + " rows gave a cut");
  }

  private static BaseRow create(RandomStream random, int largestRange, boolean mixed) {
    BaseRow row = new BaseRow();
    double unit = random.nextBoolean() ? 1 : 0.37;
    double activity = 0;
    for (int term = 2 + random.nextInt(largestRange == 1 ? 8 : 4); term >= 0; term--) {
      double coefficient = unit * (1 + random.nextInt(20)) * (random.nextBoolean() ? 1 : -1);
      int range = 1 + random.nextInt(largestRange);
      double value = random.nextInt(3) == 0 ? range * (1 + random.nextInt(7)) / 8.0 : 0;
      row.addInteger(term, coefficient, value, range);
      activity += coefficient * value;
    }
    if (mixed) {
      row.addContinuous(0, 0.5, random.nextInt(3) == 0 ? 1 : 0);
    }
    row.setLimit(activity - row.continuousValue, 0);
    return row;
  }

  private static double worstViolation(
      BaseRow row, BaseCut cut, int term, double rowExcess, double cutExcess) {
    if (term == row.size) {
      if (row.continuous.size() > 0) {
        return cutExcess - Math.max(0, rowExcess);
      }
      return rowExcess > 1e-9 ? Double.NEGATIVE_INFINITY : cutExcess;
    }
    double worst = Double.NEGATIVE_INFINITY;
    for (int value = 0; value <= row.ranges[term]; value++) {
      double nextRow = rowExcess + value * row.coefficients[term];
      double nextCut = cutExcess + value * cut.coefficient(term);
      worst = Math.max(worst, worstViolation(row, cut, term + 1, nextRow, nextCut));
    }
    return worst;
  }
}
