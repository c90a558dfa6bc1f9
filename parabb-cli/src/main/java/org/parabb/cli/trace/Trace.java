package org.parabb.cli.trace;

import java.util.List;
import org.parabb.parallel.runtime.Profile;

/**
 * The course of a solve that has ended. Times are wall-clock seconds since it began.
 *
 * @param seconds how long it took
 * @param bounds the changes of bound and incumbent, thinned
 * @param incumbents the improving solutions, thinned
 * @param lanes what each thread did, the master first
 * @param components where the time went, in the solver's order
 * @param separators what each separator achieved
 * @param heuristics what each heuristic achieved
 * @param predictions the balancer's latest predictions
 */
public record Trace(
    double seconds,
    List<Bounds> bounds,
    List<Incumbent> incumbents,
    List<Lane> lanes,
    List<Component> components,
    List<Profile.Technique> separators,
    List<Profile.Technique> heuristics,
    List<Profile.Prediction> predictions) {

  /** The bound and the incumbent's objective from a moment on; NaN where there is none. */
  public record Bounds(double seconds, double bound, double objective) {}

  /** An improving solution, and the technique that found it. */
  public record Incumbent(double seconds, double objective, String finder) {}

  /** A thread's time in slices of equal length, which are the same for all threads. */
  public record Lane(double sliceSeconds, List<Slice> slices, long tasks) {}

  /** The shares of a slice spent in tasks and in the master's serial work. The rest is waiting. */
  public record Slice(double tasks, double serial) {}

  /** A part of the solver, with its work and the time that is put down to it. */
  public record Component(String name, long ticks, double seconds) {}
}
