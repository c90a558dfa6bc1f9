package org.parabb.bench.campaign;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.parabb.bench.campaign.Draft.Column;
import org.parabb.bench.campaign.Draft.Line;
import org.parabb.bench.campaign.Draft.Term;

/** The ordinary parts of the small untidy models. */
final class SmallModels {
  private static final List<Integer> SIZES = List.of(2, 2, 2, 3, 3, 3, 4, 4, 5, 6, 7);
  private static final double MIP_SHARE = 0.4;

  private SmallModels() {}

  /** Starts with 2 to 7 columns, whose values reach up to 10^{@code power}. */
  static Planting columns(Dice dice, int power) {
    Planting planting = new Planting();
    boolean mip = dice.chance(MIP_SHARE);
    for (int count = dice.pick(SIZES); count > 0; count--) {
      boolean integer = mip && dice.chance(0.45);
      if (integer && dice.chance(0.6)) {
        int upper = dice.between(1, 3);
        planting.add(new Column(0, upper, dice.signed(9), true, false), dice.between(0, upper));
      } else {
        int most = BigInteger.TEN.pow(dice.between(Math.min(1, power), power)).intValueExact();
        planting.addAround(dice, most, integer);
      }
    }
    return planting;
  }

  static void addOrdinaryRows(Planting planting, Dice dice, int count) {
    for (int row = 0; row < count; row++) {
      planting.row(ordinaryTerms(dice, planting.size(), dice.between(2, 4)), dice, 0.35);
    }
  }

  /** Draws whole coefficients, and some of two digits. */
  static List<Term> ordinaryTerms(Dice dice, int size, int count) {
    List<Term> terms = new ArrayList<>();
    for (int column : dice.sample(size, count)) {
      terms.add(
          new Term(
              column, dice.chance(0.6) ? dice.signed(50) : dice.signed(1) * dice.decimal(-1, 2)));
    }
    return terms;
  }

  /** Ends a model with its rows in any order, and at times as a maximisation. */
  static Sample shuffled(Planting planting, Dice dice) {
    Draft draft = planting.draft;
    List<Line> rows = List.copyOf(draft.rows);
    draft.rows.clear();
    for (int row : dice.sample(rows.size(), rows.size())) {
      draft.rows.add(rows.get(row));
    }
    if (dice.chance(0.25)) {
      draft.maximize = true;
      draft.columns.replaceAll(column -> column.costing(0 - column.cost()));
    }
    return planting.sample();
  }
}
