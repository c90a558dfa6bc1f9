package org.parabb.parallel.runtime;

import java.util.List;
import java.util.Map;

/**
 * Where the work of a solve has gone so far, for a report. Immutable. Sub-MIPs count as the
 * heuristic that began them, and components that take turns only in the last entry of {@code
 * componentTicks}.
 *
 * @param componentTicks the work of each part of the solver, in a fixed order; it sums to all work
 * @param techniques the separators and heuristics, in their order of priority
 * @param predictions the latest dives whose loads the balancer predicted, oldest first
 * @param events how often each reduction, conflict rule and the like has fired, by name
 */
public record Profile(
    Map<String, Long> componentTicks,
    List<Technique> techniques,
    List<Prediction> predictions,
    Map<String, Long> events) {
  /** The kinds of technique. */
  public enum Kind {
    SEPARATOR,
    HEURISTIC
  }

  /**
   * What a technique has done.
   *
   * @param successes the calls that found a cut, or improved the incumbent
   * @param cuts the cuts that a separator proposed
   */
  public record Technique(
      Kind kind, String name, long calls, long successes, long cuts, long ticks) {
    Technique plus(Technique other) {
      return new Technique(
          kind,
          name,
          calls + other.calls,
          successes + other.successes,
          cuts + other.cuts,
          ticks + other.ticks);
    }
  }

  /** The ticks that a dive was expected to take, and those that it took. */
  public record Prediction(double predicted, double actual) {}
}
