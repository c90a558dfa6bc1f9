package org.parabb.model.io.solution;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.parabb.model.io.text.TextOutput;

/** Writes one solution file. */
public final class SolutionWriter {
  static final String OBJECTIVE_LABEL = "=obj=";

  private SolutionWriter() {}

  /** Writes the objective and the values that are not zero, or else the first. */
  public static void write(Path file, List<String> names, double[] values, double objective)
      throws IOException {
    boolean isAllZero = Arrays.stream(values).allMatch(value -> value == 0);
    try (OutputStream stream = Files.newOutputStream(file)) {
      TextOutput out = new TextOutput(stream);
      out.add(OBJECTIVE_LABEL).add(" ").add(objective).endLine();
      for (int column = 0; column < values.length; column++) {
        if (values[column] != 0) {
          out.add(names.get(column)).add(" ").add(values[column]).endLine();
        }
      }
      if (isAllZero && values.length > 0) {
        out.add(names.get(0)).line(" 0");
      }
      out.finish();
    }
  }
}
