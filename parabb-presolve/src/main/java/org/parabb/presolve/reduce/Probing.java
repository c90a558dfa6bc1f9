package org.parabb.presolve.reduce;

import org.parabb.conflict.Sides;
import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.edit.LearntFacts;
import org.parabb.presolve.probe.CaseSplit;
import org.parabb.presolve.probe.Prober;
import org.parabb.presolve.probe.ProbingOrder;
import org.parabb.presolve.probe.RowStrengthener;

/**
 * Tries both values of a binary and propagates each. A value that fails fixes the binary to the
 * other. Otherwise the two cases give common bounds and substitutions, and each on its own gives
 * implications and stronger coefficients.
 *
 * <p>A probe costs one propagation, which can touch the whole matrix, so the number of probes is
 * set by what they earn.
 */
final class Probing extends EnumeratingReduction {
  /** With this share of the columns gone, a pass makes way for the cheap reductions. */
  private static final double ENOUGH_REMOVED = 0.3;

  /** Another round over the same snapshot needs a conclusion for so many probes of the last. */
  private static final int PROBES_PER_CONCLUSION = 100;

  private final int[] timesProbed;

  Probing(Editor editor) {
    super(editor, "probing");
    timesProbed = new int[problem.columnCount()];
  }

  @Override
  void search(LearntFacts.View view, double share) {
    Prober prober = new Prober(editor, view, share);
    Pass pass = new Pass(prober);
    boolean goesOn = true;
    while (goesOn) {
      goesOn = pass.probeAll();
    }
    prober.apply();
  }

  /** The probes on one snapshot. */
  private final class Pass {
    private final Prober prober;
    private final CaseSplit split;
    private final RowStrengthener strengthener;

    Pass(Prober prober) {
      this.prober = prober;
      split = new CaseSplit(prober);
      strengthener = new RowStrengthener(editor, prober);
    }

    /** Probes each binary once, and returns whether to do so again. */
    boolean probeAll() {
      ProbingOrder order = new ProbingOrder(prober, timesProbed);
      int[] workingColumns = prober.view().snapshot().columns();
      int probes = 0;
      long successes = 0;
      for (int column = order.next(); column != ProbingOrder.NONE; column = order.next()) {
        if (prober.allowance().isSpent()
            || prober.removedColumns() > ENOUGH_REMOVED * workingColumns.length) {
          return false;
        }
        long conclusions = prober.conclusions();
        probe(column);
        probes++;
        timesProbed[workingColumns[column]]++;
        if (prober.conclusions() > conclusions) {
          successes++;
          order.followUp(column);
        }
      }
      return PROBES_PER_CONCLUSION * successes > probes;
    }

    private void probe(int column) {
      split.clear();
      // Zero usually implies less, and the split has to remember only its first case.
      if (probeLiteral(Sides.upper(column)) && probeLiteral(Sides.lower(column))) {
        split.conclude();
      }
    }

    private boolean probeLiteral(int literal) {
      if (!prober.tryLiteral(literal)) {
        prober.refute(literal);
        return false;
      }
      split.addCase();
      prober.learnImplications(literal);
      strengthener.strengthen(literal);
      prober.domain().backtrack(0);
      return true;
    }
  }
}
