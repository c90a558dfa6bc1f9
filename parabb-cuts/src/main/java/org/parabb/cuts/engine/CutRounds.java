package org.parabb.cuts.engine;

import java.util.ArrayList;
import java.util.List;
import org.parabb.conflict.clique.ImplicationStore;
import org.parabb.conflict.domain.Domain;
import org.parabb.cuts.snapshot.CutEffort;
import org.parabb.cuts.snapshot.LpSnapshot;
import org.parabb.lp.simplex.Simplex;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseRow;
import org.parabb.model.core.WorkCounter;

/**
 * The steps of a root's rounds of cuts, for the solver and for a loop that runs alone: a {@link
 * #snapshot} for the separators, their cuts {@linkplain #propose proposed}, and the best of them
 * {@linkplain #addCuts added} to the LP. The caller solves the LP and says when to stop.
 */
public final class CutRounds {
  /** The most rounds that a root has by default. */
  public static final int ROUND_LIMIT = 100;

  private static final int POOL_AGE_LIMIT = 5;
  private static final int LP_AGE_LIMIT = 3;
  private static final int LEAST_CUTS_PER_ROUND = 100;
  private static final int MOST_TABLEAU_ROWS = 200;
  private static final int LEAST_NONZEROS_PER_ROUND = 2000;
  private static final int SEPARATOR_TICKS_PER_NONZERO = 200;
  private static final long LEAST_SEPARATOR_TICKS = 2_000_000;
  private static final long MOST_SEPARATOR_TICKS = WorkCounter.TICKS_PER_UNIT / 10;

  private final Problem problem;
  private final ImplicationStore implications;
  private final Simplex simplex;
  private final Domain domain;
  private final CutAges ages;
  private final CutPool pool;
  private final List<SparseRow> proposed = new ArrayList<>();
  private CutEffort effort = CutEffort.USUAL;

  /** Works on a problem's LP, whose domain holds no decision. */
  public CutRounds(
      Problem problem,
      ImplicationStore implications,
      Simplex simplex,
      Domain domain,
      CutAges ages) {
    this.problem = problem;
    this.implications = implications;
    this.simplex = simplex;
    this.domain = domain;
    this.ages = ages;
    pool = new CutPool(domain, POOL_AGE_LIMIT);
  }

  /** Returns the work that one separator may take in one round. */
  public static long separatorBudget(Problem problem) {
    long budget =
        LEAST_SEPARATOR_TICKS + (long) SEPARATOR_TICKS_PER_NONZERO * problem.nonzeroCount();
    return Math.min(MOST_SEPARATOR_TICKS, budget);
  }

  /** Puts a cut from an earlier loop straight into the LP. */
  public void inherit(SparseRow cut) {
    simplex.addRow(cut);
    pool.add(cut);
  }

  /**
   * Begins a round, and returns the optimum that the LP has just reached, for separators on any
   * thread.
   */
  public LpSnapshot snapshot(CutEffort roundEffort) {
    effort = roundEffort;
    LpSnapshot snapshot =
        new LpSnapshot(problem, implications, simplex, domain, 0, MOST_TABLEAU_ROWS);
    snapshot.setEffort(effort);
    snapshot.detach();
    return snapshot;
  }

  /** Takes a separator's cuts, for the next {@link #addCuts}. */
  public void propose(List<SparseRow> cuts) {
    proposed.addAll(cuts);
  }

  /**
   * Tightens the domain by the proposed cuts, and replaces the LP's old cuts by the best that its
   * solution violates. Returns whether either has changed.
   */
  public boolean addCuts(double[] solution) {
    boolean changed = false;
    for (SparseRow cut : proposed) {
      changed |= pool.add(cut) && CutPropagation.tighten(cut, domain);
    }
    proposed.clear();
    List<SparseRow> cuts =
        pool.select(
            solution,
            LEAST_CUTS_PER_ROUND + problem.rowCount() / 2,
            LEAST_NONZEROS_PER_ROUND + problem.nonzeroCount() / 2,
            effort);
    if (!cuts.isEmpty()) {
      ages.removeOld(LP_AGE_LIMIT, 1);
    }
    for (SparseRow cut : cuts) {
      changed |= simplex.addRow(cut);
    }
    return changed;
  }

  /** Returns the cuts in the LP, or only the tight ones. */
  public List<SparseRow> cuts(boolean onlyTight) {
    List<SparseRow> cuts = new ArrayList<>();
    for (int row = problem.rowCount(); row < simplex.rowCount(); row++) {
      if (!onlyTight || !simplex.isRowBasic(row)) {
        cuts.add(simplex.addedRow(row));
      }
    }
    return cuts;
  }
}
