package org.parabb.lp;

import java.util.function.Consumer;
import org.parabb.model.numerics.RandomStream;

/** Repeats a randomised check, and names the seed on which it fails. */
public final class Seeds {
  private Seeds() {}

  /** Runs a check on the streams of the first {@code count} seeds. */
  public static void forEach(int count, Consumer<RandomStream> check) {
    for (int seed = 0; seed < count; seed++) {
      try {
        check.accept(new RandomStream(seed));
      } catch (AssertionError | RuntimeException failure) {
        throw new AssertionError("seed " + seed + ": " + failure, failure);
      }
    }
  }
}
