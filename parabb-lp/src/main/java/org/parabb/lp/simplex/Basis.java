package org.parabb.lp.simplex;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.parabb.model.core.SparseRow;

/**
 * An immutable simplex basis that any replica of an LP can start from, small enough to keep with
 * every open node.
 *
 * <p>It lists only the variables that differ from the logical basis at lower bounds, as gaps of
 * mostly one byte; or, where that is shorter, the states of all, five to a byte. Added rows are
 * named by content, since replicas number them differently, and only where they are tight.
 */
public final class Basis {
  private static final int PAYLOAD_BITS = 7;
  private static final int PAYLOAD_MASK = (1 << PAYLOAD_BITS) - 1;
  private static final SparseRow[] NO_ROWS = {};

  /** A variable is as in the logical basis, has changed sides, or is at its upper bound. */
  private static final int STATES = 3;

  private static final int STATES_PER_BYTE = 5;

  private final byte[] code;
  private final boolean isDense;
  private final SparseRow[] tightRows;

  private Basis(byte[] code, boolean isDense, SparseRow[] tightRows) {
    this.code = code;
    this.isDense = isDense;
    this.tightRows = tightRows;
  }

  /** Encodes the state of the first {@code count} variables, of which the last are logicals. */
  static Basis of(
      Variables variables, int columns, int count, List<SparseRow> tight, ByteArrayList buffer) {
    buffer.clear();
    int denseLength = (count + STATES_PER_BYTE - 1) / STATES_PER_BYTE;
    int previous = 0;
    for (int variable = 0; variable < count && buffer.size() <= denseLength; variable++) {
      int state = state(variables, columns, variable);
      if (state != 0) {
        int gap = (variable - previous) << 1 | (state - 1);
        for (; gap > PAYLOAD_MASK; gap >>>= PAYLOAD_BITS) {
          buffer.add((byte) (gap | ~PAYLOAD_MASK));
        }
        buffer.add((byte) gap);
        previous = variable;
      }
    }
    if (buffer.size() <= denseLength) {
      return new Basis(buffer.toByteArray(), false, tight.toArray(NO_ROWS));
    }
    byte[] dense = new byte[denseLength];
    for (int group = 0; group < denseLength; group++) {
      int digits = 0;
      for (int variable = Math.min(count, (group + 1) * STATES_PER_BYTE) - 1;
          variable >= group * STATES_PER_BYTE;
          variable--) {
        digits = STATES * digits + state(variables, columns, variable);
      }
      dense[group] = (byte) digits;
    }
    return new Basis(dense, true, tight.toArray(NO_ROWS));
  }

  private static int state(Variables variables, int columns, int variable) {
    if (variables.move[variable] < 0) {
      return 2;
    }
    return variables.isBasic(variable) == variable < columns ? 1 : 0;
  }

  /** Returns the added rows that are tight. */
  public List<SparseRow> tightRows() {
    return List.of(tightRows);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Basis basis
        && isDense == basis.isDense
        && Arrays.equals(code, basis.code)
        && Arrays.equals(tightRows, basis.tightRows);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(code);
  }

  /** Returns about how many bytes of its own this basis takes. */
  int byteSize() {
    return 48 + code.length + 4 * tightRows.length;
  }

  /** Marks the listed variables, in variables that are marked as the logical basis. */
  void markExceptions(Variables variables, int columns) {
    if (isDense) {
      markDense(variables, columns);
      return;
    }
    int variable = 0;
    int gap = 0;
    int shift = 0;
    for (byte part : code) {
      gap |= (part & PAYLOAD_MASK) << shift;
      shift += PAYLOAD_BITS;
      if (part >= 0) {
        variable += gap >>> 1;
        mark(variables, columns, variable, (gap & 1) != 0);
        gap = 0;
        shift = 0;
      }
    }
  }

  private void markDense(Variables variables, int columns) {
    for (int group = 0; group < code.length; group++) {
      int variable = group * STATES_PER_BYTE;
      for (int digits = Byte.toUnsignedInt(code[group]); digits > 0; digits /= STATES) {
        if (digits % STATES != 0) {
          mark(variables, columns, variable, digits % STATES == 2);
        }
        variable++;
      }
    }
  }

  private static void mark(Variables variables, int columns, int variable, boolean atUpper) {
    variables.position[variable] = atUpper || variable >= columns ? Variables.NONBASIC : 0;
    variables.move[variable] = (byte) (atUpper ? -1 : 1);
  }

  /** What a codec sends in its place. */
  @SuppressWarnings("ArrayRecordComponent") // Shared uncopied, and never compared.
  public record Parts(byte[] code, boolean isDense, List<SparseRow> tightRows) {}

  /** Returns its parts. */
  public Parts parts() {
    return new Parts(code, isDense, tightRows());
  }

  /** Puts one together from its parts. */
  public static Basis of(Parts parts) {
    return new Basis(parts.code(), parts.isDense(), parts.tightRows().toArray(NO_ROWS));
  }
}
