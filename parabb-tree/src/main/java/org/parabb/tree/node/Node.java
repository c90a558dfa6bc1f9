package org.parabb.tree.node;

import org.jspecify.annotations.Nullable;
import org.parabb.lp.simplex.Basis;

/**
 * An open subproblem. Immutable, so it passes between master and workers as it is. There may be
 * millions, so what only guides the search is kept in few bits.
 */
public final class Node {
  /**
   * The depth takes the two bytes that {@link Lineage} leaves, and stops growing when they are
   * full.
   */
  private static final int DEPTH_SHIFT = 48;

  private static final long DEEPEST = 0xFFFF;

  private final Path path;
  private final double bound;
  private final float estimateOverBound;
  private final @Nullable Basis basis;
  private final float parentUnderBound;
  private final float distance;
  private final long depthAndLineage;

  /** Creates a node from what its accessors return. */
  public Node(
      Path path,
      int depth,
      double bound,
      double estimate,
      @Nullable Basis basis,
      double parentObjective,
      float distance,
      long lineage) {
    this.path = path;
    this.bound = bound;
    estimateOverBound = Double.isFinite(bound) ? (float) (estimate - bound) : 0;
    this.basis = basis;
    parentUnderBound = Double.isFinite(bound) ? (float) (bound - parentObjective) : 0;
    this.distance = distance;
    depthAndLineage = Math.min(DEEPEST, depth) << DEPTH_SHIFT | lineage;
  }

  private Node(Parts parts) {
    path = parts.path();
    bound = parts.bound();
    estimateOverBound = parts.estimateOverBound();
    basis = parts.basis();
    parentUnderBound = parts.parentUnderBound();
    distance = parts.distance();
    depthAndLineage = parts.depthAndLineage();
  }

  /** Returns the node of the whole problem. */
  public static Node root(double bound, @Nullable Basis basis) {
    return new Node(Path.ROOT, 0, bound, bound, basis, bound, 0, 0);
  }

  /** Returns this node in less memory, to be solved from whatever basis its worker has. */
  Node withoutBasis() {
    return new Node(path, depth(), bound, estimate(), null, parentObjective(), distance, lineage());
  }

  /** Returns the bound changes that define it. */
  public Path path() {
    return path;
  }

  /** Returns the number of branchings above it. */
  public int depth() {
    return (int) (depthAndLineage >>> DEPTH_SHIFT);
  }

  /** Returns a proven lower bound on its solutions. */
  public double bound() {
    return bound;
  }

  /** Returns a guess at its best solution. */
  public double estimate() {
    return bound + estimateOverBound;
  }

  /** Returns the parent's optimal basis, if it has one. */
  public @Nullable Basis basis() {
    return basis;
  }

  /** Returns the parent's LP objective. */
  public double parentObjective() {
    return bound - parentUnderBound;
  }

  /**
   * Returns how far the last decision moves its column from the parent's LP value; zero if there is
   * nothing for the pseudocosts to learn from this node.
   */
  public float distance() {
    return distance;
  }

  /** Returns the parent's statistics, packed by {@link Lineage}. */
  public long lineage() {
    return depthAndLineage & ~(DEEPEST << DEPTH_SHIFT);
  }

  /** What a codec sends in its place. */
  public record Parts(
      Path path,
      double bound,
      float estimateOverBound,
      @Nullable Basis basis,
      float parentUnderBound,
      float distance,
      long depthAndLineage) {}

  /** Returns its parts. */
  public Parts parts() {
    return new Parts(
        path, bound, estimateOverBound, basis, parentUnderBound, distance, depthAndLineage);
  }

  /** Puts one together from its parts. */
  public static Node of(Parts parts) {
    return new Node(parts);
  }
}
