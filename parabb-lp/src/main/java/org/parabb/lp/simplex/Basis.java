package org.parabb.lp.simplex;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import java.util.List;
import org.parabb.model.core.SparseRow;

/**
 * An immutable simplex basis that any replica of an LP can start from, small enough to keep with
 * every open node.
 *
 * <p>It lists only the variables that differ from the logical basis at lower bounds, as gaps of
 * mostly one byte. Added rows are named by content, since replicas number them differently, and
 * only where they are tight.
 */
public final class Basis {
  private static final int PAYLOAD_BITS = 7;
  private static final int PAYLOAD_MASK = (1 << PAYLOAD_BITS) - 1;
  private static final SparseRow[] NO_ROWS = {};

  private final byte[] exceptions;
  private final SparseRow[] tightRows;

  private Basis(byte[] exceptions, SparseRow[] tightRows) {
    this.exceptions = exceptions;
    this.tightRows = tightRows;
  }

  /** Encodes the state of the first {@code count} variables, of which the last are logicals. */
  static Basis of(
      Variables variables, int columns, int count, List<SparseRow> tight, ByteArrayList buffer) {
    buffer.clear();
    int previous = 0;
    for (int variable = 0; variable < count; variable++) {
      boolean atUpper = variables.move[variable] < 0;
      if (variables.isBasic(variable) == variable < columns || atUpper) {
        int code = (variable - previous) << 1 | (atUpper ? 1 : 0);
        for (; code > PAYLOAD_MASK; code >>>= PAYLOAD_BITS) {
          buffer.add((byte) (code | ~PAYLOAD_MASK));
        }
        buffer.add((byte) code);
        previous = variable;
      }
    }
    return new Basis(buffer.toByteArray(), tight.toArray(NO_ROWS));
  }

  /** Returns the number of added rows whose logicals are nonbasic. */
  public int tightRowCount() {
    return tightRows.length;
  }

  /** Returns one of the added rows whose logicals are nonbasic. */
  public SparseRow tightRow(int index) {
    return tightRows[index];
  }

  /** Returns about how many bytes of its own this basis takes. */
  public int byteSize() {
    return 48 + exceptions.length + 4 * tightRows.length;
  }

  /** Marks the listed variables, in variables that are marked as the logical basis. */
  void markExceptions(Variables variables, int columns) {
    int variable = 0;
    int code = 0;
    int shift = 0;
    for (byte part : exceptions) {
      code |= (part & PAYLOAD_MASK) << shift;
      shift += PAYLOAD_BITS;
      if (part >= 0) {
        variable += code >>> 1;
        boolean atUpper = (code & 1) != 0;
        variables.position[variable] = atUpper || variable >= columns ? Variables.NONBASIC : 0;
        variables.move[variable] = (byte) (atUpper ? -1 : 1);
        code = 0;
        shift = 0;
      }
    }
  }
}
