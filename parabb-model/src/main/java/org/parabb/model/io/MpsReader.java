package org.parabb.model.io;

import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.Sense;

/**
 * Reads one MPS file in one pass, in time linear in its length. This class follows the sections;
 * {@link MpsRows}, {@link MpsColumns}, {@link MpsBounds} and {@link MpsSets} read their records.
 */
final class MpsReader {
  /** How a record is divided into fields. */
  enum Layout {
    /** At blanks. */
    FREE,

    /** By position, so that names may contain blanks. */
    FIXED
  }

  private enum Section {
    NONE,
    NAME,
    OBJSENSE,
    ROWS,
    LAZYCONS,
    USERCUTS,
    COLUMNS,
    RHS,
    RANGES,
    BOUNDS,
    SOS,
    INDICATORS,
    ENDATA
  }

  /** The six fields of the fixed layout. Writers often let the last number overrun its field. */
  private static final int[] FIXED_SPANS = {
    1, 3, 4, 12, 14, 22, 24, 36, 39, 47, 49, Integer.MAX_VALUE
  };

  private final LineScanner line;
  private final Layout layout;
  private final ModelBuilder model = Model.builder();
  private final Warnings warnings;
  private final MpsRows rows;
  private final MpsColumns columns;
  private final MpsBounds bounds;
  private final MpsSets sets;
  private final Conditions conditions;
  private final Notes.Collector notes = new Notes.Collector();
  private Section section = Section.NONE;
  private boolean hasRows;
  private @Nullable Sense sense;
  private boolean awaitsSense;
  private boolean commentMaximises;

  MpsReader(LineScanner line, Layout layout) {
    this.line = line;
    this.layout = layout;
    warnings = new Warnings(line);
    rows = new MpsRows(line, model, warnings);
    columns = new MpsColumns(line, model, warnings, rows);
    bounds = new MpsBounds(line, model, warnings, columns);
    sets = new MpsSets(line, model, columns);
    conditions = new Conditions(line);
  }

  Model read(Consumer<String> warningConsumer) throws IOException {
    Model result;
    try {
      while (section != Section.ENDATA) {
        readLine();
      }
      line.skipRest();
      result = finish();
    } catch (IllegalArgumentException refusedByBuilder) {
      throw line.error(String.valueOf(refusedByBuilder.getMessage()));
    }
    warnings.sendTo(warningConsumer);
    return result;
  }

  private void readLine() throws IOException {
    if (!line.next()) {
      throw endedEarly();
    }
    if (line.fieldCount() == 0) {
      return;
    }
    if (line.indent() == 0 && line.firstByte(0) == '*') {
      readComment();
      return;
    }
    line.sawContent();
    if (line.firstByte(0) == '*') {
      readStarredRecord();
    } else if (line.indent() > 0) {
      readRecord();
    } else if (awaitsSense) {
      readSense(0);
    } else {
      readHeader();
    }
  }

  /** A name may start with a star, but an indented one was more likely meant to open a comment. */
  private void readStarredRecord() throws ModelFormatException {
    String remedy = "a comment's * must stand in column 1";
    try {
      readRecord();
    } catch (ModelFormatException fault) {
      if (!fault.dependsOnLayout()) {
        throw fault;
      }
      throw line.errorAt(fault.line(), fault.reason() + "; " + remedy);
    }
    warnings.add(
        Warnings.Grave.INDENTED_COMMENT,
        line.lineNumber(),
        "this line is read as a record; " + remedy);
  }

  private void readRecord() throws ModelFormatException {
    if (layout == Layout.FIXED && !awaitsSense && !line.splitAtPositions(FIXED_SPANS)) {
      throw line.error("text lies outside the fields of the fixed MPS format");
    }
    switch (section) {
      case ROWS, LAZYCONS -> rows.readDeclaration();
      case USERCUTS -> rows.readUserCut();
      case COLUMNS -> columns.readRecord();
      case RHS -> rows.readRightHandSides();
      case RANGES -> rows.readRanges();
      case BOUNDS -> bounds.readRecord();
      case SOS -> sets.readRecord();
      case INDICATORS -> readIndicator();
      default -> readOtherRecord();
    }
  }

