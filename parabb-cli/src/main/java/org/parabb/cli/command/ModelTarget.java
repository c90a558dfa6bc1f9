package org.parabb.cli.command;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.parabb.cli.io.FileNames;
import org.parabb.cli.io.Output;
import org.parabb.cli.io.Outputs;
import org.parabb.cli.io.Terminal;
import org.parabb.cli.io.UserException;
import org.parabb.cli.syntax.Arguments;
import org.parabb.cli.syntax.Flag;
import org.parabb.cli.syntax.Operand;
import org.parabb.cli.syntax.Values;
import org.parabb.model.Model;
import org.parabb.model.io.ModelFiles;
import org.parabb.model.io.ModelFormat;

/** Where a command writes a model, and in which format. */
final class ModelTarget {
  static final Flag FORMAT =
      Flag.valued(
          "--format",
          Values.words("mps|lp"),
          "The format to write. Default: as the name of OUT says, and MPS for standard output.");

  private static final int BUFFER_BYTES = 1 << 16;

  private final Output output;
  private final ModelFormat format;
  private final boolean compressed;

  ModelTarget(String name, Arguments arguments, Outputs outputs) throws UserException {
    output = outputs.claim(name, "the output");
    format = formatOf(name, arguments.value(FORMAT));
    compressed = name.toLowerCase(Locale.ROOT).endsWith(".gz");
  }

  /** Returns the second operand of a command that writes a model, which {@code what} describes. */
  static Operand operand(boolean required, String what) {
    return new Operand(
        Values.file("OUT"),
        required,
        "Where to write " + what + ": .mps or .lp, perhaps with .gz; - is standard output.");
  }

  /** Returns the target that the second operand names, or null if there is none. */
  static @Nullable ModelTarget ifGiven(Arguments arguments, Outputs outputs) throws UserException {
    String name = arguments.optionalOperand(1);
    if (name == null && arguments.has(FORMAT)) {
      throw new UserException("--format needs an output; name a file, or - for standard output");
    }
    return name == null ? null : new ModelTarget(name, arguments, outputs);
  }

  /** Writes a model, for a command that has seen to signals itself. */
  void write(Model model) throws UserException {
    output.write(out -> encode(model, out));
  }

  /** Writes a model. A signal ends that with a failure, which deletes the draft. */
  void writeUnlessSignalled(Model model, SignalGuard guard) throws UserException {
    // A signal must not wait for a pipe, which may never be read.
    if (output.usesDraft()) {
      guard.postpone();
    }
    output.write(out -> encode(model, new UntilSignal(out, guard)));
  }

  private void encode(Model model, OutputStream out) throws IOException {
    try (OutputStream stream = compressed ? new GZIPOutputStream(out, BUFFER_BYTES) : out) {
      ModelFiles.write(stream, model, format);
    }
  }

  /** Warns that the output is left as it was, for lack of {@code what}. */
  void skip(String what, Terminal terminal) {
    terminal.warn("there is no " + what + " to write to " + output);
  }

  private static ModelFormat formatOf(String name, @Nullable String flag) throws UserException {
    if (flag != null) {
      for (ModelFormat format : ModelFormat.values()) {
        if (format.name().equalsIgnoreCase(flag)) {
          return format;
        }
      }
      throw new UserException("--format must be mps or lp, not '" + flag + "'");
    }
    if (name.equals(FileNames.STANDARD_STREAM)) {
      return ModelFormat.MPS;
    }
    return ModelFormat.ofFileName(name)
        .orElseThrow(
            () ->
                new UserException(
                    name + ": the name tells no format; end it in .mps or .lp, or give --format"));
  }

  /** Fails at its next buffer once a signal has come. */
  private static final class UntilSignal extends FilterOutputStream {
    private final SignalGuard guard;

    UntilSignal(OutputStream out, SignalGuard guard) {
      super(out);
      this.guard = guard;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      if (guard.isSignalled()) {
        throw new InterruptedIOException("interrupted");
      }
      out.write(bytes, offset, length);
    }
  }
}
