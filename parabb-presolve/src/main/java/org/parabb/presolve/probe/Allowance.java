package org.parabb.presolve.probe;

import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.edit.WorkingProblem;

/**
 * The work that a search may spend: a small stake, and then whatever it earns. Removing a share of
 * the problem earns that share of what solving it might cost. Savings are capped, so a search that
 * has stopped paying ends soon however well it began.
 */
public final class Allowance {
  /** An LP costs about rows times nonzeros, and a MIP at least this many LPs. */
  private static final double LPS_PER_SOLVE = 100;

  private static final double LEAST_WORTH = 3e8;
  private static final double LARGEST_WORTH = 3e10;
  private static final double STAKE_SHARE = 0.005;
  private static final double SAVINGS_SHARE = 0.01;
  private static final long LEAST_STAKE = 1_500_000;
  private static final long LARGEST_STAKE = 30_000_000;

  private final Editor editor;
  private final WorkingProblem problem;
  private final double ticksPerEntry;
  private final long mostSavings;
  private long deadline;

  /** Opens an account with a share of the usual stake. */
  public Allowance(Editor editor, double share) {
    this.editor = editor;
    problem = editor.problem();
    double entries = 1.0 + problem.matrix().nonzeroCount() + problem.activeColumnCount();
    double guess = LPS_PER_SOLVE * problem.activeRowCount() * entries;
    double worth = Math.max(LEAST_WORTH, Math.min(LARGEST_WORTH, guess));
    ticksPerEntry = worth / entries;
    long stake = Math.max(LEAST_STAKE, Math.min(LARGEST_STAKE, (long) (STAKE_SHARE * worth)));
    mostSavings = Math.max(stake, (long) (SAVINGS_SHARE * worth));
    deadline = editor.work().ticks() + (long) (share * stake);
  }

  /** Returns whether the search must end, for want of earnings or because presolve says so. */
  public boolean isSpent() {
    return editor.work().ticks() >= deadline || editor.shouldStop();
  }

  /** Pays for the removal of a column of the working problem. */
  public void earnColumn(int column) {
    earnEntries(1 + problem.matrix().columnLength(column));
  }

  /** Pays for a gain as good as the removal of so many nonzeros. */
  public void earnEntries(double entries) {

    long pay = (long) (entries * ticksPerEntry);
    deadline = Math.min(deadline + pay, editor.work().ticks() + mostSavings);
  }
}
