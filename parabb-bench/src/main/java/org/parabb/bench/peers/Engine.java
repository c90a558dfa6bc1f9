package org.parabb.bench.peers;

/** A solver that is a library in this process. It may crash the process, so use a child. */
public interface Engine {
  /** Returns the library's version. */
  String version();

  /** Reads the job's model and solves it. */
  Answer solve(Job job);
}
