package org.parabb.conflict.domain;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.parabb.conflict.Sides;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.Tolerances;

/**
 * The bounds of the current subproblem, by {@link Sides}, with a {@link Trail} to take them back.
 *
 * <p>Bounds never cross: a change that would cross them is left out and makes the domain infeasible
 * until the next backtrack. Integer columns have integer bounds.
 *
 * <p>A search may have <em>auxiliary</em> columns of its own, which are integers and follow the
 * problem's. They are zero until it defines them, and nothing about them holds elsewhere. Not
 * thread-safe.
 */
public final class Domain {
  /** A continuous or very wide column must lose this share of its range for a change to count. */
  private static final double WORTHWHILE_SHARE = 0.2;

  private static final double WIDE_INTEGER_RANGE = 1000;
  private static final double SMALLEST_GAIN = 1e-3;

  /** A larger derived bound would help nothing and spoil the sums that it enters. */
  private static final double LARGEST_DERIVED_BOUND = 1e9;

  /** Rows that push each other's unbounded columns along for ever are cut short after these. */
  private static final int CHANGES_PER_COLUMN = 4;

  private static final int EXTRA_CHANGES = 1000;

  private final boolean[] integer;
  private final int firstAuxiliarySide;
  private final WorkCounter work;
  private final double[] bounds;
  private final double[] globalBounds;
  private final Trail trail;
  private final List<Propagator> propagators = new ArrayList<>();
  private final IntArrayList changedColumns = new IntArrayList();
  private final boolean[] isChanged;
  private boolean infeasible;

  /** Why the domain is infeasible: a change that would have crossed, or a propagator's verdict. */
  private int failedSide;

  private double failedBound;
  private int failedCause;
  private int failedReason;

  /** Creates the domain of a problem's own bounds, with no propagators yet. */
  public Domain(Problem problem, WorkCounter work) {
    this(problem, 0, work);
  }

  /** Likewise with some auxiliary columns. */
  public Domain(Problem problem, int auxiliaries, WorkCounter work) {
    this.work = work;
    integer = Arrays.copyOf(problem.integer(), problem.columnCount() + auxiliaries);
    Arrays.fill(integer, problem.columnCount(), integer.length, true);
    firstAuxiliarySide = Sides.lower(problem.columnCount());
    bounds = new double[2 * integer.length];
    for (int column = 0; column < problem.columnCount(); column++) {
      bounds[Sides.lower(column)] = problem.lower()[column];
      bounds[Sides.upper(column)] = -problem.upper()[column];
    }
    globalBounds = bounds.clone();
    trail = new Trail(bounds.length);
    isChanged = new boolean[integer.length];
    work.add(5L * bounds.length);
  }

  int register(Propagator propagator) {
    propagators.add(propagator);
    return propagators.size() - 1;
  }

  /** Returns the counter that this domain and its propagators charge. */
  public WorkCounter work() {
    return work;
  }

  /** Returns the number of columns. */
  public int columnCount() {
    return integer.length;
  }

  /** Returns the number of the problem's columns, and so the first auxiliary one. */
  public int firstAuxiliary() {
    return Sides.column(firstAuxiliarySide);
  }

  /** Returns whether a side is of an auxiliary column. */
  public boolean isAuxiliary(int side) {
    return side >= firstAuxiliarySide;
  }

  /** Gives a side of an unused auxiliary column its global bound, while the trail is empty. */
  void define(int side, double bound) {
    bounds[side] = bound;
    globalBounds[side] = bound;
  }

  /** Returns whether a column is integer. */
  public boolean isInteger(int column) {
    return integer[column];
  }

  /** Returns the current bounds by side, uncopied and not to be written. */
  public double[] bounds() {
    return bounds;
  }

  /** Returns a side's current bound. */
  public double bound(int side) {
    return bounds[side];
  }

  /** Returns a side's bound when the trail is empty. */
  public double globalBound(int side) {
    return globalBounds[side];
  }

  /** Returns a column's current lower bound. */
  public double lower(int column) {
    return bounds[Sides.lower(column)];
  }

  /** Returns a column's current upper bound. */
  public double upper(int column) {
    return 0.0 - bounds[Sides.upper(column)];
  }

  /** Returns a column's global lower bound. */
  public double globalLower(int column) {
    return globalBounds[Sides.lower(column)];
  }

  /** Returns a column's global upper bound. */
  public double globalUpper(int column) {
    return 0.0 - globalBounds[Sides.upper(column)];
  }

  /** Returns whether a column has one value left. */
  public boolean isFixed(int column) {
    return lower(column) >= upper(column);
  }

  /** Returns the changes since the global domain. */
  public Trail trail() {
    return trail;
  }

  /** Returns whether the current bounds are known to admit no solution. */
  public boolean isInfeasible() {
    return infeasible;
  }

  /** Makes a branching decision. */
  public void decide(int side, double bound) {
    tighten(side, bound, Trail.DECISION, 0);
  }

  /** Applies a bound that follows from the current ones for a reason that is not recorded. */
  public void assume(int side, double bound) {
    tighten(side, bound, Trail.UNEXPLAINED, 0);
  }

  /** Raises a side's bound if the new one, which must be whole for an integer, is higher. */
  public void tighten(int side, double bound, int cause, int reason) {
    if (bound <= bounds[side] || infeasible) {
      return;
    }
    double limit = -bounds[Sides.opposite(side)];
    if (bound > limit + Tolerances.FEASIBILITY) {
      fail(side, bound, cause, reason);
      return;
    }
    double clamped = bound > limit ? limit : bound;
    if (clamped > bounds[side]) {
      trail.push(side, bounds[side], clamped, cause, reason);
      bounds[side] = clamped;
      noteChange(Sides.column(side));
    }
  }

