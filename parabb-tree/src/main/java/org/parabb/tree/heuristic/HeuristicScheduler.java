package org.parabb.tree.heuristic;

import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.Heuristic;
import org.parabb.heuristics.IndexedHeuristic;
import org.parabb.heuristics.engine.HeuristicCall;
import org.parabb.heuristics.engine.UserHeuristic;
import org.parabb.model.extension.ModelView;
import org.parabb.model.extension.Plugins;
import org.parabb.model.view.Work;

/**
 * Runs a worker's heuristics at its current node, one call at a time.
 *
 * <p>It is a stride scheduler: the next to run is the one that will have had the least work for its
 * claim once the call is over, and each success multiplies a claim. So cheap heuristics run often,
 * costly ones seldom, and the work drifts to what succeeds on this problem. The record is that of
 * all workers. Heuristics have their first calls in order of priority, and a first call is expected
 * to cost as much as the dearest heuristic before it.
 *
 * <p>Each runs once at a node, and again when the incumbent improves or its own level falls.
 *
 * <p>All that holds for the built-in heuristics. A user's come from a {@link UserQueue} instead.
 */
public final class HeuristicScheduler {
  private static final int NONE = -1;

  /** A success adds this many times its original claim to a heuristic's. */
  private static final int SUCCESS_REWARD = 2;

  private final Work work;

  private final List<IndexedHeuristic> heuristics;
  private final IntPredicate isUsers;
  private final UserQueue userQueue = new UserQueue();
  private final HeuristicCall call;
  private final boolean[] tried;

  /** The heuristics that may not run at this node at all. */
  private final boolean[] barred;

  private HeuristicRecord global;
  private HeuristicRecord own;
  private int running = NONE;
  private UserQueue.@Nullable Entry userCall;
  private int levelAtStart;

  /**
   * Instantiates the heuristics for one worker.
   *
   * @param modelView the way to the model, if any of them is model-space
   */
  public HeuristicScheduler(
      Plugins<Heuristic> plugins, @Nullable ModelView modelView, HeuristicCall call) {
    this(UserHeuristic.instantiateAll(plugins, call, modelView), plugins::isUsers, call);
  }

  HeuristicScheduler(List<IndexedHeuristic> heuristics, IntPredicate isUsers, HeuristicCall call) {
    this.heuristics = heuristics;
    this.isUsers = isUsers;
    this.call = call;
    work = call.work();
    for (int index = 0; index < heuristics.size(); index++) {
      if (isUsers.test(index)) {
        userQueue.add(index, heuristics.get(index));
      }
    }
    tried = new boolean[heuristics.size()];
    barred = new boolean[heuristics.size()];
    global = new HeuristicRecord(tried.length);
    own = new HeuristicRecord(tried.length);
  }

  /** Takes in what the master has broadcast. */
  public void receive(HeuristicRecord record, RootKnowledge rootKnowledge) {
    global = record;
    call.setRoot(rootKnowledge.solution(), rootKnowledge.analyticCentre());
  }

  /** Returns what the heuristics have done since the last call. */
  public HeuristicRecord takeRecord() {
    HeuristicRecord record = own;
    own = new HeuristicRecord(tried.length);
    return record;
  }

  /**
   * Takes note of a new node for the built-in heuristics.
   *
   * @param lane with {@code lanes}, deals the heuristics among workers that are at the same node
   */
  public void arrive(boolean hasRelaxation, int lane, int lanes) {
    call.setHasRelaxation(hasRelaxation);
    for (int index = 0; index < tried.length; index++) {
      Heuristic heuristic = heuristics.get(index);
      barred[index] = isUsers.test(index) || !mayRun(heuristic, index, hasRelaxation, lane, lanes);
    }
    System.arraycopy(barred, 0, tried, 0, tried.length);
  }

  static boolean mayRun(
      Heuristic heuristic, int index, boolean hasRelaxation, int lane, int lanes) {
    boolean isDealt = index % lanes == lane || heuristic.isRandomised();
    return isDealt && (hasRelaxation || !heuristic.needsRelaxation());
  }

  /** Returns whether any heuristic is a user's. */
  public boolean hasUserHeuristics() {
    return userQueue.hasUserHeuristics();
  }

