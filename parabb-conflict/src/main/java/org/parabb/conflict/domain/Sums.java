package org.parabb.conflict.domain;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.Sides;

/**
 * Defines a domain's auxiliary columns, each as the sum of two sides. A tree of them is a totaliser
 * (Bailleux and Boufkhad, 2003) whose literals are the bounds on its nodes, so that conflicts can
 * speak of partial sums.
 *
 * <p>The equation {@code y = a + b} is kept as two <em>triples</em> of sides, {@code (a, b, -y)}
 * and {@code (-a, -b, y)}, neither of which may add up to more than zero.
 */
public final class Sums {
  private static final int TRIPLE = 3;

  private final Domain domain;

  private final IntArrayList triples = new IntArrayList();
  private @Nullable TriplePropagator propagator;

  /** Starts with all auxiliary columns unused. */
  public Sums(Domain domain) {
    this.domain = domain;
  }

  /** Returns the side that the next sum will be. */
  public int nextSide() {
    return Sides.lower(domain.firstAuxiliary()) + triples.size() / TRIPLE;
  }

  /** Returns how many columns are still unused. */
  public int room() {
    return domain.columnCount() - Sides.column(nextSide());
  }

  /** Returns a new side that is the sum of two integer ones. The trail must be empty. */
  public int add(int first, int second) {
    int sum = nextSide();
    addTriple(first, second, Sides.opposite(sum));
    addTriple(Sides.opposite(first), Sides.opposite(second), sum);
    return sum;
  }

  private void addTriple(int first, int second, int negatedSum) {
    domain.define(Sides.opposite(negatedSum), domain.bound(first) + domain.bound(second));
    propagator = propagator == null ? new TriplePropagator() : propagator;
    int start = triples.size();
    for (int side : new int[] {first, second, negatedSum}) {
      triples.add(side);
      propagator.watch(side, start);
    }
  }

  /** Returns the value of an auxiliary side, given those of the earlier sides. */
  public double valueOf(int side, IntToDoubleFunction earlier) {
    int start = TRIPLE * (side - Sides.lower(domain.firstAuxiliary()));
    return earlier.applyAsDouble(triples.getInt(start))
        + earlier.applyAsDouble(triples.getInt(start + 1));
  }

  /** Joins the domain with the first sum, so that it costs other searches nothing. */
  private final class TriplePropagator extends Propagator implements Explainer {
    private final @Nullable IntArrayList[] watchers;

    TriplePropagator() {
      super(Sums.this.domain);
      watchers = new IntArrayList[2 * domain.columnCount()];
    }

    void watch(int side, int start) {
      IntArrayList starts = Objects.requireNonNullElseGet(watchers[side], IntArrayList::new);
      starts.add(start);
      watchers[side] = starts;
    }

    @Override
    protected boolean hasPendingWork() {
      return false;
    }

    @Override
    protected void backtrack(int size) {}

    @Override
    protected void propagate() {
      long ticks = 0;
      // Its own changes wait for the next call, so that the domain can cut a long chain short.
      int end = domain.trail().size();
      for (; seen < end && !domain.isInfeasible(); seen++) {
        IntArrayList starts = watchers[domain.trail().side(seen)];
        for (int k = 0; starts != null && k < starts.size(); k++) {
          propagateTriple(starts.getInt(k));
          ticks += 20;
        }
        ticks += 3;
      }
      domain.work().add(ticks);
    }

    private void propagateTriple(int start) {
      int[] sides = triples.elements();
      double[] bounds = domain.bounds();
      for (int place = 0; place < TRIPLE; place++) {
        double others =
            bounds[sides[start + (place + 1) % TRIPLE]]
                + bounds[sides[start + (place + 2) % TRIPLE]];
        domain.tighten(Sides.opposite(sides[start + place]), others, cause, start);
      }
    }

    @Override
    public void explain(int start, int side, double bound, int end, Premises premises) {
      int[] sides = Arrays.copyOfRange(triples.elements(), start, start + TRIPLE);
      premises.addInequality(sides, new double[] {1, 1, 1}, 0, TRIPLE, 0, side, bound, end);
    }
  }
}
