package org.parabb.cuts.rounding;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.parabb.cuts.engine.LpSnapshot;
import org.parabb.cuts.engine.SeparationCall;
import org.parabb.cuts.generator.CutGenerator;
import org.parabb.cuts.generator.LpRow;
import org.parabb.model.core.EntryList;
import org.parabb.model.numerics.Tolerances;

/**
 * The tight rows of an LP solution, joined by its <em>loose</em> columns: the continuous ones that
 * are at none of their bounds, simple or variable. Rounding loses a loose column's distance from
 * its bound, unless another row eliminates it first. Building costs the tight rows' nonzeros.
 */
final class PathGraph {
  /** Ends a column's list of links. */
  static final int END = -1;

  private final LpRow window = new LpRow();
  private final IntArrayList rows = new IntArrayList();

  /** The entries of loose columns in tight rows: row and coefficient. */
  private final EntryList links = new EntryList();

  private final IntArrayList nextLinks = new IntArrayList();
  private int[] firstLinks = new int[0];
  private double[] distances = new double[0];
  private int[] looseCounts = new int[0];

  void build(SeparationCall call, CutGenerator generator, int longestCut) {
    LpSnapshot lp = call.snapshot();
    rows.clear();
    links.clear();
    nextLinks.clear();
    boolean anyLoose = measureColumns(call, generator);
    if (looseCounts.length < lp.rowCount()) {
      looseCounts = new int[2 * lp.rowCount()];
    }
    for (int row = 0; row < lp.rowCount() && anyLoose; row++) {
      window.moveTo(lp, row);
      double activity = lp.rowActivity(row);
      double slack = Math.min(activity - window.lower(), window.upper() - activity);
      boolean usable = row < lp.problem().rowCount() || window.length() <= longestCut;
      if (usable && slack <= Tolerances.FEASIBILITY) {
        link(row, lp);
        call.addWork(3L * window.length());
      }
      call.addWork(10);
    }
    call.addWork(10L * links.size());
  }

  private boolean measureColumns(SeparationCall call, CutGenerator generator) {
    LpSnapshot lp = call.snapshot();
    int columnCount = call.columnCount();
    if (distances.length < columnCount) {
      distances = new double[columnCount];
      firstLinks = new int[columnCount];
    }
    Arrays.fill(firstLinks, END);
    boolean anyLoose = false;
    for (int column = 0; column < columnCount; column++) {
      double value = lp.values()[column];
      boolean inside = lp.lower()[column] < value && value < lp.upper()[column];
      double distance = inside ? generator.boundDistance(column) : 0;
      distances[column] = distance > Tolerances.FEASIBILITY ? distance : 0;
      anyLoose |= distances[column] > 0;
    }
    call.addWork(4L * columnCount);
    return anyLoose;
  }

  private void link(int row, LpSnapshot lp) {
    int before = links.size();
    for (int entry = 0; entry < window.length(); entry++) {
      int column = window.column(entry);
      if (distances[column] > 0) {
        nextLinks.add(firstLinks[column]);
        firstLinks[column] = links.size();
        links.add(row, window.value(entry));
      }
    }
    looseCounts[row] = links.size() - before;
    if (row < lp.problem().rowCount() && looseCounts[row] > 0) {
      rows.add(row);
    }
  }

  /** Returns the rows from which paths start; the caller may reorder them. */
  IntArrayList startRows() {
    return rows;
  }

  /** Returns a loose column's distance from its bounds, and zero for any other column. */
  double distance(int column) {
    return distances[column];
  }

  int looseCount(int row) {
    return looseCounts[row];
  }

  int firstLink(int column) {
    return firstLinks[column];
  }

  int nextLink(int link) {
    return nextLinks.getInt(link);
  }

  int row(int link) {
    return links.index(link);
  }

  double coefficient(int link) {
    return links.value(link);
  }
}
