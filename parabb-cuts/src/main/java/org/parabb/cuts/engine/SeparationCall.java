package org.parabb.cuts.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.parabb.cuts.SeparationContext;
import org.parabb.model.Constraint;
import org.parabb.model.Model;
import org.parabb.model.Point;
import org.parabb.model.Variable;
import org.parabb.model.core.DebugSolution;
import org.parabb.model.core.SparseRow;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.extension.Guard;
import org.parabb.model.extension.ModelView;
import org.parabb.model.numerics.RandomStream;
import org.parabb.model.numerics.Tolerances;

/**
 * One call of one separator: its context, and the cuts that it proposed. Built-in separators also
 * read the whole snapshot through it.
 */
public final class SeparationCall implements SeparationContext {
  private final LpSnapshot snapshot;
  private final RandomStream random;
  private final WorkCounter work;
  private final List<SparseRow> cuts = new ArrayList<>();
  private @Nullable ModelView view;
  private @Nullable Point relaxation;
  private double @Nullable [] knownSolution;

  /** Creates the context of a call whose budget {@code work} has been granted. */
  public SeparationCall(LpSnapshot snapshot, RandomStream random, WorkCounter work) {
    this.snapshot = snapshot;
    this.random = random;
    this.work = work;
  }

  /**
   * Opens the call to a model-space separator, whose cuts must keep a known solution of the model's
   * own problem.
   */
  void showModel(ModelView modelView, double @Nullable [] solution) {
    view = modelView;
    knownSolution = solution;
    relaxation = modelView.toModel(snapshot.values(), work);
  }

  /** Returns the LP solution. */
  public LpSnapshot snapshot() {
    return snapshot;
  }

  /** Returns the separator's random stream. */
  public RandomStream random() {
    return random;
  }

  /** Returns the counter to charge. */
  public WorkCounter work() {
    return work;
  }

  /** Returns the cuts kept so far, each with ascending columns and an upper bound only. */
  public List<SparseRow> cuts() {
    return cuts;
  }

  /**
   * Proposes {@code sum of coefficients[k] * x[columns[k]] <= limit}, and returns whether it is
   * kept.
   */
  public boolean addCut(int[] columns, double[] coefficients, double limit) {
    if (columns.length != coefficients.length) {
      throw new IllegalArgumentException(
          "a cut has " + columns.length + " columns but " + coefficients.length + " coefficients");
    }
    return addCut(columns, coefficients, columns.length, limit);
  }

  /** Like {@link #addCut(int[], double[], double)}, for the arrays' first entries. */
  public boolean addCut(int[] columns, double[] coefficients, int length, double limit) {
    work.add(30 + 3L * length);
    double activity = 0;
    long[] order = new long[length];
    int count = 0;
    for (int entry = 0; entry < length; entry++) {
      if (columns[entry] < 0 || columns[entry] >= columnCount()) {
        throw new IllegalArgumentException("a cut names the unknown column " + columns[entry]);
      }
      if (coefficients[entry] != 0) {
        activity += coefficients[entry] * value(columns[entry]);
        order[count++] = (long) columns[entry] << 32 | entry;
      }
    }
    if (!Double.isFinite(activity - limit)) {
      throw new IllegalArgumentException("a cut has a coefficient or a limit that is not finite");
    }
    if (activity - limit <= Tolerances.FEASIBILITY) {
      return false;
    }
    cuts.add(sorted(order, count, coefficients, limit));
    work.add(30L * count);
    return true;
  }

  private static SparseRow sorted(long[] order, int count, double[] coefficients, double limit) {
    Arrays.sort(order, 0, count);
    int[] indices = new int[count];
    double[] values = new double[count];
    for (int k = 0; k < count; k++) {
      indices[k] = (int) (order[k] >> 32);
      values[k] = coefficients[(int) order[k]];
      if (k > 0 && indices[k] == indices[k - 1]) {
        throw new IllegalArgumentException("a cut names column " + indices[k] + " twice");
      }
    }
    return new SparseRow(indices, values, Double.NEGATIVE_INFINITY, limit + 0.0);
  }

  /** Returns the number of columns. */
  public int columnCount() {
    return snapshot.values().length;
  }

  /** Returns whether a column must be integer. */
  public boolean isInteger(int column) {
    return snapshot.problem().integer()[column];
  }

  /** Returns a column's global lower bound. */
  public double lower(int column) {
    return snapshot.lower()[column];
  }

  /** Returns a column's global upper bound. */
  public double upper(int column) {
    return snapshot.upper()[column];
  }

  /** Returns a column's value in the LP solution. */
  public double value(int column) {
    return snapshot.values()[column];
  }

  @Override
  public boolean addCut(Constraint cut) {
    ModelView modelView = Objects.requireNonNull(view);
    SparseRow row = modelView.violatedSide(cut, relaxation(), work);
    if (row == null) {
      return false;
    }
    if (knownSolution != null) {
      requireKept(cut, knownSolution);
    }
    return addCut(row.indices(), row.values(), row.upper());
  }

  private static void requireKept(Constraint cut, double[] solution) {
    List<Variable> variables = cut.variables();
    double[] coefficients = cut.coefficients();
    double activity = 0;
    double magnitude = 0;
    for (int k = 0; k < coefficients.length; k++) {
      double value = solution[variables.get(k).index()];
      activity += coefficients[k] * value;
      magnitude += Math.abs(coefficients[k]) * Math.max(1, Math.abs(value));
    }
    if (DebugSolution.isViolation(
        Math.max(cut.lower() - activity, activity - cut.upper()), magnitude)) {
      throw new IllegalArgumentException(
          "the cut " + cut + " excludes a solution; propose only what all solutions satisfy");
    }
  }

  @Override
  public Model model() {
    return relaxation().model();
  }

  @Override
  public Point relaxation() {
    return Objects.requireNonNull(relaxation, "only model-space separators see the model");
  }

  @Override
  public int depth() {
    return snapshot.depth();
  }

  @Override
  public long nextRandom() {
    return random.nextLong();
  }

  @Override
  public void addWork(long ticks) {
    work.add(Guard.checkedTicks(ticks));
  }

  @Override
  public boolean shouldStop() {
    return work.isExhausted();
  }
}
