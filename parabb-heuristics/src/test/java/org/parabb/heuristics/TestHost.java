package org.parabb.heuristics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.Consumer;
import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.Domain;
import org.parabb.conflict.domain.HalfRows;
import org.parabb.conflict.domain.Propagator;
import org.parabb.conflict.domain.RowPropagator;
import org.parabb.heuristics.Heuristic.Outcome;
import org.parabb.heuristics.engine.HeuristicCall;
import org.parabb.heuristics.engine.HeuristicHost;
import org.parabb.heuristics.engine.Locks;
import org.parabb.heuristics.engine.RootSolution;
import org.parabb.heuristics.engine.SubMipHost;
import org.parabb.lp.simplex.LpSolution;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.lp.simplex.Scaling;
import org.parabb.lp.simplex.Simplex;
import org.parabb.model.core.FeasibilityCheck;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/** A node with a real domain and LP, and no tree around it. */
public final class TestHost implements HeuristicHost, SubMipHost {

  private static final double LEAST_IMPROVEMENT = 1e-4;
  private static final int MOST_PAUSES = 1_000_000;

  private final Problem problem;
  private final WorkCounter work = new WorkCounter();
  private final RandomStream random;
  private final HeuristicCall view;
  private final int[] integers;
  private final Domain domain;
  private final RowPropagator objectiveRow;
  private final Simplex simplex;

  private final double[] nodeValues;
  private double[] incumbent;
  private double cutOff = Double.POSITIVE_INFINITY;
  private boolean otherObjective;

  private boolean rejects;

  private int level;
  private int shortestTrail;
  private long subMipNodes = Long.MAX_VALUE;

  private TestHost(Problem problem, int seed) {
    this.problem = problem;
    random = new RandomStream(seed);

    IntArrayList columns = new IntArrayList();
    for (int column = 0; column < problem.columnCount(); column++) {
      if (problem.integer()[column]) {
        columns.add(column);
      }
    }
    integers = columns.toIntArray();
    domain = new Domain(problem, work);
    new RowPropagator(domain, HalfRows.ofRows(problem));
    objectiveRow = new RowPropagator(domain, HalfRows.ofObjective(problem));
    new TrailWatch();
    simplex = new Simplex(problem, Scaling.of(problem, work), work, seed);
    nodeValues = new double[problem.columnCount()];
    view = new HeuristicCall(problem, new Locks(problem), domain, random, this, this);
    view.setHasRelaxation(true);
  }

  /** Returns the solved root of a problem, with a very poor incumbent if asked. */
  public static TestHost at(Problem problem, int seed, boolean withIncumbent) {
    TestHost host = new TestHost(problem, seed);
    assertTrue(host.propagate());
    host.domain.commit();
    host.solveNode();
    LpSolution solution = host.simplex.solution();
    double[] reducedCosts = new double[problem.columnCount()];
    Arrays.setAll(reducedCosts, solution::reducedCost);
    host.view.setRoot(
        new RootSolution(
            host.nodeValues.clone(), reducedCosts, solution.bound(), host.simplex.basis()),
        host.middle());
    if (withIncumbent) {
      double[] negated = new double[problem.columnCount()];
      Arrays.setAll(negated, column -> -problem.cost()[column]);
      TestHost worst = new TestHost(problem.withObjective(negated, 0), seed);
      worst.solveToOptimality();
      assertTrue(host.submit(worst.incumbent, ""));
    }
    return host;
  }

  private void solveNode() {
    assertEquals(LpStatus.OPTIMAL, solveLp());
    System.arraycopy(lpValues(), 0, nodeValues, 0, nodeValues.length);
  }

  /** Makes an optimal solution the incumbent. */
  public void solveToOptimality() {
    SubMip search =
        new PlainBranchAndBound(this, problem, Long.MAX_VALUE, point -> submit(point, ""));
    SubMip.State state = SubMip.State.PAUSED;
    while (state == SubMip.State.PAUSED) {
      state = search.advance();
    }
  }

  /** Moves to a child of the root, and returns the size of its trail. */
  int branch() {
    int column = 0;
    while (domain.isFixed(column)) {
      column++;
    }
    domain.decide(Sides.lower(column), domain.lower(column) + 1);
    assertTrue(propagate());
    solveNode();
    shortestTrail = domain.trail().size();
    return shortestTrail;
  }

