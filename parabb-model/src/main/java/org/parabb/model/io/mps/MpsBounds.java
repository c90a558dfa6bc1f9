package org.parabb.model.io.mps;

import java.util.BitSet;
import org.parabb.model.ModelBuilder;
import org.parabb.model.io.common.NegativeUpperBounds;
import org.parabb.model.io.text.LineScanner;
import org.parabb.model.io.text.NameTable;
import org.parabb.model.io.text.ReadFault;
import org.parabb.model.io.text.Warnings;

/**
 * Reads the BOUNDS section of an MPS file.
 *
 * <p>A column's first record cancels the upper bound of 1 that integer markers gave it. A negative
 * upper bound never moves the lower bound; where that leaves it at 0, there is a warning. SC and SI
 * give the upper bound of a column that may also be zero, and without a value it has none.
 */
final class MpsBounds {
  // The bound types, as LineScanner.code returns them.
  private static final int UP = 'U' << Byte.SIZE | 'P';
  private static final int LO = 'L' << Byte.SIZE | 'O';
  private static final int FX = 'F' << Byte.SIZE | 'X';
  private static final int UI = 'U' << Byte.SIZE | 'I';
  private static final int LI = 'L' << Byte.SIZE | 'I';
  private static final int FR = 'F' << Byte.SIZE | 'R';
  private static final int MI = 'M' << Byte.SIZE | 'I';
  private static final int PL = 'P' << Byte.SIZE | 'L';
  private static final int BV = 'B' << Byte.SIZE | 'V';
  private static final int SC = 'S' << Byte.SIZE | 'C';
  private static final int SI = 'S' << Byte.SIZE | 'I';

  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final LineScanner line;
  private final ModelBuilder model;
  private final Warnings warnings;
  private final MpsColumns columns;
  private final MpsSetFilter sets;
  private final BitSet hasRecord = new BitSet();
  private final NegativeUpperBounds negativeUppers = new NegativeUpperBounds();
  private boolean hasOmittedSet;

  MpsBounds(LineScanner line, ModelBuilder model, Warnings warnings, MpsColumns columns) {
    this.line = line;
    this.model = model;
    this.warnings = warnings;
    this.columns = columns;
    sets = new MpsSetFilter(line, warnings);
  }

  void readRecord() throws ReadFault {
    int type = line.code(0);
    int nameField = columnField(type);
    int column = columns.require(nameField);
    double value = nameField + 1 < line.fieldCount() ? line.number(nameField + 1) : INFINITY;
    hasOmittedSet |= nameField == 1;
    if (nameField == 2 && !sets.accepts(1)) {
      return;
    }
    if (columns.isMarked(column) && !hasRecord.get(column)) {
      model.setColumnUpper(column, INFINITY);
    }
    hasRecord.set(column);
    apply(type, column, value);
  }

  private boolean needsValue(int type) throws ReadFault {
    return switch (type) {
      case UP, LO, FX, UI, LI -> true;
      case FR, MI, PL, BV, SC, SI -> false;
      default -> throw line.error("unknown bound type " + line.quote(0));
    };
  }

  /** The set's name may be missing, and a type that needs no value may still have one. */
  private int columnField(int type) throws ReadFault {
    boolean needsValue = needsValue(type);
    int count = line.fieldCount();
    if (count == 4) {
      return 2;
    }
    if (count == 2 && !needsValue) {
      return 1;
    }
    if (count == 3) {
      boolean endsWithColumn = columns.find(2) != NameTable.ABSENT;
      boolean startsWithColumn = columns.find(1) != NameTable.ABSENT;
      if ((type == SC || type == SI) && startsWithColumn && line.isNumber(2)) {
        return 1;
      }
      if (!needsValue && startsWithColumn && endsWithColumn && line.isNumber(2)) {
        return numberedColumnField();
      }
      if (!needsValue) {
        return startsWithColumn && !endsWithColumn ? 1 : 2;
      }
      if (startsWithColumn || !endsWithColumn) {
        return 1;
      }
    }
    throw line.error("expected a bound type, a set name, a column name and a value");
  }

  /** Where columns are numbered, {@code BV 7 1} has a set and a column, or a column and a value. */
  private int numberedColumnField() throws ReadFault {
    if (sets.isFirst(1)) {
      return 2;
    }
    if (hasOmittedSet) {
      return 1;
    }
    if (line.number(2) == 0 || line.number(2) == 1) {
      warnings.add(
          line.quote(1)
              + " is read as a set and "
              + line.quote(2)
              + " as its column, not as a column and a value");
    }
    return 2;
  }

  private void apply(int type, int column, double value) {
    switch (type) {
      case UP, UI -> setUpper(column, value);
      case SC, SI -> setSemiContinuous(column, value);
      case LO, LI -> setLower(column, value);
      case FX -> setBoth(column, value, value);
      case FR -> setBoth(column, -INFINITY, INFINITY);
      case MI -> setLower(column, -INFINITY);
      case PL -> setUpper(column, INFINITY);
      case BV -> setBoth(column, 0, 1);
      default -> throw new AssertionError(type);
    }
    if (type == BV || type == UI || type == LI || type == SI) {
      model.setInteger(column, true);
    }
  }

  private void setLower(int column, double bound) {
    model.setColumnLower(column, bound);
    negativeUppers.sawLower(column);
  }

  private void setUpper(int column, double bound) {
    model.setColumnUpper(column, bound);
    negativeUppers.sawUpper(column, bound, line.lineNumber());
  }

  private void setSemiContinuous(int column, double upper) {
    setUpper(column, upper);
    model.setSemiContinuous(column, true);
    if (upper == 0) {
      warnings.add("the upper bound of this semi-continuous column is 0; write 1e30 for none");
    }
  }

  private void setBoth(int column, double lower, double upper) {
    setLower(column, lower);
    model.setColumnUpper(column, upper);
  }

  void warnOfNegativeUpperBounds() {
    negativeUppers.warn(model, warnings, "an MI record");
  }
}
