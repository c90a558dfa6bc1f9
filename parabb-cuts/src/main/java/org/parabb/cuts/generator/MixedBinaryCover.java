package org.parabb.cuts.generator;

import org.parabb.model.core.WorkCounter;

/**
 * The lifted continuous cover inequality (Marchand and Wolsey). For a binary cover C with excess e,
 *
 * <pre>
 *   sum over C of min(w[j], e) (x[j] - 1) + sum over the rest of g(w[j]) x[j] - s &lt;= -e
 * </pre>
 *
 * where g is the {@link Staircase} of C's weights above e. As g is superadditive, the items outside
 * C may be general integers.
 */
final class MixedBinaryCover {
  private final Cover cover;
  private final BaseRow row;
  private final Staircase lifting = new Staircase();

  MixedBinaryCover(Cover cover) {
    this.cover = cover;
    row = cover.row;
  }

  /** Offers the lifted inequality of a binary cover. */
  void separate(BaseCut cut, WorkCounter work) {
    double excess = cover.excess();
    if (!mayBeViolated(excess)) {
      return;
    }
    lifting.reset(excess);
    for (int item = 0; item < row.size; item++) {
      if (cover.contains(item) && cover.weight(item) > excess) {
        lifting.add(cover.weight(item));
      }
    }
    work.add(Ticks.SORT * lifting.count() + 2 * Ticks.ROUNDING * row.size);
    if (lifting.count() == 0) {
      return;
    }
    lifting.build();
    cut.startDraft();
    cut.addToLimit(-excess);
    for (int item = 0; item < row.size; item++) {
      double weight = cover.weight(item);
      double coefficient =
          cover.contains(item) ? Math.min(weight, excess) : lifting.valueAt(weight);
      cut.set(item, coefficient, cover.isComplemented(item));
      cut.addToLimit(cover.contains(item) ? coefficient : 0);
    }
    cut.offerDraft(work);
  }

  /** Bounds the violation from the interior items alone, by g(w) &lt;= w. */
  private boolean mayBeViolated(double excess) {
    double violation = excess - row.continuousValue;
    for (int item = 0; item < row.interiorCount; item++) {
      double weight = cover.weight(item);
      violation +=
          cover.contains(item)
              ? Math.min(weight, excess) * (cover.level(item) - 1)
              : weight * cover.level(item);
    }
    return violation > row.noise;
  }
}
