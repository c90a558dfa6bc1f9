package org.parabb.tree.branch;

import org.parabb.conflict.Sides;

/** A fractional column under consideration, with what is known of its two children. Reused. */
public final class Candidate {
  /** One child of a candidate. */
  public static final class Child {
    int side;
    double decision;
    double distance;
    double gain;
    double bound;
    boolean measured;

    /** The iteration limit of the last trial, or zero; and whether that pruned the child. */
    int triedIterations;

    boolean pruned;

    /** Returns the side that the child's decision raises. */
    public int side() {
      return side;
    }

    /** Returns the side's new bound. */
    public double decision() {
      return decision;
    }

    /** Returns how far the decision moves the column from its LP value. */
    public double distance() {
      return distance;
    }

    /** Returns the expected rise of the objective. */
    public double gain() {
      return gain;
    }

    /** Returns a bound that strong branching proved, or minus infinity. */
    public double bound() {
      return bound;
    }

    /** Returns whether the pseudocosts have learnt this child's gain already. */
    public boolean isMeasured() {
      return measured;
    }

    private void reset(int newSide, double value, Pseudocosts pseudocosts) {
      side = newSide;
      decision = Math.ceil(Sides.signed(side, value));
      distance = decision - Sides.signed(side, value);
      gain = pseudocosts.expectedGain(side, distance);
      bound = Double.NEGATIVE_INFINITY;
      measured = false;
      triedIterations = 0;
      pruned = false;
    }
  }

  private final Child down = new Child();
  private final Child up = new Child();
  int column;

  /** Creates a candidate that stands for no column yet. */
  public Candidate() {}

  /** Makes this the candidate that splits a column at a fractional value. */
  public void reset(int newColumn, double value, Pseudocosts pseudocosts) {
    column = newColumn;
    down.reset(Sides.upper(column), value, pseudocosts);
    up.reset(Sides.lower(column), value, pseudocosts);
  }

  Child child(int side) {
    return Sides.isUpper(side) ? down : up;
  }

  double score(Pseudocosts pseudocosts) {
    return pseudocosts.score(column, down.gain, up.gain);
  }

  /** Returns the child with the lowered upper bound. */
  public Child down() {
    return down;
  }

  /** Returns the child with the raised lower bound. */
  public Child up() {
    return up;
  }
}
