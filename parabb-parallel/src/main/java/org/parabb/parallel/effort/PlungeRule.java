package org.parabb.parallel.effort;

/**
 * Says how long a plunge lasts, and how poor a sibling it backtracks to.
 *
 * <p>Beside an optimal incumbent the order of the nodes does not matter, and depth first is the
 * cheapest. That is likely once the incumbent is old and much of the gap is closed; either sign
 * alone often misleads. So both limits grow by the <em>persistence</em> 1 + min(8 c^2, 2 a). Here c
 * is the share of the gap from the root's bound to the cut-off that the tree has closed, and a is
 * the work since the incumbent was found over the work before. A sub-MIP's plunges do not grow.
 */
final class PlungeRule {
  private static final int USUAL_NODES = 50;
  private static final double USUAL_SIBLING_SHARE = 0.3;
  private static final double PERSISTENCE_PER_CLOSED_GAP = 8;
  private static final double PERSISTENCE_PER_AGE = 2;

  /** An incumbent that closes no more of the gap than this is no younger than the last. */
  private static final double NEGLIGIBLE_GAIN = 1e-3;

  private final SearchHistory history;
  private final boolean isSubMip;
  private boolean hasIncumbent;
  private long ticksAtGain;
  private double closedGap;

  PlungeRule(SearchHistory history, boolean isSubMip) {
    this.history = history;
    this.isSubMip = isSubMip;
  }

  /** Takes note of a better incumbent, which closed this share of the gap. */
  void noteIncumbent(double closedShare) {
    if (!hasIncumbent || closedShare > NEGLIGIBLE_GAIN) {
      ticksAtGain = history.ticks();
    }
    hasIncumbent = true;
  }

  /** Takes note of how far the tree has moved the bound from the root's towards the cut-off. */
  void noteGap(double rootBound, double bound, double cutOff) {
    double share = (bound - rootBound) / (cutOff - rootBound);
    closedGap = share > 0 && share <= 1 ? share : 0;
  }

  /** Returns the nodes after which a plunge stops backtracking. */
  int nodes() {
    return (int) (persistence() * USUAL_NODES);
  }

  /** Returns the share of the gap within which a sibling's bound must lie. */
  double siblingShare() {
    return persistence() * USUAL_SIBLING_SHARE;
  }

  private double persistence() {
    if (isSubMip) {
      return 1;
    }
    double age = (history.ticks() - ticksAtGain) / (ticksAtGain + 1.0);
    double byGap = PERSISTENCE_PER_CLOSED_GAP * closedGap * closedGap;
    return 1 + Math.min(byGap, PERSISTENCE_PER_AGE * age);
  }
}
