package org.parabb.bench.campaign;

import static org.parabb.bench.campaign.Draft.INFINITY;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.parabb.bench.campaign.Draft.Column;
import org.parabb.bench.campaign.Draft.Line;
import org.parabb.bench.campaign.Draft.Term;

/**
 * Generates models over a grid that a program has computed by adding up steps. Where zero is meant,
 * it leaves numbers like 2e-16, and their powers.
 */
final class GridModels {
  /** What is left of zero by cos(pi/2), sin(pi), cos(3 pi/2), 0.1 + 0.2 - 0.3, and a square. */
  static final List<Double> NOISE =
      List.of(
          StrictMath.cos(Math.PI / 2),
          StrictMath.sin(Math.PI),
          StrictMath.cos(3 * Math.PI / 2),
          0.1 + 0.2 - 0.3,
          -StrictMath.pow(StrictMath.sin(Math.PI), 2));

  private static final List<Double> STEPS = List.of(0.1, 0.1, 0.2, 0.3, 0.05, 0.15, 0.7);
  private static final List<DoubleUnaryOperator> CURVES =
      List.of(
          Math::abs,
          StrictMath::sin,
          StrictMath::exp,
          place -> StrictMath.cos(Math.PI * place),
          place -> place * place);

  private final Dice dice;
  private final Planting planting = new Planting();
  private final Draft draft = planting.draft;

  private GridModels(Dice dice) {
    this.dice = dice;
  }

  static Sample grid(Dice dice) {
    GridModels models = new GridModels(dice);
    switch (dice.between(0, 3)) {
      case 0 -> models.fit();
      case 1 -> models.polygon();
      default -> models.envelope();
    }
    if (dice.chance(0.3)) {
      models.addNoise();
    }
    return models.planting.sample();
  }

  /** A polynomial that stays on one side of a level. */
  private void envelope() {
    int size = dice.between(2, 5);
    int level = dice.between(1, 4);
    draft.maximize = dice.chance(0.5);
    double reach = dice.pick(List.of(5.0, 10.0, 100.0, INFINITY));
    for (int power = 0; power < size; power++) {
      double cost =
          power == 0 ? dice.between(1, 4) : dice.between(power % 2 == 0 ? 0 : -1, 2) / 2.0;
      planting.add(
          new Column(-reach, reach, cost, dice.chance(0.04), false), power == 0 ? level : 0);
    }
    for (double place : places()) {
      draft.row(
          draft.maximize ? -INFINITY : level,
          powers(place, size),
          draft.maximize ? level : INFINITY);
    }
  }

  /** The polynomial with the least largest distance from a curve. */
  private void fit() {
    int size = dice.between(2, 4);
    double reach = dice.pick(List.of(10.0, 1000.0, INFINITY));
    for (int power = 0; power < size; power++) {
      draft.continuous(-reach, reach, 0);
    }
    int distance = draft.continuous(0, INFINITY, 1);
    DoubleUnaryOperator curve = dice.pick(CURVES);
    double largest = 0;
    for (double place : places()) {
      double height = curve.applyAsDouble(place);
      List<Term> terms = powers(place, size);
      draft.rows.add(new Line(height, terms, INFINITY, null).plus(new Term(distance, 1)));
      draft.rows.add(new Line(-INFINITY, terms, height, null).plus(new Term(distance, -1)));
      largest = Math.max(largest, Math.abs(height));
    }
    planting.plant(distance, Math.ceil(largest));
  }

  /** The farthest point of a regular polygon in the direction of one of its sides. */
  private void polygon() {
    int sides = 4 * dice.between(1, 6);
    double step = 2 * Math.PI / sides;
    double heading = step * dice.between(0, sides);
    double reach = dice.pick(List.of(20.0, INFINITY));
    double centre = dice.between(0, 5);
    boolean integer = dice.chance(0.2);
    planting.add(new Column(-reach, reach, StrictMath.cos(heading), integer, false), centre);
    planting.add(new Column(-reach, reach, StrictMath.sin(heading), false, false), 0);
    int radius = dice.between(0, 9);
    double angle = 0;
    for (int side = 0; side < sides; side++) {
      List<Term> terms = nonzero(StrictMath.cos(angle), StrictMath.sin(angle));
      draft.rows.add(
          planting.admitting(
              new Line(-INFINITY, terms, radius + centre * StrictMath.cos(angle), null)));
      angle += step;
    }
  }

  /** Puts noise in place of costs of zero and of bounds, and adds a row whose side is noise. */
  private void addNoise() {
    double[] point = planting.point();
    for (int index = 0; index < point.length; index++) {
      Column column = draft.columns.get(index);
      if (column.cost() == 0) {
        column = column.costing(dice.pick(NOISE));
      }
      double noise = dice.pick(NOISE);
      if (dice.chance(0.3) && !column.integer()) {
        column =
            noise < point[index]
                ? column.within(noise, column.upper())
                : column.within(column.lower(), noise);
      }
      draft.columns.set(index, column);
    }
    List<Term> terms = AlgebraicModels.terms(dice, point.length, 2, 3);
    draft.rows.add(planting.admitting(new Line(-INFINITY, terms, dice.pick(NOISE), null)));
  }

  /** Walks from below zero to above it. */
  private double[] places() {
    double step = dice.pick(STEPS);
    int before = dice.between(2, step < 0.2 ? 15 : 5);
    return DoubleStream.iterate(Fraction.exactly(step).times(-before), place -> place + step)
        .limit(before + 1L + (dice.chance(0.7) ? before : dice.between(1, before)))
        .toArray();
  }

  private static List<Term> powers(double place, int count) {
    return nonzero(DoubleStream.iterate(1, power -> power * place).limit(count).toArray());
  }

  private static List<Term> nonzero(double... entries) {
    return IntStream.range(0, entries.length)
        .filter(column -> entries[column] != 0)
        .mapToObj(column -> new Term(column, entries[column]))
        .toList();
  }
}
