package org.parabb.cli;

import java.io.PrintStream;
import org.parabb.model.Model;
import org.parabb.model.Sense;

/** The head of the log: a model's size, and the ranges of its numbers, which show bad scaling. */
final class ModelSummary {
  private ModelSummary() {}

  static void print(Model model, PrintStream out) {
    String sense = model.sense() == Sense.MAXIMIZE ? "maximise" : "minimise";
    out.println(
        LogText.field("Model", model.name().isEmpty() ? sense : model.name() + ", " + sense));
    out.println(LogText.field("Size", size(model)));
    out.println(LogText.field("Columns", columnKinds(model)));
    printRanges(model, out);
  }

  private static String size(Model model) {
    return String.join(
        ", ",
        LogText.count(model.rowCount(), "row"),
        LogText.count(model.columnCount(), "column"),
        LogText.count(model.nonzeroCount(), "nonzero"));
  }

  private static String columnKinds(Model model) {
    int binary = 0;
    int general = 0;
    for (int column = 0; column < model.columnCount(); column++) {
      if (model.isInteger(column)) {
        if (model.columnLower(column) >= 0 && model.columnUpper(column) <= 1) {
          binary++;
        } else {
          general++;
        }
      }
    }
    int continuous = model.columnCount() - binary - general;
    return binary + " binary, " + general + " general integer, " + continuous + " continuous";
  }

  private static void printRanges(Model model, PrintStream out) {
    Magnitudes matrix = new Magnitudes();
    Magnitudes rowBounds = new Magnitudes();
    for (int row = 0; row < model.rowCount(); row++) {
      for (double coefficient : model.rowCoefficients(row)) {
        matrix.add(coefficient);
      }
      rowBounds.add(model.rowLower(row));
      rowBounds.add(model.rowUpper(row));
    }
    Magnitudes costs = new Magnitudes();
    Magnitudes bounds = new Magnitudes();
    for (int column = 0; column < model.columnCount(); column++) {
      costs.add(model.cost(column));
      bounds.add(model.columnLower(column));
      bounds.add(model.columnUpper(column));
    }
    String ranges =
        "matrix " + matrix + ", costs " + costs + ", bounds " + bounds + ", rhs " + rowBounds;
    out.println(LogText.field("Ranges", ranges));
  }

  /** The smallest and the largest magnitude among values that are finite and not zero. */
  private static final class Magnitudes {
    private static final int DIGITS = 2;

    private double smallest = Double.POSITIVE_INFINITY;
    private double largest;

    void add(double value) {
      if (value != 0 && Double.isFinite(value)) {
        smallest = Math.min(smallest, Math.abs(value));
        largest = Math.max(largest, Math.abs(value));
      }
    }

    @Override
    public String toString() {
      if (largest == 0) {
        return "none";
      }
      String from = LogText.significant(smallest, DIGITS);
      return "[" + from + ", " + LogText.significant(largest, DIGITS) + "]";
    }
  }
}
