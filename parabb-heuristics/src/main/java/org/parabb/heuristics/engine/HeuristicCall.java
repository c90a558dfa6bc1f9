package org.parabb.heuristics.engine;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.domain.Domain;
import org.parabb.heuristics.DiveStatus;
import org.parabb.heuristics.Heuristic.Outcome;
import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.IndexedHeuristic;
import org.parabb.heuristics.RootOptimum;
import org.parabb.heuristics.SubMip;
import org.parabb.heuristics.VectorView;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.extension.CheckedWork;
import org.parabb.model.numerics.RandomStream;
import org.parabb.model.numerics.Tolerances;
import org.parabb.model.view.ProblemView;
import org.parabb.model.view.Work;

/**
 * The calls of heuristics on one domain, one at a time, and their view. A call is opened, run in
 * slices until it {@link #hasEnded}, and closed, which returns the domain and the LP's objective to
 * the node.
 */
public final class HeuristicCall implements HeuristicView {
  private final Problem problem;
  private final Locks locks;
  private final Domain domain;
  private final RandomStream random;
  private final HeuristicHost host;
  private final @Nullable SubMipHost subMips;
  private final WorkCounter work;
  private final CheckedWork checkedWork;
  private final int[] integerColumns;
  private final VectorView nodeValues;
  private @Nullable VectorView lpValues;

  private boolean hasRelaxation;
  private double plateau = Double.POSITIVE_INFINITY;
  private @Nullable RootOptimum root;
  private @Nullable VectorView analyticCentre;

  /** The array that {@link #solutions} shows, so that asking again allocates nothing. */
  private double @Nullable [] shownIncumbent;

  private List<VectorView> solutions = List.of();

  private @Nullable CallProgress progress;

  /** Creates the view of a domain, whose counter it charges. */
  public HeuristicCall(
      Problem problem,
      Locks locks,
      Domain domain,
      RandomStream random,
      HeuristicHost host,
      @Nullable SubMipHost subMips) {
    this.problem = problem;
    this.locks = locks;
    this.domain = domain;
    this.random = random;
    this.host = host;
    this.subMips = subMips;
    work = domain.work();
    checkedWork = new CheckedWork(work);
    integerColumns = IntStream.range(0, problem.columnCount()).filter(problem::isInteger).toArray();
    nodeValues = VectorView.of(host.nodeValues());
  }

  /** Says whether the node's LP is solved, which it is not while the root waits for its first. */
  public void setHasRelaxation(boolean isSolved) {
    hasRelaxation = isSolved;
  }

  /** Takes note of the global bound if it has stood still for long, or else of infinity. */
  public void setPlateau(double bound) {
    plateau = bound;
  }

  /** Takes note of what the root has found out. */
  public void setRoot(@Nullable RootSolution solution, double @Nullable [] centre) {
    root =
        solution == null
            ? null
            : new RootOptimum(
                VectorView.of(solution.values()),
                VectorView.of(solution.reducedCosts()),
                solution.bound());
    analyticCentre = centre == null ? null : VectorView.of(centre);
  }

  /** Opens a call that may spend {@code allowance} ticks in all. */
  public void open(IndexedHeuristic heuristic, long allowance) {
    progress = new CallProgress(heuristic, changeCount(), allowance, work);
  }

  /**
   * Runs the open call until it ends, or its allowance or the counter's budget does.
   *
   * @param level the heuristic's level by now
   * @param overhead the ticks that the caller spends on a slice, which count as the call's
   */
  public Outcome runSlice(int level, long overhead) {
    progress().level = level;
    return progress().runSlice(this, overhead);
  }

  /** Returns whether the open call is not to be resumed after its last slice. */
  public boolean hasEnded() {
    return progress().hasEnded();
  }

  /** Undoes what the call did to the domain and the objective. */
  public void close() {
    domain.backtrack(progress().firstChange);
    host.setLpObjective(null);
    progress = null;
  }

  private CallProgress progress() {
    if (progress == null) {
      throw new IllegalStateException("a heuristic's view is valid only during its call");
    }
    return progress;
  }

  @Override
  public ProblemView problem() {
    return problem;
  }

  @Override
  public int depth() {
    return hasRelaxation ? host.depth() : 0;
  }

  @Override
  public double globalLower(int column) {
    return domain.globalLower(checked(column));
  }

  @Override
  public double globalUpper(int column) {
    return domain.globalUpper(checked(column));
  }

  @Override
  public double localLower(int column) {
    return domain.lower(checked(column));
  }

  @Override
  public double localUpper(int column) {
    return domain.upper(checked(column));
  }

  private int checked(int column) {
    return Objects.checkIndex(column, domain.columnCount());
  }

  @Override
  public double value(int column) {
    return nodeValues().get(column);
  }

  @Override
  public RandomStream random() {
    return random;
  }

  @Override
  public Work work() {
    return checkedWork;
  }

  @Override
  public int integerCount() {
    return integerColumns.length;
  }

  @Override
  public int integerColumn(int place) {
    return integerColumns[place];
  }

  @Override
  public int upLocks(int column) {
    return locks.up(column);
  }

