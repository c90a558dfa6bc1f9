package org.parabb.model.io.text;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Bytes that can be read from their start more than once, and the limits on what they hold. */
public abstract class Source {
  private final String name;
  private final ReadLimits limits;

  private Source(String name, ReadLimits limits) {
    this.name = name;
    this.limits = limits;
  }

  /** Returns a file, which is opened anew for each pass. */
  public static Source of(Path file) {
    return new Source(file.toString(), ReadLimits.STATED) {
      @Override
      public InputStream open() throws IOException {
        return Files.newInputStream(file);
      }
    };
  }

  /** Returns a stream, which is read only as far as a pass asks and is never closed. */
  public static Source of(InputStream in, String name, ReadLimits limits) {
    return new Replay(in, name, limits);
  }

  /** Returns what messages call it. */
  public final String name() {
    return name;
  }

  final ReadLimits limits() {
    return limits;
  }

  /** Starts a pass, which ends the one before. */
  public abstract InputStream open() throws IOException;

  /** Returns whether another pass is possible. */
  public boolean canOpen() {
    return true;
  }

  /** Keeps what a stream gives, until a pass goes beyond {@link ReadLimits#KEPT_STREAM_BYTES}. */
  private static final class Replay extends Source {
    private final InputStream in;
    private final ByteArrayList kept = new ByteArrayList();
    private boolean keepsAll = true;

    /** A terminal would wait for more if it were asked again. */
    private boolean hasEnded;

    Replay(InputStream in, String name, ReadLimits limits) {
      super(name, limits);
      this.in = in;
    }

    @Override
    public boolean canOpen() {
      return keepsAll;
    }

    @Override
    public InputStream open() throws ReadFault {
      if (!keepsAll) {
        String size = ReadLimits.size(ReadLimits.KEPT_STREAM_BYTES);
        throw new ReadFault(1, "no model starts within the first " + size);
      }
      return new BulkInput() {
        private long position;

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
          int count = readAt(position, target, offset, length);
          position += Math.max(count, 0);
          return count;
        }
      };
    }

    private int readAt(long position, byte[] target, int offset, int length) throws IOException {
      if (position < kept.size()) {
        int count = Math.min(length, kept.size() - (int) position);
        kept.getElements((int) position, target, offset, count);
        return count;
      }
      int count = hasEnded ? -1 : in.read(target, offset, length);
      hasEnded = count < 0;
      keepsAll &= position + count <= ReadLimits.KEPT_STREAM_BYTES;
      if (!keepsAll) {
        kept.clear();
        kept.trim();
      } else if (count > 0) {
        kept.addElements(kept.size(), target, offset, count);
      }
      return count;
    }
  }
}
