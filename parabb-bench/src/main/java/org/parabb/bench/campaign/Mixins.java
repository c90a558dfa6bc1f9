package org.parabb.bench.campaign;

import static org.parabb.bench.campaign.Draft.INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.parabb.bench.campaign.Draft.Column;
import org.parabb.bench.campaign.Draft.Line;
import org.parabb.bench.campaign.Draft.OrderedSet;
import org.parabb.bench.campaign.Draft.Term;
import org.parabb.model.Indicator;

/** Adds to a model of any family what its generator leaves out. */
final class Mixins {
  private static final List<Double> PENALTIES = List.of(1e6, 1e9, 1e12);

  private Mixins() {}

  /** Adds ordered sets, indicators and semi-continuous columns. */
  static void addDisjunctions(Draft draft, Dice dice) {
    int size = draft.columns.size();
    for (int count = dice.between(1, 4); count > 0; count--) {
      switch (dice.between(0, 2)) {
        case 0 ->
            draft.sets.add(
                new OrderedSet(
                    dice.between(1, 2),
                    Arrays.stream(dice.sample(size, dice.between(3, 5))).boxed().toList()));
        case 1 -> addIndicator(draft, dice);
        default -> makeSemiContinuous(draft, dice);
      }
    }
  }

  private static void addIndicator(Draft draft, Dice dice) {
    List<Integer> binaries = matching(draft, Column::isBinary);
    int binary = binaries.isEmpty() ? draft.binary(dice.signed(5)) : dice.pick(binaries);
    List<Term> terms = new ArrayList<>();
    for (int column : dice.sample(draft.columns.size(), dice.between(2, 5))) {
      terms.add(new Term(column, dice.signed(4)));
    }
    int side = dice.between(-1, 4);
    draft.rows.add(
        new Line(
            dice.chance(0.2) ? side : -INFINITY,
            terms,
            side,
            new Indicator(binary, dice.chance(0.5))));
  }

  private static void makeSemiContinuous(Draft draft, Dice dice) {
    List<Integer> wide = matching(draft, column -> column.lower() >= 0 && column.upper() >= 2);
    if (!wide.isEmpty()) {
      int index = dice.pick(wide);
      Column old = draft.columns.get(index);
      double lower = Math.min(old.upper(), dice.between(2, 6));
      draft.columns.set(index, new Column(lower, old.upper(), old.cost(), old.integer(), true));
    }
  }

  /** Adds what presolve looks for: parallel rows and columns, slacks and defined columns. */
  static void addRedundancy(Draft draft, Dice dice, boolean mayAddColumns) {
    for (int count = dice.between(1, 4); count > 0; count--) {
      int index = dice.between(0, draft.rows.size() - 1);
      Line row = draft.rows.get(index);
      int column = dice.between(0, draft.columns.size() - 1);
      switch (dice.between(0, mayAddColumns ? 3 : 0)) {
        case 0 -> {
          int factor = dice.pick(List.of(1, 2, 4));
          List<Term> terms =
              row.terms().stream()
                  .map(term -> new Term(term.column(), -factor * term.value()))
                  .toList();
          draft.rows.add(
              new Line(
                  -factor * row.upper() - dice.between(0, 1),
                  terms,
                  -factor * row.lower(),
                  row.condition()));
        }
        case 1 -> {
          int slack =
              draft.add(
                  new Column(0, dice.between(1, 4), dice.between(0, 30), dice.chance(0.5), false));
          draft.rows.set(index, row.plus(new Term(slack, dice.signed(3))));
        }
        case 2 -> {
          int defined =
              draft.add(new Column(-INFINITY, dice.between(5, 90), 0, dice.chance(0.3), false));
          int side = dice.between(-2, 2);
          draft.row(side, List.of(new Term(defined, 1), new Term(column, dice.signed(3))), side);
        }
        default -> addTwin(draft, column, dice.between(-1, 1));
      }
    }
  }

  /** Lets some rows be violated, at a price that dwarfs the other costs, which get decimals. */
  static void addPenalties(Draft draft, Dice dice) {
    draft.columns.replaceAll(
        column ->
            column.cost() == 0
                ? column
                : column.costing(column.cost() * (1 + dice.between(0, 99) / 1024.0)));
    double price = draft.sign() * dice.pick(PENALTIES);
    for (int count = dice.between(1, 3); count > 0; count--) {
      int index = dice.between(0, draft.rows.size() - 1);
      Line row = draft.rows.get(index);
      int slack =
          dice.chance(0.3)
              ? draft.binary(price)
              : draft.continuous(0, dice.pick(List.of(1.0, 1000.0, INFINITY)), price);
      int reach = dice.pick(List.of(1, 1, 50));
      draft.rows.set(index, row.plus(new Term(slack, row.lower() > -INFINITY ? reach : -reach)));
    }
  }

  private static void addTwin(Draft draft, int original, int surcharge) {
    Column column = draft.columns.get(original);
    if (column.isBounded()) {
      int twin = draft.add(column.costing(column.cost() + surcharge));
      draft.rows.replaceAll(
          row ->
              row.terms().stream()
                  .filter(term -> term.column() == original)
                  .findFirst()
                  .map(term -> row.plus(new Term(twin, term.value())))
                  .orElse(row));
    }
  }

  private static List<Integer> matching(Draft draft, Predicate<Column> test) {
    return IntStream.range(0, draft.columns.size())
        .filter(column -> test.test(draft.columns.get(column)))
        .boxed()
        .toList();
  }
}
