package org.parabb.tree.replica;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.BoundList;
import org.parabb.conflict.domain.Domain;
import org.parabb.conflict.domain.Sums;
import org.parabb.conflict.domain.Trail;
import org.parabb.lp.simplex.LpSolution;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.model.core.DebugSolution;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseRow;

/**
 * Checks a replica's deductions against its problem's {@link DebugSolution}, and keeps the first
 * that cuts it off while it beats the cut-off. What is global must hold for the debug solution;
 * what is local must hold if the subproblem contains it.
 *
 * <p>Every change passes the trail before it becomes global, so the domain contains the debug
 * solution if the trail does. Without a debug solution each check returns at its first comparison.
 */
public final class Audit {
  private static final DebugSolution NONE = new DebugSolution(new double[0], new String[0]);
  private static final int NOWHERE = -1;

  private final Domain domain;
  private final Sums sums;
  private final DoubleArrayList sumValues = new DoubleArrayList();
  private final Incumbent incumbent;
  private final DebugSolution debugSolution;

  /**
   * The debug solution's objective; infinite, so that it beats no cut-off, if it is absent or lost.
   */
  private double objective;

  private @Nullable String loss;

  Audit(Problem problem, Domain domain, Sums sums, Incumbent incumbent) {
    this.sums = sums;
    this.domain = domain;
    this.incumbent = incumbent;
    DebugSolution given = problem.debugSolution();
    debugSolution = given == null ? NONE : given;
    objective = given == null ? Double.POSITIVE_INFINITY : problem.objective(given.values());
  }

  /** Returns the line of the log on what cut the debug solution off, if anything has. */
  public @Nullable String loss() {
    return loss;
  }

  /** Returns whether there is a debug solution that the search must still keep. */
  public boolean isWatching() {
    return objective < incumbent.cutOff();
  }

  /** Returns whether the current subproblem contains such a debug solution. */
  public boolean isInside() {
    return isWatching() && !domain.isInfeasible() && firstExclusion() == NOWHERE;
  }

  /** Checks a step that tightened the domain, given {@link #isInside} from before it. */
  public void checkStep(boolean wasInside, String step) {
    if (wasInside && isWatching() && !isInside()) {
      blame(step, exclusion());
    }
  }

  /** Checks a step that tightened a domain with no decision in it. */
  public void checkGlobal(String step) {
    checkStep(true, step);
  }

  /** Checks a reduction by symmetry like any other step, but excuses it. */
  public void checkSymmetry(boolean wasInside) {
    if (wasInside && isWatching() && !isInside()) {
      String excuse = ". Symmetry may rightly do so; disable it to follow the solution further";
      blame("symmetry", exclusion() + excuse);
    }
  }

  /** Checks a propagation, and names the propagator at fault. */
  void checkPropagation(boolean wasInside) {
    if (wasInside && !isInside()) {
      int position = firstExclusion();
      int cause = position == NOWHERE ? domain.failedCause() : domain.trail().cause(position);
      blame("propagation in " + domain.nameOf(cause), exclusion());
    }
  }

  /** Checks the LP of the current subproblem, which was solved with the problem's objective. */
  public void checkLp(LpStatus status, LpSolution solution, String step) {
    checkLp(isInside(), status, solution, step);
  }

  /** Likewise for the LP of another subproblem, given {@link #isInside} from within that. */
  public void checkLp(boolean wasInside, LpStatus status, LpSolution solution, String step) {
    if (!wasInside || !isWatching()) {
      return;
    }
    boolean hasBound = status == LpStatus.OPTIMAL;
    if (status == LpStatus.INFEASIBLE) {
      blame(step, "it finds a subproblem with the solution infeasible");
    } else if (status == LpStatus.CUT_OFF || hasBound) {
      checkBound(hasBound ? solution.bound() : incumbent.cutOff(), step);
    }
  }

  /** Checks a bound on all solutions that beat the cut-off. */
  public void checkBound(double bound, String step) {
    if (isWatching() && DebugSolution.isViolation(bound - objective, objective)) {
      blame(step, "its bound is beyond the solution's objective by " + (bound - objective));
    }
  }

  /** Checks cuts, which come from a separator or from an earlier search. */
  public void checkCuts(List<SparseRow> cuts, String source) {
    for (int k = 0; k < cuts.size() && isWatching(); k++) {
      SparseRow cut = cuts.get(k);
      double violation =
          debugSolution.violation(
              cut.indices(), cut.values(), 0, cut.length(), cut.lower(), cut.upper());
      if (violation > 0) {
        blame("a cut from " + source, "its " + cut.length() + " terms are off by " + violation);
      }
    }
  }

  /** Checks a conflict: bounds that no improving solution is said to meet all at once. */
  void checkConflict(BoundList conflict) {
    boolean meetsAll = isWatching();
    for (int k = 0; k < conflict.size() && meetsAll; k++) {
      meetsAll = valueOf(conflict.side(k)) >= conflict.bound(k);
    }
    if (meetsAll) {
      blame("a conflict", "the solution meets all its " + conflict.size() + " bounds");
    }
  }

  private int firstExclusion() {
    Trail trail = domain.trail();
    for (int position = 0; position < trail.size(); position++) {
      double value = valueOf(trail.side(position));
      // A large integer that is off by one is excluded all the same.
      double magnitude = domain.isInteger(Sides.column(trail.side(position))) ? 1 : value;
      if (DebugSolution.isViolation(trail.newBound(position) - value, magnitude)) {
        return position;
      }
    }
    return NOWHERE;
  }

  private String exclusion() {
    int position = firstExclusion();
    if (position == NOWHERE) {
      return "it finds a subproblem with the solution infeasible";
    }
    int side = domain.trail().side(position);
    return (domain.isAuxiliary(side)
            ? "a sum of its values"
            : debugSolution.describe(Sides.column(side)))
        + (Sides.isUpper(side) ? " is above the new bound " : " is below the new bound ")
        + Sides.signed(side, domain.trail().newBound(position));
  }

  private double valueOf(int side) {
    int column = Sides.column(side);
    while (domain.firstAuxiliary() + sumValues.size() <= column) {
      sumValues.add(
          sums.valueOf(Sides.lower(domain.firstAuxiliary() + sumValues.size()), this::valueOf));
    }
    return Sides.signed(
        side,
        domain.isAuxiliary(side)
            ? sumValues.getDouble(column - domain.firstAuxiliary())
            : debugSolution.values()[column]);
  }

  private void blame(String step, String detail) {
    loss = DebugSolution.cutOffBy(step, detail);
    objective = Double.POSITIVE_INFINITY;
  }
}