  private void readIndicator() throws ModelFormatException {
    if (line.fieldCount() != 4 || !line.keyword(0).equals("IF")) {
      throw line.error("expected IF, a row, a binary column and 0 or 1");
    }
    int row = rows.row(1);
    if (row < 0) {
      throw line.error(line.quote(1) + " is an N row or user cut, and can have no indicator");
    }
    conditions.add(line.lineNumber(), row, columns.require(2), line.number(3));
  }

  private void readOtherRecord() throws ModelFormatException {
    if (!awaitsSense) {
      throw section == Section.NONE
          ? notMps()
          : line.error("expected a section, starting in column 1, but found " + line.quote(0));
    }
    readSense(0);
  }

  private void readComment() {
    if (line.lineNumber() == 1 && line.keyword(0).equals("*SENSE:MAXIMIZE")) {
      commentMaximises = true;
    }
    line.offerTo(notes);
  }

  private void readHeader() throws ModelFormatException {
    columns.requireNoOpenSet();
    sets.close();
    section = sectionNamed(line.keyword(0));
    int last = line.fieldCount() - 1;
    if (section == Section.NAME) {
      model.setName(last == 0 ? "" : line.text(1, last));
    } else if (section == Section.OBJSENSE) {
      awaitsSense = true;
      if (last > 0) {
        readSense(1);
      }
    } else if (last > 1 && section != Section.ENDATA) {
      // Skipping the rest would silently drop a record such as "RHS row 5".
      throw line.error("text follows " + section + "; records must not start in column 1");
    }
    hasRows |= section == Section.ROWS;
    if (section == Section.USERCUTS) {
      warnings.add(Warnings.USER_CUTS);
    }
  }

  private Section sectionNamed(String keyword) throws ModelFormatException {
    return switch (keyword) {
      case "NAME", "OBJSENSE", "ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA" ->
          Section.valueOf(keyword);
      case "LAZYCONS", "USERCUTS", "INDICATORS" -> Section.valueOf(keyword);
      case "SOS", "SETS" -> Section.SOS;
      case "QUADOBJ", "QMATRIX", "QSECTION" -> throw unsupported("quadratic objectives");
      case "QCMATRIX", "CSECTION" -> throw unsupported("quadratic and conic constraints");

      case "REFROW" -> throw unsupported("reference rows for the weights of sets");
      case "GENCONS", "PWLOBJ" -> throw unsupported("general and piecewise-linear terms");
      case "OBJNAME" -> throw unsupported("objectives other than the first N row");
      default ->
          throw section == Section.NONE
              ? notMps()
              : line.error("unknown section " + line.quote(0) + "; records must be indented");
    };
  }

  private void readSense(int field) throws ModelFormatException {
    Sense stated =
        switch (line.keyword(field)) {
          case "MAX", "MAXIMIZE", "MAXIMISE" -> Sense.MAXIMIZE;
          case "MIN", "MINIMIZE", "MINIMISE" -> Sense.MINIMIZE;
          default -> throw line.error("OBJSENSE must be MAX or MIN, not " + line.quote(field));
        };
    if (sense != null && sense != stated) {
      throw line.error("this OBJSENSE contradicts an earlier one");
    }
    sense = stated;
    model.setSense(stated);
    awaitsSense = false;
  }

  private Model finish() throws IOException {
    if (!hasRows) {
      throw line.error("the file has no ROWS section");
    }
    if (commentMaximises && sense == null) {
      model.setSense(Sense.MAXIMIZE);
      warnings.add(
          Warnings.Grave.SENSE_COMMENT,
          1,
          "maximising, as PuLP's *SENSE comment asks; other solvers would minimise");
    }
    columns.warnOfLookAlikes();
    bounds.warnOfNegativeUpperBounds();
    conditions.addTo(model);
    return notes.restore(model.build(), warnings);
  }

  private ModelFormatException endedEarly() {
    if (line.lineNumber() == 0) {
      return line.error("the file is empty");
    }
    return section == Section.NONE
        ? line.error("the file has only comments and blank lines")
        : line.error("the file ends inside " + section + ", without ENDATA");
  }

  private ModelFormatException unsupported(String feature) {
    return line.error(feature + " (section " + line.keyword(0) + ") are not supported");
  }

  private ModelFormatException notMps() {
    return line.error(
        "not an MPS file or an LP file: expected NAME or ROWS in column 1, or Minimize or"
            + " Maximize, not "
            + line.quote(0));
  }
}