  /**
   * Returns what to make of a derived bound: itself, rounded for an integer, or minus infinity if
   * the gain is not worth a change. Ever smaller gains could otherwise go on without end.
   */
  public double worthwhile(int side, double derived) {
    double old = bounds[side];
    double range = -bounds[Sides.opposite(side)] - old;
    boolean isInteger = integer[Sides.column(side)];
    double bound = isInteger ? Tolerances.ceil(derived) : derived;
    if (isInteger && range <= WIDE_INTEGER_RANGE) {
      return bound;
    }
    double scale = range < Double.POSITIVE_INFINITY ? range : Math.abs(bound);
    boolean gains = bound - old > Math.max(SMALLEST_GAIN, WORTHWHILE_SHARE * scale);
    return gains && Math.abs(bound) <= LARGEST_DERIVED_BOUND ? bound : Double.NEGATIVE_INFINITY;
  }

  /** Records that the current bounds admit no solution, for a reason that is not recorded. */
  public void fail() {
    fail(Trail.UNEXPLAINED, 0);
  }

  /** Records that the current bounds admit no solution, and which propagator says so and why. */
  public void fail(int cause, int reason) {
    fail(Explainer.FAILURE, 0, cause, reason);
  }

  private void fail(int side, double bound, int cause, int reason) {
    if (!infeasible) {
      infeasible = true;
      failedSide = side;
      failedBound = bound;
      failedCause = cause;
      failedReason = reason;
    }
  }

  /** Returns the cause of the infeasibility, as the trail gives it for a change. */
  public int failedCause() {
    return failedCause;
  }

  /** Returns what the cause of the infeasibility noted, as the trail gives it for a change. */
  public int failedReason() {
    return failedReason;
  }

  /** Returns the class of the propagator that is a cause, for a message to a developer. */
  public String nameOf(int cause) {
    return cause < 0 ? "an unnamed propagator" : propagators.get(cause).getClass().getSimpleName();
  }

  /** Returns whether the change at a trail position has an explanation. */
  public boolean isExplained(int position) {
    return explains(trail.cause(position));
  }

  /** Returns whether the domain is infeasible and that has an explanation. */
  public boolean isFailureExplained() {
    return infeasible && explains(failedCause);
  }

  private boolean explains(int cause) {
    return cause >= 0 && propagators.get(cause) instanceof Explainer;
  }

  /** Adds earlier bounds that imply an explained change, as far as {@code bound}. */
  public void explain(int position, double bound, Premises premises) {
    Explainer explainer = (Explainer) propagators.get(trail.cause(position));
    explainer.explain(trail.reason(position), trail.side(position), bound, position, premises);
  }

  /** Adds bounds that together lead to the explained failure. */
  public void explainFailure(Premises premises) {
    Explainer explainer = (Explainer) propagators.get(failedCause);
    explainer.explain(failedReason, failedSide, failedBound, trail.size(), premises);
    if (failedSide != Explainer.FAILURE) {
      premises.addContradiction(Sides.opposite(failedSide), failedBound, trail.size());
    }
  }

  /** Runs the propagators until none has more to say, and returns whether all is still feasible. */
  public boolean propagate() {
    int start = trail.size();
    long limit = start + (long) CHANGES_PER_COLUMN * integer.length + EXTRA_CHANGES;
    int next = 0;
    while (next < propagators.size() && !infeasible && trail.size() < limit) {
      Propagator propagator = propagators.get(next++);
      if (propagator.seen < trail.size() || propagator.hasPendingWork()) {
        propagator.propagate();
        next = 0;
      }
    }
    work.add(30 + 25L * (trail.size() - start));
    return !infeasible;
  }

  /** Takes back all changes but the first {@code size}, and any infeasibility. */
  public void backtrack(int size) {
    for (int k = 0; k < propagators.size(); k++) {
      Propagator propagator = propagators.get(k);
      propagator.backtrack(size);
      propagator.seen = Math.min(propagator.seen, size);
    }
    work.add(15 + 5L * (trail.size() - size));
    while (trail.size() > size) {
      int position = trail.pop();
      bounds[trail.side(position)] = trail.oldBound(position);
      noteChange(Sides.column(trail.side(position)));
    }
    infeasible = false;
  }

  /** Makes the current bounds the global ones, after a {@link #propagate} that succeeded. */
  public void commit() {
    for (Propagator propagator : propagators) {
      propagator.catchUp();
      propagator.commit();
      propagator.seen = 0;
    }
    while (trail.size() > 0) {
      int side = trail.side(trail.pop());
      globalBounds[side] = bounds[side];
      noteChange(Sides.column(side));
    }
  }

  /** Returns the columns whose bounds may have changed since {@link #clearChangedColumns}. */
  public IntArrayList changedColumns() {
    return changedColumns;
  }

  /** Empties the list of changed columns. */
  public void clearChangedColumns() {
    for (int k = 0; k < changedColumns.size(); k++) {
      isChanged[changedColumns.getInt(k)] = false;
    }
    changedColumns.clear();
  }

  private void noteChange(int column) {
    if (!isChanged[column]) {
      isChanged[column] = true;
      changedColumns.add(column);
    }
  }
}
