package org.parabb.bench.peers;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.PrintStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Has Maven fetch a {@link Library}, by the profile {@code peers} of this module's {@code pom.xml}.
 *
 * @param maven the executable
 * @param checkout the root of the project
 * @param folder where that profile puts the libraries
 */
record PeerDownload(Path maven, Path checkout, Path folder) {
  /** Fetches a library unless it is there. A failure is only told: the caller finds no library. */
  void fetch(Library library, PrintStream err) throws IOException {
    Optional<String> platform = library.isNative() ? nativePlatform() : Optional.of("any");
    if (platform.isEmpty()) {
      return;
    }
    Path lock = Files.createDirectories(folder).resolve("lock");
    try (FileChannel channel =
        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      channel.lock(); // Another benchmark may be fetching it.
      if (!library.isIn(folder)) {
        err.println("parabb: fetching " + (library.isNative() ? "HiGHS and SCIP" : "ojAlgo"));
        runMaven(library, platform.get(), err);
      }
    }
  }

  private void runMaven(Library library, String platform, PrintStream err) throws IOException {
    List<String> command = new ArrayList<>();
    command.addAll(List.of(maven.toString(), "-B", "-q", "-pl", "parabb-bench"));
    command.add("-Dpeers=" + platform);
    command.addAll(
        library.isNative()
            ? List.of("dependency:unpack@peers", "dependency:copy@jna")
            : List.of("dependency:copy@ojalgo"));
    Path log = folder.resolve("maven.log");
    Process process =
        new ProcessBuilder(command)
            .directory(checkout.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    process.getOutputStream().close();
    try {
      if (process.waitFor() != 0) {
        err.println("parabb: that failed; see " + log);
      }
    } catch (InterruptedException interrupted) {
      process.destroy();
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("fetching was interrupted");
    }
  }

  /** Returns what OR-Tools calls this platform, if it has a jar for it. */
  private static Optional<String> nativePlatform() {
    return switch (System.getProperty("os.name") + " " + System.getProperty("os.arch")) {
      case "Linux amd64" -> Optional.of("linux-x86-64");
      case "Linux aarch64" -> Optional.of("linux-aarch64");
      case "Mac OS X x86_64" -> Optional.of("darwin-x86-64");
      case "Mac OS X aarch64" -> Optional.of("darwin-aarch64");
      default -> Optional.empty();
    };
  }
}
