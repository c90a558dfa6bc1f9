package org.parabb.bench.compare;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** A temporary folder, which is deleted even if a signal ends the JVM. Models can be large. */
final class Scratch implements AutoCloseable {
  private final Path root = Files.createTempDirectory("parabb-compare").toAbsolutePath();

  /** Written by the JVM's shutdown hook. */
  private volatile boolean abandoned;

  Scratch() throws IOException {
    Runtime.getRuntime().addShutdownHook(new Thread(this::abandon));
  }

  private void abandon() {
    abandoned = true;
    close();
  }

  /** Throws if a signal has taken the folder away. */
  void requireInUse() throws InterruptedIOException {
    if (abandoned) {
      throw new InterruptedIOException(
          "interrupted; with --out, the same command goes on from here");
    }
  }

  Path file(String name) {
    return root.resolve(name);
  }

  /** Returns a folder in this one, with nothing left of its last use. */
  Path emptyFolder(String name) throws IOException {
    delete(file(name).toFile());
    return Files.createDirectory(file(name));
  }

  @Override
  public void close() {
    delete(root.toFile());
  }

  private static void delete(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (children != null) {
      Arrays.stream(children).forEach(Scratch::delete);
    }
    file.delete();
  }
}
