package org.parabb.model.io.common;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.parabb.model.ModelBuilder;
import org.parabb.model.io.text.TextScanner;
import org.parabb.model.io.text.Warnings;

/** Finds the columns whose only stated bound is a negative upper one, on which solvers disagree. */
public final class NegativeUpperBounds {
  private final BitSet hasLower = new BitSet();
  private final Map<Integer, Long> lineOfColumn = new LinkedHashMap<>();

  public void sawLower(int column) {
    hasLower.set(column);
  }

  public void sawUpper(int column, double bound, long line) {
    if (bound < 0 && !hasLower.get(column)) {
      lineOfColumn.put(column, line);
    } else if (!lineOfColumn.isEmpty()) {
      lineOfColumn.remove(column);
    }
  }

  /** Waits for the end of the file, because a lower bound may follow the upper one. */
  public void warn(ModelBuilder model, Warnings warnings, String remedy) {
    for (Map.Entry<Integer, Long> entry : lineOfColumn.entrySet()) {
      if (!hasLower.get(entry.getKey())) {
        warnings.add(
            Warnings.Grave.NEGATIVE_UPPER_BOUND,
            entry.getValue(),
            "column "
                + TextScanner.shortened(model.variable(entry.getKey()).name())
                + " has a negative upper bound and keeps its lower bound of 0; add "
                + remedy
                + " if it should have none");
      }
    }
  }
}
