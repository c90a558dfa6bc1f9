package org.parabb.model;

/** The direction in which the objective is optimised. */
public enum Sense {
  /** Smaller objective values are better. */
  MINIMIZE,

  /** Larger objective values are better. */
  MAXIMIZE
}
