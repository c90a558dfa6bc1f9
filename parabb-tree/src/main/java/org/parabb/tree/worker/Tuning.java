package org.parabb.tree.worker;

/**
 * The parameters of one worker's dive for one round, set by the master. None touches a tolerance.
 *
 * @param reliability the observations on each side from which pseudocosts are trusted
 * @param trialIterations the iteration limit of a strong-branching trial
 * @param nodeIterations the iterations after which a node within a plunge goes back to the queue
 * @param plungeNodes the nodes after which a plunge stops backtracking
 * @param heuristicCredit the ticks within which it may begin calls of heuristics
 * @param heuristicAllowance the ticks that one such call may take, over several rounds if need be
 * @param separationCredit the ticks within which it may begin rounds of cuts
 * @param lane with {@code lanes}, its share of what idle workers do at the root
 */
public record Tuning(
    int reliability,
    int trialIterations,
    int nodeIterations,
    int plungeNodes,
    long heuristicCredit,
    long heuristicAllowance,
    long separationCredit,
    int lane,
    int lanes) {}
