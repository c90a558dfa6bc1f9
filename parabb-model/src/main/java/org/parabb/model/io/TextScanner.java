package org.parabb.model.io;

import java.io.Closeable;
import java.io.IOException;

/** What the scanners of all formats share: the input, the current line, and errors that name it. */
abstract class TextScanner implements Closeable {
  /** How much of the file's text a message quotes. */
  private static final int MAX_QUOTED_CHARS = 80;

  /** The model's builder quotes names in full. */
  private static final int MAX_REASON_CHARS = 600;

  /** With this DOS marked the end of a text. */
  static final byte CONTROL_Z = 0x1A;

  private static final int SKIPPED_CHUNK_BYTES = 1 << 13;

  private final String file;
  private final ReadLimits limits;
  private final TextInput input;
  private long textBytes;

  /** What has been read since the buffer that last held anything but blanks and comments. */
  private long fillerBytes;

  /** Starts a pass over a source. */
  TextScanner(Source source) throws IOException {
    file = source.name();
    limits = source.limits();
    input = new TextInput(source.open());
  }

  /** Returns text shortened to suit a message. */
  static String shortened(String text) {
    return text.length() <= MAX_QUOTED_CHARS ? text : text.substring(0, MAX_QUOTED_CHARS) + "...";
  }

  static boolean isBlank(byte character) {
    return character == ' ' || character == '\t' || character == '\f';
  }

  static boolean isLineBreak(byte character) {
    return character == '\n' || character == '\r';
  }

  static boolean isVisible(byte character) {
    return (character & 0xFF) > ' ';
  }

  static int skipBlanks(byte[] bytes, int from) {
    int at = from;
    while (bytes[at] == ' ' || bytes[at] == '\t' || bytes[at] == '\f') {
      at++;
    }
    return at;
  }

  static int upperCase(byte character) {
    return character >= 'a' && character <= 'z' ? character - 'a' + 'A' : character & 0xFF;
  }

  /** Returns the current line, counted from one; zero before the first. */
  abstract long lineNumber();

  /** Returns the text around the current place, within its line. */
  abstract String context();

  /** Returns the line in which reading goes on. */
  abstract long lineAhead();

  /** Reads at least one byte and returns how many, or returns -1 at the end. */
  final int read(byte[] buffer, int from, int to) throws IOException {
    if (fillerBytes > ReadLimits.FILLER_BYTES) {
      String size = ReadLimits.size(ReadLimits.FILLER_BYTES);
      throw overLimit(lineAhead(), size + " of blanks, comments or ignored text in one stretch");
    }
    int count;
    try {
      count = input.read(buffer, from, to - from);
    } catch (TextInput.Refusal refusal) {
      String reason = String.valueOf(refusal.getMessage());
      throw ModelFormatException.inAnyLayout(file, lineAhead(), reason, refusal.getCause());
    }
    fillerBytes += Math.max(count, 0);
    textBytes += Math.max(count, 0);
    if (textBytes > limits.textBytes()) {
      throw overLimit(lineAhead(), ReadLimits.size(limits.textBytes()) + " of text");
    }
    return count;
  }

  /** Notes that the current place holds something else than blanks and comments. */
  final void sawContent() {
    fillerBytes = 0;
  }

  /** Ignores the remaining text, but reads to its end, where gzip's checksum reveals damage. */
  final void skipRest() throws IOException {
    byte[] ignored = new byte[SKIPPED_CHUNK_BYTES];
    int count = 0;
    while (count >= 0) {
      count = read(ignored, 0, ignored.length);
    }
  }

  final void requireRowsWithinLimit(int count) throws ModelFormatException {
    requireWithin(count, limits.rows(), " rows");
  }

  final void requireColumnsWithinLimit(int count) throws ModelFormatException {
    requireWithin(count, limits.columns(), " columns");
  }

  final void requireNonzerosWithinLimit(int count) throws ModelFormatException {
    requireWithin(count, limits.nonzeros(), " coefficients");
  }

  private void requireWithin(int count, int limit, String things) throws ModelFormatException {
    if (count > limit) {
      throw overLimit(lineNumber(), limit + things);
    }
  }

  private ModelFormatException overLimit(long line, String limit) {
    return errorInAnyLayout(line, "the file has more than " + limit + ", which is the limit");
  }

  /** Returns a fault that reading the file in another way would only meet again. */
  final ModelFormatException errorInAnyLayout(long line, String reason) {
    return ModelFormatException.inAnyLayout(file, line, reason, null);
  }

  /**
   * Returns the error for a full heap, which blames a gzip bomb if there is one. The caller must
   * have let go of what it has read.
   */
  final ModelFormatException tooLarge(OutOfMemoryError exhausted) {
    if (input.growsLikeABomb()) {
      return ModelFormatException.inAnyLayout(file, lineNumber(), GzipInput.BOMB, null);
    }
    String reason =
        "what has been read so far does not fit Java's heap; allow a larger one, for example with"
            + " JAVA_OPTS=-Xmx8g";
    return ModelFormatException.inAnyLayout(file, lineNumber(), reason, exhausted);
  }

  /** Returns an error in the current line, which names any character there that may mislead. */
  final ModelFormatException error(String reason) {
    return errorAt(lineNumber(), reason + OddCharacters.hint(context()));
  }

  /** Returns the error for text in the current line that stands where a number should. */
  final ModelFormatException notNumber(String quoted) {
    boolean hasSeparator = false;
    for (int at = 1; at < quoted.length(); at++) {
      hasSeparator |=
          ",_'".indexOf(quoted.charAt(at - 1)) >= 0 && Character.isDigit(quoted.charAt(at));
    }
    String remedy = hasSeparator ? "; write a decimal point, and no separator of thousands" : "";
    return error(quoted + " is not a number" + remedy);
  }

  /** Refuses a new name that would pass for another. */
  final void requireVisibleEnds(String name) throws ModelFormatException {
    if (OddCharacters.hasInvisibleEnd(name)) {
      throw error("the name " + shortened(name) + " starts or ends with an invisible character");
    }
  }

  final ModelFormatException errorAt(long line, String reason) {
    if (reason.length() <= MAX_REASON_CHARS) {
      return new ModelFormatException(file, line, reason);
    }
    int half = MAX_REASON_CHARS / 2;
    String ends = reason.substring(0, half) + "..." + reason.substring(reason.length() - half);
    return new ModelFormatException(file, line, ends);
  }

  /** Returns a message that names the file and a line. */
  final String locate(long line, String text) {
    return ModelFormatException.locate(file, line, text);
  }

  final ModelFormatException notText(long line, byte control) {
    return errorAt(
        line,
        "not a text file in UTF-8, Latin-1, UTF-16 or UTF-32; it has the control character "
            + OddCharacters.describe((char) control));
  }

  @Override
  public final void close() throws IOException {
    input.close();
  }
}
