package org.parabb.model.io.text;

import java.io.Closeable;
import java.io.IOException;
import java.util.Locale;
import java.util.Objects;

/** What the scanners of all formats share: the input, the current line, and errors that name it. */
public abstract class TextScanner implements Closeable {
  /** How much of the file's text a message quotes. */
  private static final int MAX_QUOTED_CHARS = 80;

  /** The model's builder quotes names in full. */
  private static final int MAX_REASON_CHARS = 600;

  /** With this DOS marked the end of a text. */
  public static final byte CONTROL_Z = 0x1A;

  public static final char NO_BREAK_SPACE = 0xA0;

  /** Invisible in Unicode, but a letter in many code pages, which are read as Latin-1. */
  private static final char SOFT_HYPHEN = 0xAD;

  private static final int SKIPPED_CHUNK_BYTES = 1 << 13;

  private final String file;
  private final ReadLimits limits;
  private final TextInput input;
  private long textBytes;

  /** What has been read since the buffer that last held anything but blanks and comments. */
  private long fillerBytes;

  /** Starts a pass over a source. */
  public TextScanner(Source source) throws IOException {
    file = source.name();
    limits = source.limits();
    input = new TextInput(source.open());
  }

  /** Returns text shortened to suit a message. */
  public static String shortened(String text) {
    return text.length() <= MAX_QUOTED_CHARS ? text : text.substring(0, MAX_QUOTED_CHARS) + "...";
  }

  public static boolean isBlank(byte character) {
    return character == ' ' || character == '\t' || character == '\f';
  }

  public static boolean isLineBreak(byte character) {
    return character == '\n' || character == '\r';
  }

  public static boolean isVisible(byte character) {
    return (character & 0xFF) > ' ';
  }

  /** Returns whether a character beyond ASCII shows as a blank or not at all. */
  public static boolean isInvisible(char character) {
    return character >= NO_BREAK_SPACE
        && character != SOFT_HYPHEN
        && (Character.isSpaceChar(character) || Character.getType(character) == Character.FORMAT);
  }

  public static int skipBlanks(byte[] bytes, int from) {
    int at = from;
    while (bytes[at] == ' ' || bytes[at] == '\t' || bytes[at] == '\f') {
      at++;
    }
    return at;
  }

  public static int upperCase(byte character) {
    return character >= 'a' && character <= 'z' ? character - 'a' + 'A' : character & 0xFF;
  }

  /** Returns the current line, counted from one; zero before the first. */
  public abstract long lineNumber();

  /** Returns the text around the current place, within its line. */
  protected abstract String context();

  /** Returns the line in which reading goes on. */
  protected abstract long lineAhead();

  /** Reads at least one byte and returns how many, or returns -1 at the end. */
  public final int read(byte[] buffer, int from, int to) throws IOException {
    if (fillerBytes > ReadLimits.FILLER_BYTES) {
      String size = ReadLimits.size(ReadLimits.FILLER_BYTES);
      throw overLimit(lineAhead(), size + " of blanks, comments or ignored text in one stretch");
    }
    int count;
    try {
      count = input.read(buffer, from, to - from);
    } catch (Refusal refusal) {
      String reason = String.valueOf(refusal.getMessage());
      throw ReadFault.inAnyLayout(lineAhead(), reason, refusal.getCause());
    }
    fillerBytes += Math.max(count, 0);
    textBytes += Math.max(count, 0);
    if (textBytes > limits.textBytes()) {
      throw overLimit(lineAhead(), ReadLimits.size(limits.textBytes()) + " of text");
    }
    return count;
  }

  /** Notes that the current place holds something else than blanks and comments. */
  public final void sawContent() {
    fillerBytes = 0;
  }

  /** Ignores the remaining text, but reads to its end, where a checksum reveals damage. */
  public final void skipRest() throws IOException {
    byte[] ignored = new byte[SKIPPED_CHUNK_BYTES];
    int count = 0;
    while (count >= 0) {
      count = read(ignored, 0, ignored.length);
    }
  }

