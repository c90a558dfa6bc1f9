package org.parabb.cuts.rounding;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.parabb.cuts.CutGenerator;
import org.parabb.cuts.SeparationView;
import org.parabb.model.numerics.Tolerances;

/**
 * The tight rows of an LP solution, joined by its <em>loose</em> columns: the continuous ones that
 * are at none of their bounds, simple or variable. Rounding loses a loose column's distance from
 * its bound, unless another row eliminates it first. Building costs the tight rows' nonzeros.
 */
final class PathGraph {
  /** Ends a column's list of links. */
  static final int END = -1;

  private final IntArrayList rows = new IntArrayList();

  /** The entries of loose columns in tight rows, the links: their rows and coefficients. */
  private final IntArrayList links = new IntArrayList();

  private final DoubleArrayList coefficients = new DoubleArrayList();

  private final IntArrayList nextLinks = new IntArrayList();
  private int[] firstLinks = new int[0];
  private double[] distances = new double[0];
  private int[] looseCounts = new int[0];

  void build(SeparationView view, int longestCut) {
    rows.clear();
    links.clear();
    coefficients.clear();
    nextLinks.clear();
    boolean anyLoose = measureColumns(view);
    if (looseCounts.length < view.rowCount()) {
      looseCounts = new int[2 * view.rowCount()];
    }
    for (int row = 0; row < view.rowCount() && anyLoose; row++) {

      double activity = view.rowActivity(row);
      double slack = Math.min(activity - view.rowLower(row), view.rowUpper(row) - activity);
      boolean usable = row < view.problem().rowCount() || view.rowLength(row) <= longestCut;
      if (usable && slack <= Tolerances.FEASIBILITY) {
        link(row, view);
        view.work().add(3L * view.rowLength(row));
      }
      view.work().add(10);
    }
    view.work().add(10L * links.size());
  }

  private boolean measureColumns(SeparationView view) {
    CutGenerator generator = view.generator();
    int columnCount = view.columnCount();
    if (distances.length < columnCount) {
      distances = new double[columnCount];
      firstLinks = new int[columnCount];
    }
    Arrays.fill(firstLinks, END);
    boolean anyLoose = false;
    for (int column = 0; column < columnCount; column++) {
      double value = view.value(column);
      boolean inside = view.globalLower(column) < value && value < view.globalUpper(column);
      double distance = inside ? generator.boundDistance(column) : 0;
      distances[column] = distance > Tolerances.FEASIBILITY ? distance : 0;
      anyLoose |= distances[column] > 0;
    }
    view.work().add(4L * columnCount);
    return anyLoose;
  }

  private void link(int row, SeparationView view) {
    int length = view.rowLength(row);
    int before = links.size();
    for (int entry = 0; entry < length; entry++) {
      int column = view.rowColumn(row, entry);
      if (distances[column] > 0) {
        nextLinks.add(firstLinks[column]);
        firstLinks[column] = links.size();
        links.add(row);
        coefficients.add(view.rowCoefficient(row, entry));
      }
    }
    looseCounts[row] = links.size() - before;
    if (row < view.problem().rowCount() && looseCounts[row] > 0) {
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
    return links.getInt(link);
  }

  double coefficient(int link) {
    return coefficients.getDouble(link);
  }
}
