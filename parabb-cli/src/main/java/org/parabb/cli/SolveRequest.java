package org.parabb.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.parabb.parallel.Options;

/** What {@code parabb solve} was asked to do; a file that was not asked for is null. */
record SolveRequest(
    Path model,
    Options options,
    @Nullable Path solution,
    @Nullable Path duals,
    @Nullable Path json,
    @Nullable Path schedule,
    @Nullable Path debugSolution,
    boolean quiet) {}
