package org.parabb.model.io;

import java.io.IOException;
import org.parabb.model.io.text.ReadFault;

/**
 * A model or solution file is malformed, uses a feature that is not supported, or is too large for
 * the stated limits or for the heap. In the last case the cause is an {@link OutOfMemoryError}.
 */
public final class ModelFormatException extends IOException {
  private static final long serialVersionUID = 1;

  /** The file as the caller named it. */
  private final String file;

  /** The line, or zero. */
  private final long line;

  /** What is wrong. */
  private final String reason;

  ModelFormatException(String file, ReadFault fault) {
    super(ReadFault.locate(file, fault.line(), fault.reason()), fault.getCause());
    this.file = file;
    line = fault.line();
    reason = fault.reason();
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
