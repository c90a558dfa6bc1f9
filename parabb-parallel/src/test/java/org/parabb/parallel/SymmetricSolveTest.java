package org.parabb.parallel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.Status;
import org.parabb.model.numerics.RandomStream;

/** Symmetric models, end to end. Presolve is off, so that the symmetry reaches the search. */
class SymmetricSolveTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final Options WITH =
      Options.defaults().with(Option.PRESOLVE, false).with(Option.GAP, 0.0);

  /** Jobs on identical machines, the last of which is to finish as early as it can. */
  private static Model makespan(int machines, int[] lengths) {
    ModelBuilder builder = Model.builder();
    int end = builder.addColumn("end", 0, INFINITY);
    builder.setCost(end, 1);
    for (int machine = 0; machine < machines; machine++) {
      builder.addCoefficient(builder.addRow("load" + machine, -INFINITY, 0), end, -1);
    }
    for (int job = 0; job < lengths.length; job++) {
      int once = builder.addRow("job" + job, 1, 1);
      for (int machine = 0; machine < machines; machine++) {
        int column = builder.addIntegerColumn("x" + job + "_" + machine, 0, 1);
        builder.addCoefficient(once, column, 1).addCoefficient(machine, column, lengths[job]);
      }
    }
    return builder.build();
  }

  private static int bestMakespan(int[] loads, int[] lengths, int job) {
    int best = job == lengths.length ? 0 : Integer.MAX_VALUE;
    for (int machine = 0; machine < loads.length; machine++) {
      if (job == lengths.length) {
        best = Math.max(best, loads[machine]);
      } else {
        loads[machine] += lengths[job];
        best = Math.min(best, bestMakespan(loads, lengths, job + 1));
        loads[machine] -= lengths[job];
      }
    }
    return best;
  }

  /** The fewest points of a circle that meet every rotation of a set of them. */
  private static Model cyclicCovering(int size, int set) {
    ModelBuilder builder = Model.builder();
    for (int point = 0; point < size; point++) {
      builder.setCost(builder.addIntegerColumn("x" + point, 0, 1), 1);
    }
    for (int shift = 0; shift < size; shift++) {
      int row = builder.addRow("r" + shift, 1, INFINITY);
      for (int point = 0; point < size; point++) {
        if ((set >> point & 1) != 0) {
          builder.addCoefficient(row, (point + shift) % size, 1);
        }
      }
    }
    return builder.build();
  }

  private static int bestCovering(int size, int set) {
    int best = size;
    for (int chosen = 0; chosen < 1 << size; chosen++) {
      boolean covers = Integer.bitCount(chosen) < best;
      for (int shift = 0; shift < size && covers; shift++) {
        covers = (chosen & (set << shift | set >> (size - shift))) != 0;
      }
      best = covers ? Integer.bitCount(chosen) : best;
    }
    return best;
  }

  private static long nodesToProve(double optimum, Model model, Options options) {
    Result result = new Solver(options).solve(model);
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(optimum, result.objective().orElseThrow(), 1e-5);
    return result.statistics().nodes();
  }

  @Test
  void identicalMachinesKeepTheirOptimumInASmallerTree() {
    RandomStream random = new RandomStream(1);
    long with = 0;
    long without = 0;
    for (int trial = 0; trial < 12; trial++) {
      int[] lengths = new int[9];
      for (int job = 0; job < lengths.length; job++) {
        lengths[job] = 100 + random.nextInt(100);
      }
      Model model = makespan(4, lengths);
      int optimum = bestMakespan(new int[4], lengths, 0);
      with += nodesToProve(optimum, model, WITH);
      without += nodesToProve(optimum, model, WITH.with(Option.DISABLE, "symmetry"));
    }
    assertTrue(2 * with < without, with + " nodes against " + without);
  }

  @Test
  void cyclicCoveringsKeepTheirOptimum() {
    RandomStream random = new RandomStream(2);
    for (int trial = 0; trial < 40; trial++) {
      int size = 14 + random.nextInt(6);
      int set = 1;
      for (int k = 0; k < 3; k++) {
        set |= 1 << random.nextInt(size);
      }
      nodesToProve(bestCovering(size, set), cyclicCovering(size, set), WITH);
    }
  }
}
