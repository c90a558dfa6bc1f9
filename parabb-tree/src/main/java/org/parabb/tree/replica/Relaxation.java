package org.parabb.tree.replica;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.domain.Domain;
import org.parabb.cuts.engine.CutAges;
import org.parabb.lp.simplex.Basis;
import org.parabb.lp.simplex.Checkpoint;
import org.parabb.lp.simplex.LpSolution;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.lp.simplex.Rigour;
import org.parabb.lp.simplex.Scaling;
import org.parabb.lp.simplex.Simplex;
import org.parabb.model.core.Problem;

/**
 * A worker's LP, kept in step with its domain and its incumbent.
 *
 * <p>Local bounds of continuous columns stay out of the LP: they follow from its rows, and would
 * only make it more degenerate. Even their fixings would rob dual proofs of the binaries behind
 * them. Columns that an indicator bounds are the exception. The tableaus of the last few depths of
 * the dive are kept whole, so that backtracking, the most common move, needs no factorisation.
 */
public final class Relaxation {
  /** Checkpoints hold about this many variables in all, to stay within the processor's cache. */
  private static final int CHECKPOINT_VARIABLES = 40_000;

  private static final int FEWEST_CHECKPOINTS = 2;
  private static final int MOST_CHECKPOINTS = 32;

  /** A cut that has been slack at this many nodes in a row leaves the LP. */
  private static final int CUT_AGE_LIMIT = 20;

  /** Removing rows costs a pass over the matrix, so it waits for one in this many to be old. */
  private static final int ROWS_PER_OLD_CUT = 20;

  private record Lp(Simplex simplex, CutAges cutAges) {}

  private final Problem problem;
  private final Scaling scaling;
  private final long seed;
  private final Domain domain;
  private final Incumbent incumbent;
  private final Learning learning;

  private final BitSet switched;
  private final @Nullable Checkpoint[] checkpoints;
  private final @Nullable Basis[] checkpointBases;

  /** The basis that the tableau is at, as long as no solve has moved it. */
  private @Nullable Basis current;

  private @Nullable Lp lp;
  private boolean hasOtherObjective;
  private long savesSinceRelease;
  private long trialIterations;

  Relaxation(
      Problem problem,
      Scaling scaling,
      long seed,
      Domain domain,
      Incumbent incumbent,
      Learning learning) {
    this.problem = problem;

    switched = problem.indicators().columns();
    this.scaling = scaling;
    this.seed = seed;
    this.domain = domain;
    this.incumbent = incumbent;
    this.learning = learning;
    int affordable = CHECKPOINT_VARIABLES / (problem.columnCount() + problem.rowCount() + 1);
    int count = Math.max(FEWEST_CHECKPOINTS, Math.min(MOST_CHECKPOINTS, affordable));
    checkpoints = new Checkpoint[count];
    checkpointBases = new Basis[count];
  }

  /** Returns the LP itself. */
  public Simplex simplex() {
    return lp().simplex();
  }

  /** Returns the ages of its cuts. */
  public CutAges cutAges() {
    return lp().cutAges();
  }

  /** Returns whether anything has used the LP; a worker that needs none builds none. */
  public boolean isBuilt() {
    return lp != null;
  }

  /** Returns the simplex iterations so far. */
  public long iterations() {
    return isBuilt() ? simplex().iterations() + trialIterations : 0;
  }

  private Lp lp() {
    if (lp == null) {
      Simplex simplex = new Simplex(problem, scaling, domain.work(), seed);
      lp = new Lp(simplex, new CutAges(simplex));
    }
    return lp;
  }

  /** Drops old cuts if there are enough, before a move to a distant node. */
  public void tidy() {
    if (cutAges().removeOld(CUT_AGE_LIMIT, simplex().rowCount() / ROWS_PER_OLD_CUT)) {
      current = null;
    }
  }

  /** Gives the LP another objective, with no cut-off; null restores the problem's. */
  public void setObjective(double @Nullable [] cost) {
    if (cost != null || hasOtherObjective) {
      hasOtherObjective = cost != null;
      simplex()
          .setObjective(cost == null ? problem.cost() : cost, cost == null ? problem.offset() : 0);
      current = null;
    }
  }

