package org.parabb.parallel.pool;

import org.parabb.tree.message.WorkerSetup;

/** Builds workers. Any thread may call it. */
public interface WorkerFactory {
  /** Builds a worker, and returns the means to run its turns, one at a time. */
  WorkerLink start(WorkerSetup setup);
}
