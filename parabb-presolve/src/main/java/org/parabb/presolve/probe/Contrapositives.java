package org.parabb.presolve.probe;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.Domain;
import org.parabb.conflict.domain.Propagator;
import org.parabb.conflict.domain.Trail;

/**
 * Propagates implications between literals backwards while they are still being learnt. Rows that
 * lead from p to q will do so again, but need not lead from not q to not p.
 */
final class Contrapositives extends Propagator {
  /** The implications, which the probers of a team share. It grows only while none is at work. */
  static final class Table {
    /** Bounds the memory; long before, reading them has become the main cost of a probe. */
    private static final int MOST_IMPLICATIONS = 5_000_000;

    private final int[][] consequences;
    private final int[] counts;
    private int size;

    Table(int columnCount) {
      counts = new int[2 * columnCount];
      consequences = new int[counts.length][];
      Arrays.fill(consequences, IntArrays.EMPTY_ARRAY);
    }

    /** Learns, if there is room, that one literal implies another. */
    void add(int premise, int conclusion) {
      if (size == MOST_IMPLICATIONS) {
        return;
      }
      size++;
      int literal = Sides.opposite(conclusion);
      consequences[literal] = IntArrays.grow(consequences[literal], counts[literal] + 1);
      consequences[literal][counts[literal]++] = Sides.opposite(premise);
    }
  }

  private final int[][] consequences;
  private final int[] counts;

  Contrapositives(Domain domain, Table table) {
    super(domain);
    consequences = table.consequences;
    counts = table.counts;
  }

  @Override
  protected void propagate() {
    Trail trail = domain.trail();
    long entries = 0;
    for (; seen < trail.size() && !domain.isInfeasible(); seen++) {
      int literal = trail.side(seen);
      for (int k = 0; k < counts[literal]; k++) {
        int implied = consequences[literal][k];
        domain.tighten(implied, Sides.fixingBound(implied), cause, literal);
      }
      entries += 1 + counts[literal];
    }
    domain.work().add(2 * entries);
  }

  @Override
  protected boolean hasPendingWork() {
    return false;
  }

  @Override
  protected void backtrack(int size) {}
}
