package org.parabb.parallel.runtime;

/**
 * A door for measurement that the public API does not show: a solve whose listener also implements
 * this interface runs its tasks through the runner that the listener returns.
 */
public interface RunnerHook {
  /** Returns a runner that passes every task on to {@code team}. Called once, as a solve begins. */
  TaskRunner around(TaskRunner team);
}
