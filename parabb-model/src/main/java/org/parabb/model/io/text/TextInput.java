package org.parabb.model.io.text;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import org.apache.commons.compress.archivers.ArchiveException;
import org.apache.commons.compress.archivers.ArchiveStreamFactory;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a text file in an encoding that extends ASCII. Packed data is unpacked, a byte-order
 * mark is dropped, and UTF-16 and UTF-32 become UTF-8. UTF-8 and Latin-1 pass through, to be told
 * apart by {@link #decode}.
 */
public final class TextInput implements Closeable {
  /** The header of a tar archive, which is the longest that tells a format. */
  private static final int HEAD_BYTES = 512;

  private InputStream stream;
  private @Nullable UnpackedInput unpacked;
  private boolean recognised;

  public TextInput(InputStream bytes) {
    stream = new BufferedInputStream(new InterruptibleInput(bytes));
  }

  /** Returns the bytes as UTF-8 text if they are that, and otherwise as Latin-1. */
  public static String decode(byte[] bytes, int start, int end) {
    for (int at = start; at < end; at++) {
      if (bytes[at] < 0) {
        return decodeBeyondAscii(bytes, start, end - start);
      }
    }
    return new String(bytes, start, end - start, StandardCharsets.ISO_8859_1);
  }

  private static String decodeBeyondAscii(byte[] bytes, int start, int length) {
    try {
      ByteBuffer encoded = ByteBuffer.wrap(bytes, start, length);
      return StandardCharsets.UTF_8.newDecoder().decode(encoded).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, start, length, StandardCharsets.ISO_8859_1);
    }
  }

  /** Reads at least one byte and returns how many, or returns -1 at the end. */
  public int read(byte[] target, int offset, int length) throws IOException {
    if (!recognised) {
      recognised = true;
      recognise();
    }
    return stream.read(target, offset, length);
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }

  /** Returns the reason for a refusal if packed data has so far grown by more than the limit. */
  @Nullable String bombReason() {
    return unpacked != null && unpacked.growsLikeABomb() ? unpacked.bombReason() : null;
  }

  private void recognise() throws IOException {
    byte[] head = peek(stream, HEAD_BYTES);
    String format = packing(head);
    if (format != null && UnpackedInput.reads(format)) {
      unpacked = new UnpackedInput(format, stream);
      stream = new BufferedInputStream(unpacked);
      head = peek(stream, HEAD_BYTES);
      format = packing(head);
    }
    if (format != null) {
      throw new Refusal(
          "this is "
              + format
              + " data; unpack it, or save it as plain text: only one layer of gzip, bzip2 or xz is read",
          null);
    }
    if (hasByteIn(head, Byte.MIN_VALUE, 1)) { // ASCII need not load the library.
      stream = withoutUnicodeForm(stream, head);
    }
  }

  /** Returns the library's name for the compression or archive that a file starts with, if any. */
  private static @Nullable String packing(byte[] head) {
    // Text may start as BZh or x^ and so resemble a signature, but has no bytes below the tab.
    if (!hasByteIn(head, 0, '\t')) {
      return null;
    }
    try {
      return CompressorStreamFactory.detect(new ByteArrayInputStream(head));
    } catch (CompressorException notCompressed) {
      try {
        return ArchiveStreamFactory.detect(new ByteArrayInputStream(head));
      } catch (ArchiveException noArchive) {
        return null;
      }
    }
  }

  private static boolean hasByteIn(byte[] bytes, int from, int to) {
    for (byte each : bytes) {
      if (each >= from && each < to) {
        return true;
      }
    }
    return false;
  }

  private static InputStream withoutUnicodeForm(InputStream bytes, byte[] head) throws IOException {
    BOMInputStream unmarked =
        BOMInputStream.builder()
            .setInputStream(bytes)
            .setByteOrderMarks(
                ByteOrderMark.UTF_32LE,
                ByteOrderMark.UTF_32BE,
                ByteOrderMark.UTF_8,
                ByteOrderMark.UTF_16LE,
                ByteOrderMark.UTF_16BE)
            .get();
    String charset = unmarked.hasBOM() ? unmarked.getBOMCharsetName() : charsetByZeros(head);
    return charset.equals("UTF-8")
        ? unmarked
        : ReaderInputStream.builder()
            .setReader(new InputStreamReader(unmarked, charset))
            .setCharset(StandardCharsets.UTF_8)
            .get();
  }

  /** Without a mark, the zero bytes of the first characters tell, as in RFC 4627. */
  private static String charsetByZeros(byte[] head) {
    int zeros = 0;
    for (int at = 0; at < Integer.BYTES; at++) {
      zeros = zeros << 1 | (at < head.length && head[at] == 0 ? 1 : 0);
    }
    return switch (zeros) {
      case 0b0111 -> "UTF-32LE";
      case 0b1110 -> "UTF-32BE";
      case 0b0101 -> "UTF-16LE";
      case 0b1010 -> "UTF-16BE";
      default -> "UTF-8";
    };
  }

  /** Returns the next bytes of a stream that supports marks, and leaves them to be read. */
  static byte[] peek(InputStream in, int count) throws IOException {
    in.mark(count);
    byte[] bytes = in.readNBytes(count);
    in.reset();
    return bytes;
  }
}
