package org.parabb.parallel.codec;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.parabb.model.Indicator;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.Sense;
import org.parabb.model.SpecialOrderedSet;

/** A user's model as plain values. Workers need it because every solution is checked on it. */
record ModelParts(
    String name,
    Sense sense,
    double objectiveConstant,
    List<ColumnParts> columns,
    List<RowParts> rows,
    List<SpecialOrderedSet> sets) {

  record ColumnParts(
      String name,
      double cost,
      double lower,
      double upper,
      boolean isInteger,
      boolean isSemiContinuous) {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record RowParts(
      String name,
      double lower,
      double upper,
      int[] columns,
      double[] coefficients,
      @Nullable Indicator indicator) {}

  static ModelParts of(Model model) {
    List<ColumnParts> columns = new ArrayList<>();
    for (int column = 0; column < model.columnCount(); column++) {
      columns.add(
          new ColumnParts(
              model.columnName(column),
              model.cost(column),
              model.columnLower(column),
              model.columnUpper(column),
              model.isInteger(column),
              model.isSemiContinuous(column)));
    }
    List<RowParts> rows = new ArrayList<>();
    for (int row = 0; row < model.rowCount(); row++) {
      rows.add(
          new RowParts(
              model.rowName(row),
              model.rowLower(row),
              model.rowUpper(row),
              model.rowColumns(row),
              model.rowCoefficients(row),
              model.indicator(row).orElse(null)));
    }
    return new ModelParts(
        model.name(),
        model.sense(),
        model.objectiveConstant(),
        columns,
        rows,
        model.specialOrderedSets());
  }

  Model model() {
    ModelBuilder builder =
        Model.builder().setName(name).setSense(sense).setObjectiveConstant(objectiveConstant);
    for (ColumnParts parts : columns) {
      int column = builder.addColumn(parts.name, parts.lower, parts.upper);
      builder
          .setCost(column, parts.cost)
          .setInteger(column, parts.isInteger)
          .setSemiContinuous(column, parts.isSemiContinuous);
    }
    for (RowParts parts : rows) {
      int row = builder.addRow(parts.name, parts.lower, parts.upper);
      for (int entry = 0; entry < parts.columns.length; entry++) {
        builder.addCoefficient(row, parts.columns[entry], parts.coefficients[entry]);
      }
      if (parts.indicator != null) {
        builder.setIndicator(row, parts.indicator);
      }
    }
    sets.forEach(builder::addSpecialOrderedSet);
    return builder.build();
  }
}
