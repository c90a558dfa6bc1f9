package org.parabb.bench.campaign;

import static org.parabb.bench.campaign.Draft.INFINITY;

import java.util.List;
import org.parabb.bench.campaign.Draft.Column;
import org.parabb.bench.campaign.Draft.Line;
import org.parabb.bench.campaign.Draft.Term;
import org.parabb.bench.campaign.Planting.Relation;

/** Generates small models in which one relation is stated twice, in other units. */
final class ParallelRowModels {
  private ParallelRowModels() {}

  /** Rows that are parallel on paper, and nearly so once their fractions are rounded. */
  static Sample roundedFractions(Dice dice) {
    int digits = Fraction.drawDigits(dice);
    // Mostly the values leave an equation's side few enough digits for a double.
    int power = dice.chance(0.85) ? Math.max(0, Math.min(6, 14 - digits)) : 6;
    Planting planting = SmallModels.columns(dice, power);
    int size = planting.size();
    int groups = size > 3 && dice.chance(0.4) ? 2 : 1;
    for (int group = 0; group < groups; group++) {
      List<Term> paper =
          AlgebraicModels.terms(dice, size, dice.between(2, 4), dice.pick(List.of(9, 60)));
      Fraction first =
          dice.chance(0.5) ? Fraction.exactly(dice.decimal(-1, 0)) : Fraction.draw(dice, digits);
      planting.row(first.times(paper), dice, 0.6);
      for (int copy = dice.chance(0.2) ? 2 : 1; copy > 0; copy--) {
        int places = Math.min(Reading.SAFE_DIGITS, digits + dice.between(0, 1));
        planting.row(Fraction.draw(dice, places).times(paper), dice, 0.6);
      }
    }
    SmallModels.addOrdinaryRows(planting, dice, dice.between(0, size - groups));
    return SmallModels.shuffled(planting, dice);
  }

  /** Rows that recur at scales from 1e-6 to 1e8. */
  static Sample repeatedRows(Dice dice) {
    Planting planting = SmallModels.columns(dice, 4);
    int size = planting.size();
    for (int group = dice.between(1, Math.min(3, size - 1)); group > 0; group--) {
      List<Term> terms = SmallModels.ordinaryTerms(dice, size, dice.between(1, 4));
      double magnitude = ExactCheck.largestTerm(new Line(0, terms, 0, null), planting.point());
      planting.row(terms, dice, 0.5);
      for (int copy = dice.between(1, 2); copy > 0; copy--) {
        planting.row(Fraction.drawScale(dice, magnitude).times(terms), dice, 0.5);
      }
    }
    SmallModels.addOrdinaryRows(planting, dice, dice.between(0, size - 1));
    if (dice.chance(0.25)) {
      addTwinSingletons(planting, dice);
    }
    return SmallModels.shuffled(planting, dice);
  }

  /** Fixes a new column at a fraction twice, by equations whose sides have 15 digits. */
  private static void addTwinSingletons(Planting planting, Dice dice) {
    Draft draft = planting.draft;
    Fraction value =
        new Fraction(dice.between(1, 9999), dice.pick(Fraction.DENOMINATORS), Reading.SAFE_DIGITS);
    double lower = dice.chance(0.5) ? -INFINITY : 0;
    int column =
        planting.add(new Column(lower, INFINITY, dice.signed(9), false, false), value.times(1));
    double scale = Fraction.drawScale(dice, value.numerator()).times(value.denominator());
    for (double entry : new double[] {dice.between(1, 12), scale}) {
      draft.row(value.times(entry), List.of(new Term(column, entry)), value.times(entry));
    }
    if (dice.chance(0.5)) {
      planting.row(List.of(new Term(0, dice.signed(9)), new Term(column, 1)), Relation.AT_MOST, 1);
    }
  }
}
