package org.parabb.model.io;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.zip.ZipException;

/**
 * Splits a text file into lines and each line into fields, which are ranges of one reused buffer:
 * nothing is allocated per line. Lines end with LF, CRLF or CR; blanks and tabs separate fields.
 *
 * <p>The buffer holds whole lines up to {@code linesEnd}, so the scanning loops need test only for
 * the line break. They are small methods, called once a field, so that the JIT compiles them within
 * the first few hundred lines.
 */
final class LineScanner implements Closeable {
  /** The longest line, its line break included. */
  static final int MAX_LINE_BYTES = 1 << 18;

  /** More than any record has. Of further fields, only the last can be looked at. */
  private static final int MAX_FIELDS = 8;

  /** How much of a field a message quotes. */
  private static final int MAX_QUOTED_CHARS = 80;

  private final String file;
  private final TextInput input;
  private final byte[] buffer = new byte[MAX_LINE_BYTES];
  private int filled;
  private int linesEnd;
  private int lineStart;
  private int lineEnd = -1;
  private long lineNumber;
  private boolean afterCarriageReturn;
  private final int[] starts = new int[MAX_FIELDS];
  private final int[] ends = new int[MAX_FIELDS];
  private int fieldCount;

  /** Takes over a stream, which messages call {@code file}. */
  LineScanner(String file, InputStream bytes) {
    this.file = file;
    input = new TextInput(bytes);
  }

  /** Moves to the next line, and returns false if there is none. */
  boolean next() throws IOException {
    if (!step()) {
      return false;
    }
    if (afterCarriageReturn && buffer[lineStart] == '\n') {
      lineEnd = lineStart;
      if (!step()) {
        return false;
      }
    }
    lineNumber++;
    splitAtBlanks();
    afterCarriageReturn = buffer[lineEnd] == '\r';
    return true;
  }

  private boolean step() throws IOException {
    lineStart = lineEnd + 1;
    return lineStart < linesEnd || refill();
  }

  private void splitAtBlanks() throws ModelFormatException {
    int count = 0;
    int at = skipBlanks(buffer, lineStart);
    while (isVisible(buffer[at])) {
      int field = Math.min(count, MAX_FIELDS - 1);
      starts[field] = at;
      at = skipVisible(buffer, at);
      ends[field] = at;
      count = field + 1;
      at = skipBlanks(buffer, at);
    }
    if (!isLineBreak(buffer[at])) {
      throw notText(lineNumber);
    }
    fieldCount = count;
    lineEnd = at;
  }

  private static int skipBlanks(byte[] bytes, int from) {
    int at = from;
    while (bytes[at] == ' ' || bytes[at] == '\t' || bytes[at] == '\f') {
      at++;
    }
    return at;
  }

  private static int skipVisible(byte[] bytes, int from) {
    int at = from;
    while ((bytes[at] & 0xFF) > ' ') {
      at++;
    }
    return at;
  }

  private static boolean isVisible(byte character) {
    return (character & 0xFF) > ' ';
  }

  private static boolean isLineBreak(byte character) {
    return character == '\n' || character == '\r';
  }

  /** Moves the unfinished line to the front and reads until the buffer has a whole one. */
  private boolean refill() throws IOException {
    filled -= linesEnd;
    System.arraycopy(buffer, linesEnd, buffer, 0, filled);
    lineStart = 0;
    lineEnd = -1;
    linesEnd = 0;
    while (linesEnd == 0) {
      if (filled == buffer.length) {
        throw buffer[0] == 0
            ? notText(lineNumber + 1)
            : errorAt(lineNumber + 1, "the line is longer than " + MAX_LINE_BYTES + " bytes");
      }
      int searched = filled;
      int count = read();
      if (count >= 0) {
        filled += count;
      } else if (filled > 0) {
        buffer[filled++] = '\n';
      } else {
        return false;
      }
      linesEnd = afterLastLineBreak(searched);
    }
    return true;
  }

  private int afterLastLineBreak(int from) {
    for (int at = filled; at > from; at--) {
      if (isLineBreak(buffer[at - 1])) {
        return at;
      }
    }
    return 0;
  }

  private int read() throws IOException {
    try {
      return input.read(buffer, filled, buffer.length - filled);
    } catch (ZipException | EOFException damage) {
      throw damaged(lineNumber + 1, damage);
    }
  }

