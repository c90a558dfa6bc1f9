package org.parabb.conflict.clique;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.parabb.conflict.Sides;
import org.parabb.model.core.EntryList;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.Tolerances;

/**
 * Collects the cliques of a {@link CliqueTable}.
 *
 * <p>In a knapsack sorted by falling weight, the longest prefix whose last two items do not fit
 * together is a clique. Each later item forms another with the prefix that it does not fit with.
 * Those could have quadratic size in all, so they stop at a multiple of the row's length.
 */
final class CliqueExtraction {
  private static final int LITERALS_PER_ITEM = 6;
  private static final int EXTRA_LITERALS = 64;

  final IntArrayList starts = IntArrayList.of(0);
  final IntArrayList literals = new IntArrayList();

  /** The half row of each clique that comes from one. */
  final IntArrayList halves = new IntArrayList();

  final BitSet wholeRows = new BitSet();
  final BitSet equalities = new BitSet();

  CliqueExtraction(Problem problem, Deductions learnt, WorkCounter work) {
    Knapsack knapsack = new Knapsack(problem);
    for (int half = 0; half < 2 * knapsack.rowCount(); half++) {
      if (knapsack.load(half) && knapsack.infiniteTerms == 0) {
        extract(knapsack, half);
      }
    }
    for (int fact = 0; fact < learnt.size(); fact++) {
      if (Literals.isBinary(problem, Sides.column(learnt.side(fact)))
          && learnt.isInformative(fact, problem)) {
        literals.add(learnt.literal(fact));
        literals.add(Sides.opposite(learnt.side(fact)));
        starts.add(literals.size());
      }
    }
    work.add(
        12L * problem.rows().starts()[knapsack.rowCount()]
            + 30L * knapsack.rowCount()
            + 15L * learnt.size());
  }

  private void extract(Knapsack knapsack, int half) {
    double capacity = knapsack.capacity + knapsack.error + Tolerances.FEASIBILITY;
    if (knapsack.heaviestPair() <= capacity) {
      return;
    }
    knapsack.sort();
    EntryList items = knapsack.items;
    int prefix = 2;
    while (prefix < items.size() && items.value(prefix - 1) + items.value(prefix) > capacity) {
      prefix++;
    }
    if (prefix == items.size() && knapsack.others.size() == 0) {
      wholeRows.set(halves.size(), items.value(0) <= knapsack.capacity + Tolerances.EPSILON);
      equalities.set(halves.size(), knapsack.demand > knapsack.error + Tolerances.FEASIBILITY);
    }
    add(items, prefix - 1, prefix - 1, half);
    long limit = literals.size() + (long) LITERALS_PER_ITEM * items.size() + EXTRA_LITERALS;
    for (int item = prefix; item < items.size(); item++) {
      while (prefix > 0 && items.value(prefix - 1) + items.value(item) <= capacity) {
        prefix--;
      }
      if (prefix == 0 || literals.size() + prefix > limit) {
        return;
      }
      add(items, prefix, item, half);
    }
  }

  /** Adds the clique of the first {@code prefix} items and one more. */
  private void add(EntryList items, int prefix, int item, int half) {
    literals.addElements(literals.size(), items.indices(), 0, prefix);
    literals.add(items.index(item));
    starts.add(literals.size());
    halves.add(half);
  }
}
