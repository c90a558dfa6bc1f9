package org.parabb.model.io;

import java.io.IOException;

/** A model or solution file is malformed, or uses a feature that is not supported. */
public final class ModelFormatException extends IOException {
  private static final long serialVersionUID = 1;

  /** The file as the caller named it. */
  private final String file;

  /** The line, or zero. */
  private final long line;

  /** What is wrong. */
  private final String reason;

  ModelFormatException(String file, long line, String reason) {
    super(locate(file, line, reason));
    this.file = file;
    this.line = line;
    this.reason = reason;
  }

  static String locate(String file, long line, String text) {
    return line > 0 ? file + ": line " + line + ": " + text : file + ": " + text;
  }

  /** Returns the file as the caller named it. */
  public String file() {
    return file;
  }

  /** Returns the line, counted from one; zero if the fault is in no particular line. */
  public long line() {
    return line;
  }

  /** Returns what is wrong, without the file and the line. */
  public String reason() {
    return reason;
  }
}
