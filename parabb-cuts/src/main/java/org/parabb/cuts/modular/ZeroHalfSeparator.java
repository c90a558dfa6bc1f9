package org.parabb.cuts.modular;

import java.util.List;
import org.parabb.cuts.IndexedSeparator;
import org.parabb.cuts.SeparationView;
import org.parabb.cuts.modular.IntegralRows.Row;
import org.parabb.cuts.modular.ParityElimination.Sum;

/**
 * Zero-half cuts, by elimination modulo two in the manner of Koster, Zymolka and Kutschka.
 *
 * <p>If some {@link IntegralRows} sum to {@code a' y <= b} with b odd, then half of that, rounded
 * down, is violated by
 *
 * <pre>
 *   (1 - the rows' slacks - the sum of y[j] over odd a[j]) / 2.
 * </pre>
 *
 * <p>What is subtracted is the sum's weight in the {@link ParitySystem}, which a {@link
 * ParityElimination} makes small. Odd cycle and blossom inequalities are of this kind.
 */
public final class ZeroHalfSeparator implements IndexedSeparator {
  private static final int PRIORITY = 300;

  /** How hard a call tries. The least violation is half of what the weight leaves of one. */
  private record Limits(int rows, double slack, double weight, int paired, int cuts) {}

  private static final Limits AT_ROOT = new Limits(2000, 0.5, 0.9, 200, 200);
  private static final Limits IN_TREE = new Limits(400, 0.1, 0.5, 0, 20);

  /** Creates the separator. */
  public ZeroHalfSeparator() {}

  @Override
  public String name() {
    return "zero-half";
  }

  @Override
  public int priority() {
    return PRIORITY;
  }

  @Override
  public Outcome separate(SeparationView view) {
    Limits limits = view.depth() == 0 ? AT_ROOT : IN_TREE;
    ShiftedColumns shifts = new ShiftedColumns(view);
    List<Row> rows = IntegralRows.read(view, shifts, limits.slack());
    if (rows.isEmpty() || view.work().isExhausted()) {
      return Outcome.NOTHING_FOUND;
    }
    ParitySystem system = new ParitySystem(rows, limits.rows(), shifts, view.work());
    List<Sum> sums =
        new ParityElimination(system, limits.weight(), view.work()).search(limits.paired());
    sums.sort((first, second) -> Double.compare(promise(second), promise(first)));
    view.work().add(150L * sums.size());
    RoundedSum cut = new RoundedSum(view, shifts);
    for (int k = 0; k < Math.min(limits.cuts(), sums.size()) && !cut.shouldStop(); k++) {
      for (Row row : sums.get(k).rows()) {
        cut.add(row, 1);
      }
      cut.propose(2);
    }
    return view.outcome();
  }

  /** Estimates the depth of a sum's cut: its violation over its norm. */
  private static double promise(Sum sum) {
    return (1 - sum.weight()) / Math.sqrt(sum.length());
  }
}
