package org.parabb.model.io.mps;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.parabb.model.Indicator;
import org.parabb.model.Model;
import org.parabb.model.Sense;
import org.parabb.model.SpecialOrderedSet;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.io.portable.Portable;
import org.parabb.model.io.portable.Portable.FileRow;
import org.parabb.model.io.text.TextOutput;

/**
 * Writes free MPS, with each field at its place in the fixed layout as far as the names allow. It
 * relies on no default on which solvers disagree: an integer column always has its upper bound
 * stated, and a negative upper bound comes with the lower one.
 */
public final class MpsWriter {
  // Where the fields after the type start in the fixed layout, counted from zero.
  private static final int FIRST_NAME = 4;
  private static final int SECOND_NAME = 14;
  private static final int NUMBER = 24;
  private static final int THIRD_NAME = 39;

  private final Model model;
  private final Portable file;
  private final List<FileRow> rows;
  private final TextOutput out;
  private final String objective;
  private final String boundSet;

  /** The section that is written once it has a record; empty if that has been done. */
  private String pendingSection = "";

  public MpsWriter(Model model, OutputStream stream) {
    this.model = model;
    file = new Portable(model, new MpsRules());
    rows = file.rows();
    out = new TextOutput(stream);
    objective = file.besideRows("obj");
    boundSet = file.besideColumns("BND");
  }

  public void write() throws IOException {
    for (String comment : file.comments()) {
      out.add("*").line(comment);
    }
    out.add("NAME");
    if (!file.name().isEmpty()) {
      out.padTo(SECOND_NAME).add(file.name());
    }
    out.endLine();
    if (model.sense() == Sense.MAXIMIZE) {
      out.line("OBJSENSE");
      record("", "MAX").endLine();
    }
    writeRows();
    writeColumns();
    writeRightHandSides();
    writeRanges();
    pendingSection = "BOUNDS";
    for (int column = 0; column < model.columnCount(); column++) {
      writeBounds(column);
    }
    writeSets();
    writeIndicators();
    out.line("ENDATA");
    out.finish();
  }

  private void writeRows() throws IOException {
    out.line("ROWS");
    record("N", objective).endLine();
    for (FileRow row : rows) {
      String inequality = hasLowerAsSide(row) ? "G" : "L";
      record(row.lower() == row.upper() ? "E" : inequality, row.name()).endLine();
    }
  }

  /** A free row is an L row with an infinite side, because readers drop further N rows. */
  private static boolean hasLowerAsSide(FileRow row) {
    MpsRange range = range(row);
    return range == null ? Double.isFinite(row.lower()) : range.fromLower();
  }

  private static @Nullable MpsRange range(FileRow row) {
    return row.isRanged() ? MpsRange.between(row.lower(), row.upper()) : null;
  }

  private void writeColumns() throws IOException {
    out.line("COLUMNS");
    SparseMatrix matrix = byColumn();
    boolean betweenMarkers = false;
    for (int column = 0; column < model.columnCount(); column++) {
      if (model.isInteger(column) != betweenMarkers) {
        betweenMarkers = !betweenMarkers;
        writeMarker(betweenMarkers ? "'INTORG'" : "'INTEND'");
      }
      String name = file.column(column);
      if (model.cost(column) != 0 || matrix.length(column) == 0) {
        writeValue("", name, objective, model.cost(column));
      }
      for (int entry = matrix.starts()[column]; entry < matrix.starts()[column + 1]; entry++) {
        writeValue("", name, rows.get(matrix.indices()[entry]).name(), matrix.values()[entry]);
      }
    }
    if (betweenMarkers) {
      writeMarker("'INTEND'");
    }
  }

  private SparseMatrix byColumn() {
    SparseMatrix.Builder byRow = new SparseMatrix.Builder();
    for (FileRow row : rows) {
      int[] columns = model.rowColumns(row.source());
      double[] coefficients = model.rowCoefficients(row.source());
      for (int entry = 0; entry < columns.length; entry++) {
        byRow.add(columns[entry], coefficients[entry]);
      }
      byRow.endLine();
    }
    return byRow.build(model.columnCount()).transpose();
  }

  private void writeMarker(String marker) throws IOException {
    record("", "MARKER").padTo(SECOND_NAME).add("'MARKER'").padTo(THIRD_NAME).line(marker);
  }

  private void writeRightHandSides() throws IOException {
    out.line("RHS");
    String set = file.besideRows("RHS");
    if (model.objectiveConstant() != 0) {
      writeValue("", set, objective, -model.objectiveConstant());
    }
    for (FileRow row : rows) {
      double side = hasLowerAsSide(row) ? row.lower() : Math.min(row.upper(), Portable.INFINITE);
      if (side != 0) {
        writeValue("", set, row.name(), side);
      }
    }
  }

  private void writeRanges() throws IOException {
    pendingSection = "RANGES";
    String set = file.besideRows("RNG");
    for (FileRow row : rows) {
      MpsRange range = range(row);
      if (range != null) {
        writeValue("", set, row.name(), range.width());
      }
    }
  }

  private void writeBounds(int column) throws IOException {
    String name = file.column(column);
    double lower = model.columnLower(column);
    double upper = model.columnUpper(column);
    boolean semi = model.isSemiContinuous(column);
    if (!semi && lower == upper) {
      writeValue("FX", boundSet, name, lower);
      return;
    }
    if (!semi && Double.isInfinite(lower) && Double.isInfinite(upper)) {
      writeBound("FR", name);
      return;
    }
    if (Double.isInfinite(lower)) {
      writeBound("MI", name);
    } else if (lower != 0) {
      writeValue("LO", boundSet, name, lower);
    }
    if (semi) {
      String type = model.isInteger(column) ? "SI" : "SC";
      writeValue(type, boundSet, name, Math.min(upper, Portable.INFINITE));
    } else if (Double.isFinite(upper)) {
      writeValue("UP", boundSet, name, upper);
    } else if (model.isInteger(column)) {
      writeBound("PL", name);
    }
    if (lower == 0 && upper < 0) {
      // Last, because some readers drop a lower bound of zero when they meet the upper one.
      writeValue("LO", boundSet, name, 0);
    }
  }

  private void writeBound(String type, String column) throws IOException {
    record(type, boundSet).padTo(SECOND_NAME).line(column);
  }

  private void writeSets() throws IOException {
    pendingSection = "SOS";
    for (int index = 0; index < model.specialOrderedSets().size(); index++) {
      SpecialOrderedSet set = model.specialOrderedSets().get(index);
      record("S" + set.type(), file.set(index)).endLine();
      for (int member = 0; member < set.columns().size(); member++) {
        record("", file.column(set.columns().get(member)));
        out.padTo(NUMBER).add(set.weights().get(member)).endLine();
      }
    }
  }

  private void writeIndicators() throws IOException {
    pendingSection = "INDICATORS";
    for (FileRow row : rows) {
      Optional<Indicator> condition = model.indicator(row.source());
      if (condition.isPresent()) {
        String column = file.column(condition.get().column());
        writeValue("IF", row.name(), column, condition.get().value() ? 1 : 0);
      }
    }
  }

  private void writeValue(String type, String first, String second, double value)
      throws IOException {
    record(type, first).padTo(SECOND_NAME).add(second).padTo(NUMBER).add(value).endLine();
  }

  private TextOutput record(String type, String name) throws IOException {
    if (!pendingSection.isEmpty()) {
      out.line(pendingSection);
      pendingSection = "";
    }
    return out.add(" ").add(type).padTo(FIRST_NAME).add(name);
  }
}