  @Override
  public int downLocks(int column) {
    return locks.down(column);
  }

  @Override
  public double pseudocost(int side) {
    return host.pseudocost(side);
  }

  @Override
  public VectorView nodeValues() {
    if (!hasRelaxation) {
      throw new IllegalStateException("no LP is solved yet; return true from needsRelaxation()");
    }
    return nodeValues;
  }

  @Override
  public @Nullable RootOptimum root() {
    return root;
  }

  @Override
  public @Nullable VectorView analyticCentre() {
    return analyticCentre;
  }

  @Override
  public List<VectorView> solutions() {
    double[] best = host.incumbent();
    if (best != shownIncumbent) {
      shownIncumbent = best;
      solutions = best == null ? List.of() : List.of(VectorView.of(best));
    }
    return solutions;
  }

  @Override
  public double cutOff() {
    return host.cutOff();
  }

  @Override
  public boolean submit(double[] point) {
    CallChecks.requireFinite("point", point, problem);
    return noteSubmission(host.submit(point, progress().heuristic.name()));
  }

  /** Like {@link #submit}, for a point in the model's columns. */
  boolean submitForModel(double[] values) {
    return noteSubmission(host.submitForModel(values, progress().heuristic.name()));
  }

  private boolean noteSubmission(boolean accepted) {
    progress().improved |= accepted;
    return accepted;
  }

  /** Returns the best solution in the columns of the model's own problem, if any. */
  double @Nullable [] originalIncumbent() {
    return host.originalIncumbent();
  }

  @Override
  public boolean hasImproved() {
    return progress().improved;
  }

  @Override
  public double bound(int side) {
    return domain.bound(side);
  }

  @Override
  public void decide(int side, double bound) {
    progress();
    CallChecks.requireDecision(side, bound, problem);
    if (Math.abs(bound) < Tolerances.INFINITE_BOUND) {
      domain.decide(side, bound);
    } else if (bound > domain.bound(side)) {
      domain.fail();
    }
  }

  @Override
  public boolean propagate() {
    progress();
    return host.propagate();
  }

  @Override
  public int changeCount() {
    return domain.trail().size();
  }

  @Override
  public int changedSide(int change) {
    return domain.trail().side(Objects.checkIndex(change, changeCount()));
  }

  @Override
  public void backtrack(int count) {
    CallChecks.requireBacktrack(count, progress().firstChange, changeCount());
    domain.backtrack(count);
  }

  @Override
  public DiveStatus solveLp() {
    CallProgress call = startLp();
    DiveStatus status =
        domain.isInfeasible()
            ? DiveStatus.PRUNED
            : switch (host.solveLp()) {
              case OPTIMAL -> DiveStatus.OPTIMAL;
              case INFEASIBLE, CUT_OFF -> DiveStatus.PRUNED;
              case PAUSED -> DiveStatus.PAUSED;
              case UNBOUNDED, ITERATION_LIMIT, FAILED -> DiveStatus.FAILED;
            };
    call.hasLpOptimum = status == DiveStatus.OPTIMAL;
    return status;
  }

  @Override
  public VectorView lpValues() {
    if (!progress().hasLpOptimum) {
      throw new IllegalStateException(
          "it asked for lpValues(), but no solveLp() has just been OPTIMAL");
    }
    lpValues = lpValues == null ? VectorView.of(host.lpValues()) : lpValues; // It builds the LP.
    return lpValues;
  }

  @Override
  public void setLpObjective(double @Nullable [] cost) {
    if (cost != null) {
      CallChecks.requireFinite("objective", cost, problem);
    }
    startLp();
    host.setLpObjective(cost);
  }

  private CallProgress startLp() {
    CallProgress call = progress();
    if (!call.usedLp && hasRelaxation) {
      host.returnToNodeBasis();
    }
    call.usedLp = true;
    return call;
  }

  @Override
  public boolean allowsSubMip() {
    return subMips != null;
  }

  @Override
  public SubMip startSubMip(double[] lower, double[] upper, long nodeLimit) {
    if (nodeLimit < 1) {
      throw new IllegalArgumentException(
          "its sub-MIP has the node limit " + nodeLimit + "; use one or more");
    }
    return subMips()
        .start(
            CallChecks.neighbourhood(problem, lower, upper),
            nodeLimit,
            hasRelaxation,
            this::submit);
  }

  @Override
  public double plateauCutOff() {
    return subMips == null ? Double.POSITIVE_INFINITY : subMips.plateauCutOff(plateau);
  }

  @Override
  public SubMip startSubMipOnPlateau(double[] lower, double[] upper) {
    return subMips()
        .startOnPlateau(
            CallChecks.neighbourhood(problem, lower, upper), plateau, hasRelaxation, this::submit);
  }

  private SubMipHost subMips() {
    progress();
    if (subMips == null) {
      throw new IllegalStateException("no sub-MIP can be solved here; ask allowsSubMip() first");
    }
    return subMips;
  }

  @Override
  public int level() {
    return progress().level;
  }

  @Override
  public void adjustLevel(int step) {
    progress().level += step;
  }

  @Override
  public long allowance() {
    return progress().allowance();
  }
}
