package org.parabb.cuts.generator;

/** What the generator's elementary steps cost, in ticks of about a nanosecond. */
final class Ticks {
  /** Reading one entry of a list. */
  static final long SCAN = 3;

  /** Adding one term to a {@link LinearForm}. */
  static final long SUMMAND = 7;

  /** Applying a rounding or lifting function to one coefficient. */
  static final long ROUNDING = 7;

  /** Moving one variable to or from its slack. */
  static final long SLACK = 16;

  /** Finding a row, or starting a pass over one. */
  static final long ROW = 25;

  /** Sorting, for each entry. */
  static final long SORT = 30;

  private Ticks() {}
}
