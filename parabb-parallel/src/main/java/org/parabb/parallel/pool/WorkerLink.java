package org.parabb.parallel.pool;

import org.parabb.tree.message.Assignment;
import org.parabb.tree.message.Report;
import org.parabb.tree.worker.Worker;

/** The line to one worker. In this process it is {@link Worker#run} itself. */
public interface WorkerLink {
  /** Runs one turn. Any thread may call it, but only one at a time. */
  Report run(Assignment assignment);
}
