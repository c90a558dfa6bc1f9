package org.parabb.model.io.solution;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.parabb.model.Model;
import org.parabb.model.io.text.LineScanner;
import org.parabb.model.io.text.NameTable;
import org.parabb.model.io.text.ReadFault;
import org.parabb.model.io.text.TextScanner;

/**
 * Reads one solution file. A name that several columns share stands for the first of them if it is
 * given once, and for each in turn if it is given once for each.
 */
public final class SolutionReader {
  /** How the solution files of SCIP, HiGHS, Cbc and CPLEX begin. */
  private static final Pattern FOREIGN_HEAD =
      Pattern.compile("solution status:|Model status|<\\?xml|.*objective value");

  /** Each column's value, the columns that the file lists, and the objective that it claims. */
  public record Entries(DoubleArrayList values, BitSet listed, OptionalDouble objective) {}

  /** The column that the latest repeat of a name stood for, and its line. */
  private record Repeat(int column, long line) {}

  private final LineScanner line;
  private final Model model;
  private final SolutionNames names;
  private final double[] values;
  private final BitSet listed = new BitSet();
  private final Map<String, Repeat> repeats = new LinkedHashMap<>();
  private OptionalDouble objective = OptionalDouble.empty();

  public SolutionReader(LineScanner line, Model model) throws IOException {
    this.line = line;
    this.model = model;
    names = new SolutionNames(model);
    values = new double[model.columnCount()];
  }

  /** Reads the file to its end. */
  public Entries read() throws IOException {
    while (line.next()) {
      if (line.fieldCount() > 0 && !isComment()) {
        line.sawContent();
        readEntry();
      }
    }
    if (isEmpty()) {
      throw line.error("the file holds no solution");
    }
    requireWholeRepeats();
    return new Entries(DoubleArrayList.wrap(values), listed, objective);
  }

  private boolean isEmpty() {
    return objective.isEmpty() && listed.isEmpty();
  }

  private boolean isComment() throws IOException {
    return line.firstByte(0) == '#' && (line.fieldCount() == 1 || !namesColumn());
  }

  private boolean namesColumn() throws IOException {
    return names.find(line.textBeforeLast()) != NameTable.ABSENT;
  }

  private void readEntry() throws IOException {
    int last = line.fieldCount() - 1;
    if (last == 0) {
      throw line.error("expected a column name and a value, not " + line.quote(0));
    }
    if (isEmpty() && FOREIGN_HEAD.matcher(line.text(0, last)).lookingAt() && !namesColumn()) {
      throw line.error("this is another solver's format; expected MIPLIB's, with lines NAME VALUE");
    }
    String name = line.textBeforeLast();
    if (name.equals(SolutionWriter.OBJECTIVE_LABEL) && objective.isEmpty()) {
      // The objective of finite values may overflow.
      boolean isUndefined = line.keyword(last).equals("NAN");
      objective = OptionalDouble.of(isUndefined ? Double.NaN : line.number(last));
    } else {
      double value = line.finiteNumber(last);
      int column = columnOf(name);
      values[column] = value;
      listed.set(column);
    }
  }

  private int columnOf(String name) throws IOException {
    int column = names.find(name);
    if (column == NameTable.ABSENT) {
      throw line.error("the model has no column " + TextScanner.shortened(name));
    }
    if (!listed.get(column)) {
      return column;
    }
    Repeat earlier = repeats.get(name);
    int next = names.nextNamesake(earlier == null ? column : earlier.column());
    if (next == NameTable.ABSENT || listed.get(next) || !name.equals(model.columnName(next))) {
      throw line.error("column " + TextScanner.shortened(name) + " is given twice");
    }
    repeats.put(name, new Repeat(next, line.lineNumber()));
    return next;
  }

  private void requireWholeRepeats() throws ReadFault {
    for (Map.Entry<String, Repeat> entry : repeats.entrySet()) {
      if (names.nextNamesake(entry.getValue().column()) != NameTable.ABSENT) {
        throw line.errorAt(
            entry.getValue().line(),
            "the model has several columns named "
                + TextScanner.shortened(entry.getKey())
                + ", more than the file; list them all, in their order");
      }
    }
  }
}
