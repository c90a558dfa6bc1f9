package org.parabb.cuts.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.parabb.cuts.CutGenerator;
import org.parabb.cuts.SeparationView;
import org.parabb.model.numerics.Tolerances;
import org.parabb.model.view.MatrixView;
import org.parabb.model.view.ProblemView;

/**
 * A network's arcs at an LP solution: the flow of each, its tightest capacity, and its distance
 * from its nearest bound, which rounding loses unless a row eliminates the arc first. Building
 * costs the nonzeros of the capacities.
 */
final class ArcLoads {
  private final FlowNetwork network;
  private final SeparationView view;
  private final IntArrayList used = new IntArrayList();
  private final double[] flows;
  private final double[] distances;
  private final double[] spares;
  private final int[] capacities;
  private final double[] coefficients;
  private final boolean isFixedCharge;

  ArcLoads(FlowNetwork network, SeparationView view) {
    CutGenerator generator = view.generator();
    this.network = network;
    this.view = view;
    int count = view.columnCount();
    flows = new double[count];
    distances = new double[count];
    spares = new double[count];
    capacities = new int[count];
    coefficients = new double[count];
    Arrays.fill(capacities, FlowNetwork.NONE);
    Arrays.fill(spares, Double.POSITIVE_INFINITY);
    for (int column = 0; column < count; column++) {
      double flow =
          Math.min(view.value(column) - view.globalLower(column), Math.abs(view.value(column)));
      if (!view.problem().isInteger(column) && flow > Tolerances.FEASIBILITY) {
        used.add(column);
        flows[column] = flow;
        distances[column] = generator.boundDistance(column);
      }
    }
    view.work().add(8L * count);
    if (!used.isEmpty()) {
      readCapacities();
    }
    isFixedCharge = 2 * countOwnCapacities() > used.size();
  }

  /** Reads the rows with totals last, since they have as much to spare as their totals. */
  private void readCapacities() {
    int rowCount = view.problem().rowCount();
    for (int row = 0; row < rowCount; row++) {
      if (!network.isNode(row) && network.total(row) == FlowNetwork.NONE) {
        readCapacity(row, FlowNetwork.NONE, 0);
      }
    }
    for (int row = 0; row < rowCount; row++) {
      int total = network.total(row);
      if (total != FlowNetwork.NONE && capacities[total] != FlowNetwork.NONE) {
        readCapacity(row, total, -network.totalCoefficient(row) * spares[total]);
      }
    }
    view.work().add(4L * rowCount);
  }

  private void readCapacity(int row, int total, double extra) {
    ProblemView problem = view.problem();
    MatrixView rows = problem.rows();
    for (int entry = rows.start(row); entry < rows.end(row); entry++) {
      int column = rows.index(entry);
      if (!view.problem().isInteger(column) && column != total) {
        double value = rows.value(entry);
        double side = value > 0 ? problem.rowUpper(row) : problem.rowLower(row);
        double spare = Math.max(0, (side - view.rowActivity(row) + extra) / value);
        if (spare < spares[column]) {
          spares[column] = spare;
          capacities[column] = row;
          coefficients[column] = value;
        }
      }
    }
    view.work().add(5 + 2L * rows.length(row));
  }

  private int countOwnCapacities() {
    MatrixView rows = view.problem().rows();
    int count = 0;
    for (int k = 0; k < used.size(); k++) {
      int row = capacities[used.getInt(k)];
      count += row == FlowNetwork.NONE || rows.length(row) == 2 ? 1 : 0;
    }
    return count;
  }

  /**
   * Returns whether most of the used arcs share their capacity's row with no other, as in a
   * fixed-charge network. Where commodities share such rows, a cut on one commodity's inflows is
   * weak.
   */
  boolean isFixedCharge() {
    return isFixedCharge;
  }

  /** Returns the continuous columns that carry flow. */
  IntArrayList used() {
    return used;
  }

  double flow(int arc) {
    return flows[arc];
  }

  /** Returns a used arc's distance from its bounds, and zero for any other variable. */
  double distance(int variable) {
    return variable < distances.length ? distances[variable] : 0;
  }

  /** Returns an arc's tightest capacity, or {@link FlowNetwork#NONE}. */
  int capacity(int arc) {
    return capacities[arc];
  }

  /** Returns an arc's coefficient in that capacity. */
  double coefficient(int arc) {
    return coefficients[arc];
  }

  /** Returns how much more flow that capacity allows; infinite without one. */
  double spare(int arc) {
    return spares[arc];
  }

  /**
   * Returns the sum of r y over the units y of an inflow's capacity, where r is the remainder of
   * the demand by the unit's size; infinite without a capacity.
   */
  double roundedCapacity(int arc, double weight, double demand) {
    int row = capacities[arc];
    if (row == FlowNetwork.NONE) {
      return Double.POSITIVE_INFINITY;
    }
    double scale = weight / coefficients[arc];
    int total = network.total(row);
    if (total != FlowNetwork.NONE) {
      scale *= -network.totalCoefficient(row) / coefficients[total];
      row = capacities[total];
    }
    MatrixView rows = view.problem().rows();
    double rounded = 0;
    for (int entry = rows.start(row); entry < rows.end(row); entry++) {
      int column = rows.index(entry);
      double unit = -scale * rows.value(entry);
      if (unit > 0 && view.problem().isInteger(column)) {
        double remainder = demand - unit * (Math.ceil(demand / unit) - 1);
        rounded += remainder * view.value(column);
      }
    }
    view.work().add(10 + 4L * rows.length(row));
    return rounded;
  }
}
