package org.parabb.presolve.symmetry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.Domain;
import org.parabb.conflict.symmetry.Permutation;
import org.parabb.conflict.symmetry.Symmetry;
import org.parabb.conflict.symmetry.SymmetryBreaker;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/** Walks whole trees with random branchings, and counts the solutions that reach a leaf. */
class SymmetryBreakingTest {
  /** A tree in which other reductions tighten random bounds as far as the wanted points allow. */
  private static final class Tree {
    final Set<List<Integer>> reached = new HashSet<>();
    private final Domain domain;
    private final SymmetryBreaker breaker;
    private final RandomStream random;

    Tree(Problem problem, Symmetry symmetry, List<List<Integer>> wanted, int seed) {
      domain = new Domain(problem, new WorkCounter());
      breaker = new SymmetryBreaker(domain, symmetry);
      random = new RandomStream(seed);
      visit(0, wanted);
    }

    private void visit(int level, List<List<Integer>> above) {
      List<List<Integer>> inside = above;
      for (int pass = 0; pass < 2; pass++) {
        tightenOneSide(inside.stream().filter(this::contains).toList());
        breaker.reduce();
        inside = inside.stream().filter(this::contains).toList();
      }
      if (inside.isEmpty() || domain.isInfeasible()) {
        return;
      }
      List<Integer> free = new ArrayList<>();
      for (int column = 0; column < domain.columnCount(); column++) {
        if (!domain.isFixed(column)) {
          free.add(column);
        }
      }
      if (free.isEmpty()) {
        reached.addAll(inside);
      } else {
        branch(level, free.get(random.nextInt(free.size())), inside);
      }
    }

    private void branch(int level, int column, List<List<Integer>> inside) {
      int range = (int) (domain.upper(column) - domain.lower(column));
      double split = domain.lower(column) + random.nextInt(range);
      int size = domain.trail().size();
      for (int side : new int[] {Sides.lower(column), Sides.upper(column)}) {
        double bound = Sides.isUpper(side) ? -split : split + 1;
        breaker.branch(level + 1, side, bound);
        domain.decide(side, bound);
        visit(level + 1, inside);
        domain.backtrack(size);
        breaker.backtrack(level);
      }
    }

    private void tightenOneSide(List<List<Integer>> points) {
      int side = random.nextInt(2 * domain.columnCount());
      points.stream()
          .mapToDouble(point -> Sides.signed(side, point.get(Sides.column(side))))
          .min()
          .ifPresent(least -> domain.assume(side, least));
    }

    private boolean contains(List<Integer> point) {
      for (int column = 0; column < point.size(); column++) {
        if (point.get(column) < domain.lower(column) || point.get(column) > domain.upper(column)) {
          return false;
        }
      }
      return true;
    }
  }

  /** Asserts that each orbit of the better solutions reaches a leaf; returns the share that do. */
  private static double survivingShare(Problem problem, Symmetry symmetry, int seed) {
    List<List<Integer>> all = SymmetricProblems.solutions(problem);
    if (all.isEmpty()) {
      return 0;
    }
    double cutOff = SymmetricProblems.objective(problem, all.get(seed % all.size()));
    List<List<Integer>> wanted =
        all.stream()
            .filter(point -> SymmetricProblems.objective(problem, point) <= cutOff)
            .toList();
    Set<List<Integer>> reached = new Tree(problem, symmetry, wanted, seed).reached;
    List<Permutation> generators = SymmetricProblems.allGenerators(symmetry);
    Set<List<Integer>> covered = new HashSet<>();
    for (List<Integer> point : reached) {
      if (!covered.contains(point)) {
        covered.addAll(SymmetricProblems.orbit(point, generators));
      }
    }
    assertEquals(new HashSet<>(wanted), covered, "seed " + seed);
    return reached.size() / (double) wanted.size();
  }

  @Test
  void everyOrbitOfImprovingSolutionsKeepsAMember() {
    int seeds = 400;
    double shares = 0;
    for (int seed = 0; seed < seeds; seed++) {
      Problem problem = SymmetricProblems.random(seed);
      shares += survivingShare(problem, SymmetricProblems.detect(problem), seed);
    }
    assertTrue(shares < 0.4 * seeds, "most mirror images are cut off: " + shares);
  }

  @Test
  void orbitalReductionAloneKeepsAMemberToo() {
    int seeds = 200;
    double shares = 0;
    for (int seed = 0; seed < seeds; seed++) {
      Problem problem = SymmetricProblems.random(seed);
      List<Permutation> all = SymmetricProblems.allGenerators(SymmetricProblems.detect(problem));
      shares += survivingShare(problem, new Symmetry(problem.columnCount(), all, List.of()), seed);
    }
    assertTrue(shares < 0.7 * seeds, "many mirror images are cut off: " + shares);
  }

  @Test
  void aGeneratorThatIsNoLongerLiveStillOrdersTheBranchedColumns() {
    Permutation swaps = new Permutation(new int[] {0, 1, 2, 3, 4, 5}, new int[] {1, 0, 3, 2, 5, 4});
    Domain domain = new Domain(SymmetricProblems.cyclicCovering(6, 1, 0, 1), new WorkCounter());
    SymmetryBreaker breaker =
        new SymmetryBreaker(domain, new Symmetry(6, List.of(swaps), List.of()));
    int level = 0;
    for (int side : new int[] {Sides.lower(0), Sides.upper(2), Sides.lower(4)}) {
      breaker.branch(++level, side, Sides.fixingBound(side));
      domain.decide(side, Sides.fixingBound(side));
      assertFalse(breaker.reduce());
    }
    // The image now ties on column 0, and so must not win on column 2.
    domain.assume(Sides.lower(1), 1);
    assertTrue(breaker.reduce());
    assertEquals(0, domain.upper(3));
  }

  @Test
  void aPartitioningRowPutsItsOneIntoTheFirstBlock() {
    Problem problem = SymmetricProblems.binPacking(4, 9, 1, 1, 2, 3);
    Symmetry symmetry = SymmetricProblems.detect(problem);
    int[] item =
        symmetry.orbitopes().get(0).rows().stream()
            .filter(row -> row.packing())
            .findFirst()
            .orElseThrow()
            .columns();
    Domain domain = new Domain(problem, new WorkCounter());
    SymmetryBreaker breaker = new SymmetryBreaker(domain, symmetry);
    breaker.branch(1, Sides.upper(item[3]), 0);
    domain.decide(Sides.upper(item[3]), 0);
    assertTrue(breaker.reduce());
    assertEquals(1, domain.lower(item[0]));
    assertEquals(0, domain.upper(item[1]) + domain.upper(item[2]));
  }
}
