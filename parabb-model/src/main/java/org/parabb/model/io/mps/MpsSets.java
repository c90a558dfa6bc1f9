package org.parabb.model.io.mps;

import org.jspecify.annotations.Nullable;
import org.parabb.model.ModelBuilder;
import org.parabb.model.io.common.OpenSet;
import org.parabb.model.io.text.LineScanner;
import org.parabb.model.io.text.NameTable;
import org.parabb.model.io.text.ReadFault;
import org.parabb.model.io.text.TextScanner;

/**
 * Reads the SOS section of an MPS file, which Xpress calls SETS. Its dialects differ in what they
 * leave out:
 *
 * <pre>
 *   heading = ("S1" | "S2") ["SOS"] [name] [priority]
 *   member  = column [weight] | column ":" weight | name column weight [column weight]
 * </pre>
 *
 * <p>A member without a weight ranks by its place. Priorities only guide a search, and are ignored.
 */
final class MpsSets {
  private static final int S1 = 'S' << Byte.SIZE | '1';
  private static final int S2 = 'S' << Byte.SIZE | '2';

  private final LineScanner line;
  private final ModelBuilder model;
  private final MpsColumns columns;
  private @Nullable OpenSet set;
  private String name = "";
  private int headingIndent;
  private int count;

  MpsSets(LineScanner line, ModelBuilder model, MpsColumns columns) {
    this.line = line;
    this.model = model;
    this.columns = columns;
  }

  /** Returns 1 or 2 if the line starts with the type of a set, and otherwise 0. */
  static int type(LineScanner line) {
    return switch (line.code(0)) {
      case S1 -> 1;
      case S2 -> 2;
      default -> 0;
    };
  }

  void readRecord() throws ReadFault {
    if (isHeading()) {
      readHeading();
    } else if (set == null) {
      throw line.error("expected S1 or S2 as the type of a set, but found " + line.quote(0));
    } else {
      readMembers(set);
    }
  }

  /** Adds the last set, if any, to the model. */
  void close() {
    if (set != null) {
      set.close();
      set = null;
    }
  }

  /** A column or a set may be named S1 too; the members' records are indented further. */
  private boolean isHeading() throws ReadFault {
    if (type(line) == 0) {
      return false;
    }
    boolean isColumn = columns.find(0) != NameTable.ABSENT;
    if (set == null || !(isColumn || line.text(0).equals(name))) {
      return true;
    }
    if (line.indent() > headingIndent) {
      return false;
    }
    if (isColumn && line.fieldCount() == 2 && line.isNumber(1)) {
      throw line.error(line.quote(0) + " may be a column or a type; indent members further");
    }
    return true;
  }

  private void readHeading() throws ReadFault {
    close();
    int fields = line.fieldCount();
    int nameField = fields > 2 && line.keyword(1).equals("SOS") ? 2 : 1;
    if (fields > nameField + 2 || (fields == nameField + 2 && !line.isNumber(nameField + 1))) {
      throw line.error("expected a set's type, its name and at most a priority");
    }
    name = nameField < fields ? line.text(nameField) : "s" + count;
    count++;
    headingIndent = line.indent();
    set = new OpenSet(model, name, type(line));
  }

  private void readMembers(OpenSet open) throws ReadFault {
    int fields = line.fieldCount();
    if (fields == 1) {
      readLoneField(open);
    } else if (fields == 2 && !line.isNumber(1) && namesSet()) {
      open.add(columns.require(1));
    } else if (fields <= 5 && (fields % 2 == 0 || namesSet())) {
      for (int field = fields % 2; field < fields; field += 2) {
        open.add(columns.require(field), line.finiteNumber(field + 1));
      }
    } else {
      throw line.error("expected a member of set " + TextScanner.shortened(name) + " and a weight");
    }
  }

  private boolean namesSet() {
    return line.text(0).equals(name) || line.keyword(0).equals("SOS");
  }

  private void readLoneField(OpenSet open) throws ReadFault {
    if (columns.find(0) == NameTable.ABSENT && line.splitAtColon()) {
      open.add(columns.require(0), line.finiteNumber(1));
    } else {
      open.add(columns.require(0));
    }
  }
}
