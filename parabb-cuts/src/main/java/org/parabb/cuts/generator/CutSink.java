package org.parabb.cuts.generator;

/** Where finished cuts go. */
@FunctionalInterface
public interface CutSink {
  /** Takes {@code coefficients' x <= limit} over some entries, and returns whether it is kept. */
  boolean offer(int[] columns, double[] coefficients, int length, double limit);
}
