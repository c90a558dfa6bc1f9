package org.parabb.tree.repair;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.Domain;
import org.parabb.heuristics.engine.Locks;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.numerics.RandomStream;
import org.parabb.tree.replica.NodePropagator;
import org.parabb.tree.replica.Replica;

/**
 * The first phase of fix-propagate-repair (Salvagnin, Roberti and Fischetti, 2024). It fixes the
 * integers one by one and propagates. Where both ways fail it does not backtrack but leaves the
 * column open, so it always reaches a point in about one pass, and that violates few rows.
 *
 * <p>Successive dives go through all pairs of an {@link Order} and a {@link Preference}.
 */
final class FixingDive {
  /** Which column is next. */
  enum Order {
    /** As in the model, which often follows time or cause. */
    FORWARD,
    /** The most locked first. */
    LOCKS,
    /** Row by row in a random order of the equations, which settles one assignment at a time. */
    EQUATIONS,
    RANDOM
  }

  /** Which value it tries first. */
  enum Preference {
    /** The LP's, rounded at random; with no LP solution, a random bound. */
    RELAXATION,
    /** The bound that fewer rows lock. */
    LOOSE,
    UP,
    CHEAP,
    COSTLY
  }

  private final Problem problem;
  private final Locks locks;
  private final Domain domain;
  private final NodePropagator propagator;
  private final RandomStream random;
  private final double[] point;
  private int[] order = new int[0];
  private int next;
  private int dives;

  FixingDive(Replica replica) {
    problem = replica.problem();
    locks = replica.shared().locks();
    domain = replica.domain();
    propagator = replica.propagator();
    random = replica.random();
    point = new double[problem.columnCount()];
    dives = random.nextInt(Order.values().length * Preference.values().length);
  }

  /** Begins a dive from a domain that holds no decision. */
  void begin(double @Nullable [] lpValues) {
    dives++;
    Preference preference = Preference.values()[dives % Preference.values().length];
    for (int column = 0; column < point.length; column++) {
      double guide = lpValues == null ? 0 : lpValues[column];
      point[column] = problem.isInteger(column) ? preferred(column, preference, lpValues) : guide;
    }
    order = ordered(Order.values()[dives % Order.values().length]);
    next = 0;
    domain.work().add(80L * point.length);
  }

  /** Goes on until the budget ends, and returns the point once every column has had its turn. */
  double @Nullable [] advance() {
    for (; next < order.length; next++) {
      if (domain.work().isExhausted()) {
        return null;
      }
      settle(order[next]);
    }
    for (int column = 0; column < point.length; column++) {
      point[column] = clamped(column);
    }
    domain.backtrack(0);
    return point;
  }

  private void settle(int column) {
    double value = clamped(column);
    domain.work().add(10);
    if (domain.isFixed(column) || tryFixing(column, value)) {
      return;
    }
    double other = value < domain.upper(column) ? value + 1 : value - 1;
    tryFixing(column, other);
  }

  private boolean tryFixing(int column, double value) {
    int size = domain.trail().size();
    domain.decide(Sides.lower(column), value);
    domain.decide(Sides.upper(column), -value);
    boolean holds = propagator.propagate();
    if (!holds) {
      domain.backtrack(size);
    }
    return holds;
  }

  private double clamped(int column) {
    return Math.max(domain.lower(column), Math.min(domain.upper(column), point[column]));
  }

  private double preferred(int column, Preference preference, double @Nullable [] lpValues) {
    if (preference == Preference.RELAXATION && lpValues != null) {
      return Math.floor(lpValues[column] + random.nextDouble());
    }
    double leaning =
        switch (preference) {
          case RELAXATION -> 0;
          case LOOSE -> locks.down(column) - locks.up(column);
          case UP -> 1;
          case CHEAP -> -problem.cost(column);
          case COSTLY -> problem.cost(column);
        };
    boolean up = leaning == 0 ? random.nextBoolean() : leaning > 0;
    double bound = up ? domain.upper(column) : domain.lower(column);
    return Double.isFinite(bound) ? bound : 0;
  }

  private int[] ordered(Order rule) {
    int[] columns = IntStream.range(0, point.length).filter(problem::isInteger).toArray();
    if (rule != Order.FORWARD) {
      random.shuffle(columns, columns.length);
    }
    if (rule == Order.LOCKS) {
      IntArrays.mergeSort(columns, (first, second) -> lockCount(second) - lockCount(first));
    } else if (rule == Order.EQUATIONS) {
      int[] rank = equationRanks();
      IntArrays.mergeSort(columns, (first, second) -> rank[second] - rank[first]);
    }
    return columns;
  }

  private int lockCount(int column) {
    return locks.up(column) + locks.down(column);
  }

  /** Gives each column the highest of random ranks of its equations, or zero. */
  private int[] equationRanks() {
    SparseMatrix rows = problem.rows();
    int[] equations =
        IntStream.range(0, problem.rowCount())
            .filter(row -> problem.rowLower(row) == problem.rowUpper(row))
            .toArray();
    random.shuffle(equations, equations.length);
    int[] rank = new int[point.length];
    for (int place = 0; place < equations.length; place++) {
      for (int entry = rows.start(equations[place]); entry < rows.end(equations[place]); entry++) {
        rank[rows.index(entry)] = place + 1;
      }
    }
    domain.work().add(3L * problem.nonzeroCount());
    return rank;
  }
}
