package org.parabb.presolve.reduce;

import static org.parabb.presolve.edit.EditableMatrix.END;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.parabb.model.numerics.Tolerances;
import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.reduce.DominanceSearch.Leader;

/**
 * Pairwise dominance, after Gamrath, Koch, Martin, Miltenberger and Weninger. Take each column with
 * either sign. Then x dominates z, of the same type, if raising x and lowering z by as much harms
 * neither a row nor the objective; so some optimum has x at its upper bound or z at its lower.
 *
 * <p>If the upper bound of x is implied, as it is for a binary in a clique row, z is fixed.
 * Otherwise z is at most what the rows allow, or have any use for, with x at that bound; this is
 * predictive bound analysis. The conclusions about x are those of the pair with both signs turned.
 *
 * <p>A pass has a linear budget, which each success extends, and the next pass goes on where it
 * stopped. While few columns dominate any, batches of them are screened on several threads, and
 * only those that pass are searched again to change the problem.
 */
final class DominatedColumns extends Reduction {
  private static final long BASE_BUDGET = 2_000_000;
  private static final long BUDGET_PER_NONZERO = 100;
  private static final long BUDGET_PER_SUCCESS = 20_000;

  /** Predicted bounds succeed too seldom to pay for a search of longer rows. */
  private static final int LONGEST_ROW_FOR_PREDICTION = 50;

  /** A batch has about this many candidates for each part. */
  private static final int CANDIDATES_PER_PART = 30_000;

  /** Screening pays while at most one leader in this many passes it. */
  private static final int LEADERS_PER_PASS = 4;

  private final ColumnEnds ends;
  private final List<DominanceSearch> searches = new ArrayList<>();

  /**
   * The leaders so far, the entries of their rows, those of them that dominate, and what they
   * dominate.
   */
  private long leaders;

  private long candidates;
  private long dominating;
  private long dominated;
  private int nextColumn;
  private long deadline;

  DominatedColumns(Editor editor) {
    super(editor, "dominated-columns", Tier.EXHAUSTIVE, Trait.DUAL, Trait.PRESERVES_DUALS);
    ends = new ColumnEnds(editor);
  }

  @Override
  public void run() {
    // Among equations alone, only parallel columns dominate.
    if (!permissions.allowsDualReductions() || !hasInequality()) {
      return;
    }
    long[] signatures = DominanceSearch.signatures(problem);
    searches.add(new DominanceSearch(editor, signatures));
    deadline = editor.work().ticks() + BASE_BUDGET + BUDGET_PER_NONZERO * matrix.nonzeroCount();
    int unvisited = problem.columnCount();
    while (unvisited > 0 && !editor.shouldStop() && editor.work().ticks() <= deadline) {
      List<Leader> batch = new ArrayList<>();
      long grain = editor.work().grain(CANDIDATES_PER_PART);
      boolean screens =
          editor.work().mostCopies() > 1
              && candidates > grain
              && LEADERS_PER_PASS * dominating < leaders;
      long end = candidates + (screens ? grain * editor.work().mostCopies() : 0);
      do {
        addLeaders(nextColumn, batch);
        nextColumn = (nextColumn + 1) % problem.columnCount();
      } while (--unvisited > 0 && candidates < end);
      leaders += batch.size();
      for (Leader leader : screens ? screen(batch, signatures) : batch) {
        // What is known of a leader may have changed with the columns before it.
        search(screens || leader.sign() < 0 ? leader(leader.column(), leader.sign()) : leader);
      }
    }
    searches.clear();
  }

  private void addLeaders(int column, List<Leader> batch) {
    for (int sign = 1; sign >= -1 && permissions.mayRestrict(column); sign -= 2) {
      Leader leader = leader(column, sign);
      if (leader != null) {
        batch.add(leader);
        candidates += matrix.rowLength(leader.row()) + matrix.columnLength(column);
      }
    }
  }

