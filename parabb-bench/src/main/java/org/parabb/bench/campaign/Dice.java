package org.parabb.bench.campaign;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.parabb.model.numerics.RandomStream;

/** The random draws that generators need, all fixed by a seed. */
final class Dice {
  private final RandomStream stream;

  Dice(long seed) {
    stream = new RandomStream(RandomStream.mix(seed));
  }

  /** Returns an integer from {@code least} to {@code most}, both included. */
  int between(int least, int most) {
    return least + stream.nextInt(most - least + 1);
  }

  /** Returns an integer that is not zero, of either sign and at most this magnitude. */
  int signed(int most) {
    return stream.nextBoolean() ? between(1, most) : -between(1, most);
  }

  /** Returns a number of one or two digits, from 10^{@code least} to below 10^({@code most}+1). */
  double decimal(int least, int most) {
    return BigDecimal.valueOf(between(10, 99), 1 - between(least, most)).doubleValue();
  }

  boolean chance(double probability) {
    return stream.nextDouble() < probability;
  }

  <T> T pick(List<T> choices) {
    return choices.get(stream.nextInt(choices.size()));
  }

  /** Returns {@code count} different numbers below {@code size}, or all, in a random order. */
  int[] sample(int size, int count) {
    int[] all = IntStream.range(0, size).toArray();
    stream.shuffle(all, size);
    return Arrays.copyOf(all, Math.min(count, size));
  }
}
