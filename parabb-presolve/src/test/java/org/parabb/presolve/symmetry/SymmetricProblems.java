package org.parabb.presolve.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.parabb.conflict.symmetry.Orbitope;
import org.parabb.conflict.symmetry.Permutation;
import org.parabb.conflict.symmetry.Symmetry;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.convert.Problems;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/** Small pure integer problems with symmetry, and the means to check them by enumeration. */
final class SymmetricProblems {
  static final double INFINITY = Double.POSITIVE_INFINITY;

  private final ModelBuilder builder = Model.builder();
  private int columnCount;
  private int rowCount;

  int[] columns(int count, double lower, double upper, double cost) {
    int[] columns = new int[count];
    for (int k = 0; k < count; k++) {
      columns[k] = builder.addIntegerColumn("x" + columnCount++, lower, upper);
      builder.setCost(columns[k], cost);
    }
    return columns;
  }

  /** Adds a row with a coefficient of 1 on each given column. */
  int row(double lower, double upper, int... columns) {
    int row = builder.addRow("r" + rowCount++, lower, upper);
    for (int column : columns) {
      set(row, column, 1);
    }
    return row;
  }

  void set(int row, int column, double value) {
    builder.addCoefficient(row, column, value);
  }

  Problem build() {
    return Problems.minimising(builder.build());
  }

  /** Each item goes into between {@code least} and {@code most} bins. */
  static Problem binPacking(int bins, int capacity, double least, double most, int... weights) {
    SymmetricProblems draft = new SymmetricProblems();
    int[] used = draft.columns(bins, 0, 1, 1);
    int[] loads = new int[bins];
    for (int bin = 0; bin < bins; bin++) {
      loads[bin] = draft.row(-INFINITY, 0);
      draft.set(loads[bin], used[bin], -capacity);
    }
    for (int weight : weights) {
      int[] placed = draft.columns(bins, 0, 1, 0);
      draft.row(least, most, placed);
      for (int bin = 0; bin < bins; bin++) {
        draft.set(loads[bin], placed[bin], weight);
      }
    }
    return draft.build();
  }

  static Problem colouring(RandomStream random, int vertices, int colours) {
    SymmetricProblems draft = new SymmetricProblems();
    int[][] has = new int[vertices][];
    for (int vertex = 0; vertex < vertices; vertex++) {
      has[vertex] = draft.columns(colours, 0, 1, -1 - random.nextInt(3));
      draft.row(random.nextInt(2), 1 + random.nextInt(4) / 3, has[vertex]);
      for (int other = 0; other < vertex; other++) {
        boolean adjacent = random.nextInt(3) == 0;
        for (int colour = 0; adjacent && colour < colours; colour++) {
          draft.row(-INFINITY, 1, has[vertex][colour], has[other][colour]);
        }
      }
    }
    return draft.build();
  }

  /** Every rotation of the offsets must be covered {@code demand} times. */
  static Problem cyclicCovering(int size, int demand, int... offsets) {
    SymmetricProblems draft = new SymmetricProblems();
    int[] columns = draft.columns(size, 0, demand, 1);
    for (int shift = 0; shift < size; shift++) {
      int row = draft.row(demand, INFINITY);
      for (int offset : offsets) {
        draft.set(row, columns[(shift + offset) % size], 1);
      }
    }
    return draft.build();
  }

  /** Copies of a block of general integers, with a row across the copies for each part. */
  static Problem duplicatedBlocks(RandomStream random, int copies, int parts) {
    SymmetricProblems draft = new SymmetricProblems();
    int[] rows = new int[copies];
    int limit = 1 + random.nextInt(4);
    for (int copy = 0; copy < copies; copy++) {
      rows[copy] = draft.row(-INFINITY, limit);
    }
    for (int part = 0; part < parts; part++) {
      int lower = -random.nextInt(2);
      int[] columns = draft.columns(copies, lower, lower + 1 + random.nextInt(2), part % 2);
      draft.row(random.nextInt(3) - 1, 1 + random.nextInt(3), columns);
      int weight = 1 + random.nextInt(2);
      for (int copy = 0; copy < copies; copy++) {
        draft.set(rows[copy], columns[copy], weight);
      }
    }
    return draft.build();
  }

  static Problem random(int seed) {
    RandomStream random = new RandomStream(seed);
    return switch (seed % 5) {
      case 0 ->
          binPacking(3, 5, random.nextInt(2), 1 + random.nextInt(2), 1 + random.nextInt(3), 2, 4);
      case 1 -> colouring(random, 4, 3);
      case 2 -> colouring(random, 3, 4);
      case 3 -> cyclicCovering(7 + random.nextInt(2), 1 + random.nextInt(2), 0, 1, 2 + seed % 3);
      default -> duplicatedBlocks(random, 3, 2 + random.nextInt(2));
    };
  }

  static Symmetry detect(Problem problem) {
    SymmetryDetector detector = new SymmetryDetector(problem, new WorkCounter());
    detector.advance();
    return detector.result();
  }

  /** Returns the generators, and the swaps of neighbouring blocks of the orbitopes. */
  static List<Permutation> allGenerators(Symmetry symmetry) {
    List<Permutation> all = new ArrayList<>(symmetry.generators());
    for (Orbitope orbitope : symmetry.orbitopes()) {
      for (int block = 1; block < orbitope.rows().get(0).columns().length; block++) {
        int[] from = new int[2 * orbitope.rows().size()];
        int[] to = new int[from.length];
        for (int k = 0; k < from.length; k++) {
          from[k] = orbitope.rows().get(k / 2).columns()[block - k % 2];
          to[k ^ 1] = from[k];
        }
        all.add(new Permutation(from, to));
      }
    }
    return all;
  }

  /** Returns all that the generators make of a point. */
  static List<List<Integer>> orbit(List<Integer> point, List<Permutation> generators) {
    List<List<Integer>> orbit = new ArrayList<>(List.of(point));
    Set<List<Integer>> known = new HashSet<>(orbit);
    for (int index = 0; index < orbit.size(); index++) {
      for (Permutation generator : generators) {
        List<Integer> image = new ArrayList<>(orbit.get(index));
        for (int move = 0; move < generator.size(); move++) {
          image.set(generator.to(move), orbit.get(index).get(generator.from(move)));
        }
        if (known.add(image)) {
          orbit.add(image);
        }
      }
    }
    return orbit;
  }

  static List<List<Integer>> solutions(Problem problem) {
    List<List<Integer>> solutions = new ArrayList<>();
    enumerate(problem, new double[problem.columnCount()], 0, solutions);
    return solutions;
  }

  private static void enumerate(
      Problem problem, double[] point, int column, List<List<Integer>> solutions) {
    if (column < point.length) {
      for (int value = (int) problem.lower()[column]; value <= problem.upper()[column]; value++) {
        point[column] = value;
        enumerate(problem, point, column + 1, solutions);
      }
      return;
    }
    for (int row = 0; row < problem.rowCount(); row++) {
      double activity = problem.rows().dot(row, point);
      if (activity < problem.rowLower()[row] || activity > problem.rowUpper()[row]) {
        return;
      }
    }
    solutions.add(Arrays.stream(point).mapToObj(value -> (int) value).toList());
  }

  static double objective(Problem problem, List<Integer> point) {
    return problem.objective(point.stream().mapToDouble(value -> value).toArray());
  }
}
