package org.parabb.cli;

import java.util.Objects;
import org.eclipse.collections.api.factory.Lists;

/**
 * Initialises Eclipse Collections on a second core while the command line is parsed. Its factories
 * are found by a search of every module and jar, which takes about as long as the parsing.
 */
final class Preloader extends Thread {
  Preloader() {
    super("parabb-preloader");
    setDaemon(true);
  }

  @Override
  public void run() {
    Objects.requireNonNull(Lists.immutable.empty());
  }

  /** Waits for the end, as two threads that initialise mutually dependent classes can deadlock. */
  void await() {
    try {
      join();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
