package org.parabb.presolve.edit;

import static org.parabb.presolve.edit.EditableMatrix.END;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.parabb.model.core.Problem;
import org.parabb.model.core.Tolerances;
import org.parabb.model.core.WorkCounter;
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

  private final WorkingProblem problem;
  private final EditableMatrix matrix;
  private final Permissions permissions;
  private final WorkCounter work;
  private final List<Step> steps = new ArrayList<>();
  private final BitSet redefined = new BitSet();
  private final LearntFacts facts;
  private Verdict verdict = Verdict.OPEN;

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
   * Tightens the column of an entry by bounds that its row gives, where that row is a singleton or
   * a doubleton equation that is about to be removed.
   */
  public void tightenFromRow(int entry, double lower, double upper) {
    int column = matrix.column(entry);
    double oldLower = problem.lower(column);
    double oldUpper = problem.upper(column);
    // A gain within the noise would only make the basis degenerate.
    double noise = Activities.noise(0) / Math.max(1, Math.abs(matrix.value(entry)));
    tighten(
        column,
        lower > oldLower + noise ? lower : oldLower,
        upper < oldUpper - noise ? upper : oldUpper);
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
    problem.removeRow(row);
    for (int entry = matrix.firstInColumn(column);
        entry != END;
        entry = matrix.nextInColumn(entry)) {
      addToRow(matrix.row(entry), rest, rhs, -matrix.value(entry) / pivot);
    }
    moveCost(column, pivot, rest, rhs);
    problem.removeColumn(column);
  }

  /** Like {@link #substitute} in a doubleton equation, whose other column takes over the bounds. */
  public void substituteDoubleton(int pivotEntry) {
    int row = matrix.row(pivotEntry);
    int first = matrix.firstInRow(row);
    int otherEntry = first == pivotEntry ? matrix.nextInRow(first) : first;
    Activities activities = problem.activities();
    double rhs = problem.rowUpper(row);
    double atLeast = (rhs - activities.maxTerm(pivotEntry)) / matrix.value(otherEntry);
    double atMost = (rhs - activities.minTerm(pivotEntry)) / matrix.value(otherEntry);
    double lower = Math.min(atLeast, atMost);
    double upper = Math.max(atLeast, atMost);
    if (problem.isInteger(matrix.column(otherEntry))) {
      // The eliminated column misses its bound by what rounding forgives, times the slope.
      double slope = Math.abs(matrix.value(otherEntry) / matrix.value(pivotEntry));
      double tolerance = Tolerances.FEASIBILITY / Math.max(1, slope);
      lower = Math.ceil(lower - tolerance - 4 * Math.ulp(lower));
      upper = Math.floor(upper + tolerance + 4 * Math.ulp(upper));
    }
    tightenFromRow(otherEntry, lower, upper);
    substitute(pivotEntry);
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
    int row = problem.addRow(shift, shift);
    problem.addCoefficient(row, column, 1);
    problem.addCoefficient(row, other, -slope);
    substituteDoubleton(matrix.find(row, column));
  }

  /** Adds a multiple of the equation {@code line = rhs} to a row. Nothing is recorded. */
  private void addToRow(int row, Line line, double rhs, double multiple) {
    for (int k = 0; k < line.length(); k++) {
      problem.addCoefficient(row, line.indices()[k], multiple * line.values()[k]);
    }
    problem.shiftRow(row, multiple * rhs);
    work.add(30L * line.length());
  }

  /**
   * Moves a column's cost to the rest of the equation {@code pivot * column + rest = rhs}. The
   * column must be removed next. Nothing is recorded.
   */
  public void moveCost(int column, double pivot, Line rest, double rhs) {
    double multiple = -problem.cost(column) / pivot;
    if (multiple != 0) {
      for (int k = 0; k < rest.length(); k++) {
        problem.addCostOf(rest.indices()[k], column, -rest.values()[k] / pivot);
      }
      problem.addOffset(-multiple * rhs);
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
      problem.scaleCost(column, scale);
      for (int entry = matrix.firstInColumn(column);
          entry != END;
          entry = matrix.nextInColumn(entry)) {
        problem.setCoefficient(entry, scale * matrix.value(entry));
      }
    }
  }

  /** Moves the terms of a column at {@code value} into the rows' bounds and the offset. */
  private void shiftColumn(int column, double value) {
    if (value != 0) {
      problem.addOffset(problem.cost(column) * value);
      for (int entry = matrix.firstInColumn(column);
          entry != END;
          entry = matrix.nextInColumn(entry)) {
        problem.shiftRow(matrix.row(entry), -matrix.value(entry) * value);
      }
    }
  }
}
