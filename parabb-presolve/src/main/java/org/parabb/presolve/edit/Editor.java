package org.parabb.presolve.edit;

import static org.parabb.presolve.edit.EditableMatrix.END;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.Tolerances;
import org.parabb.presolve.postsolve.AffineColumn;
import org.parabb.presolve.postsolve.BoundsFromRow;
import org.parabb.presolve.postsolve.FixedColumn;
import org.parabb.presolve.postsolve.Line;
import org.parabb.presolve.postsolve.Step;
import org.parabb.presolve.postsolve.Substitution;

/** The operations that reductions share, each with its record for postsolve. */
public final class Editor {
  /** What presolve has found out about the whole problem. */
  public enum Verdict {
    OPEN,
    INFEASIBLE,
    /** There is a ray that improves the objective, so any feasible point shows it unbounded. */
    UNBOUNDED_IF_FEASIBLE
  }

  /** Rows that miss each other by less than this many errors may agree to ten digits or more. */
  private static final double NARROW = 1e6;

  private final WorkingProblem problem;
  private final EditableMatrix matrix;
  private final Permissions permissions;
  private final WorkCounter work;
  private final List<Step> steps = new ArrayList<>();
  private final BitSet redefined = new BitSet();
  private final LearntFacts facts;
  private Verdict verdict = Verdict.OPEN;
  private boolean isNarrow;

  /** Starts on a copy of a problem. */
  public Editor(Problem original, Permissions permissions, WorkCounter work) {
    this.permissions = permissions;
    this.work = work;
    problem = new WorkingProblem(original, work);
    matrix = problem.matrix();
    facts = new LearntFacts(problem, redefined, work);
  }

  /** Returns the problem as it stands. */
  public WorkingProblem problem() {
    return problem;
  }

  /** Returns what may be done to it. */
  public Permissions permissions() {
    return permissions;
  }

  /** Returns the counter; it is exhausted when the running reduction has had its share. */
  public WorkCounter work() {
    return work;
  }

  /** Returns the implications found so far. */
  public LearntFacts facts() {
    return facts;
  }

  /** Returns the steps recorded so far. */
  public List<Step> steps() {
    return steps;
  }

  /** Returns what is known of the whole problem. */
  public Verdict verdict() {
    return verdict;
  }

  /** Settles the problem; the first verdict stands. */
  public void conclude(Verdict conclusion) {
    verdict = verdict == Verdict.OPEN ? conclusion : verdict;
  }

  /**
   * Concludes infeasibility if a row is surely violated by more than its tolerance, and says so.
   */
  public boolean refutes(Inexact violation) {
    if (!(violation.least() > Tolerances.FEASIBILITY)) {
      return false;
    }
    isNarrow |= verdict == Verdict.OPEN && violation.value() <= NARROW * violation.error();
    conclude(Verdict.INFEASIBLE);
    return true;
  }

  /** Likewise for a row that no activity can satisfy. */
  public boolean refutes(int row) {
    Activities activities = problem.activities();
    return refutes(activities.room(row, 1).negate()) || refutes(activities.room(row, -1).negate());
  }

  /**
   * Returns whether the verdict rests on a contradiction in the last digits. There is then no exact
   * solution, but there may be one within the tolerances of the rows as they were stated.
   */
  public boolean isNarrow() {
    return isNarrow;
  }

  /** Returns whether a reduction should return now: all is settled, or its work is spent. */
  public boolean shouldStop() {
    return verdict != Verdict.OPEN || work.isExhausted();
  }

  /** Records a step. */
  public void record(Step step) {
    steps.add(step);
    work.add(60);
  }

  /**
   * Returns the columns that have come to mean something else under the same number, by scaling or
   * merging. Whoever does that sets the bit; whoever keeps facts about columns reads it.
   */
  public BitSet redefinedColumns() {
    return redefined;
  }

