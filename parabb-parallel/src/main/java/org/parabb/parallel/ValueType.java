package org.parabb.parallel;

import org.parabb.model.convert.Decimals;

/** The values that an {@link Option} accepts, and their spelling. Implementations are immutable. */
interface ValueType<T> {
  /** Returns the class of the values. */
  Class<T> javaType();

  /** Returns the value that the text spells, accepted or not, or throws if it spells none. */
  T parse(String text) throws NumberFormatException;

  /** Returns text that {@link #parse} turns back into the value. */
  default String format(T value) {
    return value.toString();
  }

  boolean accepts(T value);

  /** Completes the sentence "It must be ...". */
  String expectation();

  /** The integers from {@code least} to {@code greatest}. */
  record IntRange(int least, int greatest) implements ValueType<Integer> {
    @Override
    public Class<Integer> javaType() {
      return Integer.class;
    }

    @Override
    public Integer parse(String text) {
      return Integer.valueOf(text);
    }

    @Override
    public boolean accepts(Integer value) {
      return least <= value && value <= greatest;
    }

    @Override
    public String expectation() {
      return "an integer from " + least + " to " + greatest;
    }
  }

  /** The long integers from {@code least} upwards. */
  record LongsFrom(long least) implements ValueType<Long> {
    @Override
    public Class<Long> javaType() {
      return Long.class;
    }

    @Override
    public Long parse(String text) {
      return Long.valueOf(text);
    }

    @Override
    public boolean accepts(Long value) {
      return value >= least;
    }

    @Override
    public String expectation() {
      return least == Long.MIN_VALUE ? "a 64-bit integer" : "a 64-bit integer of at least " + least;
    }
  }

  /** The numbers from {@code least} to infinity, which is spelt {@code inf}. */
  record DoublesFrom(double least) implements ValueType<Double> {
    @Override
    public Class<Double> javaType() {
      return Double.class;
    }

    @Override
    public Double parse(String text) {
      if (text.equalsIgnoreCase("inf") || text.equalsIgnoreCase("infinity")) {
        return Double.POSITIVE_INFINITY;
      }
      // Double.valueOf would take "2d" as 2, where a user may mean two days.
      if (!text.isEmpty() && Character.isLetter(text.charAt(text.length() - 1))) {
        throw new NumberFormatException(text);
      }
      return Double.valueOf(text);
    }

    @Override
    public String format(Double value) {
      return value == Double.POSITIVE_INFINITY ? "inf" : Decimals.toText(value);
    }

    @Override
    public boolean accepts(Double value) {
      return value >= least;
    }

    @Override
    public String expectation() {
      return "a number of at least " + Decimals.toText(least);
    }
  }
}
