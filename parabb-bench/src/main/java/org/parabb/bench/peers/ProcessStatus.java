package org.parabb.bench.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** What Linux tells of a process, in {@code /proc}. */
public final class ProcessStatus {
  private ProcessStatus() {}

  /** Returns a field; empty on another system, or if the process has ended. */
  public static Optional<String> field(ProcessHandle process, String name) {
    try {
      byte[] status = Files.readAllBytes(Path.of("/proc", Long.toString(process.pid()), "status"));
      return Logs.find(new String(status, UTF_8), "^" + name + ":\\s*(\\S+)");
    } catch (IOException unknown) {
      return Optional.empty();
    }
  }

  /** Returns a field that is an amount of memory, or NaN. */
  public static double bytes(ProcessHandle process, String name) {
    return 1024 * field(process, name).map(Logs::number).orElse(Double.NaN);
  }
}
