package org.parabb.bench.peers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A solver that runs as a process: its command line, and the meaning of what it leaves behind. */
public interface Program {
  /** Says how the solver is called, for the reader of a table. */
  String form();

  /** Returns a command that prints the version and ends. */
  List<String> versionCommand();

  /** Returns the version in what that command printed. */
  default Optional<String> version(String output) throws IOException {
    return Logs.find(output, "(?i)\\bversion:? +v?(\\d[\\w.+-]*)");
  }

  /** Returns the folder to run in, given an empty one for the solver's files. */
  default Path workingFolder(Path empty) {
    return empty;
  }

  /** Says whether a process that ends with this status has left an answer. */
  default boolean isNormalExit(int status) {
    return status == 0;
  }

  /** Returns the command that does a job, having written any file that it needs. */
  List<String> command(Job job) throws IOException;

  /**
   * Returns the answer of a job whose process has ended normally.
   *
   * @param log all that the process printed
   * @throws IOException if the answer is missing or malformed
   */
  Answer answer(Job job, String log) throws IOException;
}
