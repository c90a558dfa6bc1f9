package org.parabb.presolve.reduce;

import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.edit.LearntFacts;
import org.parabb.presolve.probe.Prober;
import org.parabb.presolve.probe.ProbingOrder;
import org.parabb.presolve.probe.ProbingTeam;

/**
 * Tries both values of a binary and propagates each. A value that fails fixes the binary to the
 * other. Otherwise the two cases give common bounds and substitutions, and each on its own gives
 * implications and stronger coefficients.
 *
 * <p>A probe costs one propagation, which can touch the whole matrix, so the number of probes is
 * set by what they earn.
 */
final class Probing extends EnumeratingReduction {

  /** Another round over the same snapshot needs a conclusion for so many probes of the last. */
  private static final int PROBES_PER_CONCLUSION = 100;

  private final int[] timesProbed;

  Probing(Editor editor) {
    super(editor, "probing");
    timesProbed = new int[problem.columnCount()];
  }

  @Override
  void search(LearntFacts.View view, double share) {
    ProbingTeam team = new ProbingTeam(editor, view, share);
    Sweep sweep;
    do {
      sweep = new Sweep(team);
    } while (team.search(sweep) && PROBES_PER_CONCLUSION * sweep.successes > sweep.probes);
    team.apply();
  }

  /** Each open binary of a snapshot, once. */
  private final class Sweep implements ProbingTeam.Items {
    private final ProbingOrder order;
    private final int[] workingColumns;
    private int probes;
    private long successes;

    Sweep(ProbingTeam team) {
      order = new ProbingOrder(team, timesProbed, editor.work());
      workingColumns = team.view().snapshot().columns();
    }

    @Override
    public int next() {
      return order.next();
    }

    @Override
    public void search(Prober prober, int column) {
      if (prober.isOpenBinary(column)) {
        prober.probe(column);
      }
    }

    @Override
    public void noteSearch(int column, boolean succeeded) {
      probes++;
      timesProbed[workingColumns[column]]++;
      if (succeeded) {
        successes++;
        order.followUp(column);
      }
    }
  }
}
