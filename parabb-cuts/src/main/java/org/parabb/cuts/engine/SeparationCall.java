package org.parabb.cuts.engine;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.view.CliqueView;
import org.parabb.conflict.view.ImplicationView;
import org.parabb.conflict.view.VariableBoundView;
import org.parabb.cuts.CutGenerator;
import org.parabb.cuts.SeparationView;
import org.parabb.cuts.generator.RoundingGenerator;
import org.parabb.cuts.snapshot.LpSnapshot;
import org.parabb.cuts.snapshot.TableauRow;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.core.SparseRow;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.extension.CheckedWork;
import org.parabb.model.numerics.RandomStream;
import org.parabb.model.view.ProblemView;
import org.parabb.model.view.Work;

/** One call of one separator: its view of a snapshot, and the cuts that it has proposed. */
final class SeparationCall implements SeparationView {
  private final LpSnapshot snapshot;
  private final Problem problem;
  private final SparseMatrix rows;
  private final RandomStream random;
  private final WorkCounter work;
  private final RoundingGenerator generator;
  private final CutCollector collector;
  private Work shownWork;
  private int part;
  private int partCount = 1;
  private boolean hasStartedGenerator;
  private @Nullable CliqueExtension extension;
  private @Nullable IncumbentCheck incumbentCheck;

  /** Creates the view of a call whose budget {@code work} has been granted. */
  SeparationCall(
      LpSnapshot snapshot, RandomStream random, WorkCounter work, RoundingGenerator generator) {
    this.snapshot = snapshot;
    this.random = random;
    this.work = work;
    this.generator = generator;
    problem = snapshot.problem();
    rows = problem.rows();
    collector = new CutCollector(snapshot.values(), work);
    shownWork = work;
  }

  /** Makes it one of several parts of a call. */
  void share(int index, int count) {
    part = index;
    partCount = count;
  }

  /** Prepares for a user's separator, whose own cuts must keep a solution, if one is given. */
  void guard(double @Nullable [] incumbent) {
    shownWork = new CheckedWork(work);
    incumbentCheck = incumbent == null ? null : new IncumbentCheck(snapshot, incumbent);
  }

  /** Returns the cuts kept so far, each with ascending columns and an upper bound only. */
  List<SparseRow> cuts() {
    return collector.cuts();
  }

  @Override
  public ProblemView problem() {
    return problem;
  }

  @Override
  public int depth() {
    return snapshot.depth();
  }

  @Override
  public double globalLower(int column) {
    return snapshot.lower()[column];
  }

  @Override
  public double globalUpper(int column) {
    return snapshot.upper()[column];
  }

  @Override
  public double localLower(int column) {
    return snapshot.details().localLower()[column];
  }

  @Override
  public double localUpper(int column) {
    return snapshot.details().localUpper()[column];
  }

  @Override
  public double value(int column) {
    return snapshot.values()[column];
  }

  @Override
  public RandomStream random() {
    return random;
  }

  @Override
  public Work work() {
    return shownWork;
  }

  @Override
  public int rowCount() {
    return snapshot.rowCount();
  }

  private boolean isCut(int row) {
    return row >= problem.rowCount();
  }

  @Override
  public int rowLength(int row) {
    return isCut(row) ? snapshot.cut(row).length() : rows.length(row);
  }

  @Override
  public int rowColumn(int row, int entry) {
    return isCut(row) ? snapshot.cut(row).indices()[entry] : rows.index(position(row, entry));
  }

  @Override
  public double rowCoefficient(int row, int entry) {
    return isCut(row) ? snapshot.cut(row).values()[entry] : rows.value(position(row, entry));
  }

  /** The rows share their arrays, so an entry past the end would be one of the next row. */
  private int position(int row, int entry) {
    return rows.start(row) + Objects.checkIndex(entry, rows.length(row));
  }

  @Override
  public double rowLower(int row) {
    return isCut(row) ? snapshot.cut(row).lower() : problem.rowLower(row);
  }

  @Override
  public double rowUpper(int row) {
    return isCut(row) ? snapshot.cut(row).upper() : problem.rowUpper(row);
  }

  @Override
  public double rowActivity(int row) {
    return snapshot.rowActivity(row);
  }

  @Override
  public double rowDual(int row) {
    return snapshot.details().rowDuals()[row];
  }

  @Override
  public double reducedCost(int column) {
    return snapshot.details().reducedCosts()[column];
  }

  @Override
  public boolean isColumnBasic(int column) {
    return snapshot.details().columnBasic()[column];
  }

  @Override
  public boolean isRowBasic(int row) {
    return snapshot.details().rowBasic()[row];
  }

  @Override
  public int tableauRowCount() {
    return snapshot.tableauRows().size();
  }

  @Override
  public int tableauColumn(int tableauRow) {
    return snapshot.tableauRows().get(tableauRow).column();
  }

  @Override
  public int tableauMultipliers(int tableauRow, int[] lpRows, double[] multipliers) {
    int room = Math.min(lpRows.length, multipliers.length);
    if (room < rowCount()) {
      throw new IllegalArgumentException(
          "the arrays have room for " + room + " rows; make it rowCount(), now " + rowCount());
    }
    TableauRow row = snapshot.tableauRows().get(tableauRow);
    int count = row.rows().length;
    System.arraycopy(row.rows(), 0, lpRows, 0, count);
    System.arraycopy(row.multipliers(), 0, multipliers, 0, count);
    return count;
  }

  @Override
  public CliqueView cliques() {
    return snapshot.implications().cliques();
  }

  @Override
  public ImplicationView implications() {
    return snapshot.implications().implications();
  }

  @Override
  public VariableBoundView variableBounds() {
    return snapshot.implications().variableBounds();
  }

  @Override
  public CutGenerator generator() {
    if (!hasStartedGenerator) {
      hasStartedGenerator = true;
      generator.start(snapshot, work, collector);
    }
    return generator;
  }

  @Override
  public boolean addCut(int[] columns, double[] coefficients, int length, double limit) {
    boolean isKept = collector.offer(columns, coefficients, length, limit);
    if (isKept && incumbentCheck != null) {
      incumbentCheck.requireKeptBy(cuts().get(cutCount() - 1));
    }
    return isKept;
  }

  @Override
  public boolean addClique(int[] literals, int count) {
    if (extension == null) {
      extension = new CliqueExtension(snapshot, work);
    }
    return extension.propose(literals, count, this);
  }

  @Override
  public int part() {
    return part;
  }

  @Override
  public int partCount() {
    return partCount;
  }

  @Override
  public int cutCount() {
    return cuts().size();
  }
}
