package org.parabb.bench.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.parabb.bench.peers.Installation;
import org.parabb.bench.peers.ProcessStatus;

/** Confines a process to as many cores as it may have threads, so that a JIT gets none for free. */
final class Pinning {
  private Pinning() {}

  /** Returns the words that go before a command. */
  static List<String> prefix(Installation installation, int threads) throws IOException {
    Optional<Path> taskset = installation.executable("taskset");
    Optional<String> allowed = ProcessStatus.field(ProcessHandle.current(), "Cpus_allowed_list");
    if (taskset.isEmpty() || allowed.isEmpty()) {
      throw new IOException(
          "--pin needs Linux and taskset on the PATH; install util-linux, or drop --pin");
    }
    return List.of(taskset.get().toString(), "-c", lastCores(allowed.get(), threads));
  }

  /** Picks from a list such as {@code 0-3,8}; from its end, since core 0 serves most interrupts. */
  static String lastCores(String allowed, int count) throws IOException {
    List<String> cores = new ArrayList<>();
    for (String range : allowed.split(",", -1)) {
      String[] ends = range.split("-", -1);
      IntStream.rangeClosed(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]))
          .forEach(core -> cores.add(Integer.toString(core)));
    }
    if (count > cores.size()) {
      throw new IOException(
          "--pin has only the cores " + allowed + " for " + count + " threads; lower --threads");
    }
    return String.join(",", cores.subList(cores.size() - count, cores.size()));
  }
}
