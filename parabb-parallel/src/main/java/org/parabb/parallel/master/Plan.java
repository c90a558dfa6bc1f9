package org.parabb.parallel.master;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.parabb.parallel.pool.WorkerFactory;
import org.parabb.parallel.runtime.Profiler;
import org.parabb.parallel.runtime.Stress;
import org.parabb.tree.message.Role;

/**
 * How one run of branch-and-cut is to go about its work.
 *
 * @param workers the most workers to use
 * @param width the workers to keep busy
 * @param replicaMemory the bytes that the replicas of the tree may take
 * @param learnsLoads whether several workers are dealt their nodes by the learned balancer
 * @param seed the seed of all random choices
 * @param nesting the number of sub-MIPs that it is inside
 * @param mayRestart whether it may end by asking for a restart
 * @param mayOverlap whether it has the threads to itself, so that turns may outlast a round
 * @param factory builds its workers
 * @param stress what a test has asked for
 * @param profiler what collects figures for a report, if anything does
 * @param log takes lines for a person to read
 */
public record Plan(
    int workers,
    int width,
    long replicaMemory,
    boolean learnsLoads,
    long seed,
    int nesting,
    boolean mayRestart,
    boolean mayOverlap,
    WorkerFactory factory,
    Stress stress,
    @Nullable Profiler profiler,
    Consumer<String> log) {
  /**
   * Returns how many workers it may have, whose replicas take so many bytes each; two always fit.
   */
  int mostWorkers(long replicaBytes) {
    return (int) Math.min(workers, Math.max(2, replicaMemory / (replicaBytes + 1)));
  }

  /** Returns the width that such replicas allow. */
  public int width(long replicaBytes) {
    return Math.min(width, mostWorkers(replicaBytes));
  }

  /** Returns the roles of its spare workers, whose turns need threads that it has to itself. */
  List<Role> spareRoles() {
    return workers > 1 && mayOverlap ? Role.spare() : List.of();
  }

  /** Returns whether it only looks for solutions, and so should be brief in all else. */
  public boolean isSubMip() {
    return nesting > 0;
  }
}