  /** Returns the leaders that dominate any column. */
  private List<Leader> screen(List<Leader> batch, long[] signatures) {
    int parts = Math.min(batch.size(), editor.work().mostCopies());
    while (searches.size() < parts) {
      searches.add(new DominanceSearch(editor, signatures));
    }
    boolean[] passes = new boolean[batch.size()];
    editor
        .work()
        .divide(
            parts,
            (work, part) -> {
              for (int index = part; index < passes.length; index += parts) {
                passes[index] =
                    searches.get(part).run(batch.get(index), (column, sign) -> false, work);
              }
            });
    return IntStream.range(0, passes.length)
        .filter(index -> passes[index])
        .mapToObj(batch::get)
        .toList();
  }

  private void search(@Nullable Leader leader) {
    if (leader != null && !editor.shouldStop()) {
      long before = dominated;
      searches
          .get(0)
          .run(
              leader,
              (other, sign) -> {
                restrict(leader, other, sign);
                dominated++;
                return true;
              },
              editor.work());
      dominating += dominated > before ? 1 : 0;
    }
  }

  private boolean hasInequality() {
    for (int row = 0; row < problem.rowCount(); row++) {
      if (problem.isRowActive(row) && !problem.isEquation(row)) {
        return true;
      }
    }
    return false;
  }

  /** Returns a column with a sign as a leader, if it is worth a search. */
  private @Nullable Leader leader(int column, int sign) {
    int shortest = END;
    int length = Integer.MAX_VALUE;
    int locks = 0;
    for (int entry = matrix.firstInColumn(column);
        entry != END;
        entry = matrix.nextInColumn(entry)) {
      if (problem.locks(entry, sign)) {
        locks++;
        if (matrix.rowLength(matrix.row(entry)) < length) {
          shortest = entry;
          length = matrix.rowLength(matrix.row(entry));
        }
      }
    }
    boolean open = shortest != END && ends.isOpen(column, sign);
    boolean isWorthIt = open || (length <= LONGEST_ROW_FOR_PREDICTION && !permissions.keepsDuals());
    return isWorthIt ? new Leader(column, sign, locks, matrix.row(shortest), open) : null;
  }

  private void restrict(Leader leader, int other, int sign) {
    double start = ends.bound(other, -sign);
    double limit = leader.open() ? Double.NEGATIVE_INFINITY : predictLimit(leader, other, sign);
    if (Double.isFinite(start) && limit <= sign * start) {
      editor.fix(other, start);
      deadline += BUDGET_PER_SUCCESS;
    } else if (problem.isInteger(other) && Math.abs(limit) <= BoundTightening.LARGEST_BOUND) {
      editor.tighten(
          other,
          sign > 0 ? Double.NEGATIVE_INFINITY : -limit,
          sign > 0 ? limit : Double.POSITIVE_INFINITY);
    }
  }

  /** Returns how large a column, with its sign, need be when the leader is at its upper bound. */
  private double predictLimit(Leader leader, int other, int sign) {
    double range = problem.upper(leader.column()) - problem.lower(leader.column());
    boolean integer = problem.isInteger(other);
    double allowed = Double.POSITIVE_INFINITY;
    double useful =
        sign * problem.cost(other) >= 0
            ? sign * ends.bound(other, -sign)
            : Double.POSITIVE_INFINITY;
    for (int entry = matrix.firstInColumn(other);
        entry != END;
        entry = matrix.nextInColumn(entry)) {
      // The row is turned so that the column's coefficient is positive.
      int row = matrix.row(entry);
      int turn = sign * matrix.value(entry) > 0 ? 1 : -1;
      double size = Math.abs(matrix.value(entry));
      double rest = turn > 0 ? activities.minWithout(entry) : -activities.maxWithout(entry);
      double leading = turn * searches.get(0).coefficient(row);
      if (leading > 0 && Double.isFinite(range)) {
        rest += leading * range;
      }
      double upper = turn > 0 ? problem.rowUpper(row) : -problem.rowLower(row);
      double lower = turn > 0 ? problem.rowLower(row) : -problem.rowUpper(row);
      double error = activities.room(row, turn).error();
      allowed =
          Math.min(allowed, (upper - rest + error + (integer ? Tolerances.FEASIBILITY : 0)) / size);
      if (Double.isFinite(lower)) {
        useful = Math.max(useful, (lower - rest) / size);
      }
    }
    return integer
        ? Math.min(Tolerances.floor(allowed), Math.ceil(useful))
        : Math.min(allowed, useful);
  }
}
