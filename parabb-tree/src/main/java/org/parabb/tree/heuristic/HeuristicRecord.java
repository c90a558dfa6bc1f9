package org.parabb.tree.heuristic;

/** What each heuristic has cost and achieved, by its place in the toolkit. Immutable. */
public final class HeuristicRecord {
  final long[] calls;
  final long[] successes;
  final long[] ticks;
  final int[] levels;

  /** Creates the record of heuristics that have not run. */
  public HeuristicRecord(int count) {
    this(new Parts(new long[count], new long[count], new long[count], new int[count]));
  }

  private HeuristicRecord(Parts parts) {
    calls = parts.calls();
    successes = parts.successes();
    ticks = parts.ticks();
    levels = parts.levels();
  }

  /** Returns how often a heuristic has run. */
  public long calls(int heuristic) {
    return calls[heuristic];
  }

  /** Returns how often it has improved the incumbent. */
  public long successes(int heuristic) {
    return successes[heuristic];
  }

  /** Returns the work that it has taken. */
  public long ticks(int heuristic) {
    return ticks[heuristic];
  }

  /** Returns the sum of two records. */
  public HeuristicRecord plus(HeuristicRecord other) {
    HeuristicRecord sum = new HeuristicRecord(calls.length);
    for (int heuristic = 0; heuristic < calls.length; heuristic++) {
      sum.calls[heuristic] = calls[heuristic] + other.calls[heuristic];
      sum.successes[heuristic] = successes[heuristic] + other.successes[heuristic];
      sum.ticks[heuristic] = ticks[heuristic] + other.ticks[heuristic];
      sum.levels[heuristic] = levels[heuristic] + other.levels[heuristic];
    }
    return sum;
  }

  /** What a codec sends in its place. */
  @SuppressWarnings("ArrayRecordComponent") // Shared uncopied, and never compared.
  public record Parts(long[] calls, long[] successes, long[] ticks, int[] levels) {}

  /** Returns its parts. */
  public Parts parts() {
    return new Parts(calls, successes, ticks, levels);
  }

  /** Puts one together from its parts. */
  public static HeuristicRecord of(Parts parts) {
    return new HeuristicRecord(parts);
  }
}
