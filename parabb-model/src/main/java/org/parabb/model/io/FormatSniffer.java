package org.parabb.model.io;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.parabb.model.io.lp.LpReader;
import org.parabb.model.io.text.Refusal;
import org.parabb.model.io.text.TextInput;
import org.parabb.model.io.text.TextScanner;

/** Tells a model file's format from its first word outside the comments of MPS. */
final class FormatSniffer {
  private static final int CHUNK_BYTES = 1 << 10;

  /** No keyword is longer. */
  private static final int MAX_WORD_CHARS = 16;

  /** A word that comes later than this is not waited for, since a stream's start must be kept. */
  private static final int MAX_CHUNKS = 1 << 12;

  private final TextInput input;
  private final byte[] chunk = new byte[CHUNK_BYTES];
  private int filled;
  private int at;
  private int chunks;

  private FormatSniffer(TextInput input) {
    this.input = input;
  }

  /** Reads the start of a stream and closes it. Returns null if that fits neither format. */
  static @Nullable ModelFormat formatOf(InputStream bytes) throws IOException {
    try (TextInput input = new TextInput(bytes)) {
      return new FormatSniffer(input).sniff();
    } catch (Refusal | OutOfMemoryError unreadable) {
      return null; // Either reader will say so.
    }
  }

  private @Nullable ModelFormat sniff() throws IOException {
    byte character = next();
    boolean inComment = character == '*';
    while (character != 0
        && (inComment || TextScanner.isBlank(character) || TextScanner.isLineBreak(character))) {
      character = next();
      inComment = character == '*' || (inComment && !TextScanner.isLineBreak(character));
    }
    if (character == '\\' || character == '/') {
      // A slash opens a comment in lp_solve's format, which the LP reader refuses by name.
      return ModelFormat.LP;
    }
    StringBuilder word = new StringBuilder();
    while (character > 0 && Character.isLetter(character) && word.length() < MAX_WORD_CHARS) {
      word.append((char) TextScanner.upperCase(character));
      character = next();
    }
    return switch (word.toString()) {
      case "NAME", "OBJSENSE", "OBJSEN", "OBJNAME", "ROWS" -> ModelFormat.MPS;
      case "SUBJECT" -> ModelFormat.LP;
      default -> LpReader.isHeading(word.toString()) ? ModelFormat.LP : null;
    };
  }

  /** Returns the next byte, or zero at the end. */
  private byte next() throws IOException {
    while (at == filled) {
      at = 0;
      filled = chunks++ == MAX_CHUNKS ? -1 : input.read(chunk, 0, chunk.length);
    }
    return filled < 0 ? 0 : chunk[at++];
  }
}
