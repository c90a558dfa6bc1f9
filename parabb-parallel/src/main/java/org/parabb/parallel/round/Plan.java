package org.parabb.parallel.round;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.parabb.parallel.runtime.Census;
import org.parabb.parallel.runtime.Stress;
import org.parabb.tree.heuristic.SubMipSolver;

/**
 * How one run of branch-and-cut is to go about its work.
 *
 * @param workers the most workers to use
 * @param learnsLoads whether several workers are dealt their nodes by the learned balancer
 * @param seed the seed of all random choices
 * @param isSubMip whether it only looks for solutions, and so should be brief in all else
 * @param mayRestart whether it may end by asking for a restart
 * @param mayOverlap whether it has the threads to itself, so that turns may outlast a round
 * @param subMipSolver the solver for its own sub-MIPs, if it may have any
 * @param stress what a test has asked for
 * @param census what collects figures for a report, if anything does
 * @param log takes lines for a person to read
 */
public record Plan(
    int workers,
    boolean learnsLoads,
    long seed,
    boolean isSubMip,
    boolean mayRestart,
    boolean mayOverlap,
    @Nullable SubMipSolver subMipSolver,
    Stress stress,
    @Nullable Census census,
    Consumer<String> log) {}