  /** Returns the result of the last solve. */
  public LpSolution solution() {
    return simplex().solution();
  }

  /** Solves the LP over the current domain as a trial, or goes on with a paused solve. */
  public LpStatus solve(int iterationLimit) {
    simplex().setRigour(Rigour.TRIAL);
    return solve(iterationLimit, !hasOtherObjective);
  }

  /**
   * Likewise for a node with a known bound. Without a finite one the LP is solved to its end, since
   * a proof of the cut-off overlooks a ray whose slope is as small as rounding noise.
   */
  public LpStatus solveNode(int iterationLimit, double knownBound) {
    boolean isBounded = knownBound > Double.NEGATIVE_INFINITY;
    simplex().setRigour(isBounded ? Rigour.NODE : Rigour.FULL);
    return solve(iterationLimit, isBounded);
  }

  private LpStatus solve(int iterationLimit, boolean mayCutOff) {
    Simplex simplex = simplex();
    takeBounds();
    simplex.setCutOff(mayCutOff ? incumbent.cutOff() : Double.POSITIVE_INFINITY);
    current = null;
    LpStatus status = simplex.solve(iterationLimit);
    if (!hasOtherObjective) {
      learning.observeLp(status, simplex, incumbent.cutOff());
    }
    return status;
  }

  /** Gives the LP the bounds of the current domain. */
  public void takeBounds() {
    Simplex simplex = simplex();
    IntArrayList changed = domain.changedColumns();
    for (int k = 0; k < changed.size(); k++) {
      int column = changed.getInt(k);
      if (column < problem.columnCount()) {
        simplex.setBounds(column, lower(column), upper(column));
      }
    }
    domain.work().add(10L * changed.size());
    domain.clearChangedColumns();
  }

  /** Returns a further LP, which solves trials from this one's basis on any thread. */
  public TrialLp newTrialLp() {
    return new TrialLp(this, problem, scaling, domain, seed);
  }

  /** Counts the iterations of a trial on another LP, and learns from it in the current domain. */
  void observeTrial(LpStatus status, Simplex solved, long iterations) {
    trialIterations += iterations;
    learning.observeLp(status, solved, incumbent.cutOff());
  }

  /** Returns the LP over the current domain, without its cuts, for another method to solve. */
  public Problem asProblem() {
    double[] lower = new double[problem.columnCount()];
    double[] upper = new double[lower.length];
    Arrays.setAll(lower, this::lower);
    Arrays.setAll(upper, this::upper);
    return problem.withBounds(lower, upper);
  }

  private double lower(int column) {
    return followsDomain(column) ? domain.lower(column) : problem.lower()[column];
  }

  private double upper(int column) {
    return followsDomain(column) ? domain.upper(column) : problem.upper()[column];
  }

  boolean followsDomain(int column) {
    return domain.isInteger(column) || switched.get(column);
  }

  /** Saves the optimal tableau of a node at some depth, and returns its basis. */
  public Basis remember(int depth) {
    int slot = depth % checkpoints.length;
    Basis basis = simplex().basis();
    if (checkpoints[slot] == null) {
      checkpoints[slot] = new Checkpoint();
    }
    simplex().save(checkpoints[slot]);
    checkpointBases[slot] = basis;
    savesSinceRelease++;
    current = basis;
    return basis;
  }

  /** Starts the next solve from a basis that any worker remembered at {@code depth}. */
  public void returnTo(Basis basis, int depth) {
    simplex().abandonSolve();
    if (basis.equals(current)) {
      return;
    }
    int slot = Math.floorMod(depth, checkpoints.length);
    if (!basis.equals(checkpointBases[slot]) || !simplex().restore(checkpoints[slot])) {
      simplex().setBasis(basis);
    }
    current = basis;
  }

  /**
   * Frees the checkpoints, unless so few were saved since the last time that losing them would be
   * felt.
   */
  public void releaseCheckpoints() {
    if (savesSinceRelease >= MOST_CHECKPOINTS) {
      savesSinceRelease = 0;
      Arrays.fill(checkpoints, null);
      Arrays.fill(checkpointBases, null);
      simplex().forgetCheckpoints();
    }
  }
}
