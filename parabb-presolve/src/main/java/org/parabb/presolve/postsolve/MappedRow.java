package org.parabb.presolve.postsolve;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.function.IntConsumer;

/** A linear expression {@code constant + coefficients' x} on its way through the steps. */
public final class MappedRow {
  private final Int2DoubleOpenHashMap coefficients = new Int2DoubleOpenHashMap();
  private final IntConsumer newTerms;
  private double constant;

  /** Creates an empty one, which names each column as it gets a term. */
  MappedRow(IntConsumer newTerms) {
    this.newTerms = newTerms;
  }

  double coefficient(int column) {
    return coefficients.get(column);
  }

  /** Adds a multiple of a line. */
  void add(Line line, double factor) {
    for (int entry = 0; entry < line.length(); entry++) {
      int size = coefficients.size();
      coefficients.addTo(line.indices()[entry], factor * line.values()[entry]);
      if (coefficients.size() > size) {
        newTerms.accept(line.indices()[entry]);
      }
    }
  }

  /** Multiplies the term of a column that has one. */
  void scale(int column, double factor) {
    coefficients.replace(column, factor * coefficient(column));
  }

  /** Removes a column's term and returns its coefficient. */
  double take(int column) {
    return coefficients.remove(column);
  }

  void addConstant(double amount) {
    constant += amount;
  }

  double constant() {
    return constant;
  }

  /** Returns the columns whose coefficients are not zero, ascending. */
  int[] columns() {
    return coefficients
        .keySet()
        .intStream()
        .filter(each -> coefficient(each) != 0)
        .sorted()
        .toArray();
  }
}
