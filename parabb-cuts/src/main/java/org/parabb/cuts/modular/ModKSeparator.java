package org.parabb.cuts.modular;

import java.util.List;
import org.parabb.cuts.engine.BuiltInSeparator;
import org.parabb.cuts.engine.SeparationCall;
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
public final class ModKSeparator extends BuiltInSeparator {
  private static final int PRIORITY = 200;

  /** How hard a call tries. Cuts get denser with k, so the tree stops at the first prime. */
  private record Limits(int rows, int largestPrime, int cutsPerPrime) {}

  private static final Limits AT_ROOT = new Limits(1500, 7, 20);
  private static final Limits IN_TREE = new Limits(300, 3, 5);

  /** Creates the separator. */
  public ModKSeparator() {
    super("mod-k", PRIORITY);
  }

  @Override
  protected Outcome run(SeparationCall call) {
    Limits limits = call.depth() == 0 ? AT_ROOT : IN_TREE;
    ShiftedColumns shifts = new ShiftedColumns(call.snapshot(), call.work());
    List<Row> tight = IntegralRows.read(call, shifts, Tolerances.FEASIBILITY);
    if (tight.isEmpty() || call.shouldStop()) {
      return Outcome.NOTHING_FOUND;
    }
    List<Row> rows = tight.subList(0, Math.min(limits.rows(), tight.size()));
    ResidueElimination elimination = new ResidueElimination(rows, shifts.count(), call.work());
    RoundedSum cut = new RoundedSum(call, shifts);
    // The odd numbers from three to seven are all prime.
    for (int prime = 3; prime <= limits.largestPrime(); prime += 2) {
      elimination.start(prime);
      int found = 0;
      for (int row = 0; row < rows.size() && found < limits.cutsPerPrime(); row++) {
        if (cut.shouldStop()) {
          return outcomeOf(call);
        }
        int[] multipliers = elimination.add(row);
        if (multipliers.length > 0) {
          sum(rows, multipliers, cut);
          cut.propose(prime);
          found++;
        }
      }
    }
    return outcomeOf(call);
  }

  private static void sum(List<Row> rows, int[] multipliers, RoundedSum cut) {
    for (int row = 0; row < multipliers.length; row++) {
      if (multipliers[row] != 0) {
        cut.add(rows.get(row), multipliers[row]);
      }
    }
  }
}
