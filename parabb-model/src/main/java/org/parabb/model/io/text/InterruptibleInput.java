package org.parabb.model.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedByInterruptException;
import org.parabb.model.core.CancelFlag;

/** A stream that fails at its next buffer once the thread is interrupted, which it leaves so. */
public final class InterruptibleInput extends BulkInput {
  private final InputStream in;

  InterruptibleInput(InputStream bytes) {
    in = bytes;
  }

  /** Throws if the calling thread is interrupted. */
  public static void poll() throws InterruptedIOException {
    if (CancelFlag.isThreadInterrupted()) {
      throw interruption();
    }
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    poll();
    try {
      return in.read(target, offset, length);
    } catch (ClosedByInterruptException closed) {
      InterruptedIOException interruption = interruption();
      interruption.initCause(closed);
      throw interruption;
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private static InterruptedIOException interruption() {
    return new InterruptedIOException("reading was interrupted");
  }
}
