package org.parabb.cli.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.parabb.model.files.AtomicFile;

/** Standard output in the place of a file. Unlike a {@link PrintStream}, it reports a failure. */
final class StandardOutput implements Output {
  private static final int BUFFER_BYTES = 1 << 16;

  private final PrintStream out;

  StandardOutput(PrintStream out) {
    this.out = out;
  }

  @Override
  public boolean usesDraft() {
    return false;
  }

  @Override
  public boolean isReplaceable() {
    return false;
  }

  @Override
  public void write(Content content) throws UserException {
    try (OutputStream buffered = new BufferedOutputStream(new Checked(), BUFFER_BYTES)) {
      content.writeTo(buffered);
    } catch (IOException failure) {
      throw UserException.cannot("write", this, failure);
    }
  }

  @Override
  public void replace(AtomicFile.Content content) throws UserException {
    write(
        stream -> {
          Path draft = Files.createTempFile("parabb", null);
          try {
            content.writeTo(draft);
            Files.copy(draft, stream);
          } finally {
            Files.deleteIfExists(draft);
          }
        });
  }

  @Override
  public String toString() {
    return "standard output";
  }

  /** Leaves the stream open when it is closed. */
  private final class Checked extends OutputStream {
    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
      if (out.checkError()) {
        throw new IOException("it is closed or full");
      }
    }
  }
}