  public final void requireRowsWithinLimit(int count) throws ReadFault {
    requireWithin(count, limits.rows(), " rows");
  }

  public final void requireColumnsWithinLimit(int count) throws ReadFault {
    requireWithin(count, limits.columns(), " columns");
  }

  public final void requireNonzerosWithinLimit(int count) throws ReadFault {
    requireWithin(count, limits.nonzeros(), " coefficients");
  }

  private void requireWithin(int count, int limit, String things) throws ReadFault {
    if (count > limit) {
      throw overLimit(lineNumber(), limit + things);
    }
  }

  private ReadFault overLimit(long line, String limit) {
    return errorInAnyLayout(line, "the file has more than " + limit + ", which is the limit");
  }

  /** Returns a fault that reading the file in another way would only meet again. */
  public final ReadFault errorInAnyLayout(long line, String reason) {
    return ReadFault.inAnyLayout(line, reason, null);
  }

  /**
   * Returns the error for a full heap, which blames a decompression bomb if there is one. The
   * caller must have let go of what it has read.
   */
  public final ReadFault tooLarge(OutOfMemoryError exhausted) {
    String bomb = input.bombReason();
    if (bomb != null) {
      return ReadFault.inAnyLayout(lineNumber(), bomb, null);
    }
    String reason =
        "what has been read so far does not fit Java's heap; allow a larger one, for example with"
            + " JAVA_OPTS=-Xmx8g";
    return ReadFault.inAnyLayout(lineNumber(), reason, exhausted);
  }

  /** Returns an error in the current line, which names any character there that may mislead. */
  public final ReadFault error(String reason) {
    return errorAt(lineNumber(), reason + oddCharacter(context()));
  }

  /** Word processors and web pages put characters into text that pass for ordinary ones. */
  private static String oddCharacter(String line) {
    for (int character : line.codePoints().toArray()) {
      if (character > '~' && !Character.isLetter(character)) {
        return " (the line has " + describe(character) + ", which is not ASCII)";
      }
    }
    return "";
  }

  private static String describe(int character) {
    String name = Objects.requireNonNullElse(Character.getName(character), "unassigned");
    return String.format(Locale.ROOT, "U+%04X, %s", character, name.toLowerCase(Locale.ROOT));
  }

  /** Returns the error for text in the current line that stands where a number should. */
  public final ReadFault notNumber(String quoted) {
    boolean hasSeparator = false;
    for (int at = 1; at < quoted.length(); at++) {
      hasSeparator |=
          ",_'".indexOf(quoted.charAt(at - 1)) >= 0 && Character.isDigit(quoted.charAt(at));
    }
    String remedy = hasSeparator ? "; write a decimal point, and no separator of thousands" : "";
    return error(quoted + " is not a number" + remedy);
  }

  /** Refuses a new name that would pass for another. */
  public final void requireVisibleEnds(String name) throws ReadFault {
    if (isInvisible(name.charAt(0)) || isInvisible(name.charAt(name.length() - 1))) {
      throw error("the name " + shortened(name) + " starts or ends with an invisible character");
    }
  }

  public final ReadFault errorAt(long line, String reason) {
    if (reason.length() <= MAX_REASON_CHARS) {
      return new ReadFault(line, reason);
    }
    int half = MAX_REASON_CHARS / 2;
    String ends = reason.substring(0, half) + "..." + reason.substring(reason.length() - half);
    return new ReadFault(line, ends);
  }

  /** Returns a message that names the file and a line. */
  final String locate(long line, String text) {
    return ReadFault.locate(file, line, text);
  }

  public final ReadFault notText(long line, byte control) {
    return errorAt(
        line,
        "not a text file in UTF-8, Latin-1, UTF-16 or UTF-32; it has the control character "
            + describe(control));
  }

  @Override
  public final void close() throws IOException {
    input.close();
  }
}
