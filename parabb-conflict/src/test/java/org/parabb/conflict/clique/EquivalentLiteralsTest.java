package org.parabb.conflict.clique;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.parabb.conflict.Sides;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

class EquivalentLiteralsTest {
  private static final int SEEDS = Integer.getInteger("parabb.seeds", 300);
  private static final int COLUMNS = 12;

  @Test
  void theClassesAreThoseOfTheTransitiveClosure() {
    int found = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      CliqueTable table = randomTable(new RandomStream(seed));
      Set<List<Integer>> classes = new HashSet<>();
      for (int[] literals : EquivalentLiterals.of(table, new WorkCounter())) {
        classes.add(Arrays.stream(literals).boxed().toList());
      }
      assertEquals(classesByClosure(table), classes, "seed " + seed);
      found += classes.size();
    }
    assertTrue(found > SEEDS / 10);
  }

  @Test
  void aVeryLongCycleIsOneClass() {
    int count = 20_000;
    Problem problem = SmallProblems.of(count, new double[1][count], new double[1], new double[1]);
    Deductions facts = new Deductions();
    for (int column = 0; column < count; column++) {
      addConflict(facts, Sides.lower(column), Sides.upper((column + 1) % count));
    }
    WorkCounter work = new WorkCounter();
    List<int[]> classes = EquivalentLiterals.of(CliqueTable.of(problem, facts, work), work);
    assertEquals(1, classes.size());
    assertEquals(count, classes.get(0).length);
  }

  /** One clique that is long enough for the chains, and pairs of mostly negated literals. */
  private static CliqueTable randomTable(RandomStream random) {
    double[][] row = new double[1][COLUMNS];
    Arrays.fill(row[0], 0, 9, 1);
    Problem problem = SmallProblems.of(COLUMNS, row, new double[] {0}, new double[] {1});
    Deductions facts = new Deductions();
    for (int count = 4 + random.nextInt(12); count > 0; count--) {
      int column = random.nextInt(COLUMNS);
      int other = (column + 1 + random.nextInt(COLUMNS - 1)) % COLUMNS;
      addConflict(
          facts, Sides.upper(column), Sides.lower(other) + (random.nextInt(5) == 0 ? 1 : 0));
    }
    return CliqueTable.of(problem, facts, new WorkCounter());
  }

  private static Set<List<Integer>> classesByClosure(CliqueTable table) {
    int count = table.literalCount();
    boolean[][] implies = new boolean[count][count];
    for (int from = 0; from < count; from++) {
      for (int to = 0; to < count; to++) {
        implies[from][to] = from == to || table.haveCommonClique(from, Sides.opposite(to));
      }
    }
    for (int via = 0; via < count; via++) {
      for (int from = 0; from < count; from++) {
        for (int to = 0; to < count; to++) {
          implies[from][to] |= implies[from][via] && implies[via][to];
        }
      }
    }
    Set<List<Integer>> classes = new HashSet<>();
    for (int literal = 0; literal < count; literal++) {
      int first = literal;
      List<Integer> equal =
          IntStream.range(0, count)
              .filter(l -> implies[first][l] && implies[l][first])
              .boxed()
              .toList();
      if (equal.size() > 1 && !Sides.isUpper(equal.get(0))) {
        classes.add(equal);
      }
    }
    return classes;
  }

  private static void addConflict(Deductions facts, int literal, int other) {
    int negation = Sides.opposite(other);
    facts.addImplication(literal, negation, Sides.fixingBound(negation));
  }
}
