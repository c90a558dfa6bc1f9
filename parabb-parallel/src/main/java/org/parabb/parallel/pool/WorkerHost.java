package org.parabb.parallel.pool;

import java.util.function.Function;
import org.parabb.tree.worker.Assignment;
import org.parabb.tree.worker.Report;
import org.parabb.tree.worker.WorkerSetup;

/** Where workers live. Any thread may call it. */
public interface WorkerHost {
  /** Builds a worker, and returns the means to run its turns, one at a time. */
  Function<Assignment, Report> start(WorkerSetup setup);
}
