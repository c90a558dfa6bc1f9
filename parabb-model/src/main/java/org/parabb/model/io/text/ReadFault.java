package org.parabb.model.io.text;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A fault in a file, on its way from a reader to the exported class that called it. */
public final class ReadFault extends IOException {
  private static final long serialVersionUID = 1;

  private final long line;
  private final String reason;
  private final boolean dependsOnLayout;

  /** Takes the line, counted from one, or zero; and what is wrong. */
  public ReadFault(long line, String reason) {
    this(line, reason, true, null);
  }

  private ReadFault(long line, String reason, boolean dependsOnLayout, @Nullable Throwable cause) {
    super(reason, cause);
    this.line = line;
    this.reason = reason;
    this.dependsOnLayout = dependsOnLayout;
  }

  /** Returns a fault that reading the file in another way would only meet again. */
  static ReadFault inAnyLayout(long line, String reason, @Nullable Throwable cause) {
    return new ReadFault(line, reason, false, cause);
  }

  /** Returns a message that names a file and, unless it is zero, a line. */
  public static String locate(String file, long line, String text) {
    return line > 0 ? file + ": line " + line + ": " + text : file + ": " + text;
  }

  /** Returns whether reading the file's fields by position might succeed. */
  public boolean dependsOnLayout() {
    return dependsOnLayout;
  }

  public long line() {
    return line;
  }

  public String reason() {
    return reason;
  }
}
