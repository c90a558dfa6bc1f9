package org.parabb.parallel.runtime;

/** How one place in a {@link ThreadTeam} has spent its wall-clock time. */
public record Usage(double workSeconds, double waitSeconds, long tasks) {}
