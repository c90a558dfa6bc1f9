package org.parabb.bench.common;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Means over the items whose value is finite and, for a geometric one, positive; NaN if none is.
 */
public final class Means {
  private Means() {}

  public static <T> double arithmetic(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).filter(Double::isFinite).average().orElse(Double.NaN);
  }

  public static <T> double geometric(List<T> items, ToDoubleFunction<T> value) {
    return Math.exp(arithmetic(items, item -> Math.log(value.applyAsDouble(item))));
  }
}
