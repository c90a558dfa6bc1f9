package org.parabb.presolve.reduce;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.parabb.conflict.Sides;
import org.parabb.conflict.clique.CliqueTable;
import org.parabb.conflict.clique.ImplicationStore;
import org.parabb.conflict.clique.Literals;
import org.parabb.conflict.clique.VariableBounds;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.presolve.Draft;
import org.parabb.presolve.Oracle;
import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.edit.Permissions;
import org.parabb.presolve.engine.Presolved;
import org.parabb.presolve.engine.Presolver;

class LearntImplicationsTest {
  private static final int SEEDS = Integer.getInteger("parabb.seeds", 300);

  @Test
  void everyFactHoldsAtTheFeasiblePointsOfTheReducedProblem() {
    int withFacts = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Draft draft = new Draft(seed, false);
      int[] binaries = draft.binaries(7);
      for (int column : draft.anyColumns(2)) {
        BinaryDrafts.variableBounds(draft, column, binaries);
      }
      for (int count = 0; count < 3; count++) {
        BinaryDrafts.clique(draft, draft.pick(2, binaries), false);
        draft.atLeast(draft.pick(4, draft.allColumns()), draft.coefficients(4, 3));
      }
      Presolved presolved = presolve(draft, seed % 2 == 0, name -> true);
      if (presolved.verdict() == Editor.Verdict.OPEN) {
        withFacts += presolved.implications().hasLearntFacts() ? 1 : 0;
        for (double[] point : Oracle.feasiblePoints(presolved.problem(), 200)) {
          assertHolds(presolved.implications(), point, "seed " + seed);
        }
      }
    }
    assertTrue(withFacts > SEEDS / 20, "only " + withFacts + " problems kept a fact");
  }

  @Test
  void aConflictThatTakesSeveralRowsIsKept() {
    Draft draft = new Draft(0, false);
    int[] x = draft.binaries(4);
    draft.row(-Draft.INF, 1, new int[] {x[0], x[1]}, 1, 1);
    draft.row(-Draft.INF, 1, new int[] {x[0], x[2]}, 1, 1);
    draft.row(1, Draft.INF, new int[] {x[1], x[2], x[3]}, 1, 1, 1);
    assertFalse(areInConflict(presolve(draft, false, name -> false), x[0], x[3]));
    assertTrue(areInConflict(presolve(draft, false, "probing"::equals), x[0], x[3]));
  }

  @Test
  void aBigMFallsToTheBoundThatItsBinaryImplies() {
    Draft draft = new Draft(0, false);
    int y = draft.column(0, 1, true);
    int z = draft.column(0, 1, true);
    int flow = draft.column(0, 100, false);
    int stock = draft.column(0, 100, false);
    draft.row(-Draft.INF, 0, new int[] {y, flow, stock}, -100, 1, -1);
    draft.row(-Draft.INF, 0, new int[] {y, z}, 1, -1);
    draft.row(-Draft.INF, 100, new int[] {z, flow}, 80, 1);
    Problem reduced = presolve(draft, false, "probing"::equals).problem();
    assertEquals(-20, reduced.rows().dot(0, new double[] {1, 0, 0, 0}));
  }

  @Test
  void theEdgesOfATriangleBecomeOneRow() {
    Draft draft = new Draft(0, false);
    int[] x = draft.binaries(3);
    for (int k = 0; k < 3; k++) {
      draft.row(-Draft.INF, 1, new int[] {x[k], x[(k + 1) % 3]}, 1, 1);
    }
    Problem reduced = presolve(draft, false, "clique-merging"::equals).problem();
    assertEquals(1, reduced.rowCount());
    assertEquals(3, reduced.nonzeroCount());
  }

  private static boolean areInConflict(Presolved presolved, int one, int zero) {
    return presolved.implications().cliques().haveCommonClique(Sides.lower(one), Sides.upper(zero));
  }

  private static Presolved presolve(Draft draft, boolean dual, Predicate<String> enabled) {
    Permissions permissions = new Permissions(false, dual, new BitSet());
    return new Presolver(draft.build(), permissions, enabled, 1, new WorkCounter()).finish();
  }

  private static void assertHolds(ImplicationStore store, double[] point, String where) {
    CliqueTable cliques = store.cliques();
    for (int clique = 0; clique < cliques.cliqueCount(); clique++) {
      double sum = 0;
      for (int member = cliques.start(clique); member < cliques.end(clique); member++) {
        sum += Literals.value(cliques.literals()[member], point);
      }
      assertTrue(sum <= 1 + 1e-6, where);
    }
    for (int k = 0; k < store.implications().size(); k++) {
      int side = store.implications().side(k);
      double value = Sides.signed(side, point[Sides.column(side)]);
      boolean applies = Literals.value(store.implications().literal(k), point) > 0.5;
      assertTrue(!applies || value >= store.implications().bound(k) - 1e-6, where);
    }
    VariableBounds bounds = store.variableBounds();
    for (int side = 0; side < 2 * point.length; side++) {
      for (int k = bounds.start(side); k < bounds.end(side); k++) {
        double gap = point[Sides.column(side)] - bounds.valueAt(k, point);
        assertTrue(Sides.signed(side, gap) >= -1e-6, where);
      }
    }
  }
}
