package org.parabb.bench.campaign;

import static org.parabb.bench.campaign.Draft.INFINITY;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.parabb.bench.campaign.Draft.Column;
import org.parabb.bench.campaign.Draft.Line;
import org.parabb.bench.campaign.Draft.Term;

/** Gives a large model the numbers of the small untidy families. Its planted point stays exact. */
final class UntidyMixins {
  /** A column is moved by no more than keeps its rows' sides within this. */
  private static final double LARGEST_SIDE = 1e11;

  /** Moving a dearer column would drown the objective in the rounding of its terms. */
  private static final double LARGEST_COST = 1e3;

  private final Planting planting;
  private final Draft draft;
  private final Dice dice;

  private UntidyMixins(Planting planting, Dice dice) {
    this.planting = planting;
    this.dice = dice;
    draft = planting.draft;
  }

  /** Applies one to three kinds of edit, each in several places. */
  static Sample spoil(Planting planting, Dice dice) {
    if (dice.chance(0.3)) {
      Mixins.addPenalties(planting.draft, dice);
    }
    UntidyMixins mixins = new UntidyMixins(planting, dice);
    List<Runnable> edits =
        List.of(
            mixins::roundRow,
            mixins::roundRow,
            mixins::rescaleRow,
            mixins::addTinyEntry,
            mixins::addNoise,
            mixins::moveColumn);
    for (int kind : dice.sample(edits.size(), dice.between(1, 3))) {
      for (int count = dice.between(2, 6); count > 0; count--) {
        planting.attempt(edits.get(kind));
      }
    }
    return planting.sample();
  }

  private void roundRow() {
    restate(anyRow(), Fraction.draw(dice, Fraction.drawDigits(dice)));
  }

  private void rescaleRow() {
    int index = anyRow();
    double[] reach =
        Arrays.stream(planting.point()).map(value -> Math.max(10, Math.abs(value))).toArray();
    restate(index, Fraction.drawScale(dice, ExactCheck.largestTerm(draft.rows.get(index), reach)));
  }

  /** Adds a multiple of a row, or puts it in the row's place. */
  private void restate(int index, Fraction factor) {
    Line multiple = planting.admitting(factor.times(draft.rows.get(index)));
    if (dice.chance(0.7)) {
      draft.rows.add(multiple);
    } else {
      draft.rows.set(index, multiple);
    }
  }

  private void addTinyEntry() {
    addEntry(dice.signed(1) * dice.decimal(-10, -7));
  }

  private void addNoise() {
    addEntry(dice.pick(GridModels.NOISE));
    int index = dice.between(0, planting.size() - 1);
    Column column = draft.columns.get(index);
    if (column.cost() == 0 && column.isBounded()) {
      draft.columns.set(index, column.costing(dice.pick(GridModels.NOISE)));
    } else if (column.lower() == 0 && !column.integer() && !column.semi()) {
      draft.columns.set(
          index, column.within(-Math.abs(dice.pick(GridModels.NOISE)), column.upper()));
    }
  }

  /** Only a bounded column gets the entry, since another could make anything of it. */
  private void addEntry(double value) {
    int index = anyRow();
    Line row = draft.rows.get(index);
    int column = dice.between(0, planting.size() - 1);
    if (row.entry(column) == 0 && draft.columns.get(column).isBounded()) {
      draft.rows.set(index, planting.admitting(row.plus(new Term(column, value))));
    }
  }

  /**
   * Adds up to a million to a column, whose upper bound becomes a row. A fixed column takes the
   * cost back, so that a large objective does not hide an error.
   */
  private void moveColumn() {
    int index = dice.between(0, planting.size() - 1);
    Column column = draft.columns.get(index);
    int distance = dice.between(10_000, 1_000_000);
    boolean isSwitch =
        draft.rows.stream()
            .anyMatch(row -> row.condition() != null && row.condition().column() == index);
    boolean tooLarge =
        draft.rows.stream().anyMatch(row -> Math.abs(row.entry(index)) * distance > LARGEST_SIDE);
    if (column.semi() || Math.abs(column.cost()) > LARGEST_COST || isSwitch || tooLarge) {
      return;
    }
    draft.rows.replaceAll(
        row -> {
          BigDecimal shift =
              draft.reading.of(row.entry(index)).multiply(BigDecimal.valueOf(distance));
          return row.within(
              draft.reading.shifted(row.lower(), shift), draft.reading.shifted(row.upper(), shift));
        });
    planting.plant(index, planting.point()[index] + distance);
    draft.columns.set(index, column.within(column.lower() + distance, INFINITY));
    if (column.upper() < INFINITY) {
      int entry = dice.between(1, 99);
      draft.atMost(entry * (column.upper() + distance), new Term(index, entry));
    }
    planting.add(new Column(distance, distance, 0 - column.cost(), false, false), distance);
  }

  private int anyRow() {
    return dice.between(0, draft.rows.size() - 1);
  }
}
