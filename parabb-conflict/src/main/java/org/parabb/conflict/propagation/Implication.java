package org.parabb.conflict.propagation;

/**
 * An edge of an implication graph.
 *
 * @param premise the edge's source
 * @param conclusion the edge's target
 */
public record Implication(Bound premise, Bound conclusion) {
  @Override
  public String toString() {
    return premise + " -> " + conclusion;
  }
}
