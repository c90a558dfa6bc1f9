package org.parabb.bench.campaign;

import static org.parabb.bench.campaign.Draft.INFINITY;

import java.util.ArrayList;
import java.util.List;
import org.parabb.bench.campaign.Draft.Column;
import org.parabb.bench.campaign.Draft.Term;

/** Generates models with no structure, whose rows are laid around a hidden point. */
final class AlgebraicModels {
  private AlgebraicModels() {}

  /** Few enough integer points for {@link BruteForce}. */
  static Draft tiny(Dice dice) {
    Draft draft = new Draft();
    draft.maximize = dice.chance(0.5);
    for (int points = 1; points < 2000; ) {
      int lower = dice.chance(0.7) ? 0 : dice.between(-3, 2);
      int width = dice.chance(0.6) ? 1 : dice.between(0, 5);
      draft.integer(lower, lower + width, dice.between(-20, 20));
      points *= width + 1;
    }
    double[] point = hiddenPoint(draft, dice);
    for (int row = dice.between(2, 8); row > 0; row--) {
      List<Term> terms =
          terms(dice, point.length, dice.between(2, 8), dice.pick(List.of(1, 4, 30)));
      addRow(draft, dice, terms, Draft.activity(terms, point) + (dice.chance(0.05) ? 0.5 : 0), 6);
    }
    return draft;
  }

  /** Equations in general integers. Some columns are free, and some models fail on parity. */
  static Draft equalities(Dice dice) {
    Draft draft = new Draft();
    int size = dice.between(10, 13);
    for (int column = 0; column < size; column++) {
      draft.integer(
          dice.chance(0.3) ? -dice.between(1, 6) : 0, dice.between(2, 9), dice.signed(30));
    }
    double[] point = hiddenPoint(draft, dice);
    for (int row = dice.between(2, 3); row > 0; row--) {
      List<Term> terms =
          terms(dice, size, dice.between(size - 3, size), dice.pick(List.of(5, 12, 25)));
      double side = Draft.activity(terms, point) + (dice.chance(0.1) ? 1 : 0);
      if (dice.chance(0.3)) {
        terms.add(new Term(draft.integer(-INFINITY, INFINITY, 0), dice.between(2, 12)));
      }
      draft.row(side, terms, side);
    }
    return draft;
  }

  /** Columns and rows of every type; now and then in two independent blocks. */
  static Draft mixed(Dice dice) {
    Draft draft = block(dice);
    if (dice.chance(0.15)) {
      int offset = draft.columns.size();
      Draft second = block(dice).renumbered(column -> column + offset);
      draft.columns.addAll(second.columns);
      draft.rows.addAll(second.rows);
    }
    draft.maximize = dice.chance(0.5);
    return draft;
  }

  private static Draft block(Dice dice) {
    Draft draft = new Draft();
    int size = dice.between(30, 42);
    for (int column = 0; column < size; column++) {
      int cost = dice.chance(0.15) ? 0 : dice.signed(40);
      if (dice.chance(0.5)) {
        draft.binary(cost);
      } else {
        draft.add(
            new Column(dice.between(-5, 1), dice.between(2, 12), cost, dice.chance(0.5), false));
      }
    }
    double[] point = hiddenPoint(draft, dice);
    double unit = dice.pick(List.of(1.0, 1.0, 0.25, 0.1));
    for (int row = dice.between(20, 30); row > 0; row--) {
      List<Term> terms =
          terms(
              dice,
              size,
              dice.chance(0.25) ? 2 : dice.between(5, 14),
              dice.pick(List.of(1, 9, 40)));
      terms.replaceAll(term -> new Term(term.column(), term.value() * unit));
      addRow(draft, dice, terms, Draft.activity(terms, point), 12);
    }
    return draft;
  }

  /** A MIP of which many columns lack a bound, so that it may be unbounded. */
  static Draft open(Dice dice) {
    Draft draft = new Draft();
    draft.maximize = dice.chance(0.5);
    int size = dice.between(8, 16);
    for (int column = 0; column < size; column++) {
      int cost = dice.chance(0.2) ? 0 : dice.signed(20);
      draft.add(new Column(dice.between(-4, 0), dice.between(1, 9), cost, dice.chance(0.7), false));
    }
    double[] point = hiddenPoint(draft, dice);
    for (int row = dice.between(2 * size / 3, size + 3); row > 0; row--) {
      List<Term> terms = terms(dice, size, dice.between(2, 6), dice.pick(List.of(1, 4, 12)));
      addRow(draft, dice, terms, Draft.activity(terms, point) + (dice.chance(0.03) ? 0.5 : 0), 8);
    }
    draft.columns.replaceAll(
        column ->
            column.within(
                dice.chance(0.3) ? -INFINITY : column.lower(),
                dice.chance(0.6) ? INFINITY : column.upper()));
    return draft;
  }

  /** An LP in which many more rows meet at one vertex than it takes, with ties among the costs. */
  static Draft degenerateLp(Dice dice) {
    Draft draft = new Draft();
    int size = dice.between(20, 70);
    for (int column = 0; column < size; column++) {
      draft.continuous(0, dice.between(1, 3), dice.between(-2, 2));
    }
    double[] point = hiddenPoint(draft, dice);
    for (int row = dice.between(size / 2, 2 * size); row > 0; row--) {
      List<Term> terms = terms(dice, size, dice.between(2, 8), 2);
      double side = Draft.activity(terms, point) - (dice.chance(0.001) ? 1 : 0);
      draft.row(dice.chance(0.15) ? side : -INFINITY, terms, side);
    }
    draft.columns.replaceAll(
        column ->
            dice.chance(0.6)
                ? column
                : column.within(
                    column.cost() > 0 ? 0 : -INFINITY,
                    column.cost() < 0 ? column.upper() : INFINITY));
    return draft;
  }

  /** A degenerate LP whose rows and columns are each scaled by up to 1,024 either way. */
  static Draft badlyScaledLp(Dice dice) {
    return View.rescaled(degenerateLp(dice), dice, dice.between(5, 10)).draft();
  }

  private static double[] hiddenPoint(Draft draft, Dice dice) {
    return draft.columns.stream()
        .mapToDouble(column -> dice.between((int) column.lower(), (int) column.upper()))
        .toArray();
  }

  static List<Term> terms(Dice dice, int size, int count, int largest) {
    List<Term> terms = new ArrayList<>();
    for (int column : dice.sample(size, count)) {
      terms.add(new Term(column, dice.signed(largest)));
    }
    return terms;
  }

  /** Adds an equation, a range or an inequality that admits this activity. */
  private static void addRow(Draft draft, Dice dice, List<Term> terms, double activity, int slack) {
    double lower = activity - dice.between(0, slack);
    double upper = activity + dice.between(0, slack);
    switch (dice.between(0, 7)) {
      case 0 -> draft.row(activity, terms, activity);
      case 1 -> draft.row(lower, terms, upper);
      case 2, 3, 4 -> draft.row(lower, terms, INFINITY);
      default -> draft.row(-INFINITY, terms, upper);
    }
  }
}
