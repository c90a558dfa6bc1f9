package org.parabb.conflict.domain;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.parabb.conflict.Sides;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.numerics.Tolerances;

/**
 * Activity-based propagation of {@link HalfRows}. With each side at its bound, a row has the slack
 * {@code limit - sum of a[k] * bound[k]}, and no side can rise by more than {@code slack / a[k]}.
 *
 * <p>The least activity of each row, less its infinite terms, is kept up incrementally. Such sums
 * drift, so they only choose which rows to look at: a conclusion rests on a sum computed afresh.
 */
public final class RowPropagator extends Propagator implements Explainer {
  /** The relative error to expect of a sum of products. */
  private static final double ROUNDING = 1e-15;

  /**
   * A violation of this share of the terms is for the LP to judge. It may stem from a bound that a
   * row of much smaller scale gave, well within that row's tolerance.
   */
  private static final double NARROW = 1e-12;

  private final HalfRows rows;
  private final double[] limit;
  private final double[] activity;
  private final int[] infiniteTerms;
  private final boolean[] isQueued;
  private final IntArrayList queue = new IntArrayList();

  /** The sum of the terms' magnitudes in the last row whose activity was computed afresh. */
  private double magnitude;

  private long entriesRead;

  /** Joins a domain whose trail is empty, with every row due for a look. */
  public RowPropagator(Domain domain, HalfRows rows) {
    super(domain);
    this.rows = rows;
    limit = rows.limit.clone();
    activity = new double[rows.rowCount()];
    infiniteTerms = new int[rows.rowCount()];
    isQueued = new boolean[rows.rowCount()];
    for (int row = 0; row < rows.rowCount(); row++) {
      recompute(row);
      enqueueIfTight(row);
    }
  }

  /** Changes a row's limit, and has the row looked at. Explanations need it never to rise. */
  public void setLimit(int row, double newLimit) {
    limit[row] = newLimit;
    enqueueIfTight(row);
  }

  @Override
  protected boolean hasPendingWork() {
    return !queue.isEmpty();
  }

  @Override
  protected void propagate() {
    catchUp();
    int due = queue.size();
    int done = 0;
    while (done < due && !domain.isInfeasible()) {
      int row = queue.getInt(done++);
      isQueued[row] = false;
      if (infiniteTerms[row] <= 1 && mayConclude(row)) {
        conclude(row);
        catchUp();
      }
    }
    queue.removeElements(0, done);
    charge();
  }

  @Override
  protected void catchUp() {
    Trail trail = domain.trail();
    for (; seen < trail.size(); seen++) {
      if (!domain.isAuxiliary(trail.side(seen))) {
        raise(trail.side(seen), trail.oldBound(seen), trail.newBound(seen));
      }
    }
  }

  @Override
  protected void backtrack(int size) {
    Trail trail = domain.trail();
    for (int position = seen - 1; position >= size; position--) {
      if (!domain.isAuxiliary(trail.side(position))) {
        lower(trail.side(position), trail.oldBound(position), trail.newBound(position));
      }
    }
    while (!queue.isEmpty()) {
      isQueued[queue.popInt()] = false;
    }
    charge();
  }

  @Override
  public void explain(int row, int side, double bound, int end, Premises premises) {
    SparseMatrix terms = rows.terms;
    int from = terms.starts()[row];
    int to = terms.starts()[row + 1];
    premises.addInequality(terms.indices(), terms.values(), from, to, limit[row], side, bound, end);
  }

  private void raise(int side, double oldBound, double newBound) {
    SparseMatrix occurrences = rows.occurrences;
    int[] rowOf = occurrences.indices();
    double[] coefficients = occurrences.values();
    boolean wasInfinite = oldBound == Double.NEGATIVE_INFINITY;
    double change = wasInfinite ? newBound : newBound - oldBound;
    int end = occurrences.starts()[side + 1];
    for (int entry = occurrences.starts()[side]; entry < end; entry++) {
      int row = rowOf[entry];
      activity[row] += coefficients[entry] * change;
      if (wasInfinite) {
        infiniteTerms[row]--;
      }
      enqueueIfTight(row);
    }
    entriesRead += 8 + occurrences.length(side);
  }

