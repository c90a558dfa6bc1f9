package org.parabb.tree.heuristic;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.domain.Domain;
import org.parabb.heuristics.engine.Locks;
import org.parabb.heuristics.engine.RootSolution;
import org.parabb.heuristics.engine.SearchContext;
import org.parabb.heuristics.engine.SubMip;
import org.parabb.lp.simplex.LpSolution;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.model.Model;
import org.parabb.model.Point;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseRow;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.extension.Guard;
import org.parabb.model.extension.ModelView;
import org.parabb.model.numerics.RandomStream;
import org.parabb.tree.branch.Pseudocosts;
import org.parabb.tree.replica.NodeLp;
import org.parabb.tree.replica.Replica;

/** A worker's replica at its current node, as one call of a heuristic sees it. */
final class NodeContext implements SearchContext {
  RootKnowledge rootKnowledge = RootKnowledge.NONE;

  /** Whether the node's LP is solved, which it is not while the root waits for its first. */
  boolean hasRelaxation;

  /** The ticks that the call may still spend, as of {@link #sliceStart}. */
  long allowance;

  long sliceStart;

  /** The global bound if it has stood still for long, or else infinity. */
  double plateau;

  /** Whether the call has improved the incumbent. */
  boolean improved;

  /** The caller's level, with the steps that this call has taken. */
  int level;

  private final Replica replica;
  private final NodeLp node;
  private final Pseudocosts pseudocosts;
  private final @Nullable SubMipSolver subMipSolver;
  private String caller = "";
  private int trailSize;
  private boolean usedLp;
  private @Nullable Point relaxation;

  NodeContext(
      Replica replica, NodeLp node, Pseudocosts pseudocosts, @Nullable SubMipSolver subMipSolver) {
    this.replica = replica;
    this.node = node;
    this.pseudocosts = pseudocosts;
    this.subMipSolver = subMipSolver;
  }

  void open(String name, long callAllowance) {
    caller = name;
    allowance = callAllowance;
    trailSize = domain().trail().size();
    improved = false;
    usedLp = false;
    relaxation = null;
  }

  /** Undoes what the call did to the domain and the objective. */
  void close() {
    domain().backtrack(trailSize);
    replica.relaxation().setObjective(null);
  }

  @Override
  public boolean submit(double[] point) {
    boolean accepted = replica.incumbent().submit(point, caller);
    improved |= accepted;
    return accepted;
  }

  @Override
  public Model model() {
    return view().formulation().model();
  }

  @Override
  public Point relaxation() {
    if (!hasRelaxation) {
      throw new IllegalStateException("no LP is solved yet; return true from needsRelaxation()");
    }
    if (relaxation == null) {
      relaxation = view().toModel(node.values(), work());
    }
    return relaxation;
  }

  @Override
  public Optional<Point> bestSolution() {
    double[] values = replica.incumbent().originalValues();
    work().add(5L * model().columnCount());
    return Optional.ofNullable(values).map(point -> view().formulation().toModel(point));
  }

  @Override
  public boolean submit(Point point) {
    if (!point.model().variables().equals(model().variables())) {
      throw new IllegalArgumentException(
          "it submitted a point of another model; use Point.of(context.model(), values)");
    }
    boolean accepted = replica.incumbent().submitForModel(point.values(), caller);
    improved |= accepted;
    return accepted;
  }

  private ModelView view() {
    return Objects.requireNonNull(replica.shared().toolkit().view());
  }

  @Override
  public long nextRandom() {
    return random().nextLong();
  }

  @Override
  public void addWork(long ticks) {
    work().add(Guard.checkedTicks(ticks));
  }

  @Override
  public boolean shouldPause() {
    return work().isExhausted();
  }

  @Override
  public Problem problem() {
    return replica.problem();
  }

  @Override
  public Locks locks() {
    return replica.shared().locks();
  }

  @Override
  public int[] integerColumns() {
    return node.integerColumns();
  }

  @Override
  public int depth() {
    return hasRelaxation ? node.depth() : 0;
  }

  @Override
  public double[] nodeValues() {
    return node.values();
  }

  @Override
  public @Nullable RootSolution root() {
    return rootKnowledge.solution();
  }

  @Override
  public double @Nullable [] analyticCentre() {
    return rootKnowledge.analyticCentre();
  }

  @Override
  public double @Nullable [] incumbent() {
    return replica.incumbent().values();
  }

  @Override
  public double cutOff() {
    return replica.incumbent().cutOff();
  }

  @Override
  public double pseudocost(int side) {
    return pseudocosts.expectedGain(side, 1);
  }

  @Override
  public Domain domain() {
    return replica.domain();
  }

  @Override
  public boolean propagate() {
    return replica.propagate();
  }

  @Override
  public LpStatus solveLp() {
    startLp();
    return replica.relaxation().solve(Integer.MAX_VALUE);
  }

  @Override
  public LpSolution lpSolution() {
    return replica.relaxation().solution();
  }

  @Override
  public void setLpObjective(double @Nullable [] cost) {
    startLp();
    replica.relaxation().setObjective(cost);
  }

  private void startLp() {
    if (!usedLp && hasRelaxation) {
      node.returnToBasis();
    }
    usedLp = true;
  }

  @Override
  public boolean allowsSubMip() {
    return subMipSolver != null;
  }

  @Override
  public SubMip startSubMip(double[] lower, double[] upper, long nodeLimit) {
    return startSubMip(lower, upper, nodeLimit, replica.incumbent().objective());
  }

  private SubMip startSubMip(
      double[] lower, double[] upper, long nodeLimit, double objectiveToBeat) {
    List<SparseRow> cuts = new ArrayList<>();
    for (int k = 0; hasRelaxation && k < node.basis().tightRowCount(); k++) {
      cuts.add(node.basis().tightRow(k));
    }
    SubMipSolver.Request request =
        new SubMipSolver.Request(
            problem().withBounds(lower, upper),
            objectiveToBeat,
            cuts,
            pseudocosts.totals(),
            nodeLimit,
            nextRandom());
    return new SubmittingSubMip(Objects.requireNonNull(subMipSolver).start(request, work()), this);
  }

  @Override
  public double plateauCutOff() {
    return replica.shared().cutOffRule().cutOff(aspiration());
  }

  @Override
  public SubMip startSubMipOnPlateau(double[] lower, double[] upper) {
    return startSubMip(lower, upper, Long.MAX_VALUE, aspiration());
  }

  private double aspiration() {
    return replica.shared().cutOffRule().aspiration(plateau);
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
    return allowance - (work().ticks() - sliceStart);
  }

  @Override
  public RandomStream random() {
    return replica.random();
  }

  @Override
  public WorkCounter work() {
    return replica.work();
  }
}
