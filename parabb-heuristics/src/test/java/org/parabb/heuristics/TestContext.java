package org.parabb.heuristics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Optional;
import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.Domain;
import org.parabb.conflict.domain.HalfRows;
import org.parabb.conflict.domain.Propagator;
import org.parabb.conflict.domain.RowPropagator;
import org.parabb.heuristics.Heuristic.Outcome;
import org.parabb.heuristics.engine.Locks;
import org.parabb.heuristics.engine.RootSolution;
import org.parabb.heuristics.engine.SearchContext;
import org.parabb.heuristics.engine.SubMip;
import org.parabb.lp.simplex.LpSolution;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.lp.simplex.Scaling;
import org.parabb.lp.simplex.Simplex;
import org.parabb.model.Model;
import org.parabb.model.Point;
import org.parabb.model.core.FeasibilityCheck;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/** A node with a real domain and LP, and no tree around it. */
public final class TestContext implements SearchContext {
  private static final String MODEL_SPACE_ONLY =
      "a built-in heuristic works on the problem, not the model";

  private static final double LEAST_IMPROVEMENT = 1e-4;
  private static final int MOST_PAUSES = 1_000_000;

  private final Problem problem;
  private final WorkCounter work = new WorkCounter();
  private final RandomStream random;
  private final Locks locks;
  private final int[] integers;
  private final Domain domain;
  private final RowPropagator objectiveRow;
  private final Simplex simplex;
  private RootSolution root;
  private double[] nodeValues;
  private double[] incumbent;
  private double cutOff = Double.POSITIVE_INFINITY;
  private boolean otherObjective;
  private boolean improved;
  private boolean rejects;
  private double plateauCutOff = Double.POSITIVE_INFINITY;
  private int level;
  private int shortestTrail;
  private long subMipNodes = Long.MAX_VALUE;

  private TestContext(Problem problem, int seed) {
    this.problem = problem;
    random = new RandomStream(seed);
    locks = new Locks(problem);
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
  }

  /** Returns the solved root of a problem, with a very poor incumbent if asked. */
  public static TestContext at(Problem problem, int seed, boolean withIncumbent) {
    TestContext context = new TestContext(problem, seed);
    assertTrue(context.propagate());
    context.domain.commit();
    context.solveNode();
    LpSolution solution = context.lpSolution();
    double[] reducedCosts = new double[problem.columnCount()];
    Arrays.setAll(reducedCosts, solution::reducedCost);
    context.root =
        new RootSolution(
            context.nodeValues, reducedCosts, solution.bound(), context.simplex.basis());
    if (withIncumbent) {
      double[] negated = new double[problem.columnCount()];
      Arrays.setAll(negated, column -> -problem.cost()[column]);
      TestContext worst = new TestContext(problem.withObjective(negated, 0), seed);
      worst.solveToOptimality();
      assertTrue(context.submit(worst.incumbent));
    }
    return context;
  }

  private void solveNode() {
    assertEquals(LpStatus.OPTIMAL, solveLp());
    nodeValues = lpSolution().values().clone();
  }

  /** Makes an optimal solution the incumbent. */
  public void solveToOptimality() {
    SubMip search = new PlainBranchAndBound(this, problem, Long.MAX_VALUE);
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
    int trailSize = domain.trail().size();
    improved = false;
    work.grant(slice);
    Outcome outcome = heuristic.run(this);
    for (int pauses = 0; outcome == Outcome.PAUSED; pauses++) {
      assertTrue(pauses < MOST_PAUSES, "the call makes no progress");
      assertTrue(shouldPause());
      work.grant(slice);
      outcome = heuristic.resume(this);
    }
    work.grant(Long.MAX_VALUE);
    domain.backtrack(Math.min(trailSize, domain.trail().size()));
    setLpObjective(null);
    return outcome;
  }

  /** Makes sub-MIPs give up after so many nodes. */
  public void limitSubMipNodes(long nodes) {
    subMipNodes = nodes;
  }

  /** Puts the global bound on a plateau. */
  public void restAt(double bound) {
    plateauCutOff = bound + LEAST_IMPROVEMENT;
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
      super(TestContext.this.domain);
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
  public boolean submit(double[] point) {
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
    improved = true;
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
        simplex.setBounds(column, lower(column), upper(column));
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

  @Override
  public double[] analyticCentre() {
    double[] middle = new double[columnCount()];
    Arrays.setAll(
        middle, column -> lower(column) + 0.7 * Math.min(1, upper(column) - lower(column)));
    return middle;
  }

  @Override
  public SubMip startSubMip(double[] lower, double[] upper, long nodeLimit) {
    for (int column = 0; column < lower.length; column++) {
      assertTrue(lower[column] <= upper[column]);
    }
    return new PlainBranchAndBound(
        this, problem.withBounds(lower, upper), Math.min(nodeLimit, subMipNodes));
  }

  @Override
  public Model model() {
    throw new UnsupportedOperationException(MODEL_SPACE_ONLY);
  }

  @Override
  public Point relaxation() {
    throw new UnsupportedOperationException(MODEL_SPACE_ONLY);
  }

  @Override
  public Optional<Point> bestSolution() {
    throw new UnsupportedOperationException(MODEL_SPACE_ONLY);
  }

  @Override
  public boolean submit(Point point) {
    throw new UnsupportedOperationException(MODEL_SPACE_ONLY);
  }

  @Override
  public long nextRandom() {
    return random.nextLong();
  }

  @Override
  public void addWork(long ticks) {
    work.add(ticks);
  }

  @Override
  public boolean shouldPause() {
    return work.isExhausted();
  }

  @Override
  public Problem problem() {
    return problem;
  }

  @Override
  public Locks locks() {
    return locks;
  }

  @Override
  public int[] integerColumns() {
    return integers;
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
  public RootSolution root() {
    return root;
  }

  @Override
  public double[] incumbent() {
    return incumbent;
  }

  @Override
  public double cutOff() {
    return cutOff;
  }

  @Override
  public double pseudocost(int side) {
    return Math.abs(problem.cost()[Sides.column(side)]);
  }

  @Override
  public Domain domain() {
    return domain;
  }

  @Override
  public LpSolution lpSolution() {
    return simplex.solution();
  }

  @Override
  public boolean allowsSubMip() {
    return true;
  }

  @Override
  public double plateauCutOff() {
    return plateauCutOff;
  }

  @Override
  public SubMip startSubMipOnPlateau(double[] lower, double[] upper) {
    return startSubMip(lower, upper, Long.MAX_VALUE);
  }

  @Override
  public boolean hasImproved() {
    return improved;
  }

  @Override
  public int level() {
    return level;
  }

  @Override
  public void adjustLevel(int step) {
    level += step;
  }

  @Override
  public long allowance() {
    return Long.MAX_VALUE;
  }

  @Override
  public RandomStream random() {
    return random;
  }

  @Override
  public WorkCounter work() {
    return work;
  }
}
