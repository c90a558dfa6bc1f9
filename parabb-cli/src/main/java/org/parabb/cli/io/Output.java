package org.parabb.cli.io;

import java.io.IOException;
import java.io.OutputStream;
import org.parabb.model.files.AtomicFile;

/** Somewhere that a command writes to. It was found usable before the work began. */
public interface Output {
  /** Writes content to a stream, which it may close. */
  interface Content {
    /** Writes it all. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** Returns whether {@link #write} makes a draft, which a sudden exit would leave behind. */
  boolean usesDraft();

  /** Returns whether a write takes the place of the last, as it does not in a pipe or a stream. */
  boolean isReplaceable();

  /** Makes the content all that the output holds. */
  void write(Content content) throws UserException;

  /** The same, for content that needs a file. */
  void replace(AtomicFile.Content content) throws UserException;
}
