package org.parabb.bench.common;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;

/** A temporary folder, which is deleted even if a signal ends the JVM. Models can be large. */
public final class Scratch {
  /** Work that needs the folder. */
  public interface Task<T> {
    T run(Scratch scratch) throws IOException;
  }

  private final Path root = Files.createTempDirectory("parabb-bench").toAbsolutePath();

  /** Set by the end of the task or by the JVM's shutdown hook, whichever comes first. */
  private final AtomicBoolean gone = new AtomicBoolean();

  private Scratch() throws IOException {}

  /**
   * Runs a task with a new folder.
   *
   * @param onSignal tells the user if a signal ends the task. A shutdown hook runs it, since the
   *     JVM does not wait for the task's own thread.
   */
  public static <T> T use(Runnable onSignal, Task<T> task) throws IOException {
    Scratch scratch = new Scratch();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> scratch.abandon(onSignal)));
    try {
      return task.run(scratch);
    } catch (IOException failure) {
      // A file that a signal has deleted is not the cause.
      scratch.requireInUse();
      throw failure;
    } finally {
      scratch.gone.set(true);
      delete(scratch.root.toFile());
    }
  }

  private void abandon(Runnable onSignal) {
    if (!gone.getAndSet(true)) {
      onSignal.run();
      delete(root.toFile());
    }
  }

  /** Throws if a signal has taken the folder away. */
  public void requireInUse() throws InterruptedIOException {
    if (gone.get()) {
      throw new InterruptedIOException("interrupted");
    }
  }

  public Path file(String name) {
    return root.resolve(name);
  }

  /** Returns a folder in this one, with nothing left of its last use. */
  public Path emptyFolder(String name) throws IOException {
    delete(file(name).toFile());
    return Files.createDirectory(file(name));
  }

  private static void delete(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (children != null) {
      Arrays.stream(children).forEach(Scratch::delete);
    }
    file.delete();
  }
}