  /** Runs a call to its end, pausing it after every {@code slice} ticks. */
  public Outcome call(Heuristic heuristic, long slice) {
    view.open((IndexedHeuristic) heuristic, Long.MAX_VALUE);
    Outcome outcome;
    int slices = 0;
    do {
      assertTrue(slices++ < MOST_PAUSES, "the call makes no progress");
      work.grant(slice);
      outcome = view.runSlice(level, 0);
      level = view.level();
      assertTrue(outcome != Outcome.PAUSED || work.isExhausted());
    } while (!view.hasEnded());
    work.grant(Long.MAX_VALUE);
    view.close();
    return outcome;
  }

  /** Makes sub-MIPs give up after so many nodes. */
  public void limitSubMipNodes(long nodes) {
    subMipNodes = nodes;
  }

  /** Puts the global bound on a plateau. */
  public void restAt(double bound) {
    view.setPlateau(bound);
  }

  /** Makes every submission fail. */
  public void rejectSolutions() {
    rejects = true;
  }

  int shortestTrail() {
    return shortestTrail;
  }

  private final class TrailWatch extends Propagator {
    TrailWatch() {
      super(TestHost.this.domain);
    }

    @Override
    protected void propagate() {
      catchUp();
    }

    @Override
    protected boolean hasPendingWork() {
      return false;
    }

    @Override
    protected void catchUp() {
      seen = domain.trail().size();
    }

    @Override
    protected void backtrack(int size) {
      shortestTrail = Math.min(shortestTrail, size);
    }
  }

  @Override
  public boolean submit(double[] point, String finder) {
    double[] rounded = point.clone();
    for (int column : integers) {
      rounded[column] = Math.rint(rounded[column]) + 0.0;
    }
    if (rejects
        || problem.objective(rounded) >= cutOff
        || !FeasibilityCheck.holds(problem, rounded)) {
      return false;
    }
    incumbent = rounded;
    cutOff = problem.objective(rounded) - LEAST_IMPROVEMENT;

    return true;
  }

  @Override
  public boolean propagate() {
    objectiveRow.setLimit(0, cutOff);
    return domain.propagate();
  }

  @Override
  public LpStatus solveLp() {
    for (int column : domain.changedColumns()) {
      if (problem.integer()[column]) {
        simplex.setBounds(column, domain.lower(column), domain.upper(column));
      }
    }
    domain.clearChangedColumns();
    simplex.setCutOff(otherObjective ? Double.POSITIVE_INFINITY : cutOff);
    return simplex.solve(Integer.MAX_VALUE);
  }

  @Override
  public void setLpObjective(double[] cost) {
    otherObjective = cost != null;
    simplex.setObjective(otherObjective ? cost : problem.cost(), 0);
  }

  private double[] middle() {
    double[] middle = new double[problem.columnCount()];
    Arrays.setAll(
        middle,
        column ->
            domain.lower(column) + 0.7 * Math.min(1, domain.upper(column) - domain.lower(column)));
    return middle;
  }

  @Override
  public SubMip start(
      Problem neighbourhood, long nodeLimit, boolean hasRelaxation, Consumer<double[]> finds) {
    assertFalse(neighbourhood.hasCrossedBounds());
    return new PlainBranchAndBound(this, neighbourhood, Math.min(nodeLimit, subMipNodes), finds);
  }

  @Override
  public double plateauCutOff(double plateau) {
    return plateau + LEAST_IMPROVEMENT;
  }

  @Override
  public SubMip startOnPlateau(
      Problem neighbourhood, double plateau, boolean hasRelaxation, Consumer<double[]> finds) {
    return start(neighbourhood, Long.MAX_VALUE, hasRelaxation, finds);
  }

  @Override
  public int depth() {
    return 0;
  }

  @Override
  public double[] nodeValues() {
    return nodeValues;
  }

  @Override
  public void returnToNodeBasis() {
    simplex.abandonSolve();
  }

  @Override
  public double[] lpValues() {
    return simplex.solution().values();
  }

  @Override
  public double[] incumbent() {
    return incumbent;
  }

  @Override
  public double[] originalIncumbent() {
    return incumbent;
  }

  @Override
  public boolean submitForModel(double[] values, String finder) {
    return submit(values, finder);
  }

  @Override
  public double cutOff() {
    return cutOff;
  }

  @Override
  public double pseudocost(int side) {
    return Math.abs(problem.cost(Sides.column(side)));
  }

  public int level() {
    return level;
  }

  public void adjustLevel(int step) {
    level += step;
  }

  long nextRandom() {
    return random.nextLong();
  }

  int columnCount() {
    return problem.columnCount();
  }

  WorkCounter work() {
    return work;
  }
}
