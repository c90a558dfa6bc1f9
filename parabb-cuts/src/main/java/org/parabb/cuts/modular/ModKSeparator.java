package org.parabb.cuts.modular;

import java.util.List;
import org.parabb.cuts.IndexedSeparator;
import org.parabb.cuts.SeparationView;
import org.parabb.cuts.modular.IntegralRows.Row;
import org.parabb.model.numerics.Tolerances;

/**
 * Maximally violated mod-k cuts, for the primes 3, 5 and 7.
 *
 * <p>Let tight {@link IntegralRows}, with multipliers below k, sum to {@code a' y <= b}, where k
 * divides a[j] for each positive y[j] and b leaves the remainder k - 1. Dividing by k and rounding
 * down gives a cut that is violated by (k - 1) / k. Such multipliers solve a linear system over the
 * field of k elements, which a {@link ResidueElimination} does exactly. It takes the shortest rows
 * first, so the first cuts are the sparsest.
 */
public final class ModKSeparator implements IndexedSeparator {
  private static final int PRIORITY = 200;

  /** How hard a call tries. Cuts get denser with k, so the tree stops at the first prime. */
  private record Limits(int rows, int largestPrime, int cutsPerPrime) {}

  private static final Limits AT_ROOT = new Limits(1500, 7, 20);
  private static final Limits IN_TREE = new Limits(300, 3, 5);

  /** Creates the separator. */
  public ModKSeparator() {}

  @Override
  public String name() {
    return "mod-k";
  }

  @Override
  public int priority() {
    return PRIORITY;
  }

  @Override
  public Outcome separate(SeparationView view) {
    Limits limits = view.depth() == 0 ? AT_ROOT : IN_TREE;
    ShiftedColumns shifts = new ShiftedColumns(view);
    List<Row> tight = IntegralRows.read(view, shifts, Tolerances.FEASIBILITY);
    if (tight.isEmpty() || view.work().isExhausted()) {
      return Outcome.NOTHING_FOUND;
    }
    List<Row> rows = tight.subList(0, Math.min(limits.rows(), tight.size()));
    ResidueElimination elimination = new ResidueElimination(rows, shifts.count(), view.work());
    RoundedSum cut = new RoundedSum(view, shifts);
    // The odd numbers from three to seven are all prime.
    for (int prime = 3; prime <= limits.largestPrime(); prime += 2) {
      elimination.start(prime);
      int found = 0;
      for (int row = 0; row < rows.size() && found < limits.cutsPerPrime(); row++) {
        if (cut.shouldStop()) {
          return view.outcome();
        }
        int[] multipliers = elimination.add(row);
        if (multipliers.length > 0) {
          sum(rows, multipliers, cut);
          cut.propose(prime);
          found++;
        }
      }
    }
    return view.outcome();
  }

  private static void sum(List<Row> rows, int[] multipliers, RoundedSum cut) {
    for (int row = 0; row < multipliers.length; row++) {
      if (multipliers[row] != 0) {
        cut.add(rows.get(row), multipliers[row]);
      }
    }
  }
}
