package org.parabb.tree.node;

import org.jspecify.annotations.Nullable;
import org.parabb.lp.simplex.Basis;

/**
 * An open subproblem. Immutable, so it passes between master and workers as it is.
 *
 * @param path the bound changes that define it
 * @param depth the number of branchings above it
 * @param bound a proven lower bound on its solutions
 * @param estimate a guess at its best solution
 * @param basis the parent's optimal basis, if there is one
 * @param parentObjective the parent's LP objective
 * @param distance how far the last decision moves its column from the parent's LP value; zero if
 *     there is nothing for the pseudocosts to learn from this node
 * @param lineage the parent's statistics, packed by {@link Lineage}
 */
public record Node(
    Path path,
    int depth,
    double bound,
    double estimate,
    @Nullable Basis basis,
    double parentObjective,
    float distance,
    long lineage) {

  /** Returns the node of the whole problem. */
  public static Node root(double bound, @Nullable Basis basis) {
    return new Node(Path.ROOT, 0, bound, bound, basis, bound, 0, 0);
  }
}
