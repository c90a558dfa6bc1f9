package org.parabb.parallel.round;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.symmetry.Symmetry;
import org.parabb.heuristics.engine.RootSolution;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;
import org.parabb.parallel.runtime.TaskRunner;
import org.parabb.tree.node.Node;
import org.parabb.tree.replica.Incumbent;
import org.parabb.tree.replica.Replica;
import org.parabb.tree.replica.SharedProblem;
import org.parabb.tree.root.RootLp;
import org.parabb.tree.worker.Effort;
import org.parabb.tree.worker.Report;
import org.parabb.tree.worker.RootResult;
import org.parabb.tree.worker.Worker;

/**
 * The master of one run of branch-and-cut, the paper's Algorithm 2. The {@link RootPhase} and then
 * the {@link TreePhase} run each round up to its barrier. This class merges the workers' reports in
 * a fixed order, synchronises the global state, and says when the phase or the run ends. Nothing
 * here depends on which thread ran a task, or when.
 */
public final class BranchAndCut {
  /** How a run stands. */
  public enum Outcome {
    RUNNING,
    /** No solution beats the cut-off. */
    COMPLETE,
    /** The problem is unbounded unless it is infeasible. */
    UNBOUNDED,
    /** Some node could be neither solved nor split. */
    UNRESOLVED,
    /** So much is fixed that the problem should be presolved again. */
    RESTART
  }

  private final SharedProblem shared;
  private final Plan plan;
  private final Inheritance inheritance;
  private final TaskRunner runner;
  private final WorkCounter work;
  private final Replica rootReplica;
  private final CensusTaker census;
  private final RootPhase root;
  private final GlobalKnowledge knowledge;
  private final EffortPolicy effort;
  private final RoundPlanner planner;
  private final RestartRule restartRule;
  private final OpenNodes queue;
  private final NodeSelection selection;
  private final Crew crew;

  private @Nullable TreePhase tree;
  private boolean workerIsExhausted;
  private boolean workerHasRay;
  private double unresolvedBound = Double.POSITIVE_INFINITY;
  private @Nullable String workersLoss;
  private Outcome outcome = Outcome.RUNNING;
  private double bound = Double.NEGATIVE_INFINITY;
  private double cutOff = Double.POSITIVE_INFINITY;
  private double fixedShare;
  private long openNodes = 1;

  /**
   * Sets a run up. The root and the master charge {@code work}; each worker has its own counter.
   */
  public BranchAndCut(
      SharedProblem shared,
      Plan plan,
      Inheritance inheritance,
      TaskRunner runner,
      WorkCounter work) {
    this.shared = shared;
    this.plan = plan;
    this.inheritance = inheritance;
    this.runner = runner;
    this.work = work;
    rootReplica = newReplica(work, -1);
    census = new CensusTaker(plan.census(), shared.toolkit());
    RootTasks rootTasks = new RootTasks(rootReplica, inheritance.root(), plan.isSubMip(), census);
    knowledge = new GlobalKnowledge(rootReplica, inheritance);
    effort = new EffortPolicy(shared.problem(), plan.isSubMip());
    planner =
        new RoundPlanner(plan.workers(), shared.replicaBytes(), plan.isSubMip(), plan.stress());
    restartRule = new RestartRule(plan, inheritance.restarts());
    queue = new OpenNodes(work);
    selection = new NodeSelection(queue, plan, shared.toolkit()::isEnabled, work);
    crew =
        new Crew(
            number -> new Worker(newReplica(work.fork(), number), plan.subMipSolver()),
            knowledge,
            effort);
    root = new RootPhase(rootTasks, crew, planner, effort, runner, work, inheritance.plainBound());
  }

  private Replica newReplica(WorkCounter counter, int number) {
    Replica replica = new Replica(shared, counter, RandomStream.combine(plan.seed(), number));
    replica
        .incumbent()
        .mustBeat(inheritance.objectiveToBeat(), inheritance.guide(), inheritance.original());
    return replica;
  }

  /** Runs one round, in which at most {@code nodeQuota} nodes are processed. */
  public void advance(long nodeQuota) {
    if (tree == null) {
      merge(root.advance(bound));
      return;
    }
    merge(tree.advance(bound, nodeQuota));
    while (outcome != Outcome.RUNNING && tree.hasTurnsUnderWay() && !work.isCancelled()) {
      outcome = Outcome.RUNNING;
      merge(tree.windDown());
    }
  }

  /** Merges the reports of some workers in their order, and synchronises the global state. */
  private void merge(List<WorkerSeat> team) {
    if (work.isCancelled()) {
      return;
    }
    List<Report> reports = new ArrayList<>();
    for (WorkerSeat seat : team) {
      Report report = seat.collect();
      reports.add(report);
      knowledge.merge(report.findings());
      effort.noteTurn(report);
      census.noteTurn(report);
      selection.noteTurn(report, seat.budget());
      workerIsExhausted |= report.exhausted();
      workerHasRay |= report.unbounded();
      unresolvedBound = Math.min(unresolvedBound, report.unresolvedBound());
      workersLoss = workersLoss == null ? report.debugLoss() : workersLoss;
    }
    for (Report report : reports) {
      queue.takeBack(report, incumbent().cutOff());
    }
    synchronise();
  }

