package org.parabb.bench.campaign;

import static org.parabb.bench.campaign.Draft.INFINITY;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.parabb.bench.campaign.Draft.Column;
import org.parabb.bench.campaign.Draft.Line;
import org.parabb.bench.campaign.Draft.Term;

/**
 * A model that is being laid around a point. Sides are computed exactly in decimal, as a user would
 * have them. The side of an inequality is then rounded outwards to a double. That of an equation is
 * rounded to the nearest, which loses the point if the side has too many digits.
 */
final class Planting {
  /** How a row's activity at the point is made its side. */
  enum Relation {
    EQUAL,
    AT_MOST,
    AT_LEAST;

    static Relation draw(Dice dice, double equationShare) {
      return dice.chance(equationShare) ? EQUAL : dice.pick(List.of(AT_MOST, AT_LEAST));
    }
  }

  final Draft draft;
  private double[] point;

  Planting() {
    this(new Draft(), new double[0]);
  }

  /** Takes over a model, which is read in decimal from now on. */
  Planting(Draft draft, double[] point) {
    this.draft = draft;
    this.point = point.clone();
    draft.reading = Reading.DECIMAL;
  }

  int size() {
    return draft.columns.size();
  }

  /** Returns a copy of the point. It is zero in columns that were added to the draft directly. */
  double[] point() {
    return Arrays.copyOf(point, size());
  }

  void plant(int column, double value) {
    point = point();
    point[column] = value;
  }

  int add(Column column, double value) {
    int index = draft.add(column);
    plant(index, value);
    return index;
  }

  /**
   * Adds a column with a value of up to {@code most}: free, bounded below, or bounded on both
   * sides.
   */
  int addAround(Dice dice, int most, boolean integer) {
    boolean free = dice.chance(0.15);
    int whole = dice.chance(0.08) ? 0 : dice.between(free ? -most : 1, most);
    double value = !integer && dice.chance(0.2) ? whole / 10.0 : whole;
    double upper = dice.chance(0.1) ? value : most;
    double cost = dice.chance(0.1) ? 0 : dice.between(1, 9) * (dice.chance(0.3) ? -1 : 1);
    return add(
        new Column(
            free ? -INFINITY : 0,
            free || dice.chance(0.45) ? INFINITY : upper,
            cost,
            integer,
            false),
        value);
  }

  /** Adds a row that the point meets with this slack, or as an equation. */
  void row(List<Term> terms, Relation relation, double slack) {
    BigDecimal activity = activity(terms);
    BigDecimal room = Reading.DECIMAL.of(slack);
    draft.rows.add(
        switch (relation) {
          case EQUAL -> new Line(activity.doubleValue(), terms, activity.doubleValue(), null);
          case AT_MOST -> new Line(-INFINITY, terms, above(activity.add(room)), null);
          case AT_LEAST -> new Line(below(activity.subtract(room)), terms, INFINITY, null);
        });
  }

  /** Adds a row that is an equation at this chance, and otherwise more often tight than not. */
  void row(List<Term> terms, Dice dice, double equationShare) {
    row(terms, Relation.draw(dice, equationShare), dice.chance(0.65) ? 0 : dice.between(1, 50));
  }

  /** Returns the row with its sides moved as little as it takes to admit the point. */
  Line admitting(Line row) {
    if (!row.appliesAt(point())) {
      return row;
    }
    BigDecimal activity = activity(row.terms());
    return row.isEquation()
        ? row.within(activity.doubleValue(), activity.doubleValue())
        : row.within(
            Math.min(row.lower(), below(activity)), Math.max(row.upper(), above(activity)));
  }

  /** Makes an edit, and takes it back if it loses the point. */
  void attempt(Runnable edit) {
    Draft before = draft.copy();
    double[] planted = point();
    edit.run();
    if (!holds()) {
      draft.columns.clear();
      draft.columns.addAll(before.columns);
      draft.rows.clear();
      draft.rows.addAll(before.rows);
      point = planted;
    }
  }

  boolean holds() {
    return ExactCheck.holdsExactly(draft, point());
  }

  Sample sample() {
    return new Sample(draft, holds() ? Optional.of(point()) : Optional.empty());
  }

  private BigDecimal activity(List<Term> terms) {
    return Reading.DECIMAL.activity(terms, point());
  }

  private static double above(BigDecimal value) {
    double nearest = value.doubleValue();
    return Reading.DECIMAL.of(nearest).compareTo(value) < 0 ? Math.nextUp(nearest) : nearest;
  }

  private static double below(BigDecimal value) {
    return 0 - above(value.negate());
  }
}
