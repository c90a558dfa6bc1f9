package org.parabb.parallel;

import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.numerics.RandomStream;

/**
 * A knapsack with two capacities, as the minimisation of the negated profit. A good incumbent lets
 * reduced costs fix many of its items.
 */
public final class Knapsack {
  private static final int HEAVIEST = 20;

  private final int[][] weights;
  private final int[] profits;
  private final int capacity;

  /** Draws the items; about a third of them fit. */
  public Knapsack(long seed, int items) {
    RandomStream random = new RandomStream(seed);
    weights = new int[2][items];
    profits = new int[items];
    capacity = items * HEAVIEST / 6;
    for (int item = 0; item < items; item++) {
      weights[0][item] = 1 + random.nextInt(HEAVIEST);
      weights[1][item] = 1 + random.nextInt(HEAVIEST);
      profits[item] = 10 * (weights[0][item] + weights[1][item]) + random.nextInt(100);
    }
  }

  /** Returns the model, with a binary for each item. */
  public Model model() {
    ModelBuilder builder = Model.builder();
    builder.addRow("first", Double.NEGATIVE_INFINITY, capacity);
    builder.addRow("second", Double.NEGATIVE_INFINITY, capacity);
    for (int item = 0; item < profits.length; item++) {
      builder.setCost(builder.addIntegerColumn("x" + item, 0, 1), -profits[item]);
      builder.addCoefficient(0, item, weights[0][item]).addCoefficient(1, item, weights[1][item]);
    }
    return builder.build();
  }

  /** Returns the optimum, by dynamic programming over the capacities. */
  public int optimum() {
    int[][] best = new int[capacity + 1][capacity + 1];
    for (int item = 0; item < profits.length; item++) {
      for (int first = capacity; first >= weights[0][item]; first--) {
        for (int second = capacity; second >= weights[1][item]; second--) {
          int rest = best[first - weights[0][item]][second - weights[1][item]];
          best[first][second] = Math.min(best[first][second], rest - profits[item]);
        }
      }
    }
    return best[capacity][capacity];
  }
}
