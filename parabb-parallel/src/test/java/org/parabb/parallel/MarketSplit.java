package org.parabb.parallel;

import java.util.Arrays;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.numerics.RandomStream;

/**
 * Cornuejols and Dawande's market split: choose items so that each of several weights is halved,
 * with the least total deviation. The LP bound is zero, so a few items give a large tree.
 */
final class MarketSplit {
  private final int[][] weights;
  private final int[] targets;

  MarketSplit(RandomStream random, int rows, int items) {
    weights = new int[rows][items];
    targets = new int[rows];
    for (int row = 0; row < rows; row++) {
      Arrays.setAll(weights[row], item -> random.nextInt(100));
      targets[row] = Arrays.stream(weights[row]).sum() / 2;
    }
  }

  Model model() {
    ModelBuilder builder = Model.builder();
    for (int item = 0; item < weights[0].length; item++) {
      builder.addIntegerColumn("x" + item, 0, 1);
    }
    for (int row = 0; row < targets.length; row++) {
      builder.addRow("r" + row, targets[row], targets[row]);
      for (int item = 0; item < weights[row].length; item++) {
        builder.addCoefficient(row, item, weights[row][item]);
      }
      for (int sign = -1; sign <= 1; sign += 2) {
        int deviation = builder.addColumn("d" + row + "_" + sign, 0, Double.POSITIVE_INFINITY);
        builder.setCost(deviation, 1).addCoefficient(row, deviation, sign);
      }
    }
    return builder.build();
  }

  /** Enumerates the choices in the order of a Gray code. */
  int optimum() {
    int[] missing = targets.clone();
    int best = Arrays.stream(missing).sum();
    int chosen = 0;
    for (int step = 1; step < 1 << weights[0].length; step++) {
      int item = Integer.numberOfTrailingZeros(step);
      chosen ^= 1 << item;
      int sign = (chosen >> item & 1) == 0 ? 1 : -1;
      int deviation = 0;
      for (int row = 0; row < missing.length; row++) {
        missing[row] += sign * weights[row][item];
        deviation += Math.abs(missing[row]);
      }
      best = Math.min(best, deviation);
    }
    return best;
  }
}
