package org.parabb.conflict.domain;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.parabb.conflict.Sides;
import org.parabb.model.core.EntryList;
import org.parabb.model.numerics.Tolerances;

/**
 * Collects the explanation of one conclusion. Each premise is the earliest trail entry that gives a
 * needed bound, together with that bound; global bounds need no entry. Reused.
 *
 * <p>An inequality explains a conclusion by being violated under its negation. The <em>surplus</em>
 * of that violation is spent on a weaker explanation: first on dropping premises, the lightest
 * first, then on earlier entries for the rest, then on needing less than those entries give. No
 * premise of the result could be dropped.
 */
public final class Premises {
  /** Weakening leaves this much violation, so that no conflict rests on a tolerance's very edge. */
  private static final double KEPT_VIOLATION = 10 * Tolerances.FEASIBILITY;

  /** The relative error to allow for in a sum of products. */
  private static final double ROUNDING = 1e-12;

  private static final long DROP_LAST = 1L << 62;

  private final Domain domain;
  private final Trail trail;
  private final IntPredicate isFree;
  private final EntryList premises = new EntryList();

  /** The local bounds in an inequality, as (position, coefficient); zero marks a dropped one. */
  private final EntryList terms = new EntryList();

  private final LongArrayList dropOrder = new LongArrayList();
  private double surplus;

  /**
   * Creates an empty explanation.
   *
   * @param isFree tells the trail positions that the caller needs anyway, which are dropped last
   */
  public Premises(Domain domain, IntPredicate isFree) {
    this.domain = domain;
    this.isFree = isFree;
    trail = domain.trail();
  }

  /** Forgets all premises. */
  public void clear() {
    premises.clear();
  }

  /** Returns the number of premises. */
  public int size() {
    return premises.size();
  }

  /** Returns a premise's position on the trail. */
  public int position(int index) {
    return premises.index(index);
  }

  /** Returns the bound that is needed of a premise. */
  public double bound(int index) {
    return premises.value(index);
  }

  /** Adds {@code side >= bound}, or as much of it as held before the position {@code end}. */
  public void add(int side, double bound, int end) {
    addEarliest(trail.latestBefore(side, end), bound);
  }

  /** Adds the weakest bound on a side that contradicts {@code opposite side >= oppositeBound}. */
  public void addContradiction(int side, double oppositeBound, int end) {
    double bound = KEPT_VIOLATION - oppositeBound;
    add(side, domain.isInteger(Sides.column(side)) ? Math.ceil(bound) : bound, end);
  }

  private void addEarliest(int latest, double bound) {
    int position = trail.earliestMeeting(latest, bound);
    if (position != Trail.GLOBAL) {
      premises.add(position, Math.min(bound, trail.newBound(position)));
    }
  }

  /**
   * Adds what {@code sum of coefficient * side <= limit}, over a range of terms, needs for a
   * conclusion that it allows under the bounds before {@code end}. See {@link Explainer#explain}.
   */
  public void addInequality(
      int[] sides,
      double[] coefficients,
      int from,
      int to,
      double limit,
      int concluded,
      double bound,
      int end) {
    terms.clear();
    double activity = 0;
    double magnitude = Math.abs(limit);
    double margin = KEPT_VIOLATION;
    for (int term = from; term < to; term++) {
      int side = sides[term];
      double value;
      if (Sides.opposite(side) == concluded) {
        boolean isInteger = domain.isInteger(Sides.column(side));
        value = isInteger ? 1 - bound : -bound;
        margin = isInteger ? margin : 0;
      } else {
        int position = trail.latestBefore(side, end);
        value = position == Trail.GLOBAL ? domain.globalBound(side) : trail.newBound(position);
        if (position != Trail.GLOBAL) {
          terms.add(position, coefficients[term]);
        }
      }
      activity += coefficients[term] * value;
      magnitude += Math.abs(coefficients[term] * value);
    }
    surplus = activity - limit - margin - ROUNDING * magnitude;
    if (surplus > 0) {
      dropLightTerms();
    } else {
      surplus = 0;
    }
    addWeakened(moveToEarlierEntries());
    domain.work().add(40 + 4L * (to - from) + 20L * terms.size());
  }

  private void dropLightTerms() {
    dropOrder.clear();
    for (int term = 0; term < terms.size(); term++) {
      if (weight(term) <= surplus) {
        dropOrder.add(dropKey(term));
      }
    }
    Arrays.sort(dropOrder.elements(), 0, dropOrder.size());
    for (int k = 0; k < dropOrder.size(); k++) {
      int term = (int) dropOrder.getLong(k) & Integer.MAX_VALUE;
      double weight = weight(term);
      if (weight <= surplus) {
        surplus -= weight;
        terms.values()[term] = 0;
      }
    }
    domain.work().add(30L * dropOrder.size());
  }

  /** Orders by weight, shaded so that the later of two like entries goes first. */
  private long dropKey(int term) {
    int position = terms.index(term);
    float shaded = (float) (weight(term) * (2 - (double) position / trail.size()));
    long key = (long) Float.floatToRawIntBits(shaded) << 31 | term;
    return isFree.test(position) ? key | DROP_LAST : key;
  }

  /** Returns how much of the activity a term owes to local bounds. */
  private double weight(int term) {
    int position = terms.index(term);
    double rise = trail.newBound(position) - domain.globalBound(trail.side(position));
    return terms.value(term) * rise;
  }

  /** Returns the number of continuous terms that are left. */
  private int moveToEarlierEntries() {
    int continuous = 0;
    for (int term = 0; term < terms.size(); term++) {
      int position = terms.index(term);
      double coefficient = terms.value(term);
      if (coefficient > 0) {
        while (trail.previous(position) != Trail.GLOBAL && !isFree.test(position)) {
          double loss = coefficient * (trail.newBound(position) - trail.oldBound(position));
          if (loss > surplus) {
            break;
          }
          surplus -= loss;
          position = trail.previous(position);
        }
        terms.indices()[term] = position;
        continuous += isInteger(position) ? 0 : 1;
      }
    }
    return continuous;
  }

  /** Integers take whole steps of the surplus, and continuous columns equal shares. */
  private void addWeakened(int continuous) {
    int sharers = continuous;
    for (int term = 0; term < terms.size(); term++) {
      int position = terms.index(term);
      double coefficient = terms.value(term);
      if (coefficient > 0) {
        double room = surplus / coefficient;
        double step = isInteger(position) ? Math.floor(room) : room / sharers--;
        surplus = Math.max(0, surplus - coefficient * step);
        addEarliest(position, trail.newBound(position) - step);
      }
    }
  }

  private boolean isInteger(int position) {
    return domain.isInteger(Sides.column(trail.side(position)));
  }
}
