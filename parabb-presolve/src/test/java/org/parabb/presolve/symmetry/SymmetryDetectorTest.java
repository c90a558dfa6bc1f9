package org.parabb.presolve.symmetry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.parabb.presolve.symmetry.SymmetricProblems.INFINITY;
import static org.parabb.presolve.symmetry.SymmetricProblems.allGenerators;
import static org.parabb.presolve.symmetry.SymmetricProblems.binPacking;
import static org.parabb.presolve.symmetry.SymmetricProblems.cyclicCovering;
import static org.parabb.presolve.symmetry.SymmetricProblems.detect;
import static org.parabb.presolve.symmetry.SymmetricProblems.objective;
import static org.parabb.presolve.symmetry.SymmetricProblems.orbit;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.parabb.conflict.symmetry.Orbitope;
import org.parabb.conflict.symmetry.Permutation;
import org.parabb.conflict.symmetry.Symmetry;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;

class SymmetryDetectorTest {
  private static int order(Problem problem) {
    List<Integer> distinct = IntStream.range(0, problem.columnCount()).boxed().toList();
    return orbit(distinct, allGenerators(detect(problem))).size();
  }

  /** Vertex cover on disjoint cycles, whose vertices refinement alone cannot tell apart. */
  private static Problem cycles(int... lengths) {
    SymmetricProblems draft = new SymmetricProblems();
    for (int length : lengths) {
      int[] columns = draft.columns(length, 0, 1, 1);
      for (int k = 0; k < length; k++) {
        draft.row(1, INFINITY, columns[k], columns[(k + 1) % length]);
      }
    }
    return draft.build();
  }

  @Test
  void theGroupMapsSolutionsToSolutionsOfTheSameValue() {
    for (int seed = 0; seed < 100; seed++) {
      Problem problem = SymmetricProblems.random(seed);
      List<Permutation> generators = allGenerators(detect(problem));
      assertFalse(generators.isEmpty(), "seed " + seed);
      Set<List<Integer>> left = new HashSet<>(SymmetricProblems.solutions(problem));
      while (!left.isEmpty()) {
        List<Integer> solution = left.iterator().next();
        for (List<Integer> image : orbit(solution, generators)) {
          assertTrue(left.remove(image), "seed " + seed);
          assertEquals(objective(problem, solution), objective(problem, image));
        }
      }
    }
  }

  @Test
  void findsTheWholeGroup() {
    assertEquals(168, order(cyclicCovering(7, 1, 0, 1, 3)), "the Fano plane");
    assertEquals(5616, order(cyclicCovering(13, 1, 0, 1, 3, 9)), "the plane of order 3");
    assertEquals(12 * 6 * 6 * 2, order(cycles(3, 6, 3)));
    assertEquals(24 * 2, order(binPacking(4, 9, 1, 1, 2, 3, 3)));
  }

  @Test
  void binsFormAnOrbitopeWhoseItemRowsPartition() {
    Symmetry symmetry = detect(binPacking(6, 9, 1, 1, 2, 3, 4));
    assertEquals(List.of(), symmetry.generators());
    assertEquals(1, symmetry.orbitopes().size());
    assertEquals(24, symmetry.movedColumnCount());
    for (Orbitope.Row row : symmetry.orbitopes().get(0).rows()) {
      boolean isItem = row.columns()[0] >= 6;
      assertEquals(isItem, row.packing());
      assertEquals(isItem, row.covering());
    }
  }

  @Test
  void anItemThatMayGoIntoTwoBinsOrNoneNeitherPacksNorCovers() {
    for (Orbitope.Row row : detect(binPacking(4, 9, 0, 2, 2, 3)).orbitopes().get(0).rows()) {
      assertFalse(row.packing() || row.covering());
    }
  }

  @Test
  void independentComponentsAreTreatedApart() {
    Symmetry symmetry = detect(cycles(3, 5));
    assertEquals(1, symmetry.orbitopes().size());
    assertEquals(9, symmetry.generators().size(), "all of the pentagon's group but the identity");
  }

  @Test
  void theExactCheckRejectsTheSlightestDifference() {
    SymmetricProblems draft = new SymmetricProblems();
    int[] columns = draft.columns(3, 0, 1, 1);
    draft.set(draft.row(1, INFINITY, columns[0], columns[1]), columns[2], Math.nextUp(1.0));
    draft.columns(1, 0, 1, 1);
    draft.columns(1, 0, 1, Math.nextUp(1.0));
    FormulationGraph graph = new FormulationGraph(draft.build(), new WorkCounter());
    assertTrue(graph.isAutomorphism(new int[] {1, 0, 2, 3, 4, 5}, IntArrayList.of(0, 1)));
    assertFalse(graph.isAutomorphism(new int[] {2, 1, 0, 3, 4, 5}, IntArrayList.of(0, 2)));
    assertFalse(graph.isAutomorphism(new int[] {0, 1, 2, 4, 3, 5}, IntArrayList.of(3, 4)));
  }

  @Test
  void pausesChangeNothing() {
    Problem problem = cyclicCovering(13, 1, 0, 1, 3, 9);
    WorkCounter work = new WorkCounter();
    SymmetryDetector detector = new SymmetryDetector(problem, work);
    int turns = 0;
    for (; !detector.isFinished(); turns++) {
      work.grant(100);
      detector.advance();
    }
    assertTrue(turns > 10);
    assertEquals(detect(problem).generators(), detector.result().generators());
  }

  @Test
  void aLongChainWithoutSymmetryCostsLinearWork() {
    SymmetricProblems draft = new SymmetricProblems();
    int[] columns = draft.columns(5000, 0, 1, 1);
    draft.row(0, 1, columns[0]);
    for (int k = 1; k < columns.length; k++) {
      draft.row(1, INFINITY, columns[k - 1], columns[k]);
    }
    WorkCounter work = new WorkCounter();
    SymmetryDetector detector = new SymmetryDetector(draft.build(), work);
    work.grant(1000L * columns.length);
    detector.advance();
    assertTrue(detector.isFinished());
    assertTrue(detector.result().isTrivial());
  }
}
