package org.parabb.cuts.network;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import org.parabb.cuts.CutGenerator;
import org.parabb.cuts.SeparationView;
import org.parabb.model.numerics.Tolerances;
import org.parabb.model.view.MatrixView;

/**
 * Builds and separates the aggregate of a set of nodes. Their sum says that the flow into the set
 * meets its demand d. An inflow x with capacity {@code x <= u y} counts in the rounded row as x or,
 * if the capacity is added, as r y, where r is the remainder of d by u; the smaller is chosen.
 *
 * <p>A shared capacity brings in the flows of other commodities. For each, the set at one of its
 * ends is added if that lessens the <em>loss</em>, the sum of the arcs' weighted distances from
 * their bounds. So the same place is found in every commodity without the commodities being known.
 */
final class CutSet {
  /** How often further commodities and their capacities are added. */
  private static final int MOST_STAGES = 2;

  /**
   * Outflows or other commodities can make a cut of a set that promises none, so some are tried.
   */
  private static final int UNPROMISING_PER_TRY = 8;

  private final FlowNetwork network;
  private final ArcLoads loads;
  private final NodeSets sets;
  private final CutGenerator generator;
  private final SeparationView view;
  private final MatrixView rows;

  /** The sets and the capacities in the aggregate. */
  private final IntOpenHashSet added = new IntOpenHashSet();

  /** The value of the nodes' sum. */
  private double demand;

  /** The direction of the aggregate in which it says that the inflow meets the demand. */
  private int sign;

  CutSet(FlowNetwork network, ArcLoads loads, NodeSets sets, SeparationView view) {
    this.network = network;
    this.loads = loads;
    this.sets = sets;
    generator = view.generator();
    this.view = view;
    rows = view.problem().rows();
  }

  /** Proposes the cuts of one set. */
  void separate(int set) {
    if (!isPromising(set) && view.random().nextInt(UNPROMISING_PER_TRY) != 0) {
      return;
    }
    start(set);
    if (Math.abs(demand) <= Tolerances.FEASIBILITY || !addCapacities(false)) {
      generator.separateAggregate(sign);
      generator.separateAggregate(-sign);
      return;
    }
    if (!loads.isFixedCharge() || !generator.separateInflows(sign)) {
      generator.separateAggregate(sign);
    }
    for (int stage = 0; stage < MOST_STAGES && addCommodities(); stage++) {
      addCapacities(false);
      generator.separateAggregate(sign);
    }
  }

  /**
   * Proposes a set's cut in the capacities of its inflows alone, and returns whether it has one.
   */
  boolean separateDicut(int set) {
    start(set);
    return Math.abs(demand) > Tolerances.FEASIBILITY
        && addCapacities(true)
        && generator.separateInflows(sign);
  }

  private void start(int set) {
    generator.startAggregate();
    added.clear();
    demand = 0;
    addSet(set, 1);
    sign = demand > 0 ? -1 : 1;
  }

  /**
   * Returns whether a set has a fractional integer in its own rows, or its inflows count for less
   * than its demand. This reads the rows once, where an attempt goes over them many times.
   */
  private boolean isPromising(int set) {
    demand = 0;
    for (int node = set; node != FlowNetwork.NONE; node = sets.next(node)) {
      demand += sets.multiplier(node) * view.rowActivity(node);
      view.work().add(10 + 2L * rows.length(node));
    }
    double supply = 0;
    for (int node = set; node != FlowNetwork.NONE; node = sets.next(node)) {
      double factor = Math.signum(demand) * sets.multiplier(node);
      for (int entry = rows.start(node); entry < rows.end(node); entry++) {
        int column = rows.index(entry);
        double weight = factor * rows.value(entry);
        if (loads.flow(column) > 0 && weight > 0 && !isInside(column)) {
          supply +=
              Math.min(
                  weight * loads.flow(column),
                  loads.roundedCapacity(column, weight, Math.abs(demand)));
        } else if (view.problem().isInteger(column) && !Tolerances.isIntegral(view.value(column))) {
          return true;
        }
      }
    }
    return supply < Math.abs(demand) - Tolerances.FEASIBILITY;
  }

