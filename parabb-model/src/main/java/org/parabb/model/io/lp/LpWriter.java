package org.parabb.model.io.lp;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.parabb.model.Indicator;
import org.parabb.model.Model;
import org.parabb.model.Sense;
import org.parabb.model.SpecialOrderedSet;
import org.parabb.model.io.portable.Portable;
import org.parabb.model.io.portable.Portable.FileRow;
import org.parabb.model.io.text.TextOutput;

/**
 * Writes the CPLEX LP format. Readers number columns as they first appear, so the objective lists
 * as many of the first columns, if need be with a cost of zero, as it takes to keep their order.
 */
public final class LpWriter {
  /** A line of this length gets no further term or name. */
  private static final int FULL_LINE_CHARS = 72;

  private final Model model;
  private final Portable file;
  private final TextOutput out;

  public LpWriter(Model model, OutputStream stream) {
    this.model = model;
    file = new Portable(model, new LpRules());
    out = new TextOutput(stream);
  }

  public void write() throws IOException {
    for (String comment : file.comments()) {
      out.add("\\").line(comment);
    }
    writeObjective();
    out.line("Subject To");
    for (FileRow row : file.rows()) {
      writeRow(row);
    }
    for (int column : openSection("Bounds", this::needsBounds)) {
      writeBounds(column);
    }
    writeList("Binaries", this::isBinary);
    writeList("Generals", column -> model.isInteger(column) && !isBinary(column));
    writeList("Semi-Continuous", model::isSemiContinuous);
    writeSets();
    out.line("End");
    out.finish();
  }

  private void writeObjective() throws IOException {
    out.line(model.sense() == Sense.MAXIMIZE ? "Maximize" : "Minimize");
    out.add(" ").add(file.besideRows("obj")).add(":");
    int listed = columnsInObjective();
    for (int column = 0; column < listed; column++) {
      writeTerm(model.cost(column), column, column == 0);
    }
    double constant = model.objectiveConstant();
    if (constant != 0) {
      out.add(constant < 0 ? " - " : " + ").add(Math.abs(constant));
    }
    out.endLine();
  }

  /** Returns how many columns to list so that the rows bring in all others in their order. */
  private int columnsInObjective() {
    int listed = model.columnCount();
    while (listed > 1 && model.cost(listed - 1) == 0) {
      listed--;
    }
    int seen = listed;
    for (int row = 0; row < model.rowCount(); row++) {
      IntStream condition = model.indicator(row).stream().mapToInt(Indicator::column);
      for (int column :
          IntStream.concat(condition, IntStream.of(model.rowColumns(row))).toArray()) {
        listed = column > seen ? column : listed;
        seen = Math.max(seen, column + 1);
      }
    }
    return seen < model.columnCount() ? model.columnCount() : listed;
  }

  private void writeRow(FileRow row) throws IOException {
    out.add(" ").add(row.name()).add(":");
    Optional<Indicator> condition = model.indicator(row.source());
    if (condition.isPresent()) {
      wrapped().add(file.column(condition.get().column()));
      out.add(condition.get().value() ? " = 1 ->" : " = 0 ->");
    }
    int[] columns = model.rowColumns(row.source());
    double[] coefficients = model.rowCoefficients(row.source());
    for (int entry = 0; entry < columns.length; entry++) {
      writeTerm(coefficients[entry], columns[entry], entry == 0);
    }
    if (columns.length == 0 && model.columnCount() > 0) {
      writeTerm(0, 0, true); // Not every reader accepts a row without a term.
    }
    if (Double.isFinite(row.lower())) {
      out.add(row.lower() == row.upper() ? " = " : " >= ").add(row.lower());
    } else {
      out.add(" <= ").add(Math.min(row.upper(), Portable.INFINITE));
    }
    out.endLine();
  }

  private void writeTerm(double coefficient, int column, boolean first) throws IOException {
    wrapped();
    if (coefficient < 0 || !first) {
      out.add(coefficient < 0 ? "- " : "+ ");
    }
    if (Math.abs(coefficient) != 1) {
      out.add(Math.abs(coefficient)).add(" ");
    }
    out.add(file.column(column));
  }

  private boolean isBinary(int column) {
    return model.isInteger(column)
        && !model.isSemiContinuous(column)
        && model.columnLower(column) == 0
        && model.columnUpper(column) == 1;
  }

  private boolean needsBounds(int column) {
    return !isBinary(column)
        && (model.columnLower(column) != 0 || Double.isFinite(model.columnUpper(column)));
  }

  private void writeBounds(int column) throws IOException {
    String name = file.column(column);
    double lower = model.columnLower(column);
    double upper = model.columnUpper(column);
    out.add(" ");
    if (lower == upper) {
      out.add(name).add(" = ").add(lower);
    } else if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
      out.add(name).add(" free");
    } else if (Double.isInfinite(upper)) {
      out.add(name).add(" >= ").add(lower);
    } else if (Double.isInfinite(lower)) {
      out.add("-inf <= ").add(name).add(" <= ").add(upper);
    } else {
      out.add(lower).add(" <= ").add(name).add(" <= ").add(upper);
    }
    out.endLine();
  }

  private void writeList(String heading, IntPredicate isListed) throws IOException {
    int[] columns = openSection(heading, isListed);
    for (int column : columns) {
      wrapped().add(file.column(column));
    }
    if (columns.length > 0) {
      out.endLine();
    }
  }

  /** Returns the columns of a section, and writes its heading if there are any. */
  private int[] openSection(String heading, IntPredicate belongs) throws IOException {
    int[] columns = IntStream.range(0, model.columnCount()).filter(belongs).toArray();
    if (columns.length > 0) {
      out.line(heading);
    }
    return columns;
  }

  private void writeSets() throws IOException {
    for (int index = 0; index < model.specialOrderedSets().size(); index++) {
      if (index == 0) {
        out.line("SOS");
      }
      SpecialOrderedSet set = model.specialOrderedSets().get(index);
      out.add(" ").add(file.set(index)).add(": S").add(set.type()).add("::");
      for (int member = 0; member < set.columns().size(); member++) {
        wrapped().add(file.column(set.columns().get(member)));
        out.add(":").add(set.weights().get(member));
      }
      out.endLine();
    }
  }

  /** Adds a blank, on a new line if this one is full. */
  private TextOutput wrapped() throws IOException {
    if (out.lineLength() >= FULL_LINE_CHARS) {
      out.endLine();
    }
    return out.add(" ");
  }
}
