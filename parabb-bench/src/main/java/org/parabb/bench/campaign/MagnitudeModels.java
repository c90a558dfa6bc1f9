package org.parabb.bench.campaign;

import static org.parabb.bench.campaign.Draft.INFINITY;

import java.util.ArrayList;
import java.util.List;
import org.parabb.bench.campaign.Draft.Column;
import org.parabb.bench.campaign.Draft.Term;

/** Generates small models with a few numbers that are far smaller or larger than the others. */
final class MagnitudeModels {
  private static final List<Double> PENALTIES = List.of(1e6, 1e7, 1e8, 1e9, 1e9, 1e10, 1e12);
  private static final List<Double> BIG_MS = List.of(1e4, 1e5, 1e6, 1e6, 1e6, 1e6, 1e7, 1e8);

  private MagnitudeModels() {}

  /** Entries from 1e-10 to 1e-6 in ordinary rows, whose other columns are often fixed. */
  static Sample tinyEntries(Dice dice) {
    Planting planting = SmallModels.columns(dice, 2);
    int size = planting.size();
    double[] point = planting.point();
    for (int count = dice.between(1, 2); count > 0; count--) {
      List<Term> terms = SmallModels.ordinaryTerms(dice, size, dice.between(2, 4));
      int faint = terms.get(0).column();
      double entry =
          Fraction.exactly(dice.signed(9)).times(dice.pick(List.of(1e-10, 1e-9, 1e-9, 1e-8, 1e-7)));
      terms.set(0, new Term(faint, entry));
      planting.row(terms, dice, 0.7);
      int other = terms.get(1).column();
      if (dice.chance(0.4)) {
        planting.draft.columns.set(
            other, planting.draft.columns.get(other).within(point[other], point[other]));
      } else if (dice.chance(0.4)) {
        planting.row(List.of(new Term(other, dice.decimal(-1, 1))), dice, 0.7);
      }
      if (dice.chance(0.4)) {
        planting.row(List.of(new Term(faint, dice.between(1, 50))), dice, 0.7);
      }
    }
    SmallModels.addOrdinaryRows(planting, dice, dice.between(0, size - 1));
    return SmallModels.shuffled(planting, dice);
  }

  /**
   * Demands that cheap sources meet, or a slack at a huge price. A binary opens a source by a
   * big-M. The planted point opens the sources, and lets each meet a demand if it can.
   */
  static Sample penalties(Dice dice) {
    Planting planting = new Planting();
    int demands = dice.pick(List.of(1, 2, 2, 2, 3));
    List<List<Term>> supplies = PackingModels.lists(demands);
    double big = dice.chance(0.9) ? dice.pick(BIG_MS) : INFINITY;
    for (int source = demands == 1 ? dice.between(2, 4) : 2; source > 0; source--) {
      addSource(planting, dice, supplies, big);
    }
    double price = dice.pick(PENALTIES);
    for (int demand = 0; demand < demands; demand++) {
      List<Term> supply = supplies.get(demand);
      double side = demand == 0 ? dice.decimal(-2, -1) : dice.decimal(-1, 0);
      if (demand == 0 || dice.chance(0.4)) {
        supply.add(new Term(planting.add(new Column(0, INFINITY, price, false, false), side), 1));
      }
      planting.draft.row(side, supply, INFINITY);
    }
    planting.draft.rows.replaceAll(planting::admitting);
    return SmallModels.shuffled(planting, dice);
  }

  /** Adds a flow to each demand, and a switch for most of them unless the big-M is infinite. */
  private static void addSource(
      Planting planting, Dice dice, List<List<Term>> supplies, double big) {
    // A light load of one flow opens the source by less than the LP's tolerance.
    boolean light = dice.chance(0.45);
    List<Term> load = new ArrayList<>();
    for (List<Term> supply : supplies) {
      double upper = dice.chance(0.1) ? dice.decimal(-2, 0) : INFINITY;
      Column column = new Column(0, upper, dice.decimal(-3, 0), false, false);
      int flow = planting.add(column, column.clamp(10));
      supply.add(new Term(flow, 1));
      if (load.isEmpty() || !light) {
        load.add(new Term(flow, light ? dice.decimal(-2, -2) : dice.decimal(-1, 0)));
      }
    }
    if (big < INFINITY) {
      int open = planting.add(new Column(0, 1, dice.decimal(-1, 1), true, false), 1);
      load.add(new Term(open, -big));
      planting.draft.row(-INFINITY, load, 0);
    }
  }

  /** Integers without an upper bound, in rows whose sides reach 1e11 and have decimals. */
  static Sample largeSides(Dice dice) {
    Planting planting = new Planting();
    int size = dice.pick(List.of(2, 2, 2, 3, 3, 4));
    for (int column = 0; column < size; column++) {
      int most = column == 0 || dice.chance(0.3) ? 1_000_000 : dice.pick(List.of(10, 1000));
      boolean integer = column == 0 || dice.chance(0.8);
      planting.add(
          new Column(0, INFINITY, dice.between(1, 50), integer, false), dice.between(0, most));
    }
    for (int row = dice.between(1, size - 1); row > 0; row--) {
      List<Term> terms =
          new ArrayList<>(
              List.of(new Term(0, dice.signed(999) * dice.pick(List.of(1.0, 10.0, 100.0)))));
      for (int other : dice.sample(size - 1, dice.between(1, 2))) {
        terms.add(new Term(other + 1, dice.signed(999) / dice.pick(List.of(1.0, 100.0, 1000.0))));
      }
      planting.row(terms, dice, 0.7);
    }
    for (int column : dice.sample(size, dice.between(0, size - 1))) {
      planting.row(List.of(new Term(column, dice.between(1, 99))), dice, 0);
    }
    return SmallModels.shuffled(planting, dice);
  }
}
