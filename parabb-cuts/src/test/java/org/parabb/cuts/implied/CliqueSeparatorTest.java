package org.parabb.cuts.implied;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.parabb.cuts.engine.RandomProblem.INFINITY;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.parabb.cuts.IndexedSeparator;
import org.parabb.cuts.engine.RandomProblem;
import org.parabb.cuts.engine.SeparatorContract;
import org.parabb.model.core.SparseRow;
import org.parabb.model.numerics.RandomStream;

class CliqueSeparatorTest extends SeparatorContract {
  @Override
  protected IndexedSeparator separator() {
    return new CliqueSeparator();
  }

  @Test
  void extendsAViolatedTriangleByALiteralAtZero() {
    RandomProblem problem = new RandomProblem(4, new RandomStream(0));
    for (int column = 0; column < 4; column++) {
      problem.column(column, column < 3 ? -1 : 1, 0, 1, true);
      for (int other = 0; other < column; other++) {
        double[] edge = new double[4];
        edge[column] = 1;
        edge[other] = 1;
        problem.row(-INFINITY, edge, 1);
      }
    }
    SparseRow all = new SparseRow(new int[] {0, 1, 2, 3}, new double[] {1, 1, 1, 1}, -INFINITY, 1);
    assertEquals(List.of(all), rootCuts(problem.build()));
  }

  @Test
  void findsEveryTriangleOfAGraphThatSpansManyWords() {
    int triangles = 50;
    RandomProblem problem = new RandomProblem(3 * triangles, new RandomStream(0));
    for (int column = 0; column < 3 * triangles; column++) {
      problem.column(column, -1, 0, 1, true);
      double[] edge = new double[3 * triangles];
      edge[column] = 1;
      edge[(column + triangles) % edge.length] = 1;
      problem.row(-INFINITY, edge, 1);
    }
    List<SparseRow> cuts = rootCuts(problem.build());
    assertEquals(triangles, cuts.stream().distinct().count());
    for (SparseRow cut : cuts) {
      assertEquals(3, cut.length());
      assertTrue(Arrays.stream(cut.indices()).allMatch(j -> j % triangles == cut.indices()[0]));
    }
  }
}
