package org.parabb.conflict.analysis;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.parabb.conflict.Sides;
import org.parabb.conflict.clique.ImplicationPropagator;
import org.parabb.conflict.clique.ImplicationStore;
import org.parabb.conflict.domain.BoundList;
import org.parabb.conflict.domain.Domain;
import org.parabb.conflict.domain.HalfRows;
import org.parabb.conflict.domain.RowPropagator;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/** Dives at random with every propagator and a falling cut-off, and checks by enumeration. */
class RandomDivesTest {
  private int failureConflicts;
  private int proofConflicts;
  private long conflictConclusions;
  private long proofConclusions;

  @Test
  void nothingLearntRemovesASolutionWithinTheCutOff() {
    for (int seed = 0; seed < 500; seed++) {
      new Search(new RandomStream(seed)).run();
    }
    assertTrue(failureConflicts > 1000, "conflicts from failures: " + failureConflicts);
    assertTrue(proofConflicts > 200, "conflicts from proofs: " + proofConflicts);
    assertTrue(conflictConclusions > 1000, "conclusions of conflicts: " + conflictConclusions);
    assertTrue(proofConclusions > 100, "conclusions of proofs: " + proofConclusions);
  }

  private final class Search {
    private final RandomStream random;
    private final Sample sample;
    private final Problem problem;
    private final Domain domain;
    private final RowPropagator objective;
    private final ConflictPool conflicts;
    private final ProofPool proofs;
    private final ConflictAnalysis analysis;
    private final IntArrayList levels = new IntArrayList();
    private double cutOff = 6;
    private List<double[]> wanted;

    /** The wanted solutions that meet each level's decisions. */
    private final Deque<List<double[]>> inside = new ArrayDeque<>();

    Search(RandomStream random) {
      this.random = random;
      sample = Sample.random(random);
      problem = sample.problem();
      domain = new Domain(problem, new WorkCounter());
      new ImplicationPropagator(
          domain, ImplicationStore.of(problem, sample.someFacts(random), domain.work()));
      // Where the rows propagate, they leave little for a random sum of them to prove.
      if (random.nextInt(3) > 0) {
        new RowPropagator(domain, HalfRows.ofRows(problem));
      }
      objective = new RowPropagator(domain, HalfRows.ofObjective(problem));
      conflicts = new ConflictPool(domain);
      proofs = new ProofPool(domain);
      analysis = new ConflictAnalysis(domain, new ConflictActivity(Sample.COLUMNS));
    }

    void run() {
      for (int phase = 0; phase < 4 && enterRoot(); phase++) {
        for (int step = 0; step < 100; step++) {
          step();
        }
        cutOff -= 2;
      }
      conflictConclusions += conflicts.ledger().tightenings();
      proofConclusions += proofs.ledger().tightenings();
    }

    private boolean enterRoot() {
      wanted = sample.solutionsWithin(cutOff);
      levels.clear();
      inside.clear();
      inside.push(wanted);
      domain.backtrack(0);
      if (!propagate()) {
        return false;
      }
      domain.commit();
      return true;
    }

    private void step() {
      int side = random.nextInt(2 * Sample.INTEGERS);
      if (!domain.isFixed(Sides.column(side))) {
        decide(side, domain.bound(side) + 1);
        if (!propagate()) {
          failureConflicts += keep(analysis.ofFailure());
        } else if (!findProof()) {
          return;
        }
      } else if (levels.isEmpty() || random.nextInt(4) > 0) {
        return;
      }
      int level = random.nextInt(levels.size());
      domain.backtrack(levels.getInt(level));
      while (levels.size() > level) {
        levels.popInt();
        inside.pop();
      }
    }

    private void decide(int side, double bound) {
      levels.add(domain.trail().size());
      inside.push(inside.peek().stream().filter(x -> Sample.value(side, x) >= bound).toList());
      if (random.nextInt(4) == 0) {
        domain.assume(side, bound);
      } else {
        domain.decide(side, bound);
      }
    }

    private boolean propagate() {
      objective.setLimit(0, cutOff);
      proofs.lowerCutOff(cutOff);
      boolean feasible = domain.propagate();
      for (double[] point : inside.peek()) {
        assertTrue(feasible);
        for (int side = 0; side < 2 * Sample.COLUMNS; side++) {
          assertTrue(Sample.value(side, point) >= domain.bound(side) - 1e-9);
        }
      }
      return feasible;
    }

    private boolean findProof() {
      ProofSum sum = new ProofSum(domain);
      SparseMatrix rows = problem.rows();
      for (int attempt = 0; attempt < 3; attempt++) {
        if (random.nextBoolean()) {
          sum.start();
        } else {
          sum.start(problem.cost(), 0, cutOff);
        }
        for (int row = 0; row < problem.rowCount(); row++) {
          sum.add(
              (random.nextInt(7) - 3) / 3.0,
              rows.indices(),
              rows.values(),
              rows.starts()[row],
              rows.starts()[row + 1],
              problem.rowLower()[row],
              problem.rowUpper()[row]);
        }
        Proof proof = sum.finish(random.nextInt(2 * Sample.COLUMNS));
        if (proof != null) {
          assertValid(proof);
          proofs.add(proof);
          proofConflicts += keep(analysis.ofProof(proof));
          return true;
        }
      }
      return false;
    }

    private void assertValid(Proof proof) {
      for (double[] point : wanted) {
        double activity = 0;
        for (int term = 0; term < proof.length(); term++) {
          activity += proof.coefficients[term] * Sample.value(proof.sides[term], point);
        }
        assertTrue(activity <= proof.limit);
      }
    }

    private int keep(List<BoundList> found) {
      for (BoundList conflict : found) {
        for (double[] point : wanted) {
          boolean meetsAll = true;
          for (int k = 0; k < conflict.size(); k++) {
            assertTrue(domain.isInteger(Sides.column(conflict.side(k))));
            meetsAll &= Sample.value(conflict.side(k), point) >= conflict.bound(k);
          }
          assertFalse(meetsAll);
        }
        conflicts.add(conflict);
      }
      return found.size();
    }
  }
}
