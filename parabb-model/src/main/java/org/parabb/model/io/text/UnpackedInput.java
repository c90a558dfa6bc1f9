package org.parabb.model.io.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;

/** Unpacks gzip, bzip2 or xz data within the {@link ReadLimits}, and says what is wrong with it. */
final class UnpackedInput extends BulkInput {
  private static final int FIRST_READ_BYTES = 512;

  private final String format;
  private final Packed packed;
  private final InputStream buffered;
  private @Nullable InputStream member;
  private long unpackedBytes;

  /** Takes over a stream of data in a format, as {@link CompressorStreamFactory} names it. */
  UnpackedInput(String format, InputStream bytes) {
    this.format = format;
    packed = new Packed(bytes);
    buffered = new BufferedInputStream(packed);
  }

  static boolean reads(String format) {
    return format.equals(CompressorStreamFactory.GZIP)
        || format.equals(CompressorStreamFactory.BZIP2)
        || format.equals(CompressorStreamFactory.XZ);
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int count;
    try {
      count = unpack(target, offset, length);
    } catch (IOException | IndexOutOfBoundsException | IllegalArgumentException failure) {
      throw explained(failure);
    }
    InterruptibleInput.poll(); // One packed buffer may hold a thousand of text.
    packed.sinceText = 0;
    unpackedBytes += Math.max(count, 0);
    if (unpackedBytes > ReadLimits.FREELY_UNPACKED_BYTES && growsLikeABomb()) {
      throw new Refusal(bombReason(), null);
    }
    return count;
  }

  /** Gzip goes member by member, since the library refuses padding at the end, unlike gunzip. */
  private int unpack(byte[] target, int offset, int length) throws IOException {
    boolean isGzip = format.equals(CompressorStreamFactory.GZIP);
    int count = member == null ? -1 : member.read(target, offset, length);
    while (count < 0 && (member == null || (isGzip && isAtGzipMember()))) {
      member =
          new CompressorStreamFactory(!isGzip, ReadLimits.UNPACKING_KIB)
              .createCompressorInputStream(format, buffered);
      count = member.read(target, offset, length);
    }
    return count;
  }

  private boolean isAtGzipMember() throws IOException {
    byte[] signature = TextInput.peek(buffered, 2);
    return GzipCompressorInputStream.matches(signature, signature.length);
  }

  private IOException explained(Exception failure) {
    if (packed.failure != null) {
      return packed.failure;
    }
    if (failure instanceof MemoryLimitException) {
      String limit = ReadLimits.size((long) ReadLimits.UNPACKING_KIB << 10);
      return new Refusal(beyond("takes more than " + limit + " of memory to unpack"), failure);
    }
    return new Refusal("the " + name() + " data is damaged or cut short", failure);
  }

  /** Returns whether the data so far has grown by more than the limit. */
  boolean growsLikeABomb() {
    return unpackedBytes > ReadLimits.UNPACKING_RATIO * packed.bytes;
  }

  String bombReason() {
    return beyond("unpacks to more than " + ReadLimits.UNPACKING_RATIO + " times its size");
  }

  private String beyond(String limit) {
    return "the %s data %s, which is the limit; if it is a model, unpack it first"
        .formatted(name(), limit);
  }

  private String name() {
    return format.equals(CompressorStreamFactory.GZIP) ? "gzip" : format;
  }

  @Override
  public void close() throws IOException {
    (member == null ? buffered : member).close();
  }

  /** Counts the packed bytes, and keeps a failure to get them apart from damage to them. */
  private final class Packed extends BulkInput {
    private final InputStream in;
    private long bytes;
    private long sinceText;
    private @Nullable IOException failure;

    Packed(InputStream in) {
      this.in = in;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      if (sinceText > ReadLimits.BARREN_PACKED_BYTES) {
        throw new IOException("no text comes of the " + name() + " data");
      }
      try {
        // What is read ahead stays a small share, so that the ratio holds of little data too.
        int count = in.read(target, offset, (int) Math.min(length, FIRST_READ_BYTES + bytes / 8));
        bytes += Math.max(count, 0);
        sinceText += Math.max(count, 0);
        return count;
      } catch (IOException unreadable) {
        failure = unreadable;
        throw unreadable;
      }
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
