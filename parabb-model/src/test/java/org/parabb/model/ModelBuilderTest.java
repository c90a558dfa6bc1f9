package org.parabb.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.parabb.model.numerics.RandomStream;

class ModelBuilderTest {
  private final ModelBuilder builder = Model.builder();

  @Test
  void coefficientsInAnyOrderAddUpToSortedRowsWithoutZeros() {
    int size = 12;
    for (int index = 0; index < size; index++) {
      builder.addColumn("x" + index, 0, 1);
      builder.addRow("r" + index, 0, 1);
    }
    double[][] dense = new double[size][size];
    RandomStream random = new RandomStream(1);
    for (int entry = 0; entry < 300; entry++) {
      int row = random.nextInt(size);
      int column = random.nextInt(size);
      double value = random.nextInt(3) - 1;
      dense[row][column] += value;
      builder.addCoefficient(row, column, value);
    }
    Model model = builder.build();
    for (int row = 0; row < size; row++) {
      double[] expected = dense[row];
      int[] columns = IntStream.range(0, size).filter(column -> expected[column] != 0).toArray();
      assertArrayEquals(columns, model.rowColumns(row));
      assertArrayEquals(
          Arrays.stream(expected).filter(value -> value != 0).toArray(),
          model.rowCoefficients(row));
    }
  }

  @Test
  void aModelIsUntouchedByLaterChangesToItsBuilderOrItsArrays() {
    int x = builder.addColumn("x", 0, 4);
    int row = builder.addRow("r", 0, 1);
    Model model = builder.setCost(x, 2).addCoefficient(row, x, 3).build();
    builder.setCost(x, 5).setColumnUpper(x, 9).addCoefficient(row, x, 1);
    model.rowCoefficients(row)[0] = 7;
    assertEquals(2, model.cost(x));
    assertEquals(4, model.columnUpper(x));
    assertArrayEquals(new double[] {3}, model.rowCoefficients(row));
    assertArrayEquals(new double[] {4}, builder.build().rowCoefficients(row));
  }

  @Test
  void boundsFrom1e20OnAreInfinite() {
    builder.addColumn("x", -1e20, 9.9e19);
    builder.addRow("r", 0, 1e20);
    Model model = builder.build();
    assertEquals(Double.NEGATIVE_INFINITY, model.columnLower(0));
    assertEquals(9.9e19, model.columnUpper(0));
    assertEquals(Double.POSITIVE_INFINITY, model.rowUpper(0));
  }

  @Test
  void misuseThrowsAtOnceWithTheNameAndChangesNothing() {
    int x = builder.addColumn("flow", 0, 1);
    int row = builder.addRow("r", 0, 1);
    Exception refusal =
        assertThrows(IllegalArgumentException.class, () -> builder.setCost(x, Double.NaN));
    assertTrue(refusal.getMessage().contains("flow"));
    assertThrows(IllegalArgumentException.class, () -> builder.addColumn("y", 0, Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> builder.addRow("s", 1e30, 1e30));
    assertThrows(IllegalArgumentException.class, () -> builder.addCoefficient(row, x, 1 / 0.0));
    assertThrows(IndexOutOfBoundsException.class, () -> builder.addCoefficient(row, x + 1, 1));
    Model model = builder.build();
    assertEquals(1, model.columnCount());
    assertEquals(1, model.rowCount());
    assertEquals(0, model.nonzeroCount());
  }

  @Test
  void aSemiIntegerVariableIsZeroOrWholeWithinItsBounds() {
    builder.addSemiInteger("lots", 3, 5);
    Model model = builder.build();
    for (double value : new double[] {0, 3, 4, 5}) {
      assertTrue(SolutionChecker.isFeasible(model, new double[] {value}), "at " + value);
    }
    for (double value : new double[] {-1, 1, 2, 3.5, 6}) {
      assertFalse(SolutionChecker.isFeasible(model, new double[] {value}), "at " + value);
    }
  }

  @Test
  void aRepeatedNameFindsItsFirstVariableOrRow() {
    ModelBuilder builder = Model.builder();
    Variable first = builder.addBinary("x");
    Variable second = builder.addBinary("x");
    Row row = builder.addConstraint("r", first.atMost(second));
    builder.addConstraint("r", first.atLeast(second));
    assertEquals(Map.of("x", first), builder.build().variablesByName());
    assertEquals(Map.of("r", row), builder.build().rowsByName());
  }
}
