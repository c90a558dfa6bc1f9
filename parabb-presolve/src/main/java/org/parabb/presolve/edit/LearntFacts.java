package org.parabb.presolve.edit;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.clique.CliqueTable;
import org.parabb.conflict.clique.Deductions;
import org.parabb.conflict.clique.ImplicationStore;
import org.parabb.conflict.clique.Implications;
import org.parabb.conflict.clique.VariableBounds;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;

/**
 * The implications that presolve has found and that no row states, by the working problem's sides.
 *
 * <p>They stay true as the problem changes: postsolve extends each feasible point to one of any
 * earlier problem, and leaves alone the columns that remain and were not redefined. Facts about
 * other columns are dropped. No row is ever removed on the strength of a fact, so any may be lost.
 */
public final class LearntFacts {
  /** The facts may outgrow the matrix by this many; every worker has to propagate them. */
  private static final int EXTRA_FACTS = 50_000;

  private static final int MOST_FACTS = 2_000_000;

  /** A snapshot with its cliques and implications, in the snapshot's numbers. */
  public record View(Snapshot snapshot, CliqueTable cliques, Implications implications) {
    /** Returns the snapshot's problem. */
    public Problem problem() {
      return snapshot.problem();
    }
  }

  private final WorkingProblem problem;
  private final BitSet redefined;
  private final WorkCounter work;
  private Deductions facts = new Deductions();
  private @Nullable View view;
  private long editsAtView;

  LearntFacts(WorkingProblem problem, BitSet redefined, WorkCounter work) {
    this.problem = problem;
    this.redefined = redefined;
    this.work = work;
  }

  /** Adds, if there is room, that a literal implies a bound on a side of another column. */
  public void add(int literal, int side, double bound) {
    if (facts.size() < Math.min(MOST_FACTS, EXTRA_FACTS + problem.matrix().nonzeroCount())) {
      facts.addImplication(literal, side, bound);
      view = null;
    }
  }

  /** Returns the problem as it stands. The view is built anew only after a change. */
  public View view() {
    View current = view;
    if (current == null || editsAtView != problem.edits()) {
      Snapshot snapshot = Snapshot.of(problem);
      work.add(10L * snapshot.problem().nonzeroCount() + 10L * problem.columnCount());
      Deductions surviving = surviving(snapshot);
      current =
          new View(
              snapshot,
              CliqueTable.of(snapshot.problem(), surviving, work),
              Implications.of(snapshot.problem(), surviving, work));
      view = current;
      editsAtView = problem.edits();
    }
    return current;
  }

  /** Returns the store for the problem of {@link #view}. */
  public ImplicationStore store() {
    View current = view();
    VariableBounds bounds = VariableBounds.of(current.problem(), current.implications(), work);
    return new ImplicationStore(current.cliques(), current.implications(), bounds);
  }

  /** Forgets the facts that have lost their meaning, and returns the rest renumbered. */
  private Deductions surviving(Snapshot snapshot) {
    int[] newColumn = new int[problem.columnCount()];
    Arrays.fill(newColumn, -1);
    for (int column = 0; column < snapshot.columns().length; column++) {
      if (!redefined.get(snapshot.columns()[column])) {
        newColumn[snapshot.columns()[column]] = column;
      }
    }
    work.add(25L * facts.size());
    Deductions surviving = facts.renumbered(newColumn);
    surviving.retainInformative(snapshot.problem());
    facts = surviving.renumbered(snapshot.columns());
    return surviving;
  }
}
