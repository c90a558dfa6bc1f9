package org.parabb.model.io.mps;

import org.parabb.model.io.text.LineScanner;
import org.parabb.model.io.text.NameTable;
import org.parabb.model.io.text.ReadFault;

/**
 * Tells the comments within the lines of an MPS file from names that start like them.
 *
 * <p>A field that starts with a dollar opens a comment, unless it stands where a record needs a
 * name, or where it may have a further one and is declared. A star opens a comment only in column
 * 1, but people indent it by mistake.
 */
final class MpsComments {
  static final String STAR_REMEDY = "a comment's * must stand in column 1";

  // Where the names of a fixed record start and end, counted from zero.
  private static final int FIRST_NAME_END = 12;
  private static final int SECOND_NAME_END = 22;
  private static final int THIRD_NAME_START = 39;
  private static final int THIRD_NAME_END = 47;

  /** The six fields of the fixed layout. Writers often let the last number overrun its field. */
  private static final int[] FIXED_SPANS = {
    1, 3, 4, 12, 14, 22, 24, 36, 39, 47, 49, Integer.MAX_VALUE
  };

  private final LineScanner line;
  private final MpsRows rows;
  private final MpsColumns columns;

  MpsComments(LineScanner line, MpsRows rows, MpsColumns columns) {
    this.line = line;
    this.rows = rows;
    this.columns = columns;
  }

  /** Splits a record into the fields of the fixed layout, which a comment need not keep to. */
  void splitFixed() throws ReadFault {
    line.eraseFromDollar(SECOND_NAME_END, THIRD_NAME_START);
    line.eraseFromDollar(THIRD_NAME_END, Integer.MAX_VALUE);
    boolean fits =
        line.splitAtPositions(FIXED_SPANS)
            || fitsWithoutComment(THIRD_NAME_START, THIRD_NAME_END)
            || fitsWithoutComment(FIRST_NAME_END, SECOND_NAME_END);
    if (!fits) {
      throw line.error("text lies outside the fields of the fixed MPS format");
    }
  }

  private boolean fitsWithoutComment(int from, int to) {
    line.eraseFromDollar(from, to);
    return line.splitAtPositions(FIXED_SPANS);
  }

  /** Returns whether a lone dollar opens the line, and is not a name before that of a row. */
  boolean fillsLine() {
    return line.code(0) == '$' && (line.fieldCount() == 1 || !rows.isDeclared(1));
  }

  /** Drops the comment, if any, that ends a record of a section. */
  void dropFromRecord(MpsSection section) {
    for (int field = 1; field < line.fieldCount(); field++) {
      if (line.firstByte(field) == '$' && !isData(section, field)) {
        line.dropFrom(field);
      }
    }
  }

  /** Drops the comment, if any, that starts at or after a field of a line with no further name. */
  void dropFrom(int firstField) {
    for (int field = firstField; field < line.fieldCount(); field++) {
      if (line.firstByte(field) == '$') {
        line.dropFrom(field);
      }
    }
  }

  /** The name of a set of right-hand sides, ranges or bounds may be missing, or be anything. */
  private boolean isData(MpsSection section, int field) {
    return switch (section) {
      case ROWS, LAZYCONS, USERCUTS -> field == 1;
      case COLUMNS -> field < 3 || (field == 3 && rows.isDeclared(field));
      case RHS, RANGES -> !line.isNumber(field - 1) || (field <= 3 && rows.isDeclared(field));
      case BOUNDS -> field == 1 || (field == 2 && isColumn(field));
      case SOS -> isColumn(field) || namesSet(field);
      case INDICATORS -> field < 4;
      default -> field < 3;
    };
  }

  private boolean isColumn(int field) {
    return columns.find(field) != NameTable.ABSENT;
  }

  private boolean namesSet(int field) {
    boolean isPlace = field == 1 || (field == 2 && line.keyword(1).equals("SOS"));
    return isPlace && MpsSets.type(line) != 0 && line.code(field) != '$';
  }

  /**
   * Returns whether a record that starts with a star may have been meant as a comment. The names of
   * sets, those declared earlier and the likes of {@code *X*} are above suspicion.
   */
  boolean mayBeIndentedComment(MpsSection section) {
    return line.code(0) == '*' || (section == MpsSection.COLUMNS && !line.text(0).endsWith("*"));
  }
}
