package org.parabb.heuristics.neighbourhood;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.Sides;
import org.parabb.heuristics.DiveStatus;
import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.SubMip;
import org.parabb.heuristics.VectorView;
import org.parabb.heuristics.support.Columns;
import org.parabb.heuristics.support.Decisions;

/**
 * Builds the domain of a sub-MIP, by fixing columns with propagation until a target share of the
 * integers is fixed. A fixing that propagation refutes is reversed.
 *
 * <p>If it follows the LP, it solves that after each batch of fixings. Where the rule's fixings do
 * not reach the target, it dives: it rounds a few fractional columns and asks the rule again at the
 * new solution. Where the LP is infeasible or cut off, it takes back a growing part of the fixings
 * until it is not, and stops there.
 *
 * <p>A neighbourhood may keep a point. It is then widened to hold that point, which undoes the
 * node's branching where that disagrees, and what it then lacks of its target is fixed at the
 * point.
 */
final class Neighbourhood {
  /** A sub-MIP with less than this share fixed is no easier than the problem. */
  private static final double LEAST_SHARE = 0.2;

  /** After more refuted fixings than this, the rule is a poor guide and the fixing ends. */
  private static final int MOST_REFUTATIONS = 20;

  private static final int MOST_SOLVES = 50;

  /** A step of the dive moves the LP's solution this far, and further if much is fractional. */
  private static final double DIVE_DISTANCE = 0.5;

  private static final double DIVE_DISTANCE_PER_FRACTIONAL = 0.02;

  /** The first retreat from a failure takes back one fixing in this many. */
  private static final int FIRST_RETREAT_DIVISOR = 8;

  /** Says what to fix. */
  interface Rule {
    /** Puts whole values into {@code targets}, and returns the columns to fix at them, in order. */
    int[] choose(VectorView lpValues, double[] targets);
  }

  private final HeuristicView view;
  private final Rule rule;
  private final @Nullable Lp lp;
  private final @Nullable VectorView keptPoint;
  private final FixedShare fixed;
  private final double targetShare;
  private final Decisions decisions;
  private final double[] targets;
  private final int[] firstBatch;
  private int[] batch;
  private int place;
  private int refutations;
  private boolean empty;

  /** The state of a neighbourhood that follows the LP. */
  private static final class Lp {
    int solves;

    /** The number of decisions at the last solve that had a solution. */
    int feasibleDecisions;

    /** How many decisions the last retreat took back; zero before any. */
    int retreat;
  }

  private Neighbourhood(
      HeuristicView view,
      double share,
      Rule rule,
      VectorView guide,
      @Nullable Lp lp,
      @Nullable VectorView keptPoint) {
    this.view = view;
    this.rule = rule;
    this.lp = lp;
    this.keptPoint = keptPoint;
    targetShare = share;
    fixed = new FixedShare(view);
    decisions = new Decisions(view);
    targets = new double[view.columnCount()];
    firstBatch = rule.choose(guide, targets);
    batch = firstBatch;
  }

  /**
   * Returns a neighbourhood that follows the LP from the node's solution.
   *
   * @param keptPoint a point that the dive rounds towards, and that the sub-MIP is widened to hold
   */
  static Neighbourhood followingLp(
      HeuristicView view, double share, @Nullable VectorView keptPoint, Rule rule) {
    return new Neighbourhood(view, share, rule, view.nodeValues(), new Lp(), keptPoint);
  }

  /** Returns a neighbourhood that asks the rule once, at {@code centre}, and holds that point. */
  static Neighbourhood around(HeuristicView view, double share, VectorView centre, Rule rule) {
    return new Neighbourhood(view, share, rule, centre, null, centre);
  }

  /** Takes the next step, and returns whether more remain. */
  boolean step() {
    if (place < batch.length && wantsFixings()) {
      fix(batch[place++]);
      return !empty;
    }
    return lp != null && solve(lp);
  }

  private boolean wantsFixings() {
    return refutations <= MOST_REFUTATIONS && fixed.share() < targetShare;
  }

