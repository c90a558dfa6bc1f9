package org.parabb.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.parabb.lp.LpResult;
import org.parabb.lp.LpSolver;
import org.parabb.model.Indicator;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.Point;
import org.parabb.model.Sense;
import org.parabb.model.SpecialOrderedSet;
import org.parabb.model.Status;
import org.parabb.model.Variable;
import org.parabb.model.numerics.RandomStream;

/** Small random models with every kind of requirement, and their optima by plain enumeration. */
final class DisjunctiveModels {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private DisjunctiveModels() {}

  /** Draws a model whose columns are all bounded. */
  static Model draw(RandomStream random, boolean hasIntegers, boolean hasDisjunctions) {
    ModelBuilder builder = Model.builder().setObjectiveConstant(random.nextInt(5));
    builder.setSense(random.nextBoolean() ? Sense.MAXIMIZE : Sense.MINIMIZE);
    Variable[] columns = new Variable[3 + random.nextInt(5)];
    for (int column = 0; column < columns.length; column++) {
      double lower = random.nextBoolean() ? 0 : random.nextInt(7) - 4;
      columns[column] = builder.addContinuous("x" + column, lower, lower + random.nextInt(8) / 2.0);
      builder.setCost(column, random.nextInt(9) - 4);
      builder.setInteger(column, hasIntegers && random.nextBoolean());
      builder.setSemiContinuous(column, hasDisjunctions && random.nextInt(5) == 0);
    }
    int binary = hasIntegers && hasDisjunctions ? builder.addBinary("switch").index() : -1;
    for (int left = 1 + random.nextInt(5); left > 0; left--) {
      double side = random.nextInt(9) - 4;
      int shape = random.nextInt(5);
      int row =
          builder.addRow("r" + left, shape < 2 ? -INFINITY : side, shape > 2 ? INFINITY : side);
      for (int term = random.nextInt(3); term < 4; term++) {
        int column = random.nextInt(columns.length + (binary < 0 ? 0 : 1));
        builder.addCoefficient(row, column, random.nextInt(7) - 3);
      }
      if (binary >= 0 && random.nextInt(4) == 0) {
        builder.setIndicator(row, new Indicator(binary, random.nextBoolean()));
      }
    }
    if (hasDisjunctions && random.nextInt(3) == 0) {
      builder.addSos1("one", columns[0], columns[columns.length - 1]);
    }
    if (hasDisjunctions && random.nextInt(3) == 0) {
      builder.addSos2("two", columns[2], columns[0], columns[1]);
    }
    return builder.build();
  }

  /**
   * Returns an optimum of a model that is not unbounded, trying every case of every disjunction.
   */
  static Optional<double[]> optimum(Model model) {
    double sign = model.sense() == Sense.MAXIMIZE ? -1 : 1;
    double[] best = null;
    for (Model each : cases(model)) {
      double[] values = branch(each, model, 0);
      if (values != null
          && (best == null
              || sign * model.objectiveValue(values) < sign * model.objectiveValue(best))) {
        best = values;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Returns LPs whose union is the model, but for integrality. */
  private static List<Model> cases(Model model) {
    List<Model> cases = List.of(model.relaxed());
    for (int column = 0; column < model.columnCount(); column++) {
      List<Model> next = new ArrayList<>();
      for (Model each : cases) {
        next.addAll(casesOfColumn(model, each, column));
      }
      cases = next;
    }
    for (SpecialOrderedSet set : model.specialOrderedSets()) {
      cases = cases.stream().flatMap(each -> casesOfSet(each, set).stream()).toList();
    }
    return cases;
  }

  private static List<Model> casesOfColumn(Model model, Model lp, int column) {
    if (model.isSemiContinuous(column)) {
      return List.of(
          within(lp, column, 0, 0),
          within(lp, column, model.columnLower(column), model.columnUpper(column)));
    }
    ModelBuilder[] byValue = {
      within(lp, column, 0, 0).toBuilder(), within(lp, column, 1, 1).toBuilder()
    };
    boolean isIndicator = false;
    for (int row = 0; row < model.rowCount(); row++) {
      Indicator indicator = model.indicator(row).orElse(null);
      if (indicator != null && indicator.column() == column) {
        byValue[indicator.value() ? 1 : 0].setRowBounds(
            row, model.rowLower(row), model.rowUpper(row));
        isIndicator = true;
      }
    }
    return isIndicator ? List.of(byValue[0].build(), byValue[1].build()) : List.of(lp);
  }

  private static List<Model> casesOfSet(Model lp, SpecialOrderedSet set) {
    List<Model> cases = new ArrayList<>();
    for (int first = 0; first < set.columns().size(); first++) {
      Model each = lp;
      for (int k = 0; k < set.columns().size(); k++) {
        if (k < first || k >= first + set.type()) {
          each = within(each, set.columns().get(k), 0, 0);
        }
      }
      cases.add(each);
    }
    return cases;
  }

  /** Branches on fractions, to a depth that only a search over unbounded integers reaches. */
  private static double[] branch(Model lp, Model model, int depth) {
    LpResult result = new LpSolver().solve(lp);
    if (result.status() == Status.INFEASIBLE || depth > 30) {
      return null;
    }
    Point point = result.solution();
    for (Variable variable : lp.variables()) {
      double value = point.value(variable);
      int column = variable.index();
      if (model.isInteger(column) && Math.abs(value - Math.rint(value)) > 1e-7) {
        double[] down = branch(within(lp, column, -INFINITY, Math.floor(value)), model, depth + 1);
        if (down != null && model.objectiveValue(down) == point.objective()) {
          return down;
        }
        double[] up = branch(within(lp, column, Math.ceil(value), INFINITY), model, depth + 1);
        if (down == null || up == null) {
          return down == null ? up : down;
        }
        boolean isUpLarger = model.objectiveValue(up) > model.objectiveValue(down);
        return isUpLarger == (model.sense() == Sense.MAXIMIZE) ? up : down;
      }
    }
    return point.values();
  }

  private static Model within(Model lp, int column, double lower, double upper) {
    return lp.toBuilder()
        .setColumnLower(column, Math.max(lower, lp.columnLower(column)))
        .setColumnUpper(column, Math.min(upper, lp.columnUpper(column)))
        .build();
  }
}
