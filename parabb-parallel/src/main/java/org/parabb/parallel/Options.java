package org.parabb.parallel;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * An immutable value for each {@link Option}.
 *
 * <pre>{@code
 * Options options = Options.defaults().with(Option.THREADS, 4).with(Option.GAP, 0.01);
 * }</pre>
 */
public final class Options {
  private final Object[] values;

  private Options(Object[] values) {
    this.values = values;
  }

  /** Returns every option at its default. */
  public static Options defaults() {
    List<Option<?>> all = Option.all();
    Object[] values = new Object[all.size()];
    for (Option<?> option : all) {
      values[option.index()] = option.defaultValue();
    }
    return new Options(values);
  }

  /**
   * Returns these options with one value changed.
   *
   * @throws IllegalArgumentException if the option does not accept the value
   */
  public <T> Options with(Option<T> option, T value) {
    Object[] changed = values.clone();
    changed[option.index()] = option.checked(value);
    return new Options(changed);
  }

  /** Returns an option's value. */
  public <T> T get(Option<T> option) {
    return option.cast(values[option.index()]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Options options && Arrays.equals(values, options.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  /** Lists the options that differ from their defaults, such as {@code threads 4, gap 0.01}. */
  @Override
  public String toString() {
    StringJoiner changed = new StringJoiner(", ").setEmptyValue("defaults");
    for (Option<?> option : Option.all()) {
      if (!get(option).equals(option.defaultValue())) {
        changed.add(describe(option));
      }
    }
    return changed.toString();
  }

  private <T> String describe(Option<T> option) {
    return option.name() + " " + option.format(get(option));
  }
}