  /** Ignores the remaining lines, but not damage to a compressed file. */
  void skipRest() throws IOException {
    try {
      input.verifyChecksum();
    } catch (ZipException | EOFException damage) {
      throw damaged(lineNumber, damage);
    }
  }

  /**
   * Splits the line again, by position, so that fields may contain blanks. Empty ones are left out.
   *
   * @param spans for each field its first position and the one after its last, counted from zero
   * @return false if there is text outside the spans
   */
  boolean splitAtPositions(int[] spans) {
    int length = lineEnd - lineStart;
    int at = lineStart;
    fieldCount = 0;
    for (int span = 0; span < spans.length; span += 2) {
      int start = skipBlanks(buffer, at);
      if (start < lineStart + Math.min(spans[span], length)) {
        return false;
      }
      at = lineStart + Math.min(spans[span + 1], length);
      int end = at;
      while (end > start && !isVisible(buffer[end - 1])) {
        end--;
      }
      if (end > start) {
        starts[fieldCount] = start;
        ends[fieldCount] = end;
        fieldCount++;
      }
    }
    return skipBlanks(buffer, at) == lineEnd;
  }

  long lineNumber() {
    return lineNumber;
  }

  int fieldCount() {
    return fieldCount;
  }

  /** Returns whether the line's first field is not in its first position. */
  boolean isIndented() {
    return starts[0] > lineStart;
  }

  byte firstByte(int field) {
    return buffer[starts[field]];
  }

  /** Returns a field of one or two bytes as a number, with letters in upper case; or else -1. */
  int code(int field) {
    int start = starts[field];
    return switch (ends[field] - start) {
      case 1 -> upperCase(buffer[start]);
      case 2 -> upperCase(buffer[start]) << Byte.SIZE | upperCase(buffer[start + 1]);
      default -> -1;
    };
  }

  private static int upperCase(byte character) {
    return character >= 'a' && character <= 'z' ? character - 'a' + 'A' : character & 0xFF;
  }

  String text(int field) {
    return text(field, field);
  }

  /** Returns the text from the start of one field to the end of another. */
  String text(int firstField, int lastField) {
    return TextInput.decode(buffer, starts[firstField], ends[lastField]);
  }

  /** Returns a field in upper case. */
  String keyword(int field) {
    return text(field).toUpperCase(Locale.ROOT);
  }

  /** Returns a field, shortened to suit a message. */
  String quote(int field) {
    String text = text(field);
    return text.length() <= MAX_QUOTED_CHARS ? text : text.substring(0, MAX_QUOTED_CHARS) + "...";
  }

  /** Returns a field's number, which may be infinite. */
  double number(int field) throws ModelFormatException {
    double value = NumberParser.parse(buffer, starts[field], ends[field]);
    if (Double.isNaN(value)) {
      throw fieldError(field, " is not a number");
    }
    return value;
  }

  double finiteNumber(int field) throws ModelFormatException {
    double value = number(field);
    if (Double.isInfinite(value)) {
      throw fieldError(field, " is not a finite number");
    }
    return value;
  }

  /** Returns the index of a field's text among the names, or {@link NameTable#ABSENT}. */
  int find(int field, NameTable names) {
    return names.find(buffer, starts[field], ends[field]);
  }

  /** Returns the index of a field's text among the names, adding it at the end if it is new. */
  int intern(int field, NameTable names) {
    return names.intern(buffer, starts[field], ends[field]);
  }

  /** Returns whether a field's text is the name with the given index. */
  boolean matches(int field, NameTable names, int index) {
    return names.matches(index, buffer, starts[field], ends[field]);
  }

  /** Returns an error in the current line. */
  ModelFormatException error(String reason) {
    return errorAt(lineNumber, reason);
  }

  /** Returns a message that names the file and a line. */
  String locate(long line, String text) {
    return ModelFormatException.locate(file, line, text);
  }

  private ModelFormatException fieldError(int field, String predicate) {
    return error(quote(field) + predicate);
  }

  private ModelFormatException errorAt(long line, String reason) {
    return new ModelFormatException(file, line, reason);
  }

  private ModelFormatException notText(long line) {
    return errorAt(line, "not a text file in UTF-8, Latin-1, or UTF-16 with a byte-order mark");
  }

  private ModelFormatException damaged(long line, IOException damage) {
    ModelFormatException error = errorAt(line, "the gzip data is damaged or cut short");
    error.initCause(damage);
    return error;
  }

  @Override
  public void close() throws IOException {
    input.close();
  }
}
