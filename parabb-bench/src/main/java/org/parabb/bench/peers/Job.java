package org.parabb.bench.peers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.parabb.model.Sense;

/**
 * One solve, the same for every solver.
 *
 * @param model an uncompressed MPS file whose columns are named by {@link #columnName}, in order
 * @param folder an empty folder, in which the solver leaves its files
 * @param seed 0 for the solver's default
 * @param gap the relative gap at which a solution counts as optimal
 * @param seconds the time limit
 */
public record Job(
    Path model,
    int columns,
    Sense sense,
    Path folder,
    int threads,
    int seed,
    double gap,
    double seconds) {
  private static final String COLUMN_STEM = "x";

  /** Returns the name that a column must have in the model file. */
  public static String columnName(int column) {
    return COLUMN_STEM + column;
  }

  /** Returns the job that {@link #arguments} describe. */
  static Job parse(List<String> arguments) {
    Iterator<String> next = arguments.iterator();
    return new Job(
        Path.of(next.next()),
        Integer.parseInt(next.next()),
        Sense.valueOf(next.next()),
        Path.of(next.next()),
        Integer.parseInt(next.next()),
        Integer.parseInt(next.next()),
        Double.parseDouble(next.next()),
        Double.parseDouble(next.next()));
  }

  List<String> arguments() {
    return Stream.of(model, columns, sense.name(), folder, threads, seed, gap, seconds)
        .map(Object::toString)
        .toList();
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  /** Returns the point in lines that begin with a column's name and its value; the rest is zero. */
  double[] point(List<String> lines) throws IOException {
    double[] point = new double[columns];
    for (String line : lines) {
      String[] words = line.strip().split("\\s+", -1);
      int column =
          words[0].matches(COLUMN_STEM + "\\d{1,9}")
              ? Integer.parseInt(words[0].substring(COLUMN_STEM.length()))
              : columns;
      if (column >= columns || words.length < 2) {
        throw new IOException("not a column and its value: " + line);
      }
      point[column] = Logs.number(words[1]);
    }
    return point;
  }
}
