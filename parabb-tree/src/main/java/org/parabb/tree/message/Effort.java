package org.parabb.tree.message;

/**
 * Counts of what a search has spent, by one worker in one turn or by all so far.
 *
 * @param nodes the nodes processed
 * @param iterations all simplex iterations
 * @param nodeIterations those of them that solved the nodes' own LPs
 * @param ticks all work
 * @param branchingTicks the part of it spent on choosing columns
 * @param heuristicTicks the part of it spent on heuristics
 * @param separationTicks the part of it spent on cuts in the tree
 */
public record Effort(
    long nodes,
    long iterations,
    long nodeIterations,
    long ticks,
    long branchingTicks,
    long heuristicTicks,
    long separationTicks) {

  /** No effort at all. */
  public static final Effort NONE = of(0, 0);

  /** Returns the effort of work outside the tree. */
  public static Effort of(long iterations, long ticks) {
    return new Effort(0, iterations, 0, ticks, 0, 0, 0);
  }

  /** Returns the work of the search proper. */
  public long searchTicks() {
    return ticks - branchingTicks - heuristicTicks - separationTicks;
  }

  /** Returns the sum of two efforts. */
  public Effort plus(Effort other) {
    return new Effort(
        nodes + other.nodes,
        iterations + other.iterations,
        nodeIterations + other.nodeIterations,
        ticks + other.ticks,
        branchingTicks + other.branchingTicks,
        heuristicTicks + other.heuristicTicks,
        separationTicks + other.separationTicks);
  }

  /** Returns a line for the log on where the work went. */
  public String describe() {
    return "Work went to branching "
        + percent(branchingTicks)
        + ", heuristics "
        + percent(heuristicTicks)
        + ", cuts in the tree "
        + percent(separationTicks)
        + "; nodes took "
        + nodeIterations / Math.max(1, nodes)
        + " iterations each";
  }

  private String percent(long part) {
    return 100 * part / Math.max(1, ticks) + "%";
  }
}