  private void addSet(int set, double factor) {
    added.add(set);
    for (int node = set; node != FlowNetwork.NONE; node = sets.next(node)) {
      double multiplier = factor * sets.multiplier(node);
      generator.addRow(node, multiplier);
      demand += multiplier * view.rowActivity(node);
    }
  }

  private boolean isLoose(int variable) {
    return loads.distance(variable) > Tolerances.FEASIBILITY
        && generator.aggregateCoefficient(variable) != 0;
  }

  private boolean addCapacities(boolean ofAllInflows) {
    int before = added.size();
    int size = generator.aggregateSize();
    for (int entry = 0; entry < size; entry++) {
      int arc = generator.aggregateVariable(entry);
      if (isInflowWithCapacity(arc)
          && (ofAllInflows || prefersCapacity(arc))
          && added.add(loads.capacity(arc))) {
        addCapacity(arc);
        int total = network.total(loads.capacity(arc));
        if (total != FlowNetwork.NONE && added.add(loads.capacity(total))) {
          addCapacity(total);
        }
      }
    }
    view.work().add(4L * size);
    return added.size() > before;
  }

  private void addCapacity(int column) {
    double multiplier = -generator.aggregateCoefficient(column) / loads.coefficient(column);
    generator.addRow(loads.capacity(column), multiplier);
  }

  /** Returns whether an inflow counts for less in the cut by its capacity's units. */
  private boolean prefersCapacity(int arc) {
    double weight = -sign * generator.aggregateCoefficient(arc);
    return loads.flow(arc) > 0
        && loads.roundedCapacity(arc, weight, Math.abs(demand))
            < weight * loads.flow(arc) + Tolerances.FEASIBILITY;
  }

  private boolean isInflowWithCapacity(int variable) {
    return variable < view.columnCount()
        && sign * generator.aggregateCoefficient(variable) < 0
        && loads.capacity(variable) != FlowNetwork.NONE;
  }

  private boolean addCommodities() {
    int before = added.size();
    int size = generator.aggregateSize();
    for (int entry = 0; entry < size; entry++) {
      if (isLoose(generator.aggregateVariable(entry))) {
        addBetterEnd(generator.aggregateVariable(entry));
      }
    }
    view.work().add(4L * size);
    return added.size() > before;
  }

  private void addBetterEnd(int arc) {
    int bestSet = FlowNetwork.NONE;
    double bestFactor = 0;
    double bestGain = Tolerances.FEASIBILITY;
    for (int end = 0; end < 2 && network.node(arc, end) != FlowNetwork.NONE; end++) {
      int set = sets.setOf(network.node(arc, end));
      if (added.contains(set)) {
        return;
      }
      double factor = -generator.aggregateCoefficient(arc) / sets.coefficient(arc, end);
      double gain = gain(set, factor);
      if (gain > bestGain) {
        bestSet = set;
        bestFactor = factor;
        bestGain = gain;
      }
    }
    if (bestSet != FlowNetwork.NONE) {
      addSet(bestSet, bestFactor);
    }
  }

  /** Returns by how much a multiple of a set would lessen the loss. */
  private double gain(int set, double factor) {
    double gain = 0;
    for (int node = set; node != FlowNetwork.NONE; node = sets.next(node)) {
      for (int entry = rows.start(node); entry < rows.end(node); entry++) {
        int arc = rows.index(entry);
        if (loads.distance(arc) > 0 && !isInside(arc)) {
          double before = generator.aggregateCoefficient(arc);
          double after = before + factor * sets.multiplier(node) * rows.value(entry);
          // An arc that is new to the aggregate can still be replaced by its capacity.
          double distance =
              before == 0 ? Math.min(loads.distance(arc), loads.spare(arc)) : loads.distance(arc);
          gain += (Math.abs(before) - Math.abs(after)) * distance;
        }
      }
      view.work().add(10 + 4L * rows.length(node));
    }
    return gain;
  }

  private boolean isInside(int arc) {
    return network.joinsNodes(arc)
        && sets.setOf(network.node(arc, 0)) == sets.setOf(network.node(arc, 1));
  }
}
