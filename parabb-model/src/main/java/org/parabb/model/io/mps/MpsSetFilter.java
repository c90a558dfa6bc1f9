package org.parabb.model.io.mps;

import org.parabb.model.io.text.LineScanner;
import org.parabb.model.io.text.NameTable;
import org.parabb.model.io.text.ReadFault;
import org.parabb.model.io.text.Warnings;

/**
 * Picks the first of the alternative sets that an RHS, RANGES or BOUNDS section may hold. Lines
 * that name no set always count.
 */
final class MpsSetFilter {
  private final LineScanner line;
  private final Warnings warnings;
  private final NameTable sets = new NameTable();

  MpsSetFilter(LineScanner line, Warnings warnings) {
    this.line = line;
    this.warnings = warnings;
  }

  /** Returns whether a field names the first set, and warns once about each other set. */
  boolean accepts(int field) throws ReadFault {
    return isFirst(field) || acceptsOther(field);
  }

  /** Returns whether a field names the first set, which an earlier line has named. */
  boolean isFirst(int field) {
    return sets.size() > 0 && line.matches(field, sets, 0);
  }

  private boolean acceptsOther(int field) throws ReadFault {
    int known = sets.size();
    if (line.intern(field, sets) == known && known > 0) {
      warnings.add(
          Warnings.Grave.IGNORED_SET,
          line.lineNumber(),
          "set " + line.quote(field) + " is ignored; only a section's first set is used");
    }
    return known == 0;
  }
}
