package org.parabb.tree.lns;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import org.parabb.model.core.Problem;
import org.parabb.model.numerics.Tolerances;

/**
 * The ways to choose a neighbourhood. Most rank the integer columns, and a share of the first stays
 * free while the rest are fixed at the centre.
 */
public enum NeighbourhoodRule {
  /** Frees where the LP's solution is fractional, and fixes the rest at it (Berthold, 2014). */
  RENS {
    @Override
    boolean applies(Surroundings at) {
      return at.hasWideGap();
    }

    @Override
    Problem neighbourhood(Surroundings at, double size) {
      Surroundings atLp = at.centredOnLp();
      return fixBeyond(
          atLp, byDisagreement(atLp, Arrays.stream(atLp.centre()).map(Math::rint).toArray()), size);
    }
  },

  /** Frees where the LP's solution and the centre differ (Danna, Rothberg and Le Pape, 2005). */
  RINS {
    @Override
    boolean applies(Surroundings at) {
      return at.hasSolution() && at.lpValues() != null;
    }

    @Override
    int[] order(Surroundings at) {
      return byDisagreement(at, Objects.requireNonNull(at.lpValues()));
    }
  },

  /** Frees where another solution and the centre differ (Rothberg, 2007). */
  CROSSOVER {
    @Override
    boolean applies(Surroundings at) {
      return at.hasSolution() && !at.others().isEmpty();
    }

    @Override
    int[] order(Surroundings at) {
      return byDisagreement(at, at.others().get(at.random().nextInt(at.others().size())));
    }
  },

  /** Frees columns at random. */
  MUTATION,

  /** Frees the columns of random rows. */
  ROWS {
    @Override
    int[] order(Surroundings at) {
      return ConstraintGraph.byRandomRows(at);
    }
  },

  /** Frees what is near one column in the constraint graph. */
  GRAPH {
    @Override
    int[] order(Surroundings at) {
      return ConstraintGraph.grownFrom(at, at.integers()[0]);
    }
  },

  /** Frees a run of columns, since a model's order often follows its periods or its places. */
  WINDOW {
    @Override
    int[] order(Surroundings at) {
      double[] rank = new double[at.centre().length];
      Arrays.setAll(rank, column -> Math.abs(column - at.integers()[0]));
      return at.integersBy(rank);
    }
  },

  /** Frees what is near a column that costs more than it does in the LP's solution. */
  COSTLY {
    @Override
    int[] order(Surroundings at) {
      return ConstraintGraph.grownFrom(at, at.costlyColumn());
    }
  },

  /** Undoes random choices of the centre, and leaves open all that it has not chosen. */
  RELEASE {
    @Override
    Problem neighbourhood(Surroundings at, double size) {
      return fixBeyond(at, at.chosen(at.integers()), size);
    }
  },

  /** Likewise for the choices near a costly column. */
  RELEASE_NEAR {
    @Override
    Problem neighbourhood(Surroundings at, double size) {
      return fixBeyond(at, at.chosen(COSTLY.order(at)), size);
    }
  },

  /** Bounds the {@link Distance} from the centre. */
  LOCAL_BRANCHING {
    @Override
    Problem neighbourhood(Surroundings at, double size) {
      return Distance.localBranching(at, size);
    }
  },

  /** Minimises the {@link Distance} from the centre, below a cut-off. */
  PROXIMITY {
    @Override
    boolean applies(Surroundings at) {
      return RINS.applies(at);
    }

    @Override
    Problem neighbourhood(Surroundings at, double size) {
      return Distance.proximity(at, size);
    }
  };

  private static final double FIRST_REWARD_WITH_LP = 4;

  boolean applies(Surroundings at) {
    return at.hasSolution();
  }

  /**
   * Returns its reward before any call; the LP's solution can lead away from a poor centre in one
   * step.
   */
  double firstReward() {
    return this == RENS || this == RINS ? FIRST_REWARD_WITH_LP : 1;
  }

  int[] order(Surroundings at) {
    return at.integers();
  }

  /** Returns whether its sub-MIP has the problem's objective. If not, any solution will do. */
  boolean keepsObjective() {
    return this != PROXIMITY;
  }

  /** Returns the name under which its solutions are logged, and that switches it off. */
  String label() {
    return "lns-" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * Returns the sub-MIP of a size between zero and one: the share of the integers that stay free.
   */
  Problem neighbourhood(Surroundings at, double size) {
    return fixBeyond(at, order(at), size);
  }

  private static Problem fixBeyond(Surroundings at, int[] order, double size) {
    Problem problem = at.problem();
    double[] lower = problem.lower().clone();
    double[] upper = problem.upper().clone();
    for (int place = (int) Math.ceil(size * order.length); place < order.length; place++) {
      int column = order[place];
      lower[column] =
          Math.max(lower[column], Math.min(upper[column], Math.rint(at.centre()[column]))) + 0.0;
      upper[column] = lower[column];
    }
    at.work().add(10L * lower.length);
    return problem.withBounds(lower, upper);
  }

  /** The differences are blurred, so that calls on the same two points vary. */
  private static int[] byDisagreement(Surroundings at, double[] other) {
    double[] rank = new double[other.length];
    for (int column : at.integers()) {
      double difference = Math.min(1, Math.abs(other[column] - at.centre()[column]));
      rank[column] =
          difference > Tolerances.INTEGRALITY ? -difference - at.random().nextDouble() : 0;
    }
    return at.integersBy(rank);
  }
}
