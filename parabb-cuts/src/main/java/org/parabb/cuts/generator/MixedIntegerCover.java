package org.parabb.cuts.generator;

import org.parabb.model.core.WorkCounter;

/**
 * Lifted covers with general integers, after Atamtürk. With the rest of the cover at its upper
 * bounds, one member, the <em>pivot</em> of weight a, has room for m = (range a - excess) / a
 * units. Rounding gives {@code (1 - f) x - s / a <= (1 - f) floor(m)} with f the fraction of m.
 *
 * <p>The pivot can use only K = range - floor(m) more units, so a member that leaves frees no more
 * than that, however heavy. In units of a, let W be the larger of K and the heaviest member. The
 * other items are lifted by the superadditive function G of period W that is zero up to W - K and
 * from there follows the rounding function. For W = K the cut is a plain rounding, and is skipped.
 */
final class MixedIntegerCover {
  private static final int MOST_PIVOTS = 3;

  /** A fraction nearer to an integer gives a shallow cut, or one that magnifies errors. */
  private static final double LEAST_FRACTION = 0.01;

  private final Cover cover;
  private final BaseRow row;
  private double fraction;
  private double spareUnits;
  private double period;

  MixedIntegerCover(Cover cover) {
    this.cover = cover;
    row = cover.row;
  }

  /** Offers the inequalities of the cover's emptiest interior members as pivots. */
  void separate(BaseCut cut, WorkCounter work) {
    double heaviest = 0;
    for (int item = 0; item < row.size; item++) {
      heaviest = Math.max(heaviest, cover.contains(item) ? cover.weight(item) : 0);
    }
    work.add(Ticks.SCAN * row.size);
    int pivots = 0;
    for (int rank = row.interiorCount - 1; rank >= 0 && pivots < MOST_PIVOTS; rank--) {
      int pivot = cover.interiorItem(rank);
      if (cover.contains(pivot) && shapeLifting(pivot, heaviest)) {
        pivots++;
        write(pivot, cut);
        work.add(2 * Ticks.ROUNDING * row.size);
        cut.offerDraft(work);
      }
    }
  }

  private boolean shapeLifting(int pivot, double heaviest) {
    double weight = cover.weight(pivot);
    double overflow = cover.excess() / weight;
    spareUnits = Math.ceil(overflow);
    fraction = spareUnits - overflow;
    period = heaviest / weight;
    double margin = Math.min(fraction, 1 - fraction);
    return period > spareUnits
        && spareUnits <= row.ranges[pivot]
        && margin >= LEAST_FRACTION
        && cover.isCover(margin * weight);
  }

  private void write(int pivot, BaseCut cut) {
    double unit = cover.weight(pivot);
    cut.startDraft();
    cut.addToLimit(-unit * (1 - fraction) * spareUnits);
    for (int item = 0; item < row.size; item++) {
      double units = cover.weight(item) / unit;
      double coefficient = unit * (cover.contains(item) ? -lift(-units) : lift(units));
      cut.set(item, coefficient, cover.isComplemented(item));
      cut.addToLimit(cover.contains(item) ? coefficient * row.ranges[item] : 0);
    }
  }

  private double lift(double units) {
    double periods = Math.ceil(units / period);
    double shortfall = Math.min(spareUnits, periods * period - units);
    return periods * spareUnits * (1 - fraction) + ComplementedMir.round(-shortfall, fraction);
  }
}
