package org.parabb.model.io.common;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.parabb.model.Indicator;
import org.parabb.model.ModelBuilder;
import org.parabb.model.io.text.ReadFault;
import org.parabb.model.io.text.TextScanner;

/** A file's indicators, held back until its end has shown which columns are binary. */
public final class Conditions {
  private record Condition(long line, int row, Indicator indicator) {}

  private final TextScanner scanner;
  private final List<Condition> conditions = new ArrayList<>();
  private final BitSet rows = new BitSet();

  public Conditions(TextScanner scanner) {
    this.scanner = scanner;
  }

  /** Makes a row apply only while a column has a value. */
  public void add(long line, int row, int column, double value) throws ReadFault {
    if (value != 0 && value != 1) {
      throw scanner.errorAt(line, "an indicator's value must be 0 or 1");
    }
    if (rows.get(row)) {
      throw scanner.errorAt(line, "the row has an indicator already; repeat the row for another");
    }
    rows.set(row);
    conditions.add(new Condition(line, row, new Indicator(column, value == 1)));
  }

  public void addTo(ModelBuilder model) throws ReadFault {
    for (Condition condition : conditions) {
      try {
        model.setIndicator(condition.row(), condition.indicator());
      } catch (IllegalArgumentException notBinary) {
        throw scanner.errorAt(condition.line(), String.valueOf(notBinary.getMessage()));
      }
    }
  }
}
