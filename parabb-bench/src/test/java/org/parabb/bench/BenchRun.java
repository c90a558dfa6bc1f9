package org.parabb.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.parabb.bench.peers.Installation;
import org.parabb.cli.Main;

/** One call of {@code parabb bench}, with real solves in processes of their own. */
public record BenchRun(int status, String out, String err) {
  private static final List<String> PARABB =
      List.of(
          Path.of(System.getProperty("java.home"), "bin", "java").toString(),
          "-XX:TieredStopAtLevel=1",
          "-cp",
          System.getProperty("java.class.path"),
          Main.class.getName());

  /** Runs the command with no peers or tools but those in a folder. */
  public static BenchRun of(Path bin, List<String> arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Bench.run(
            arguments,
            new Installation(PARABB, bin.toString(), bin),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8));
    return new BenchRun(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  public void assertRefused(String cause) {
    assertEquals(2, status, err);
    assertTrue(err.contains(cause), err);
  }
}
