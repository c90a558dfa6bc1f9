package org.parabb.parallel.codec;

import java.io.ByteArrayOutputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.function.Function;

/**
 * Writes and reads the values of one type, so that each reads back bit for bit.
 *
 * @param <T> the type
 * @param layout describes the bytes, and changes whenever they do
 */
record Codec<T>(String layout, Writer<T> writer, Function<ByteBuffer, T> reader) {
  /** Writes a value. */
  interface Writer<T> {
    void write(DataOutput out, T value) throws IOException;
  }

  void write(DataOutput out, T value) throws IOException {
    writer.write(out, value);
  }

  byte[] bytesOf(T value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      write(new DataOutputStream(bytes), value);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  T read(ByteBuffer in) {
    return reader.apply(in);
  }

  /** Returns the codec of a type whose values travel as values of this one. */
  <S> Codec<S> standingFor(Function<S, T> takeApart, Function<T, S> putTogether) {
    return new Codec<>(
        layout,
        (out, value) -> write(out, takeApart.apply(value)),
        in -> putTogether.apply(read(in)));
  }

  /** Reads the length of a sequence, and refuses one that the message cannot hold. */
  static int readLength(ByteBuffer in) {
    int length = in.getInt();
    if (length < 0 || length > in.remaining()) {
      throw new IllegalArgumentException("a sequence of " + length + " passes the end");
    }
    return length;
  }
}
