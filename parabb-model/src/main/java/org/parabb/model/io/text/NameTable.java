package org.parabb.model.io.text;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.nio.charset.StandardCharsets;

/**
 * Numbers distinct byte strings in their order of arrival, and finds them without making objects.
 *
 * <p>The names lie end to end in one array. The hash table uses linear probing and is at most half
 * full. A slot holds a name's hash beside its index, so that a probe touches the text only for a
 * likely match and growth never does.
 */
public final class NameTable {
  public static final int ABSENT = -1;

  /** 2^32 over the golden ratio, which spreads names that differ by a counter over the top bits. */
  private static final int MULTIPLIER = 0x9E3779B1;

  private static final int INITIAL_SLOTS = 256;

  private byte[] text = new byte[INITIAL_SLOTS];
  private int[] starts = new int[INITIAL_SLOTS];
  private int size;

  /** The hash in the high half and the index plus one in the low half; zero if empty. */
  private long[] slots = new long[INITIAL_SLOTS];

  private int shift = Integer.numberOfLeadingZeros(INITIAL_SLOTS - 1);

  public int size() {
    return size;
  }

  /** Returns the index of a name, or {@link #ABSENT}. */
  public int find(byte[] bytes, int start, int end) {
    return indexIn(slots[probe(hash(bytes, start, end), bytes, start, end)]);
  }

  /** Returns the index of a name that is there in UTF-8, or {@link #ABSENT}. */
  public int find(String name) {
    byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
    return find(bytes, 0, bytes.length);
  }

  /** Returns the index of a name, adding it at the end if it is new. */
  public int intern(byte[] bytes, int start, int end) {
    int hash = hash(bytes, start, end);
    int slot = probe(hash, bytes, start, end);
    if (slots[slot] != 0) {
      return indexIn(slots[slot]);
    }
    append(bytes, start, end - start);
    slots[slot] = (long) hash << Integer.SIZE | size;
    if (2 * size > slots.length) {
      grow();
    }
    return size - 1;
  }

  public boolean matches(int index, byte[] bytes, int start, int end) {
    int own = starts[index];
    if (starts[index + 1] - own != end - start) {
      return false;
    }
    byte[] names = text;
    for (int at = start; at < end; at++) {
      if (bytes[at] != names[own++]) {
        return false;
      }
    }
    return true;
  }

  private static int hash(byte[] bytes, int start, int end) {
    int hash = 0;
    for (int at = start; at < end; at++) {
      hash = (hash + bytes[at]) * MULTIPLIER;
    }
    return hash;
  }

  /** Returns the slot that holds a name, or the empty one where it belongs. */
  private int probe(int hash, byte[] bytes, int start, int end) {
    int slot = hash >>> shift;
    long entry = slots[slot];
    while (entry != 0 && !(hashIn(entry) == hash && matches(indexIn(entry), bytes, start, end))) {
      slot = (slot + 1) & (slots.length - 1);
      entry = slots[slot];
    }
    return slot;
  }

  private static int hashIn(long entry) {
    return (int) (entry >> Integer.SIZE);
  }

  private static int indexIn(long entry) {
    return (int) entry - 1;
  }

  private void append(byte[] bytes, int start, int length) {
    int used = starts[size];
    if (length > ReadLimits.ALL_NAMES_BYTES - used) {
      throw new IllegalArgumentException(
          "the names take more than " + ReadLimits.ALL_NAMES_BYTES + " bytes, which is the limit");
    }
    text = ByteArrays.grow(text, used + length);
    starts = IntArrays.grow(starts, size + 2);
    System.arraycopy(bytes, start, text, used, length);
    size++;
    starts[size] = used + length;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    shift--;
    for (long entry : old) {
      if (entry != 0) {
        reinsert(entry);
      }
    }
  }

  private void reinsert(long entry) {
    int slot = hashIn(entry) >>> shift;
    while (slots[slot] != 0) {
      slot = (slot + 1) & (slots.length - 1);
    }
    slots[slot] = entry;
  }
}
