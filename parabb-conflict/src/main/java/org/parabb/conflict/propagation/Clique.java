package org.parabb.conflict.propagation;

import java.util.List;

/**
 * Two or more literals, of different variables, of which at most one holds in any solution.
 *
 * @param literals each {@code x >= 1} or {@code x <= 0}
 * @param isEquality whether it is known that one of them must hold, too
 */
public record Clique(List<Bound> literals, boolean isEquality) {
  /** Copies the list. */
  public Clique {
    literals = List.copyOf(literals);
  }
}
