package org.parabb.lp.cholesky;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.parabb.lp.Seeds;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

class NestedDissectionTest {
  @Test
  void aBisectionLeavesNoEdgeBetweenItsShores() {
    Seeds.forEach(
        40,
        random -> {
          int[][] graph = randomGraph(random);
          byte[] parts = bisect(graph, random).parts;
          for (int node = 0; node < graph.length; node++) {
            for (int other : graph[node]) {
              assertTrue(
                  parts[node] == parts[other]
                      || Math.max(parts[node], parts[other]) == VertexSeparator.SEPARATOR);
            }
          }
        });
  }

  @Test
  void aCubeIsSplitByAboutOnePlane() {
    VertexSeparator split = bisect(cube(16), new RandomStream(1));
    assertTrue(split.weightOf(VertexSeparator.SEPARATOR) <= 1.2 * 16 * 16);
    assertTrue(Math.min(split.weightOf(0), split.weightOf(1)) > 16 * 16 * 4);
  }

  @Test
  void aCubeIsCheaperToFactoriseThanByMinimumDegree() {
    WorkCounter work = new WorkCounter();
    Supernodes plain = Ordering.byMinimumDegree(cube(20), work).analyse();
    assertTrue(Ordering.isWorthDissecting(plain, work));
    assertTrue(
        Ordering.byDissection(plain, work).analyse().factorTicks() < 0.8 * plain.factorTicks());
  }

  @Test
  void anyGraphIsOrderedWholeAndPausesChangeNothing() {
    Seeds.forEach(
        40,
        random -> {
          int[][] graph = randomGraph(random);
          WorkCounter work = new WorkCounter();
          Supernodes plain = Ordering.byMinimumDegree(graph, work).analyse();
          int[] order = Ordering.byDissection(plain, work).analyse().order();
          assertArrayEquals(
              IntStream.range(0, graph.length).toArray(), Arrays.stream(order).sorted().toArray());
          Ordering pausing = Ordering.byDissection(plain, work);
          Supernodes paused = null;
          while (paused == null) {
            work.grant(1000);
            paused = pausing.analyse();
          }
          assertArrayEquals(order, paused.order());
        });
  }

  private static VertexSeparator bisect(int[][] graph, RandomStream random) {
    WorkCounter work = new WorkCounter();
    int[] nodes = IntStream.range(0, graph.length).toArray();
    Bisection bisection =
        new Bisection(
            WeightedGraph.induced(graph, nodes, new int[graph.length], work), random, work);
    VertexSeparator split = null;
    while (split == null) {
      split = bisection.step();
    }
    return split;
  }

  /** Draws a graph with anything from no edges to hubs and near cliques. */
  private static int[][] randomGraph(RandomStream random) {
    int size = 1 + random.nextInt(900);
    int hubs = 1 + random.nextInt(size);
    List<BitSet> edges = Stream.generate(BitSet::new).limit(size).toList();
    for (int edge = random.nextInt(size << random.nextInt(8)); edge > 0; edge--) {
      int first = random.nextInt(hubs);
      int second = random.nextInt(size);
      edges.get(first).set(second, first != second);
      edges.get(second).set(first, first != second);
    }
    return edges.stream().map(set -> set.stream().toArray()).toArray(int[][]::new);
  }

  /** Returns a grid in which each node is joined to the 26 around it. */
  private static int[][] cube(int side) {
    int[][] graph = new int[side * side * side][];
    for (int node = 0; node < graph.length; node++) {
      IntStream near = IntStream.of(node);
      for (int stride : new int[] {1, side, side * side}) {
        int place = node / stride % side;
        near =
            near.flatMap(
                from ->
                    IntStream.rangeClosed(place > 0 ? -1 : 0, place < side - 1 ? 1 : 0)
                        .map(step -> from + step * stride));
      }
      int centre = node;
      graph[node] = near.filter(other -> other != centre).toArray();
    }
    return graph;
  }
}
