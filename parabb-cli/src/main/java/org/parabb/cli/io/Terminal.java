package org.parabb.cli.io;

import java.io.InputStream;
import java.io.PrintStream;

/** The standard streams of a command. */
public record Terminal(InputStream in, PrintStream out, PrintStream err) {
  /** Prints a warning, which even {@code --quiet} lets through. */
  public void warn(String text) {
    err.println("parabb: warning: " + text);
  }
}
