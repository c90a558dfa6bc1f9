package org.parabb.cuts.engine;

import org.parabb.cuts.Separator.Outcome;

/**
 * The calls of a separator that it did not skip, those of them that found cuts, the cuts, and the
 * work of all calls.
 */
public record SeparatorRecord(long calls, long successes, long cuts, long ticks) {
  static final SeparatorRecord NONE = new SeparatorRecord(0, 0, 0, 0);

  SeparatorRecord plus(Outcome outcome, int newCuts, long callTicks) {
    return new SeparatorRecord(
        calls + (outcome == Outcome.SKIPPED ? 0 : 1),
        successes + (outcome == Outcome.FOUND ? 1 : 0),
        cuts + newCuts,
        ticks + callTicks);
  }
}