  private void lower(int side, double oldBound, double newBound) {
    SparseMatrix occurrences = rows.occurrences;
    int[] rowOf = occurrences.indices();
    double[] coefficients = occurrences.values();
    boolean wasInfinite = oldBound == Double.NEGATIVE_INFINITY;
    double change = wasInfinite ? newBound : newBound - oldBound;
    int end = occurrences.starts()[side + 1];
    for (int entry = occurrences.starts()[side]; entry < end; entry++) {
      activity[rowOf[entry]] -= coefficients[entry] * change;
      if (wasInfinite) {
        infiniteTerms[rowOf[entry]]++;
      }
    }
    entriesRead += 5 + occurrences.length(side) / 2;
  }

  private void enqueueIfTight(int row) {
    if (limit[row] - activity[row] < rows.threshold[row] && !isQueued[row]) {
      isQueued[row] = true;
      queue.add(row);
    }
  }

  /** Returns whether, by the incremental activity, the row is violated or tightens some bound. */
  private boolean mayConclude(int row) {
    double slack = limit[row] - activity[row];
    boolean isFinite = infiniteTerms[row] == 0;
    if (isFinite && slack < -Tolerances.FEASIBILITY) {
      return true;
    }
    double horizon = isFinite ? slack : Double.MAX_VALUE;
    int first = rows.terms.starts()[row];
    int end = rows.terms.starts()[row + 1];
    for (int term = nextLoose(first, end, horizon);
        term < end;
        term = nextLoose(term + 1, end, horizon)) {
      int opposite = Sides.opposite(rows.terms.indices()[term]);
      if (derive(term, slack, isFinite) > domain.bound(opposite)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the first term from {@code from} on whose local reach exceeds a slack, or the end. */
  private int nextLoose(int from, int end, double slack) {
    int[] sides = rows.terms.indices();
    double[] coefficients = rows.terms.values();
    double[] reach = rows.reach;
    double[] bounds = domain.bounds();
    double allowed = slack + Tolerances.EPSILON;
    int term = from;
    for (; term < end && reach[term] > slack; term++) {
      int side = sides[term];
      if (coefficients[term] * (-bounds[Sides.opposite(side)] - bounds[side]) > allowed) {
        entriesRead += 12 + term - from;
        return term;
      }
    }
    entriesRead += 8 + term - from;
    return end;
  }

  private void conclude(int row) {
    recompute(row);
    double slack = limit[row] - activity[row] + (ROUNDING + rows.entryNoise) * magnitude;
    boolean isFinite = infiniteTerms[row] == 0;
    if (isFinite && slack < -Tolerances.FEASIBILITY - NARROW * magnitude) {
      domain.fail(cause, row);
      return;
    }
    double horizon = isFinite ? slack : Double.MAX_VALUE;
    int end = rows.terms.starts()[row + 1];
    for (int term = nextLoose(rows.terms.starts()[row], end, horizon);
        term < end;
        term = nextLoose(term + 1, end, horizon)) {
      int opposite = Sides.opposite(rows.terms.indices()[term]);
      domain.tighten(opposite, derive(term, slack, isFinite), cause, row);
    }
  }

  /** Returns the bound that a term's opposite side should get, or minus infinity. */
  private double derive(int term, double slack, boolean isFinite) {
    int side = rows.terms.indices()[term];
    double coefficient = rows.terms.values()[term];
    double base = domain.bound(side);
    if (!isFinite) {
      if (base > Double.NEGATIVE_INFINITY) {
        return Double.NEGATIVE_INFINITY;
      }
      base = 0;
    }
    double room = isFinite && slack < 0 ? 0 : slack;
    if (domain.isInteger(Sides.column(side))) {
      // Rounding makes a whole unit of any error, such as that of a large limit.
      room += Tolerances.FEASIBILITY + (ROUNDING + rows.entryNoise) * Math.abs(room);
    }
    return domain.worthwhile(Sides.opposite(side), -(base + room / coefficient));
  }

  private void recompute(int row) {
    int[] sides = rows.terms.indices();
    double[] coefficients = rows.terms.values();
    double[] bounds = domain.bounds();
    double sum = 0;
    double magnitudes = 0;
    int infinite = 0;
    int end = rows.terms.starts()[row + 1];
    for (int term = rows.terms.starts()[row]; term < end; term++) {
      double product = coefficients[term] * bounds[sides[term]];
      if (product == Double.NEGATIVE_INFINITY) {
        infinite++;
      } else {
        sum += product;
        magnitudes += Math.abs(product);
      }
    }
    activity[row] = sum;
    infiniteTerms[row] = infinite;
    magnitude = magnitudes;
    entriesRead += 5 + 2L * rows.terms.length(row);
  }

  private void charge() {
    domain.work().add(5 + 2 * entriesRead);
    entriesRead = 0;
  }
}
