package org.parabb.tree.lpfree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.BoundList;
import org.parabb.conflict.domain.Domain;
import org.parabb.conflict.domain.Trail;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.model.core.Problem;
import org.parabb.model.numerics.RandomStream;
import org.parabb.tree.replica.Audit;
import org.parabb.tree.replica.Incumbent;
import org.parabb.tree.replica.Learning;
import org.parabb.tree.replica.NodePropagator;
import org.parabb.tree.replica.Relaxation;
import org.parabb.tree.replica.Replica;

/**
 * Conflict-driven clause learning on the integers, as in a SAT solver, with the rows and the
 * cut-off as propagators. It decides the most active column, towards the value that it last had. A
 * failure is analysed, and the search jumps back to where the conflict propagates. Its owner says
 * when to restart, and may make the first decisions.
 *
 * <p>Where analysis gives no such conflict, the last decision is negated instead. Continuous
 * columns are left to the LP once all integers are fixed. What holds with no decision is global, so
 * the search can prove infeasibility and optimality by itself.
 */
final class ClauseLearning {
  /** How a step has ended. */
  enum Outcome {
    GOES_ON,
    /** It has found a new incumbent. */
    SOLUTION,
    /** All integers are fixed, but that gave neither a solution nor a proof. */
    DOUBT,
    /** No better solution is left. */
    EXHAUSTED
  }

  private final Problem problem;
  private final Domain domain;
  private final NodePropagator propagator;
  private final Learning learning;
  private final Incumbent incumbent;
  private final Relaxation relaxation;
  private final Audit audit;
  private final RandomStream random;
  private final String finder;
  private final BooleanSupplier returnToRoot;
  private final ActivityOrder order;
  private final double[] phases;

  /** The position of each decision on the trail. */
  private final IntArrayList decisions = new IntArrayList();

  private long failures;

  /** Whether it has backtracked from a failure, and not propagated since. */
  private boolean isRecovering;

  /**
   * Prepares a search; {@code returnToRoot} applies the global bounds, and fails if nothing is
   * left.
   */
  ClauseLearning(Replica replica, String finder, BooleanSupplier returnToRoot) {
    problem = replica.problem();
    domain = replica.domain();
    propagator = replica.propagator();
    learning = replica.learning();
    incumbent = replica.incumbent();
    relaxation = replica.relaxation();
    audit = replica.audit();
    random = replica.random();
    this.finder = finder;
    this.returnToRoot = returnToRoot;
    learning.unthrottleConflicts();
    phases = new double[domain.columnCount()];
    order = new ActivityOrder(domain, this::firstActivity);
  }

  /** Long columns go first, in a random order among equals. */
  private double firstActivity(int column) {
    return column < problem.columnCount()
        ? 1 - 1 / (1 + problem.columns().length(column) + random.nextDouble())
        : 0;
  }

  /** Returns the number of decisions. */
  int level() {
    return decisions.size();
  }

  long failures() {
    return failures;
  }

  /** Returns whether the next step must be {@link #step}, which propagates what it has learnt. */
  boolean isRecovering() {
    return isRecovering;
  }

  /** Sets the value towards which a column is decided next. */
  void setPhase(int column, double value) {
    phases[column] = value;
  }

  /** Takes back all decisions and applies the global bounds. Returns false if nothing is left. */
  boolean restart() {
    backtrack(0);
    isRecovering = false;
    return returnToRoot.getAsBoolean() && propagator.commit();
  }

  /** Propagates after a failure, or else decides the next column or examines a leaf. */
  Outcome step() {
    if (isRecovering) {
      isRecovering = false;
      if (!propagator.propagate()) {
        return recover();
      }
      return !decisions.isEmpty() || propagator.commit() ? Outcome.GOES_ON : Outcome.EXHAUSTED;
    }
    int column = order.first();
    if (column == ActivityOrder.NONE) {
      return examineLeaf();
    }
    double value = Math.max(domain.lower(column), Math.min(domain.upper(column), phases[column]));
    return value > domain.lower(column)
        ? decide(Sides.lower(column), value)
        : decide(Sides.upper(column), -value);
  }

  /** Makes a decision that neither holds nor is excluded yet. */
  Outcome decide(int side, double bound) {
    decisions.add(domain.trail().size());
    domain.decide(side, bound);
    return propagator.propagate() ? Outcome.GOES_ON : recover();
  }

  /** Backtracks from a failure, if there is anywhere to go. */
  private Outcome recover() {
    if (decisions.isEmpty()) {
      domain.fail();
      propagator.commit();
      return Outcome.EXHAUSTED;
    }
    failures++;
    BoundList conflict = learning.takeFirstConflict();
    order.bump(learning.activity().latest());
    int level = conflict == null ? decisions.size() : assertionLevel(conflict);
    if (level < decisions.size()) {
      backtrack(level);
    } else {
      negateLastDecision();
    }
    isRecovering = true;
    return Outcome.GOES_ON;
  }

  /** Returns the number of decisions under which all bounds of a conflict hold but the latest. */
  private int assertionLevel(BoundList conflict) {
    Trail trail = domain.trail();
    int latest = Trail.GLOBAL;
    int second = Trail.GLOBAL;
    for (int k = 0; k < conflict.size(); k++) {
      int position = trail.earliestMeeting(trail.latest(conflict.side(k)), conflict.bound(k));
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
  void backtrack(int level) {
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

  /** Only a proof closes a leaf. */
  private Outcome examineLeaf() {
    double[] point = new double[problem.columnCount()];
    Arrays.setAll(point, domain::lower);
    domain.work().add(4L * point.length);
    if (problem.integerCount() < point.length) {
      LpStatus status = relaxation.solve(Integer.MAX_VALUE);
      audit.checkLp(status, relaxation.solution(), "a leaf of " + finder);
      if (status == LpStatus.PAUSED) {
        return Outcome.GOES_ON;
      }
      if (status != LpStatus.OPTIMAL) {
        return status.isPruned() ? recover() : Outcome.DOUBT;
      }
      point = relaxation.solution().values();
    }
    return incumbent.submit(point, finder) ? Outcome.SOLUTION : Outcome.DOUBT;
  }

  /** Leaves a leaf and shakes some values up, so that the next run ends elsewhere. */
  void shake() {
    IntArrayList decided = new IntArrayList();
    decisions.forEach(position -> decided.add(domain.trail().side(position)));
    backtrack(0);
    for (int k = 0; k < decided.size(); k++) {
      if (random.nextInt(decided.size()) <= 1) {
        phases[Sides.column(decided.getInt(k))] -= Sides.signed(decided.getInt(k), 1);
      }
    }
  }
}
