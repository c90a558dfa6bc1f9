package org.parabb.cuts.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.parabb.lp.simplex.Simplex;

/** For each cut in an LP, the number of optimal solutions in a row in which it was not tight. */
public final class CutAges {
  private final Simplex simplex;
  private final int firstCut;
  private final IntArrayList ages = new IntArrayList();

  /** Follows an LP that has no cuts yet. */
  public CutAges(Simplex simplex) {
    this.simplex = simplex;
    firstCut = simplex.rowCount();
  }

  /** Returns the number of cuts in the LP. */
  public int cutCount() {
    return simplex.rowCount() - firstCut;
  }

  /** Takes note of the optimal basis that a solve has just reached. */
  public void observe() {
    ages.size(cutCount());
    int[] age = ages.elements();
    for (int cut = 0; cut < ages.size(); cut++) {
      age[cut] = simplex.isRowBasic(firstCut + cut) ? age[cut] + 1 : 0;
    }
  }

  /** Removes the cuts of {@code age} or more, if there are {@code leastCount} of them. */
  public boolean removeOld(int age, int leastCount) {
    ages.size(cutCount());
    int old = 0;
    for (int cut = 0; cut < ages.size(); cut++) {
      old += ages.getInt(cut) >= age ? 1 : 0;
    }
    if (old < Math.max(1, leastCount)) {
      return false;
    }
    boolean[] removed = new boolean[simplex.rowCount()];
    int kept = 0;
    for (int cut = 0; cut < ages.size(); cut++) {
      removed[firstCut + cut] = ages.getInt(cut) >= age;
      if (!removed[firstCut + cut]) {
        ages.set(kept++, ages.getInt(cut));
      }
    }
    ages.size(kept);
    simplex.removeRows(removed);
    return true;
  }
}
