package org.parabb.model.numerics;

/**
 * A seeded SplitMix64 generator. The JDK's generators leave their bounded methods free to change
 * between releases; this one gives the same numbers everywhere.
 */
public final class RandomStream {
  private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

  private long state;

  /** Creates the stream that {@code seed} names. */
  public RandomStream(long seed) {
    state = mix(seed);
  }

  /** Scrambles 64 bits one-to-one, so that close inputs give unrelated outputs. */
  public static long mix(long value) {
    long bits = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }

  /** Folds {@code value} into a running hash; the order of the values matters. */
  public static long combine(long hash, long value) {
    return mix(hash * GOLDEN_GAMMA + value + 1);
  }

  /** Returns 64 random bits. */
  public long nextLong() {
    state += GOLDEN_GAMMA;
    return mix(state);
  }

  /** Returns an integer in {@code [0, bound)}. */
  public int nextInt(int bound) {
    return (int) (((nextLong() >>> 32) * bound) >>> 32);
  }

  /** Returns a number in {@code [0, 1)}. */
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1.0p-53;
  }

  /** Returns a fair coin toss. */
  public boolean nextBoolean() {
    return nextLong() < 0;
  }

  /** Puts the first {@code length} values into a random order. */
  public void shuffle(int[] values, int length) {
    for (int last = length - 1; last > 0; last--) {
      int other = nextInt(last + 1);
      int value = values[last];
      values[last] = values[other];
      values[other] = value;
    }
  }
}
