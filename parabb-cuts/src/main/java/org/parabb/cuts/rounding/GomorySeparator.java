package org.parabb.cuts.rounding;

import org.parabb.cuts.engine.BuiltInSeparator;
import org.parabb.cuts.engine.LpSnapshot;
import org.parabb.cuts.engine.SeparationCall;
import org.parabb.cuts.engine.TableauRow;
import org.parabb.cuts.generator.CutGenerator;
import org.parabb.cuts.generator.LpRow;

/**
 * Gomory's mixed-integer cuts, and whatever better the generator makes of the same rows. The
 * tableau row of a fractional basic column has all its other variables at bounds, so its rounding
 * is always violated. It is rebuilt from its multipliers, which makes errors in the factorisation
 * harmless. A row costs the nonzeros of the LP rows that it combines.
 */
public final class GomorySeparator extends BuiltInSeparator {
  private static final int PRIORITY = 10;

  /** In the tree, a row may combine this many nonzeros; larger ones give dense cuts. */
  private static final int MOST_NONZEROS_IN_TREE = 1000;

  /** After this many rows in succession without a cut, the less promising rest is skipped. */
  private static final int MOST_FAILURES = 20;

  private static final int MOST_FAILURES_IN_TREE = 3;

  private final CutGenerator generator = new CutGenerator();
  private final LpRow window = new LpRow();

  /** Creates the separator. */
  public GomorySeparator() {
    super("gomory", PRIORITY);
  }

  @Override
  protected Outcome run(SeparationCall call) {
    LpSnapshot lp = call.snapshot();
    if (lp.tableauRows().isEmpty()) {
      return Outcome.SKIPPED;
    }
    generator.start(call);
    boolean atRoot = call.depth() == 0;
    int failures = 0;
    for (TableauRow row : lp.tableauRows()) {
      if (call.shouldStop() || failures == (atRoot ? MOST_FAILURES : MOST_FAILURES_IN_TREE)) {
        break;
      }
      if (atRoot || nonzeros(row, call) <= MOST_NONZEROS_IN_TREE) {
        boolean found = generator.separate(row.rows(), row.multipliers(), row.rows().length);
        failures = found ? 0 : failures + 1;
      }
    }
    return outcomeOf(call);
  }

  private int nonzeros(TableauRow row, SeparationCall call) {
    int count = 0;
    for (int index : row.rows()) {
      count += window.moveTo(call.snapshot(), index).length();
    }
    call.addWork(5L * row.rows().length);
    return count;
  }
}
