package org.parabb.tree.node;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.Domain;
import org.parabb.model.core.EntryList;

/**
 * Bounds of integer columns in mostly one byte each, since every open node keeps those of its
 * ancestors alive. Each is the step from the previous side, doubled. If that is odd, the bound
 * follows; else it is the one that fixes a binary. Numbers are signed, with seven bits a byte.
 */
final class PackedBounds {

  private static final int PAYLOAD_BITS = 7;
  private static final int PAYLOAD_MASK = (1 << PAYLOAD_BITS) - 1;

  /** A bound beyond this does not fit a long, and is left out, which only loosens the node. */
  private static final double LARGEST_BOUND = 0x1p62;

  private PackedBounds() {}

  /** Packs (side, bound) entries whose bounds are whole numbers. */
  static byte[] pack(EntryList bounds) {
    ByteArrayList bytes = new ByteArrayList(3 * bounds.size());
    int previous = 0;
    for (int k = 0; k < bounds.size(); k++) {
      if (Math.abs(bounds.value(k)) < LARGEST_BOUND) {
        long bound = (long) Math.floor(bounds.value(k));
        boolean isUsual = bound == Sides.fixingBound(bounds.index(k));
        append(bytes, 2 * ((long) bounds.index(k) - previous) + (isUsual ? 0 : 1));
        if (!isUsual) {
          append(bytes, bound);
        }
        previous = bounds.index(k);
      }
    }
    return bytes.toByteArray();
  }

  /** Has a domain assume each of the bounds, in their order. */
  static void assume(byte[] packed, Domain domain) {
    int side = 0;
    boolean isBound = false;
    long code = 0;
    int shift = 0;
    for (byte part : packed) {
      code |= (long) (part & PAYLOAD_MASK) << shift;
      shift += PAYLOAD_BITS;
      if (part >= 0) {
        long number = (code >>> 1) ^ -(code & 1);
        side += isBound ? 0 : (int) (number >> 1);
        if (isBound || (number & 1) == 0) {
          domain.assume(side, (double) (isBound ? number : Sides.fixingBound(side)));
        }
        isBound = !isBound && (number & 1) != 0;
        code = 0;
        shift = 0;
      }
    }
  }

  private static void append(ByteArrayList bytes, long number) {
    long code = (number << 1) ^ (number >> (Long.SIZE - 1));
    for (; (code & ~PAYLOAD_MASK) != 0; code >>>= PAYLOAD_BITS) {
      bytes.add((byte) (code | ~PAYLOAD_MASK));
    }
    bytes.add((byte) code);
  }
}
