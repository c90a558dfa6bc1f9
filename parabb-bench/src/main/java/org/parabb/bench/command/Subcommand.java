package org.parabb.bench.command;

import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** A subcommand of {@code parabb bench}, whose fields picocli fills before it is run. */
public abstract class Subcommand {
  @Spec @Nullable CommandSpec spec;

  /**
   * Does the work, and says whether ParaBB was free of faults.
   *
   * @throws ParameterException for bad usage
   * @throws IOException for bad input
   */
  public abstract boolean run(Invocation invocation) throws IOException;

  /** Returns the word that calls this subcommand. */
  protected final String name() {
    return Objects.requireNonNull(spec).name();
  }

  protected final ParameterException badUsage(String message) {
    return new ParameterException(Objects.requireNonNull(spec).commandLine(), message);
  }

  protected final void require(boolean condition, String message) {
    if (!condition) {
      throw badUsage(message);
    }
  }

  protected final void requirePositive(String option, long value) {
    require(value >= 1, option + " must be at least 1, not " + value);
  }
}
