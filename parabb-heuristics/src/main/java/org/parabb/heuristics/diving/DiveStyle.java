package org.parabb.heuristics.diving;

/**
 * How boldly a {@link DivingAttempt} goes down, and how long it persists.
 *
 * @param batchShare the share of the fractional columns that it rounds for one solve, beyond one
 * @param keepsWholeValues whether a whole value of the LP's becomes the column's lower bound, which
 *     stops a degenerate LP from undoing what the dive has settled
 * @param restarts how often it may go back to a random depth when it is stuck
 */
record DiveStyle(double batchShare, boolean keepsWholeValues, int restarts) {
  static final DiveStyle PLAIN = new DiveStyle(0.025, false, 0);
}
