package org.parabb.model.io.text;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.parabb.model.core.Decimals;

/** Lines of UTF-8 text that end in LF, with numbers that are the same on every JDK. */
public final class TextOutput {
  private static final int CHUNK_CHARS = 1 << 16;

  private final OutputStream out;
  private final StringBuilder text = new StringBuilder();
  private int lineStart;

  public TextOutput(OutputStream out) {
    this.out = out;
  }

  public TextOutput add(String part) {
    text.append(part);
    return this;
  }

  public TextOutput add(double number) {
    Decimals.append(text, number);
    return this;
  }

  /** Adds at least one blank, and more until the line has a length. */
  public TextOutput padTo(int length) {
    do {
      text.append(' ');
    } while (lineLength() < length);
    return this;
  }

  public int lineLength() {
    return text.length() - lineStart;
  }

  public void endLine() throws IOException {
    text.append('\n');
    if (text.length() >= CHUNK_CHARS) {
      drain();
    }
    lineStart = text.length();
  }

  public void line(String whole) throws IOException {
    add(whole).endLine();
  }

  /** Passes on all lines, and flushes the stream. */
  public void finish() throws IOException {
    drain();
    out.flush();
  }

  private void drain() throws IOException {
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    text.setLength(0);
  }
}
