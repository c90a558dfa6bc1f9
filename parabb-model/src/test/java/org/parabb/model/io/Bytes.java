package org.parabb.model.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.parabb.model.io.text.BulkInput;

/** Makes the content of files for tests. */
final class Bytes {
  private Bytes() {}

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  /** Packs bytes in a format, as {@link CompressorStreamFactory} names it. */
  static byte[] pack(String format, byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(format, packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  static byte[] gzip(String text) throws IOException {
    return gzip(text.getBytes(UTF_8));
  }

  /** Gives the pieces of a stream by their number, from zero. */
  interface Pieces {
    /** Returns a piece; an empty one ends the stream. */
    byte[] get(int index);
  }

  /** Returns a stream that, like a slow pipe, gives a piece at a time and promises no more. */
  static InputStream stream(Pieces pieces) {
    return new BulkInput() {
      private byte[] piece = pieces.get(0);
      private int index;
      private int at;

      @Override
      public int read(byte[] target, int offset, int length) {
        if (at == piece.length && at > 0) {
          piece = pieces.get(++index);
          at = 0;
        }
        int count = Math.min(length, piece.length - at);
        System.arraycopy(piece, at, target, offset, count);
        at += count;
        return piece.length == 0 ? -1 : count;
      }
    };
  }
}
