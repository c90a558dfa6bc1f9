package org.parabb.tree.message;

/**
 * The parameters of one worker's dive for one round, set by the master. None touches a tolerance.
 *
 * @param reliability the observations on each side from which pseudocosts are trusted
 * @param trialIterations the iteration limit of a strong-branching trial
 * @param trialLanes how many trials may run at once
 * @param nodeIterations the iterations after which a node within a plunge goes back to the queue
 * @param plungeNodes the nodes after which a plunge stops backtracking
 * @param siblingShare the share of the gap within which a sibling's bound must lie for the plunge
 *     to backtrack to it
 * @param childShare likewise for a child; finite just in a round that is to raise the bound
 * @param heuristicCredit the ticks within which it may begin calls of heuristics
 * @param heuristicAllowance the ticks that one such call may take, over several rounds if need be
 * @param separationCredit the ticks within which it may begin rounds of cuts
 * @param plateau the global bound if it has stood still for long, or else infinity
 * @param share its share of what idle workers do at the root
 */
public record Tuning(
    int reliability,
    int trialIterations,
    int trialLanes,
    int nodeIterations,
    int plungeNodes,
    double siblingShare,
    double childShare,
    long heuristicCredit,
    long heuristicAllowance,
    long separationCredit,
    double plateau,
    Share share) {

  /** Returns the parameters of a worker that only runs heuristics. */
  public static Tuning forHeuristics(long credit, long allowance) {
    return new Tuning(
        0,
        0,
        1,
        0,
        0,
        0,
        Double.POSITIVE_INFINITY,
        credit,
        allowance,
        0,
        Double.POSITIVE_INFINITY,
        Share.ALONE);
  }

  /**
   * A worker's share of what several do at the root.
   *
   * @param number which of them it is
   * @param count how many they are
   */
  public record Share(int number, int count) {
    /** The share of a worker that shares nothing. */
    public static final Share ALONE = new Share(0, 1);
  }
}
