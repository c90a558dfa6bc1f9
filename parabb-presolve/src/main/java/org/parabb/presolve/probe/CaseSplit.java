package org.parabb.presolve.probe;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.Domain;
import org.parabb.conflict.domain.Trail;
import org.parabb.model.core.EntryList;

/**
 * Draws the conclusions from propagated cases that together cover every feasible point. The weakest
 * of a side's bounds holds globally. A column that is fixed in every case, to one of two values,
 * has a <em>pattern</em>: the cases in which it differs from the first. It is an affine function of
 * any binary with the same pattern.
 *
 * <p>Only what the first case changed can be common to all, so the lists only shrink after it.
 */
public final class CaseSplit {
  /** A pattern has a bit for each case. */
  public static final int MOST_CASES = Long.SIZE;

  /** A substitution multiplies coefficients by the step between the two values. */
  private static final double SMALLEST_STEP = 1e-3;

  private static final double LARGEST_STEP = 1e6;

  private final Prober prober;
  private final Domain domain;
  private final EntryList commonBounds = new EntryList();

  /** The columns that have a pattern so far, with their values in the first case. */
  private final EntryList fixed = new EntryList();

  private final double[] otherValues;
  private final long[] patterns;
  private int cases;

  /** Prepares for any number of splits in a prober's domain. */
  CaseSplit(Prober prober) {
    this.prober = prober;
    domain = prober.domain();
    otherValues = new double[domain.columnCount()];
    patterns = new long[domain.columnCount()];
  }

  /** Starts a split with no cases. */
  public void clear() {
    commonBounds.clear();
    fixed.clear();
    cases = 0;
  }

  /** Returns the number of cases so far. */
  public int caseCount() {
    return cases;
  }

  /** Adds the domain's current bounds as a case. */
  public void addCase() {
    if (cases == 0) {
      readFirstCase();
    } else {
      intersectBounds();
      extendPatterns();
    }
    cases++;
    domain.work().add(10 + 8L * (commonBounds.size() + fixed.size()));
  }

  private void readFirstCase() {
    Trail trail = domain.trail();
    for (int position = 0; position < trail.size(); position++) {
      int side = trail.side(position);
      int column = Sides.column(side);
      if (trail.latest(side) == position) {
        commonBounds.add(side, trail.newBound(position));
        if (trail.latest(Sides.opposite(side)) < position && isFixed(column)) {
          fixed.add(column, Rounding.snap(domain.lower(column)));
          patterns[column] = 0;
        }
      }
    }
  }

  private void intersectBounds() {
    for (int k = commonBounds.size() - 1; k >= 0; k--) {
      int side = commonBounds.index(k);
      if (domain.bound(side) > domain.globalBound(side)) {
        commonBounds.values()[k] = Math.min(commonBounds.value(k), domain.bound(side));
      } else {
        commonBounds.swapRemove(k);
      }
    }
  }

  private void extendPatterns() {
    int kept = 0;
    for (int k = 0; k < fixed.size(); k++) {
      if (extendPattern(fixed.index(k), fixed.value(k))) {
        fixed.indices()[kept] = fixed.index(k);
        fixed.values()[kept++] = fixed.value(k);
      }
    }
    fixed.resize(kept);
  }

  private boolean extendPattern(int column, double firstValue) {
    if (!isFixed(column)) {
      return false;
    }
    double value = Rounding.snap(domain.lower(column));
    if (Rounding.isSame(value, firstValue)) {
      return true;
    }
    if (patterns[column] == 0) {
      otherValues[column] = value;
    }
    patterns[column] |= 1L << cases;
    return Rounding.isSame(value, otherValues[column]);
  }

  private boolean isFixed(int column) {
    return Rounding.isSame(domain.lower(column), domain.upper(column));
  }

  /** Takes back all trials and concludes what the cases, which must be complete, have in common. */
  public void conclude() {
    domain.backtrack(0);
    if (cases == 0) {
      prober.reportInfeasible();
      return;
    }
    if (fixed.size() > 1) {
      replaceByPattern();
    }
    for (int k = 0; k < commonBounds.size(); k++) {
      domain.assume(commonBounds.index(k), commonBounds.value(k));
    }
    if (commonBounds.size() > 0) {
      prober.settle();
    }
  }

  private void replaceByPattern() {
    Long2IntOpenHashMap leaders = new Long2IntOpenHashMap();
    for (int k = 0; k < fixed.size(); k++) {
      int column = fixed.index(k);
      if (prober.isOpenBinary(column)
          && (!leaders.containsKey(patterns[column]) || !prober.mayRemove(column))) {
        leaders.put(patterns[column], k);
      }
    }
    for (int k = 0; k < fixed.size(); k++) {
      int column = fixed.index(k);
      int leader = leaders.getOrDefault(patterns[column], k);
      double step = otherValues[column] - fixed.value(k);
      boolean isTame = Math.abs(step) >= SMALLEST_STEP && Math.abs(step) <= LARGEST_STEP;
      if (patterns[column] != 0 && leader != k && isTame && prober.isOpen(column)) {
        boolean startsAtZero = fixed.value(leader) == 0;
        double atZero = startsAtZero ? fixed.value(k) : otherValues[column];
        prober.replace(column, fixed.index(leader), startsAtZero ? step : -step, atZero);
      }
    }
    domain.work().add(100 + 40L * fixed.size());
  }

  /**
   * Learns which literals of the given binaries exclude each other, after {@link #conclude}. Each
   * must have been fixed in every case.
   */
  public void learnConflicts(IntArrayList binaries) {
    IntArrayList literals = new IntArrayList();
    for (int k = 0; k < fixed.size(); k++) {
      int column = fixed.index(k);
      if (prober.isOpen(column) && binaries.contains(column)) {
        literals.add(fixed.value(k) == 0 ? Sides.lower(column) : Sides.upper(column));
      }
    }
    for (int first = 0; first < literals.size(); first++) {
      for (int second = 0; second < first; second++) {
        learnConflicts(literals.getInt(first), literals.getInt(second));
      }
    }
    domain.work().add(30L * literals.size() * literals.size());
  }

  /** Each literal is true in the cases of its pattern; both negations are true in the first. */
  private void learnConflicts(int literal, int other) {
    long pattern = patterns[Sides.column(literal)];
    long otherPattern = patterns[Sides.column(other)];
    if ((pattern & otherPattern) == 0) {
      learnImplication(literal, Sides.opposite(other));
    }
    if ((pattern & ~otherPattern) == 0) {
      learnImplication(literal, other);
    }
    if ((otherPattern & ~pattern) == 0) {
      learnImplication(other, literal);
    }
  }

  private void learnImplication(int premise, int conclusion) {
    if (!prober.view().cliques().haveCommonClique(premise, Sides.opposite(conclusion))) {
      prober.learn(premise, conclusion, Sides.fixingBound(conclusion));
    }
  }
}
