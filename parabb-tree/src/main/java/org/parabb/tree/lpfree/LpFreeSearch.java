package org.parabb.tree.lpfree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.BoundList;
import org.parabb.conflict.domain.Domain;
import org.parabb.conflict.domain.Trail;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.model.core.Problem;
import org.parabb.model.numerics.RandomStream;
import org.parabb.tree.message.Role;
import org.parabb.tree.replica.Audit;
import org.parabb.tree.replica.Incumbent;
import org.parabb.tree.replica.Learning;
import org.parabb.tree.replica.NodePropagator;
import org.parabb.tree.replica.Relaxation;
import org.parabb.tree.replica.Replica;

/**
 * Conflict-driven clause learning on the integers, as in a SAT solver, with the rows and the
 * cut-off as propagators. It decides the most active column, towards the value that it last had. A
 * failure is analysed, and the search jumps back to where the conflict propagates. It restarts on
 * Luby's schedule, mostly from the incumbent's values.
 *
 * <p>Where analysis gives no such conflict, the last decision is negated instead. Continuous
 * columns are left to the LP once all integers are fixed. What holds with no decision is global, so
 * the search can prove infeasibility and optimality by itself.
 */
public final class LpFreeSearch {
  /** The failures of the shortest run between two restarts. */
  private static final int RESTART_UNIT = 50;

  /** With no incumbent, the saved values are replaced at one restart in this many. */
  private static final int RESTARTS_PER_REPHASING = 16;

  private final Problem problem;
  private final Domain domain;
  private final NodePropagator propagator;
  private final Learning learning;
  private final Incumbent incumbent;
  private final Relaxation relaxation;
  private final Audit audit;
  private final RandomStream random;
  private final BooleanSupplier returnToRoot;
  private final ActivityOrder order;
  private final double[] phases;

  /** The position of each decision on the trail. */
  private final IntArrayList decisions = new IntArrayList();

  private int restarts;
  private long failuresLeft;

  /** Whether it has backtracked from a failure, and not propagated since. */
  private boolean isRecovering;

  /**
   * Prepares a search; {@code returnToRoot} applies the global bounds, and fails if nothing is
   * left.
   */
  public LpFreeSearch(Replica replica, BooleanSupplier returnToRoot) {
    problem = replica.problem();
    domain = replica.domain();
    propagator = replica.propagator();
    learning = replica.learning();
    incumbent = replica.incumbent();
    relaxation = replica.relaxation();
    audit = replica.audit();
    random = replica.random();
    this.returnToRoot = returnToRoot;
    learning.unthrottleConflicts();
    phases = new double[problem.columnCount()];
    // Long columns go first, in a random order among equals.
    order =
        new ActivityOrder(
            domain, column -> 1 - 1 / (1 + problem.columns().length(column) + random.nextDouble()));
  }

  /** Takes one decision or restarts, and returns false if no better solution is left. */
  public boolean run(double @Nullable [] lpValues) {
    if (isRecovering) {
      isRecovering = false;
      return propagator.propagate() ? !decisions.isEmpty() || propagator.commit() : recover();
    }
    if (failuresLeft <= 0) {
      return restart(lpValues);
    }
    int column = order.first();
    if (column == ActivityOrder.NONE) {
      return examineLeaf();
    }
    decide(column);
    return propagator.propagate() || recover();
  }

  private boolean restart(double @Nullable [] lpValues) {
    backtrack(0);
    double[] best = incumbent.values();
    if (restarts % (best == null ? RESTARTS_PER_REPHASING : 2) == 0) {
      rephase(best == null ? lpValues : best);
    }
    failuresLeft = RESTART_UNIT * luby(++restarts);
    return returnToRoot.getAsBoolean() && propagator.commit();
  }

  /**
   * Returns a term, from the first, of 1, 1, 2, 1, 1, 2, 4, 1, ... (Luby, Sinclair and Zuckerman).
   */
  static long luby(long index) {
    long power = Long.highestOneBit(index);
    return index == 2 * power - 1 ? power : luby(index - power + 1);
  }

