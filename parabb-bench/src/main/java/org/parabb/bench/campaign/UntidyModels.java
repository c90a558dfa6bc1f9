package org.parabb.bench.campaign;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.parabb.bench.campaign.Draft.Column;
import org.parabb.bench.campaign.Draft.Line;
import org.parabb.bench.campaign.Draft.Term;
import org.parabb.bench.campaign.Planting.Relation;

/**
 * Plants a point in a model of a large tidy family, and has {@link UntidyMixins} spoil its numbers.
 */
final class UntidyModels {
  private UntidyModels() {}

  static Sample knapsack(Dice dice) {
    Draft draft = PackingModels.knapsack(dice);
    Planting planting = new Planting(draft, new double[0]);
    for (int item : dice.sample(planting.size(), planting.size())) {
      planting.attempt(() -> planting.plant(item, 1));
    }
    return UntidyMixins.spoil(planting, dice);
  }

  static Sample fixedChargeFlow(Dice dice) {
    return allSwitchedOn(PlanningModels::fixedChargeFlow, dice);
  }

  static Sample lotSizing(Dice dice) {
    return allSwitchedOn(PlanningModels::lotSizing, dice);
  }

  static Sample scheduling(Dice dice) {
    return allSwitchedOn(PlanningModels::scheduling, dice);
  }

  static Sample equalities(Dice dice) {
    return aroundAnyPoint(AlgebraicModels.equalities(dice), dice);
  }

  static Sample mixed(Dice dice) {
    return aroundAnyPoint(AlgebraicModels.mixed(dice), dice);
  }

  /** Sets each binary to 1. The rest is nearly a network, whose vertices are mostly whole. */
  private static Sample allSwitchedOn(Function<Dice, Draft> generator, Dice dice) {
    while (true) {
      Draft draft = generator.apply(dice);
      List<Column> columns =
          draft.columns.stream()
              .map(column -> (column.isBinary() ? column.within(1, 1) : column).costing(0))
              .toList();
      double[] lower = columns.stream().mapToDouble(Column::lower).toArray();
      List<Line> rows = draft.rows.stream().filter(row -> row.appliesAt(lower)).toList();
      Optional<Planting> planting =
          ExactLp.solve(columns, rows, 1, Reading.DECIMAL)
              .point()
              .map(point -> new Planting(draft, point))
              .filter(Planting::holds);
      if (planting.isPresent()) {
        return UntidyMixins.spoil(planting.get(), dice);
      }
    }
  }

  /** Draws a point, and lays the rows around it anew. */
  private static Sample aroundAnyPoint(Draft draft, Dice dice) {
    double[] point =
        draft.columns.stream()
            .mapToDouble(
                column ->
                    column.isBounded()
                        ? dice.between((int) column.lower(), (int) column.upper())
                        : dice.signed(5))
            .toArray();
    Planting planting = new Planting(draft, point);
    List<Line> rows = List.copyOf(draft.rows);
    draft.rows.clear();
    for (Line row : rows) {
      // A product like 3 * 0.1 is typed as 0.3.
      List<Term> terms = Fraction.exactly(1).times(row.terms());
      planting.row(terms, Relation.draw(dice, row.isEquation() ? 1 : 0), dice.between(0, 12));
    }
    return UntidyMixins.spoil(planting, dice);
  }
}