  /** Copies a row, without the entry {@code skipped}, which may be {@code END}. */
  public Line rowLine(int row, int skipped) {
    int length = matrix.rowLength(row) - (skipped == END ? 0 : 1);
    Line line = new Line(new int[length], new double[length]);
    int next = 0;
    for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry)) {
      if (entry != skipped) {
        line.indices()[next] = matrix.column(entry);
        line.values()[next++] = matrix.value(entry);
      }
    }
    return line;
  }

  /** Copies a column likewise, if duals are kept; nothing else needs it. */
  private Line columnLine(int column, int skipped) {
    if (!permissions.keepsDuals()) {
      return Line.EMPTY;
    }
    int length = matrix.columnLength(column) - (skipped == END ? 0 : 1);
    Line line = new Line(new int[length], new double[length]);
    int next = 0;
    for (int entry = matrix.firstInColumn(column);
        entry != END;
        entry = matrix.nextInColumn(entry)) {
      if (entry != skipped) {
        line.indices()[next] = matrix.row(entry);
        line.values()[next++] = matrix.value(entry);
      }
    }
    return line;
  }

  /**
   * Intersects a column's bounds with the given ones, rounded for an integer. Nothing is recorded,
   * so where duals are kept the new bounds must never carry a reduced cost.
   */
  public void tighten(int column, double lower, double upper) {
    boolean integer = problem.isInteger(column);
    double oldLower = problem.lower(column);
    double oldUpper = problem.upper(column);
    double newLower = Math.max(oldLower, integer ? Tolerances.ceil(lower) : lower);
    double newUpper = Math.min(oldUpper, integer ? Tolerances.floor(upper) : upper);
    if (newLower > newUpper + Tolerances.FEASIBILITY) {
      conclude(Verdict.INFEASIBLE);
    } else if (newLower > newUpper) {
      double value = Math.min(newLower, oldUpper);
      problem.setBounds(column, value, value);
    } else if (newLower > oldLower || newUpper < oldUpper) {
      problem.setBounds(column, newLower, newUpper);
    }
  }

  /**
   * Tightens a continuous column by derived bounds, as far as its other bound. Their error passes
   * to the column's rows; where that would matter, they are relaxed by it instead.
   */
  public void tighten(int column, Inexact lower, Inexact upper) {
    double oldLower = problem.lower(column);
    double oldUpper = problem.upper(column);
    boolean raises = lower.value() > oldLower;
    boolean lowers = upper.value() < oldUpper;
    double error = Math.max(raises ? lower.error() : 0, lowers ? upper.error() : 0);
    double margin = error == 0 || isImperceptible(column, error) ? 0 : 1;
    tighten(
        column,
        Math.min(lower.value() - margin * lower.error(), oldUpper),
        Math.max(upper.value() + margin * upper.error(), oldLower));
    problem.blurColumn(column, (1 - margin) * error);
  }

  /** Returns whether neither a row nor the objective can tell that a column moves by a distance. */
  public boolean isImperceptible(int column, double distance) {
    double largest = Math.max(Math.abs(problem.cost(column)), matrix.largestInColumn(column));
    return distance * Math.max(1, largest) <= Tolerances.EPSILON;
  }

  /** Returns false if an entry's row gives its column a bound so large that sums could overflow. */
  public boolean impliesUsableBounds(int entry) {
    int column = matrix.column(entry);
    double lower = problem.activities().impliedLower(entry);
    double upper = problem.activities().impliedUpper(entry);
    return (lower <= problem.lower(column) || Math.abs(lower) < Tolerances.INFINITE_BOUND)
        && (upper >= problem.upper(column) || Math.abs(upper) < Tolerances.INFINITE_BOUND);
  }

  /**
   * Tightens the column of an entry by the bounds that its row gives, where that row is a singleton
   * or a doubleton equation that is about to be removed.
   *
   * @param tolerance how far an integer column may pass them
   */
  public void tightenFromRow(int entry, double tolerance) {
    int column = matrix.column(entry);
    double oldLower = problem.lower(column);
    double oldUpper = problem.upper(column);
    Inexact lower = problem.activities().impliedBound(entry, -1);
    Inexact upper = problem.activities().impliedBound(entry, 1);
    if (problem.isInteger(column)) {
      tighten(
          column, Math.ceil(lower.least() - tolerance), Math.floor(upper.greatest() + tolerance));
    } else {
      // A gain within the noise would only make the basis degenerate.
      double noise = Activities.noise(0) / Math.max(1, Math.abs(matrix.value(entry)));
      noise /= Math.max(1, Math.abs(problem.cost(column)));
      tighten(
          column,
          lower.value() > oldLower + noise ? lower : Inexact.exact(oldLower),
          upper.value() < oldUpper - noise ? upper : Inexact.exact(oldUpper));
    }
    boolean newLower = problem.lower(column) > oldLower;
    boolean newUpper = problem.upper(column) < oldUpper;
    if (permissions.keepsDuals() && (newLower || newUpper)) {
      int row = matrix.row(entry);
      record(
          new BoundsFromRow(
              row,
              column,
              matrix.value(entry),
              rowLine(row, entry),
              problem.lower(column),
              problem.upper(column),
              newLower,
              newUpper));
    }
  }

  /** Fixes a column at a value within its bounds, and removes it unless it must be kept. */
  public void fix(int column, double value) {
    if (!permissions.mayRemove(column)) {
      tighten(column, value, value);
      return;
    }
    record(new FixedColumn(column, value, problem.cost(column), columnLine(column, END)));
    shiftColumn(column, value);
    problem.removeColumn(column);
  }

  /**
   * Eliminates the column of an entry by the entry's row, an equation, and removes both. The other
   * rows and bounds must imply the column's bounds and its integrality.
   */
  public void substitute(int pivotEntry) {
    int row = matrix.row(pivotEntry);
    int column = matrix.column(pivotEntry);
    double pivot = matrix.value(pivotEntry);
    double rhs = problem.rowUpper(row);
    double cost = problem.cost(column);
    Line rest = rowLine(row, pivotEntry);
    record(new Substitution(row, column, pivot, rest, rhs, cost, columnLine(column, pivotEntry)));
    for (int entry = matrix.firstInColumn(column);
        entry != END;
        entry = matrix.nextInColumn(entry)) {
      if (entry != pivotEntry) {
        addToRow(
            matrix.row(entry),
            pivotEntry,
            matrix.inexact(entry).over(matrix.inexact(pivotEntry)).negate());
      }
    }
    moveCost(pivotEntry);
    problem.removeRow(row);
    problem.removeColumn(column);
  }

  /** Like {@link #substitute} in a doubleton equation, whose other column takes over the bounds. */
  public void substituteDoubleton(int pivotEntry) {
    int row = matrix.row(pivotEntry);
    int first = matrix.firstInRow(row);
    int otherEntry = first == pivotEntry ? matrix.nextInRow(first) : first;
    if (!refutes(row) && impliesUsableBounds(otherEntry)) {
      // The eliminated column misses its bound by what rounding forgives, times the slope.
      double slope = Math.abs(matrix.value(otherEntry) / matrix.value(pivotEntry));
      tightenFromRow(otherEntry, Tolerances.FEASIBILITY / Math.max(1, slope));
      substitute(pivotEntry);
    }
  }

  /**
   * Eliminates a MIP's column as {@code slope * other + shift}, which no row states. The other
   * column takes over its bounds, and its integrality must imply this one's. Nothing happens if
   * that would cost too much {@link Precision}.
   */
  public void substituteAffine(int column, int other, double slope, double shift) {
    if (!Precision.survivesReplacement(problem, column, other, slope, shift)) {
      return;
    }
    int row = problem.addEquation(Inexact.typed(shift));
    problem.addCoefficient(row, column, Inexact.exact(1));
    problem.addCoefficient(row, other, Inexact.typed(-slope));
    substituteDoubleton(matrix.find(row, column));
  }

  /** Adds a multiple of an entry's equation, less that entry, to a row. Nothing is recorded. */
  private void addToRow(int row, int pivotEntry, Inexact multiple) {
    int equation = matrix.row(pivotEntry);
    for (int entry = matrix.firstInRow(equation); entry != END; entry = matrix.nextInRow(entry)) {
      if (entry != pivotEntry) {
        problem.addCoefficient(row, matrix.column(entry), multiple.times(matrix.inexact(entry)));
      }
    }
    problem.shiftRow(row, multiple.times(problem.rhs(equation)));
    work.add(26L * (matrix.rowLength(equation) - 1));
  }

  /**
   * Moves the cost of an entry's column to the rest of its equation. The column must be removed
   * next. Nothing is recorded.
   */
  public void moveCost(int pivotEntry) {
    int row = matrix.row(pivotEntry);
    Inexact multiple =
        problem.inexactCost(matrix.column(pivotEntry)).over(matrix.inexact(pivotEntry));
    if (multiple.value() != 0) {
      for (int entry = matrix.firstInRow(row); entry != END; entry = matrix.nextInRow(entry)) {
        int column = matrix.column(entry);
        if (entry != pivotEntry) {
          problem.setCost(
              column, problem.inexactCost(column).minus(multiple.times(matrix.inexact(entry))));
        }
      }
      problem.objective().addOffset(multiple.value() * problem.rowUpper(row));
    }
  }

  /**
   * Replaces a MIP's column x by x' with {@code x = scale x' + shift}; the scale is positive.
   * Nothing happens if that would cost too much {@link Precision}.
   */
  public void transform(int column, double scale, double shift) {
    if (!Precision.survivesShift(problem, column, shift)) {
      return;
    }
    record(new AffineColumn(column, scale, shift));
    redefined.set(column);
    shiftColumn(column, shift);
    problem.setBounds(
        column, (problem.lower(column) - shift) / scale, (problem.upper(column) - shift) / scale);
    if (scale != 1) {
      Inexact factor = Inexact.typed(scale);
      problem.setCost(column, factor.times(problem.inexactCost(column)));
      for (int entry = matrix.firstInColumn(column);
          entry != END;
          entry = matrix.nextInColumn(entry)) {
        problem.setCoefficient(entry, factor.times(matrix.inexact(entry)));
      }
    }
  }

  /** Moves the terms of a column at {@code value} into the rows' bounds and the offset. */
  private void shiftColumn(int column, double value) {
    if (value != 0) {
      problem.objective().addOffset(problem.cost(column) * value);
      for (int entry = matrix.firstInColumn(column);
          entry != END;
          entry = matrix.nextInColumn(entry)) {
        problem.shiftRow(matrix.row(entry), matrix.inexact(entry).times(Inexact.typed(-value)));
      }
    }
  }
}