  /** Takes the values of a guide, rounded at random, or else the cheap bounds or the dear ones. */
  private void rephase(double @Nullable [] guide) {
    double leaning = restarts / RESTARTS_PER_REPHASING % 2 == 0 ? 1 : -1;
    for (int column = 0; column < phases.length; column++) {
      double bound =
          leaning * problem.cost(column) < 0 || (leaning < 0 && problem.cost(column) == 0)
              ? problem.upper(column)
              : problem.lower(column);
      double fallback = Double.isFinite(bound) ? bound : 0;
      phases[column] = guide == null ? fallback : Math.floor(guide[column] + random.nextDouble());
    }
    domain.work().add(8L * phases.length);
  }

  private void decide(int column) {
    double value = Math.max(domain.lower(column), Math.min(domain.upper(column), phases[column]));
    decisions.add(domain.trail().size());
    if (value > domain.lower(column)) {
      domain.decide(Sides.lower(column), value);
    } else {
      domain.decide(Sides.upper(column), -value);
    }
  }

  /** Backtracks from a failure, and returns false if there is nowhere to go. */
  private boolean recover() {
    if (decisions.isEmpty()) {
      domain.fail();
      return propagator.commit();
    }
    failuresLeft--;
    BoundList conflict = learning.takeFirstConflict();
    order.bump(learning.activity().latest());
    int level = conflict == null ? decisions.size() : assertionLevel(conflict);
    if (level < decisions.size()) {
      backtrack(level);
    } else {
      negateLastDecision();
    }
    isRecovering = true;
    return true;
  }

  /** Returns the number of decisions under which all bounds of a conflict hold but the latest. */
  private int assertionLevel(BoundList conflict) {
    Trail trail = domain.trail();
    int latest = Trail.GLOBAL;
    int second = Trail.GLOBAL;
    for (int k = 0; k < conflict.size(); k++) {
      int position = trail.latest(conflict.side(k));
      while (position != Trail.GLOBAL && trail.oldBound(position) >= conflict.bound(k)) {
        position = trail.previous(position);
      }
      second = Math.max(second, Math.min(latest, position));
      latest = Math.max(latest, position);
    }
    int place = Arrays.binarySearch(decisions.elements(), 0, decisions.size(), second);
    return place >= 0 ? place + 1 : -place - 1;
  }

  private void negateLastDecision() {
    int side = domain.trail().side(decisions.topInt());
    double bound = domain.trail().newBound(decisions.topInt());
    backtrack(decisions.size() - 1);
    domain.assume(Sides.opposite(side), 1 - bound);
  }

  /** Keeps the first decisions, and saves the values of the columns that are freed. */
  private void backtrack(int level) {
    if (level == decisions.size()) {
      return;
    }
    Trail trail = domain.trail();
    int size = decisions.getInt(level);
    for (int position = size; position < trail.size(); position++) {
      int column = Sides.column(trail.side(position));
      phases[column] =
          Math.max(domain.lower(column), Math.min(domain.upper(column), phases[column]));
      order.putBack(column);
    }
    domain.work().add(10L * (trail.size() - size));
    decisions.size(level);
    domain.backtrack(size);
  }

  /** Only a proof closes a leaf. After a solution, or any doubt, the search restarts instead. */
  private boolean examineLeaf() {
    double[] point = new double[phases.length];
    Arrays.setAll(point, domain::lower);
    domain.work().add(4L * point.length);
    if (problem.integerCount() < point.length) {
      LpStatus status = relaxation.solve(Integer.MAX_VALUE);
      audit.checkLp(status, relaxation.solution(), "a leaf of the LP-free search");
      if (status != LpStatus.OPTIMAL) {
        return status == LpStatus.PAUSED || (status.isPruned() ? recover() : giveUpLeaf());
      }
      point = relaxation.solution().values();
    }
    if (!incumbent.submit(point, Role.LP_FREE.label())) {
      return giveUpLeaf();
    }
    failuresLeft = 0;
    restarts += restarts % 2;
    return true;
  }

  /** Shakes some values up, so that the next run ends elsewhere. Returns false if it could not. */
  private boolean giveUpLeaf() {
    boolean hasChoices = !decisions.isEmpty();
    IntArrayList decided = new IntArrayList();
    decisions.forEach(position -> decided.add(domain.trail().side(position)));
    backtrack(0);
    for (int k = 0; k < decided.size(); k++) {
      if (random.nextInt(decided.size()) <= 1) {
        phases[Sides.column(decided.getInt(k))] -= Sides.signed(decided.getInt(k), 1);
      }
    }
    failuresLeft -= RESTART_UNIT;
    return hasChoices;
  }
}