  /** Like {@link #arrive}, for the user's heuristics at the root. */
  public void inviteUsersToRoot(boolean hasRelaxation, int lane, int lanes) {
    call.setHasRelaxation(hasRelaxation);
    userQueue.arriveAtRoot(hasRelaxation, lane, lanes, work.ticks());
  }

  /** Offers the user's heuristics the node that has just branched. */
  public void inviteUsersToNode() {
    call.setHasRelaxation(true);
    if (call.depth() == 0) {
      userQueue.arriveAtRoot(true, 0, 1, work.ticks());
    } else {
      userQueue.arriveAtNode(work.ticks());
    }
  }

  /** Returns whether the call that is under way is of a user's heuristic. */
  public boolean isInUserCall() {
    return userCall != null;
  }

  /** Returns whether a user's heuristic is running or waits to. The worker must then stay here. */
  public boolean hasUserCallsDue() {
    return isInUserCall() || userQueue.hasDue();
  }

  /** Returns whether a call is under way. The worker must then stay at the node. */
  public boolean isRunning() {
    return running != NONE;
  }

  /** Returns whether any built-in heuristic has yet to run at this node. */
  public boolean hasUntried() {
    for (boolean wasTried : tried) {
      if (!wasTried) {
        return true;
      }
    }
    return false;
  }

  /**
   * Opens the next call of a built-in heuristic, and returns false if all have run at this node.
   */
  public boolean open(long allowance, double plateau) {
    call.setPlateau(plateau);
    running = select();
    if (running != NONE) {
      tried[running] = true;
      begin(allowance);
    }
    return isRunning();
  }

  /** Opens the next call of a user's heuristic, and returns false if none is due at this node. */
  public boolean openUserCall(long allowance) {
    if (userQueue.hasDue()) {
      userCall = userQueue.next();
      running = userCall.index;
      begin(allowance);
    }
    return isRunning();
  }

  private void begin(long allowance) {

    levelAtStart = global.levels[running] + own.levels[running];
    call.open(heuristics.get(running), allowance);
  }

  /** Runs the open call until it ends, or its allowance or the worker's budget does. */
  public void run() {
    long before = work.ticks();
    Heuristic.Outcome outcome =
        call.runSlice(global.levels[running] + own.levels[running], 100 + 5L * tried.length);
    long spent = work.ticks() - before;
    own.ticks[running] += spent;
    own.levels[running] = call.level() - global.levels[running];
    if (userCall != null) {
      userCall.pace.charge(spent);
    }
    if (call.hasEnded()) {
      own.calls[running] += outcome == Heuristic.Outcome.SKIPPED ? 0 : 1;
      own.successes[running] += call.hasImproved() ? 1 : 0;
      if (userCall != null) {
        userCall.pace.noteCall(call.hasImproved());
        userCall = null;
      }
      reopen();
      call.close();
      running = NONE;
    }
  }

  private void reopen() {
    if (call.hasImproved()) {
      System.arraycopy(barred, 0, tried, 0, tried.length);
    } else if (call.level() < levelAtStart) {
      tried[running] = false;
    }
  }

  private int select() {
    int best = NONE;
    double leastShare = Double.POSITIVE_INFINITY;
    double dearestCall = 0;
    boolean hasNewcomer = false;
    for (int index = 0; index < tried.length; index++) {
      if (isUsers.test(index)) {
        continue;
      }
      long calls = global.calls[index] + own.calls[index];
      double ticks = global.ticks[index] + own.ticks[index];
      double nextCall = calls == 0 ? dearestCall : ticks / calls;
      dearestCall = Math.max(dearestCall, nextCall);
      if (tried[index] || (calls == 0 && hasNewcomer)) {
        continue;
      }
      hasNewcomer |= calls == 0;
      double share = (ticks + nextCall) / claim(index);
      if (best == NONE || share < leastShare) {
        leastShare = share;
        best = index;
      }
    }
    return best;
  }

  private double claim(int index) {
    long successes = global.successes[index] + own.successes[index];
    return heuristics.get(index).weight() * (1 + SUCCESS_REWARD * successes);
  }
}
