package org.parabb.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.parabb.model.Constraint;
import org.parabb.model.Expression;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.Point;
import org.parabb.model.Variable;
import org.parabb.model.numerics.RandomStream;

/** A symmetric travelling salesman problem on random points, with no subtour constraints. */
final class Tour {
  private final int cities;
  private final double[][] distance;
  private final Variable[][] edge;
  final Model model;

  Tour(long seed, int cities) {
    this.cities = cities;
    RandomStream random = new RandomStream(seed);
    double[] x = DoubleStream.generate(random::nextDouble).limit(cities).toArray();
    double[] y = DoubleStream.generate(random::nextDouble).limit(cities).toArray();
    distance = new double[cities][cities];
    edge = new Variable[cities][cities];
    ModelBuilder builder = Model.builder();
    for (int from = 0; from < cities; from++) {
      for (int to = 0; to < from; to++) {
        distance[from][to] = Math.rint(1000 * StrictMath.hypot(x[from] - x[to], y[from] - y[to]));
        distance[to][from] = distance[from][to];
        edge[from][to] = builder.addBinary("e" + from + "_" + to);
        edge[to][from] = edge[from][to];
        builder.setCost(edge[from][to].index(), distance[from][to]);
      }
    }
    for (Variable[] around : edge) {
      builder.addConstraint(
          Expression.sum(Stream.of(around).filter(Objects::nonNull).toList()).equalTo(2));
    }
    model = builder.build();
  }

  /** Returns a subtour constraint for each component of a point's support, if there are several. */
  List<Constraint> subtours(Point point) {
    List<Constraint> constraints = new ArrayList<>();
    boolean[] seen = new boolean[cities];
    for (int first = 0; first < cities; first++) {
      if (!seen[first]) {
        constraints.add(inside(componentOf(first, point, seen)));
      }
    }
    return constraints.size() > 1 ? constraints : List.of();
  }

  private List<Integer> componentOf(int first, Point point, boolean[] seen) {
    List<Integer> component = new ArrayList<>(List.of(first));
    seen[first] = true;
    for (int next = 0; next < component.size(); next++) {
      for (int to = 0; to < cities; to++) {
        if (!seen[to] && point.value(edge[component.get(next)][to]) > 1e-6) {
          seen[to] = true;
          component.add(to);
        }
      }
    }
    return component;
  }

  private Constraint inside(List<Integer> component) {
    List<Variable> edges = new ArrayList<>();
    for (int from : component) {
      component.stream().filter(to -> to < from).forEach(to -> edges.add(edge[from][to]));
    }
    return Expression.sum(edges).atMost(component.size() - 1);
  }

  /** Returns the length of the shortest tour, by Held and Karp's recursion. */
  double optimum() {
    double[][] best = new double[1 << cities][cities];
    for (int set = 1; set < best.length; set += 2) {
      for (int last = 0; last < cities; last++) {
        best[set][last] = set == 1 && last == 0 ? 0 : Double.POSITIVE_INFINITY;
        for (int before = 0; before < cities && last > 0 && (set >> last & 1) == 1; before++) {
          best[set][last] =
              Math.min(best[set][last], best[set ^ 1 << last][before] + distance[before][last]);
        }
      }
    }
    return IntStream.range(1, cities)
        .mapToDouble(last -> best[best.length - 1][last] + distance[last][0])
        .min()
        .orElseThrow();
  }
}
