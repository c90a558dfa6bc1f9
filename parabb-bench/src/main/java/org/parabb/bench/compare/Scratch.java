package org.parabb.bench.compare;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** A temporary folder, which is deleted even if a signal ends the JVM. Models can be large. */
final class Scratch implements AutoCloseable {
  private final Path root = Files.createTempDirectory("parabb-compare").toAbsolutePath();

  Scratch() throws IOException {
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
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