  private void synchronise() {
    boolean improved = incumbent().cutOff() < cutOff;
    if (improved) {
      double closedShare = (cutOff - incumbent().cutOff()) / (cutOff - bound);
      cutOff = incumbent().cutOff();
      effort.noteIncumbent(Double.isFinite(closedShare) ? closedShare : 0);
      queue.prune(cutOff);
      selection.noteCutOff(cutOff);
      root.noteIncumbent();
    }
    if (improved || rootReplica.domain().trail().size() > 0 || tree == null) {
      root.lp().tightenGlobally();
      fixedShare = knowledge.fixedShare();
      queue.noteGlobalBounds();
    }
    RootLp.State rootState = root.lp().state();
    if (workerHasRay || rootState == RootLp.State.UNBOUNDED) {
      outcome = Outcome.UNBOUNDED;
    } else if (workerIsExhausted
        || rootReplica.isExhausted()
        || rootState == RootLp.State.EXHAUSTED) {
      conclude(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    } else if (tree == null) {
      synchroniseRoot();
    } else {
      synchroniseTree(tree);
    }
  }

  private void synchroniseRoot() {
    conclude(root.lp().bound(), Double.POSITIVE_INFINITY);
    if (outcome != Outcome.RUNNING || root.lp().state() == RootLp.State.SOLVING) {
      return;
    }
    boolean ended = root.hasEndedCutsAndHeuristics();
    if (restartRule.firesAtRoot(fixedShare, ended)) {
      outcome = Outcome.RESTART;
    } else if (ended && !root.takeUpMore()) {
      enterTree();
    }
  }

  private void enterTree() {
    RootResult result = root.result();
    Relay relay = new Relay(runner, plan.mayOverlap());
    tree = new TreePhase(crew, queue, selection, relay, planner, effort, root.knowledge(), result);
    RootSolution solution = root.lp().solution();
    queue.add(Node.root(root.lp().bound(), solution == null ? null : solution.basis()));
  }

  private void synchroniseTree(TreePhase phase) {
    queue.pruneByDomain(rootReplica.domain(), effort.spent().ticks());
    openNodes = phase.openNodes();
    effort.noteGap(root.lp().bound(), bound, cutOff);
    conclude(phase.openBound(), unresolvedBound);
    if (outcome == Outcome.RUNNING && restartRule.firesInTree(fixedShare, effort, openNodes)) {
      outcome = Outcome.RESTART;
    }
  }

  /** Raises the global bound, and ends the run if no open node is worth a search. */
  private void conclude(double openBound, double stuckBound) {
    // What was pruned is only known to hold nothing below the cut-off.
    double proven = Math.min(Math.min(openBound, stuckBound), cutOff);
    proven = Math.max(proven, root.lp().unconditionalBound());
    bound = Math.max(bound, shared.cutOffRule().roundUp(proven));
    effort.noteBound(bound);
    if (openBound >= cutOff) {
      outcome = stuckBound < cutOff ? Outcome.UNRESOLVED : Outcome.COMPLETE;
      openNodes = 0;
    }
  }

  /** Returns how the run stands. */
  public Outcome outcome() {
    return outcome;
  }

  /** Returns the best solution, and the objective to beat. */
  public Incumbent incumbent() {
    return rootReplica.incumbent();
  }

  /** Returns a proven lower bound on the optimum. */
  public double bound() {
    return bound;
  }

  /** Returns the number of nodes that wait or are in progress. */
  public long openNodes() {
    return openNodes;
  }

  /** Returns the number of workers. */
  public int workers() {
    return Math.max(1, crew.seats().size());
  }

  /** Returns all that the run has spent. */
  public Effort effort() {
    long iterations = rootReplica.relaxation().simplex().iterations();
    return effort.spent().plus(Effort.of(iterations, work.ticks()));
  }

  /** Returns lines for the log on how well the workers' loads were balanced. */
  public List<String> describeBalance() {
    return selection.describe();
  }

  /** Returns the number of workers that shared the root's strong branching, or zero. */
  public int trialWorkers() {
    return root.trialWorkers();
  }

  /** Returns whether the tree search has begun. */
  public boolean hasLeftRoot() {
    return tree != null;
  }

  /** Returns the group whose symmetry the tree breaks. */
  public Symmetry symmetry() {
    return tree == null ? Symmetry.NONE : tree.rootResult().symmetry();
  }

  /** Returns the root's LP, for a report on it. */
  public RootLp rootLp() {
    return root.lp();
  }

  /** Returns a lower bound on the solutions that the global bounds exclude. */
  public double provenBeyondCutOff() {
    return shared.cutOffRule().roundUp(cutOff);
  }

  /** Returns the problem to restart on. */
  public Problem restrictedProblem() {
    boolean isWatched = debugLoss() == null && rootReplica.audit().isWatching();
    return knowledge
        .restrictedProblem()
        .withDebugSolution(isWatched ? shared.problem().debugSolution() : null);
  }

  /**
   * Returns the line of the log on what has cut off the problem's debug solution, if anything has.
   */
  public @Nullable String debugLoss() {
    return workersLoss == null ? rootReplica.audit().loss() : workersLoss;
  }

  /** Returns what the run after a restart takes over. */
  public Inheritance bequest() {
    return new Inheritance(
        incumbent().objective(),
        incumbent().values(),
        incumbent().originalValues(),
        root.lp().asStart(),
        knowledge.pseudocosts().totals(),
        knowledge.heuristics(),
        root.plainBound(),
        inheritance.restarts() + 1);
  }
}
