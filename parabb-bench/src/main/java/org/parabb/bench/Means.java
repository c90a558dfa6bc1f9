package org.parabb.bench;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** Means over the items that have a value, which is one that is not NaN; NaN if none has. */
final class Means {
  private Means() {}

  static <T> double arithmetic(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).filter(Double::isFinite).average().orElse(Double.NaN);
  }

  static <T> double geometric(List<T> items, ToDoubleFunction<T> value) {
    return Math.exp(arithmetic(items, item -> Math.log(value.applyAsDouble(item))));
  }
}
