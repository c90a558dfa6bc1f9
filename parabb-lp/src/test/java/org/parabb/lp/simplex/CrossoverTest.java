package org.parabb.lp.simplex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.parabb.lp.Seeds;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.convert.Problems;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/**
 * The pushes alone: from an exact optimum that is no vertex, with no iteration to mend anything.
 */
class CrossoverTest {
  private static final int SEEDS = 300;

  @Test
  void anOptimumInsideAFaceBecomesAnOptimalBasis() {
    long[] pivots = new long[1];
    Seeds.forEach(
        SEEDS,
        random -> {
          PlantedLp lp = new PlantedLp(random);
          Simplex simplex = lp.simplex(new WorkCounter());
          assertTrue(simplex.crossOver(lp.values, lp.duals).run());
          pivots[0] += simplex.iterations();
          assertEquals(LpStatus.OPTIMAL, simplex.solve(0));
          assertEquals(lp.problem.objective(lp.values), simplex.solution().objective(), 1e-7);
        });
    assertTrue(pivots[0] > SEEDS, pivots[0] + " pivots");
  }

  @Test
  void pausesChangeNothing() {
    Seeds.forEach(
        SEEDS,
        random -> {
          PlantedLp lp = new PlantedLp(random);
          WorkCounter steady = new WorkCounter();
          Simplex whole = lp.simplex(steady);
          whole.crossOver(lp.values, lp.duals).run();

          WorkCounter halting = new WorkCounter();
          Simplex paused = lp.simplex(halting);
          Crossover crossover = paused.crossOver(lp.values, lp.duals);
          int turns = 0;
          do {
            halting.grant(1);
            turns++;
          } while (!crossover.run());

          assertTrue(turns > lp.values.length);
          assertEquals(steady.ticks(), halting.ticks());
          assertEquals(basicColumns(whole), basicColumns(paused));
        });
  }

  private static List<Integer> basicColumns(Simplex simplex) {
    return IntStream.range(0, simplex.columnCount())
        .filter(simplex::isColumnBasic)
        .boxed()
        .toList();
  }

  /**
   * An LP built around a strictly complementary pair. Its share of loose variables is random, so
   * either too many lie between their bounds for a basis, or too few.
   */
  private static final class PlantedLp {
    final double[] values;
    final double[] duals;
    final Problem problem;

    PlantedLp(RandomStream random) {
      values = new double[2 + random.nextInt(25)];
      duals = new double[1 + random.nextInt(15)];
      double looseShare = random.nextDouble();
      double[] cost = new double[values.length];
      ModelBuilder builder = Model.builder();
      for (int column = 0; column < values.length; column++) {
        cost[column] = dual(random, looseShare);
        values[column] = random.nextInt(7) - 3;
        builder.addColumn(
            "",
            values[column] - (cost[column] > 0 ? 0 : 1.5),
            values[column] + (cost[column] < 0 ? 0 : 2.5));
      }
      for (int row = 0; row < duals.length; row++) {
        duals[row] = dual(random, looseShare);
        builder.addRow("", 0, 0);
        double activity = 0;
        for (int column = 0; column < values.length; column++) {
          int entry = random.nextBoolean() ? random.nextInt(7) - 3 : 0;
          builder.addCoefficient(row, column, entry);
          activity += entry * values[column];
          cost[column] += entry * duals[row];
        }
        builder.setRowBounds(
            row,
            activity - (duals[row] > 0 ? 0 : 2),
            duals[row] < 0 ? activity : Double.POSITIVE_INFINITY);
      }
      for (int column = 0; column < values.length; column++) {
        builder.setCost(column, cost[column]);
      }
      problem = Problems.minimising(builder.build());
    }

    private static double dual(RandomStream random, double looseShare) {
      return random.nextDouble() < looseShare
          ? 0
          : (1 + random.nextInt(4)) * (random.nextBoolean() ? 1 : -1);
    }

    /** Returns the LP as a crossover finds it: set up by a solve that has made no iteration. */
    Simplex simplex(WorkCounter work) {
      Simplex simplex = new Simplex(problem, Scaling.of(problem, work), work, 0);
      simplex.solve(0);
      return simplex;
    }
  }
}
