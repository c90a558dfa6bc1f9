package org.parabb.bench.common;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** Means over the items that have a value, which is one that is not NaN; NaN if none has. */
public final class Means {
  private Means() {}

  public static <T> double arithmetic(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).filter(Double::isFinite).average().orElse(Double.NaN);
  }

  public static <T> double geometric(List<T> items, ToDoubleFunction<T> value) {
    return Math.exp(arithmetic(items, item -> Math.log(value.applyAsDouble(item))));
  }
}
