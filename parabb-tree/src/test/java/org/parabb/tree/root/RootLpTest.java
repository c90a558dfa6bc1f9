package org.parabb.tree.root;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.parabb.cuts.engine.CutProgress;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.convert.Problems;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseRow;
import org.parabb.tree.Replicas;
import org.parabb.tree.replica.Replica;
import org.parabb.tree.root.RootLp.State;

/** The cut loop on {@code min z} with {@code z >= 2 OPTIMUM |x - 1/2|} and x binary. */
class RootLpTest {
  private static final double OPTIMUM = 1020;

  private final Replica replica = Replicas.of(problem());
  private final RootLp lp = new RootLp(replica, RootStart.of(List.of()), new CutProgress(100));

  @Test
  void aLoopThatTailedOffResumesBesideACloseIncumbent() {
    lp.advance();
    for (double bound : new double[] {1000, 1001, 1002, 1003}) {
      cutTo(bound);
    }
    assertEquals(State.FINISHED, lp.state());
    assertFalse(lp.resumeCuts());

    assertTrue(replica.incumbent().submit(new double[] {0, OPTIMUM + 10}, "test"));
    assertTrue(lp.resumeCuts());
    lp.advance();
    cutTo(1010);
    assertEquals(1010, lp.bound(), 1e-6);
  }

  @Test
  void aRacerThatIsClearlyAheadHandsOverItsCuts() {
    RootLp racer =
        new RootLp(Replicas.of(problem()), RootStart.of(List.of()), new CutProgress(100));
    racer.advance();
    racer.propose(List.of(cut(40, 1000), cut(-40, 1000)));
    racer.advance();
    lp.advance();
    assertEquals(0, lp.bound(), 1e-6);

    lp.overtakeWith(racer.solution());
    lp.advance();

    assertEquals(1000, lp.bound(), 1e-6);
  }

  private void cutTo(double bound) {
    assertEquals(State.SEPARATING, lp.state());
    double slope = 2 * (OPTIMUM - bound);
    lp.propose(List.of(cut(slope, bound), cut(-slope, bound)));
    lp.advance();
  }

  private static SparseRow cut(double slope, double bound) {
    return new SparseRow(
        new int[] {0, 1}, new double[] {slope, -1}, Double.NEGATIVE_INFINITY, slope / 2 - bound);
  }

  private static Problem problem() {
    ModelBuilder builder = Model.builder();
    int x = builder.addIntegerColumn("x", 0, 1);
    int z = builder.addColumn("z", 0, Double.POSITIVE_INFINITY);
    builder.setCost(z, 1);
    for (int sign = -1; sign <= 1; sign += 2) {
      int row = builder.addRow("side" + sign, Double.NEGATIVE_INFINITY, sign * OPTIMUM);
      builder.addCoefficient(row, x, 2 * sign * OPTIMUM);
      builder.addCoefficient(row, z, -1);
    }
    return Problems.minimising(builder.build());
  }
}
