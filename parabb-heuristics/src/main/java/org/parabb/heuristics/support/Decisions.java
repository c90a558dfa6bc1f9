package org.parabb.heuristics.support;

import it.unimi.dsi.fastutil.booleans.BooleanArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.parabb.conflict.Sides;
import org.parabb.heuristics.HeuristicView;

/**
 * The bounds on integer columns that a heuristic has chosen, as the stack of a depth-first search.
 * It never takes back a change that was on the trail before its first decision.
 */
public final class Decisions {
  private final HeuristicView view;
  private final IntArrayList trailSizes = new IntArrayList();
  private final IntArrayList sides = new IntArrayList();
  private final DoubleArrayList bounds = new DoubleArrayList();
  private final BooleanArrayList reversed = new BooleanArrayList();

  /** Starts with no decision. */
  public Decisions(HeuristicView view) {
    this.view = view;
  }

  /** Returns the number of decisions in force. */
  public int size() {
    return sides.size();
  }

  /** Raises a side to a whole bound. The caller propagates. */
  public void push(int side, double bound) {
    push(side, bound, false);
  }

  private void push(int side, double bound, boolean isReversal) {
    trailSizes.add(view.changeCount());
    sides.add(side);
    bounds.add(bound);
    reversed.add(isReversal);
    view.decide(side, bound);
    view.work().add(30);
  }

  /** Takes back all decisions but the first {@code size}, and what followed from them. */
  public void truncate(int size) {
    if (size < size()) {
      view.backtrack(trailSizes.getInt(size));
      trailSizes.size(size);
      sides.size(size);
      bounds.size(size);
      reversed.size(size);
    }
  }

  /** Returns whether the last decision is a reversal, so that both of its cases have been tried. */
  public boolean isAtDeadEnd() {
    return size() == 0 || reversed.getBoolean(size() - 1);
  }

  /** Replaces the last decision that has an untried case by that case; false if there is none. */
  public boolean reverse() {
    int last = reversed.lastIndexOf(false);
    if (last < 0) {
      return false;
    }
    int side = sides.getInt(last);
    double bound = bounds.getDouble(last);
    truncate(last);
    push(Sides.opposite(side), 1 - bound, true);
    return true;
  }
}