  private void fix(int column) {
    double value = targets[column];
    view.work().add(20);
    if (value >= view.localLower(column) && value <= view.localUpper(column)) {
      if (raise(Sides.lower(column), value)) {
        raise(Sides.upper(column), -value);
      }
    }
  }

  /** Raises a side, or else lowers it past the bound; returns whether it was raised. */
  private boolean raise(int side, double bound) {
    if (bound <= view.bound(side)) {
      return true;
    }
    decisions.push(side, bound);
    if (view.propagate()) {
      return true;
    }
    refutations++;
    decisions.reverse();
    if (!view.propagate()) {
      // The fixings so far hold nothing better, though only a search showed it.
      refutations = MOST_REFUTATIONS + 1;
      empty = decisions.size() == 1;
      takeBack(1 + (decisions.size() + FIRST_RETREAT_DIVISOR - 1) / FIRST_RETREAT_DIVISOR);
    }
    return false;
  }

  private void takeBack(int count) {
    decisions.truncate(Math.max(0, decisions.size() - count));
    fixed.recount();
  }

  private boolean solve(Lp state) {
    DiveStatus status = view.solveLp();
    if (status == DiveStatus.PRUNED) {
      return retreat(state);
    }
    if (status != DiveStatus.OPTIMAL) {
      return status == DiveStatus.PAUSED;
    }
    VectorView values = view.lpValues();
    int[] fractional = Columns.fractional(view, values);
    if (fractional.length == 0) {
      // It is the best point of the neighbourhood, so nothing is left to search.
      view.submit(values.toArray());
      empty = true;
      return false;
    }
    if (state.retreat > 0 || !wantsFixings() || ++state.solves > MOST_SOLVES) {
      return false;
    }
    boolean hasMoved = decisions.size() > state.feasibleDecisions;
    state.feasibleDecisions = decisions.size();
    batch = hasMoved ? rule.choose(values, targets) : new int[0];
    if (batch.length == 0) {
      batch = roundings(values, fractional);
    }
    place = 0;
    return true;
  }

  private boolean retreat(Lp state) {
    empty = decisions.size() == 0;
    int unchecked = decisions.size() - state.feasibleDecisions;
    state.retreat = Math.max(1, Math.max(2 * state.retreat, unchecked / FIRST_RETREAT_DIVISOR));
    takeBack(unchecked > 0 ? Math.min(unchecked, state.retreat) : state.retreat);
    place = batch.length;
    return !empty;
  }

  /** Returns the fractional columns to fix in a step of the dive: the nearest to their targets. */
  private int[] roundings(VectorView values, int[] fractional) {
    double[] distances = new double[values.size()];
    for (int column : fractional) {
      double aim = keptPoint == null ? values.get(column) : keptPoint.get(column);
      double down = Math.floor(values.get(column));
      targets[column] = Math.max(down, Math.min(down + 1, Math.rint(aim)));
      distances[column] = Math.abs(targets[column] - values.get(column));
    }
    view.work().add(values.size() + 10L * fractional.length);
    Columns.sort(fractional, distances, view.work());
    double left = DIVE_DISTANCE + DIVE_DISTANCE_PER_FRACTIONAL * fractional.length;
    int count = 0;
    while (count < fractional.length && left > 0) {
      left -= distances[fractional[count++]];
    }
    return Arrays.copyOf(fractional, count);
  }

  /** Starts the search of what has been built, or returns null if that is not worth one. */
  @Nullable SubMip startSubMip(long nodeLimit) {
    if (empty) {
      return null;
    }
    SubMipBounds bounds = new SubMipBounds(view);
    bounds.narrowToDomain(keptPoint);
    if (keptPoint != null) {
      bounds.fix(firstBatch, keptPoint, targetShare);
      if (lp != null) {
        int[] others = new int[view.integerCount()];
        Arrays.setAll(others, view::integerColumn);
        view.random().shuffle(others, others.length);
        bounds.fix(others, keptPoint, targetShare);
      }
    }
    return bounds.fixedShare() < LEAST_SHARE ? null : bounds.startSubMip(nodeLimit);
  }
}
