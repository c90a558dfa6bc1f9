package org.parabb.parallel.pool;

import java.util.function.Function;
import org.parabb.tree.message.Assignment;
import org.parabb.tree.message.Report;
import org.parabb.tree.message.WorkerSetup;

/** Builds workers. Any thread may call it. */
public interface WorkerFactory {
  /** Builds a worker, and returns the means to run its turns, one at a time. */
  Function<Assignment, Report> start(WorkerSetup setup);
}
