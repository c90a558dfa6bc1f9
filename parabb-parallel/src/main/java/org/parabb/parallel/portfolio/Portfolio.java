package org.parabb.parallel.portfolio;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.eclipse.collections.api.list.ImmutableList;
import org.jspecify.annotations.Nullable;
import org.parabb.model.core.WorkCounter;
import org.parabb.parallel.knowledge.GlobalKnowledge;
import org.parabb.parallel.pool.WorkerHandle;
import org.parabb.parallel.pool.WorkerPool;
import org.parabb.parallel.runtime.Stress;
import org.parabb.parallel.runtime.TaskRunner;
import org.parabb.tree.heuristic.HeuristicRecord;
import org.parabb.tree.heuristic.RootKnowledge;
import org.parabb.tree.message.Broadcast;
import org.parabb.tree.message.Effort;
import org.parabb.tree.message.Findings;
import org.parabb.tree.message.Report;
import org.parabb.tree.message.Role;
import org.parabb.tree.message.Tuning;
import org.parabb.tree.replica.SharedProblem;
import org.parabb.tree.replica.Solution;

/**
 * Keeps a solve's width busy with workers that only look for solutions.
 *
 * <p>Their turns run beside the rounds, and are timed by the <em>span</em> of the search proper:
 * its work over the number of workers that share it, which stands for the time that it takes with
 * enough threads. A turn is merged at the first round's end after a fixed stretch of span, and the
 * next begins there. So the search is deterministic, and yet no round waits for a turn that keeps
 * pace. There are more workers than places, each with a smaller budget, so that a thread that ends
 * a turn early finds another.
 *
 * <p>Only the master's thread may call it.
 */
public final class Portfolio {
  private static final double WORKERS_PER_PLACE = 1.5;

  /** A turn lasts this share of the span so far, so that news spread fast while they are many. */
  private static final double PERIOD_SHARE = 0.04;

  private static final long SHORTEST_PERIOD = 3_000_000;
  private static final long CROWDED_PERIOD = 20_000;
  private static final long LONGEST_PERIOD = WorkCounter.TICKS_PER_UNIT / 4;

  /** Each assignment passes over all columns, which must stay a small share of a turn. */
  private static final long PERIOD_PER_COLUMN = 1000;

  /** The share of the width that it keeps when the tree could use all: more after a success. */
  private static final double LEAST_SHARE = 0.15;

  private static final double SUCCESS_SHARE = 0.45;

  /** Its workers' numbers lie beyond those that share the root's strong branching. */
  private static final int FIRST_NUMBER = 100;

  private record Turn(
      WorkerHandle worker, TaskRunner.Barrier barrier, double dueAt, double objectiveAtStart) {}

  private final int width;
  private final long shortestPeriod;
  private final WorkerPool pool;
  private final GlobalKnowledge knowledge;
  private final TaskRunner runner;
  private final SolutionPool solutions;
  private final Deque<Turn> running = new ArrayDeque<>();
  private final Deque<WorkerHandle> resting = new ArrayDeque<>();
  private HeuristicRecord heuristics;
  private int workers;
  private double places;
  private double span;
  private double lastStretch;
  private double spanAtSuccess;
  private long searchTicks;
  private long ticks;

  /** Creates one with no workers yet; with a width of one it never has any. */
  public Portfolio(
      int width,
      Stress stress,
      SharedProblem shared,
      WorkerPool pool,
      GlobalKnowledge knowledge,
      TaskRunner runner,
      WorkCounter work) {
    this.width = width;
    this.pool = pool;
    this.knowledge = knowledge;
    this.runner = runner;
    shortestPeriod =
        stress.crowded()
            ? CROWDED_PERIOD
            : SHORTEST_PERIOD + PERIOD_PER_COLUMN * shared.problem().columnCount();
    solutions = new SolutionPool(shared.problem().integer(), work);
    heuristics = new HeuristicRecord(shared.toolkit().heuristics().size());
    places = width - 1;
  }

  /** Returns the work of the turns that have been merged. */
  public Effort spent() {
    return new Effort(0, 0, 0, ticks, 0, ticks, 0);
  }

  /** Returns the number of workers that it has had. */
  public int workers() {
    return workers;
  }

  /** Advances the span, given all the work of the search proper and how many share it now. */
  public void noteProgress(long allSearchTicks, int busyWorkers) {
    double recency = spanAtSuccess / (span + 1);
    double kept = width * (LEAST_SHARE + SUCCESS_SHARE * recency * recency);
    places = Math.min(width - 1, Math.max(width - busyWorkers, kept));
    lastStretch = (allSearchTicks - searchTicks) / (width - places);
    span += lastStretch;
    searchTicks = allSearchTicks;
  }

  /** Gives a turn to as many workers as fill the places. */
  public void startTurns(double bound, RootKnowledge root, @Nullable Solution incumbent) {
    int wanted = (int) Math.ceil(WORKERS_PER_PLACE * places);
    if (running.size() >= wanted) {
      return;
    }
    solutions.add(incumbent);
    Findings news = knowledge.forPrimalSearch(heuristics);
    double period =
        Math.max(
            Math.max((double) shortestPeriod, lastStretch),
            Math.min((double) LONGEST_PERIOD, PERIOD_SHARE * span));
    long budget = (long) (period * places / wanted);
    long allowance = Math.max(shortestPeriod, (long) span);
    Tuning tuning =
        new Tuning(
            0,
            0,
            0,
            0,
            0,
            Long.MAX_VALUE,
            allowance,
            0,
            Double.POSITIVE_INFINITY,
            Tuning.Lane.ALONE);
    double objective = incumbent == null ? Double.POSITIVE_INFINITY : incumbent.objective();
    ImmutableList<Solution> known = solutions.solutions();
    while (running.size() < wanted) {
      WorkerHandle worker = nextWorker(news);
      worker.assign(
          all -> new Broadcast(all, bound, root, null, known), budget, 0, false, 0, tuning);
      // Turns that begin together end one after another, and then stay apart.
      double dueAt = Math.max(span + period, lastDue() + period / wanted);
      running.add(
          new Turn(worker, runner.startSpeculative(() -> pool.runTurn(worker)), dueAt, objective));
    }
  }

  private double lastDue() {
    return running.isEmpty() ? span : running.getLast().dueAt();
  }

  private WorkerHandle nextWorker(Findings news) {
    if (resting.isEmpty()) {
      return pool.outsider(FIRST_NUMBER + workers++, Role.PRIMAL, news);
    }
    resting.element().post(news);
    return resting.remove();
  }

  /** Returns whether any turn is under way. */
  public boolean isBusy() {
    return !running.isEmpty();
  }

  /**
   * Waits for the turns that are due, or for all, and returns their findings in a fixed order. It
   * returns none once {@code work} is cancelled.
   */
  public List<Report> collect(boolean all, double objective, WorkCounter work) {
    List<Report> reports = new ArrayList<>();
    while (isBusy() && (all || running.element().dueAt() <= span)) {
      Turn turn = running.remove();
      turn.barrier().await();
      if (work.isCancelled()) {
        return List.of();
      }
      Report report = turn.worker().collect();
      resting.add(turn.worker());
      reports.add(report);
      ticks += report.effort().ticks();
      heuristics = heuristics.plus(report.findings().heuristics());
      Solution found = report.findings().incumbent();
      if (found != null && found.objective() < turn.objectiveAtStart()) {
        solutions.add(found);
      }
      spanAtSuccess = found != null && found.objective() < objective ? span : spanAtSuccess;
    }
    return reports;
  }
}
