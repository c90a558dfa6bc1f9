package org.parabb.bench.peers;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The peers that come as libraries, in a folder that {@link PeerDownload} fills from Maven Central.
 */
public enum Library {
  HIGHS("libhighs", "jna.jar"),
  SCIP("libscip", "jna.jar"),
  OJALGO("ojalgo.jar", "ojalgo.jar");

  private final String stem;
  private final String jar;

  Library(String stem, String jar) {
    this.stem = stem;
    this.jar = jar;
  }

  boolean isNative() {
    return this != OJALGO;
  }

  boolean isIn(Path folder) throws IOException {
    return Files.exists(folder.resolve(jar)) && file(folder).isPresent();
  }

  /**
   * Returns the start of a command that runs a main class of ours where it can load this library.
   */
  public List<String> host(Class<?> main, Path folder) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // Around a native solver the JVM keeps out of the way. A Java solver gets ParaBB's collector
    // and heap.
    command.addAll(
        isNative()
            ? List.of(
                "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:+SuppressFatalErrorMessage")
            : List.of("-XX:+UseParallelGC", "-XX:MaxRAMPercentage=75"));
    Path absolute = folder.toAbsolutePath();
    String classPath =
        absolute.resolve(jar) + File.pathSeparator + System.getProperty("java.class.path");
    command.addAll(
        List.of("-XX:-UsePerfData", "-cp", classPath, main.getName(), absolute.toString()));
    return List.copyOf(command);
  }

  /** Loads this library into a process that {@link #host} started. */
  public Engine load(Path folder) throws IOException {
    Path file = file(folder).orElseThrow(() -> new IOException("no " + stem + " in " + folder));
    return switch (this) {
      case HIGHS -> new HighsLibrary(file);
      case SCIP -> new ScipLibrary(file);
      case OJALGO -> new OjAlgoLibrary();
    };
  }

  private Optional<Path> file(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(path -> path.getFileName().toString().startsWith(stem))
          .sorted()
          .findFirst();
    }
  }
}
