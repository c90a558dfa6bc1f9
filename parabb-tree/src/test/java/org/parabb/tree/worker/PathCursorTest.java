package org.parabb.tree.worker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.parabb.conflict.Sides;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.convert.Problems;
import org.parabb.model.core.Problem;
import org.parabb.model.numerics.RandomStream;
import org.parabb.tree.Replicas;
import org.parabb.tree.node.Path;
import org.parabb.tree.replica.Replica;

/** Jumps about a deep tree over pairs of binaries, in each of which exactly one is set. */
class PathCursorTest {
  private static final int PAIRS = 60;
  private static final int NODES = 300;
  private static final int MOVES = 1000;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aNodeHasTheSameBoundsFromWhereverItIsReached(long seed) {
    RandomStream random = new RandomStream(seed);
    List<Path> paths = grow(random);
    Replica replica = Replicas.of(pairs());
    PathCursor cursor =
        new PathCursor(
            replica.domain(), replica.incumbent(), replica.audit(), replica.propagator());
    int distantNodes = 0;
    for (int move = 0; move < MOVES; move++) {
      Path target = paths.get(random.nextInt(paths.size()));
      boolean[] isSet = setColumns(target);
      boolean isFeasible = true;
      for (int column = 0; column < isSet.length; column++) {
        isFeasible &= !(isSet[column] && isSet[column ^ 1]);
      }
      assertEquals(isFeasible, cursor.moveTo(target));
      for (int column = 0; isFeasible && column < isSet.length; column++) {
        assertEquals(isSet[column] ? 1 : 0, replica.domain().lower(column), 0);
        assertEquals(isSet[column ^ 1] ? 0 : 1, replica.domain().upper(column), 0);
      }
      distantNodes += isFeasible && target.length() > 10 ? 1 : 0;
    }
    assertTrue(distantNodes > 0);
  }

  /** Each node sets one more binary than a recent node, and some contradict an ancestor. */
  private static List<Path> grow(RandomStream random) {
    List<Path> paths = new ArrayList<>(List.of(Path.ROOT));
    while (paths.size() < NODES) {
      Path parent = paths.get(Math.max(0, paths.size() - 1 - random.nextInt(20)));
      paths.add(parent.thenDecide(Sides.lower(random.nextInt(2 * PAIRS)), 1));
    }
    return paths;
  }

  private static boolean[] setColumns(Path path) {
    boolean[] isSet = new boolean[2 * PAIRS];
    for (Path step = path; step.length() > 0; step = step.parent()) {
      isSet[Sides.column(step.side())] = true;
    }
    return isSet;
  }

  private static Problem pairs() {
    ModelBuilder builder = Model.builder();
    builder.addBinaries("x", 2 * PAIRS);
    for (int pair = 0; pair < PAIRS; pair++) {
      int row = builder.addRow("pair" + pair, 1, 1);
      builder.addCoefficient(row, 2 * pair, 1);
      builder.addCoefficient(row, 2 * pair + 1, 1);
    }
    return Problems.minimising(builder.build());
  }
}
