package org.parabb.cuts.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.parabb.cuts.SeparationView;
import org.parabb.model.numerics.Tolerances;

/**
 * Finds by maximum flows the sets of nodes that are cut off from all supply (Rardin and Wolsey). A
 * sink with demand d needs {@code sum of d y >= d} over the arcs into any set around it that holds
 * no source, where y opens the arc. With those terms as capacities, the sets that violate this are
 * the cuts below d. Where capacity is ample, as in a Steiner tree, these inequalities close nearly
 * all of the gap.
 *
 * <p>A sink that has had its turn serves as a source for the later ones, as in Hao and Orlin's
 * algorithm. That keeps the augmenting paths short and the sets different. A source is treated as a
 * sink of the reversed network.
 */
final class Dicuts {
  /** A set that lacks less than this share of the demand gives too weak a cut. */
  private static final double LEAST_SHORTFALL = 0.01;

  /** The share of the demand below which an arc counts as full. */
  private static final double LEAST_ROOM = 1e-4;

  private final FlowNetwork network;
  private final ArcLoads loads;
  private final SeparationView view;

  /** The open arcs all contracted, which gives the nodes' rows a common sign and scale. */
  private final NodeSets oriented;

  /** The open arcs at each node as linked lists of <em>tips</em>: twice the arc, plus its end. */
  private final int[] firstTip;

  private final int[] nextTip;

  /** By arc, for the sink in turn; a capacity is NaN until the search meets its arc. */
  private final double[] capacities;

  private final double[] flows;
  private final IntArrayList metArcs = new IntArrayList();

  /** The nodes that can still send flow to the sink, and the tip by which each was reached. */
  private final IntArrayList reached = new IntArrayList();

  private final int[] reachedBy;
  private final boolean[] hadTurn;
  private int sink;
  private double demand;

  Dicuts(FlowNetwork network, ArcLoads loads, SeparationView view) {
    this.network = network;
    this.loads = loads;
    this.view = view;
    int rowCount = view.problem().rowCount();
    oriented = new NodeSets(network, rowCount);
    firstTip = new int[rowCount];
    reachedBy = new int[rowCount];
    hadTurn = new boolean[rowCount];
    nextTip = new int[2 * view.columnCount()];
    capacities = new double[view.columnCount()];
    flows = new double[view.columnCount()];
    Arrays.fill(firstTip, FlowNetwork.NONE);
    Arrays.fill(reachedBy, FlowNetwork.NONE);
    Arrays.fill(capacities, Double.NaN);
    for (int arc = 0; arc < flows.length; arc++) {
      if (network.isArc(arc) && loads.flow(arc) + loads.spare(arc) > Tolerances.FEASIBILITY) {
        link(arc);
      }
    }
    view.work().add(6L * rowCount + 6L * flows.length);
  }

  private void link(int arc) {
    view.work().add(40);
    for (int end = 0; end < 2 && network.node(arc, end) != FlowNetwork.NONE; end++) {
      nextTip[2 * arc + end] = firstTip[network.node(arc, end)];
      firstTip[network.node(arc, end)] = 2 * arc + end;
    }
    if (network.joinsNodes(arc)) {
      oriented.contract(arc);
    }
  }

  /** Returns the nodes with a demand or a supply, in random order. */
  int[] sinks() {
    IntArrayList sinks = new IntArrayList();
    for (int node = 0; node < firstTip.length; node++) {
      if (firstTip[node] != FlowNetwork.NONE && demandOf(node) != 0) {
        sinks.add(node);
      }
    }
    view.random().shuffle(sinks.elements(), sinks.size());
    return sinks.toIntArray();
  }

  /**
   * Gathers the smallest set around a sink that its demand cannot reach, in a partition of single
   * nodes. Returns whether there is one.
   */
  boolean gatherAround(int node, NodeSets sets) {
    sink = node;
    demand = demandOf(node);
    boolean isCutOff = false;
    double lacking = Math.abs(demand);
    while (!isCutOff
        && lacking > LEAST_SHORTFALL * Math.abs(demand)
        && !view.work().isExhausted()) {
      int lastTip = searchForSupply();
      isCutOff = lastTip == FlowNetwork.NONE;
      lacking -= isCutOff ? 0 : augment(lastTip, lacking);
    }
    boolean grows = isCutOff;
    for (int k = 1; grows && k < reached.size(); k++) {
      grows = sets.contract(reachedBy[reached.getInt(k)] / 2);
    }
    for (int k = 0; k < metArcs.size(); k++) {
      capacities[metArcs.getInt(k)] = Double.NaN;
      flows[metArcs.getInt(k)] = 0;
    }
    metArcs.clear();
    hadTurn[node] = true;
    return isCutOff;
  }

  /** Searches breadth first against the flow, and returns a tip that leads to supply, if any. */
  private int searchForSupply() {
    for (int k = 0; k < reached.size(); k++) {
      reachedBy[reached.getInt(k)] = FlowNetwork.NONE;
    }
    reached.clear();
    reached.add(sink);
    for (int k = 0; k < reached.size(); k++) {
      for (int tip = firstTip[reached.getInt(k)]; tip != FlowNetwork.NONE; tip = nextTip[tip]) {
        view.work().add(15);
        int from = nodeAt(tip ^ 1);
        boolean isNew =
            from == FlowNetwork.NONE || (from != sink && reachedBy[from] == FlowNetwork.NONE);
        if (isNew && room(tip) > LEAST_ROOM * Math.abs(demand)) {
          if (from == FlowNetwork.NONE || supplies(from)) {
            return tip;
          }
          reachedBy[from] = tip;
          reached.add(from);
        }
      }
    }
    return FlowNetwork.NONE;
  }

  /** Sends what fits along the path from a tip to the sink, and returns that amount. */
  private double augment(int lastTip, double lacking) {
    double amount = lacking;
    for (int tip = lastTip; tip != FlowNetwork.NONE; tip = reachedBy[nodeAt(tip)]) {
      amount = Math.min(amount, room(tip));
    }
    for (int tip = lastTip; tip != FlowNetwork.NONE; tip = reachedBy[nodeAt(tip)]) {
      flows[tip / 2] += Math.copySign(amount, inflowWeight(tip));
    }
    return amount;
  }

  /** Returns how much more can flow into a tip's node by its arc. */
  private double room(int tip) {
    int arc = tip / 2;
    double weight = inflowWeight(tip);
    if (weight < 0) {
      return flows[arc];
    }
    if (Double.isNaN(capacities[arc])) {
      capacities[arc] = loads.roundedCapacity(arc, weight, Math.abs(demand));
      metArcs.add(arc);
    }
    return capacities[arc] - flows[arc];
  }

  /** Returns a tip's coefficient, positive if its arc points at its node. */
  private double inflowWeight(int tip) {
    return Math.signum(demand) * oriented.coefficient(tip / 2, tip % 2);
  }

  private int nodeAt(int tip) {
    return network.node(tip / 2, tip % 2);
  }

  private boolean supplies(int node) {
    double agreement = demandOf(node) * demand;
    return agreement < 0 || (agreement > 0 && hadTurn[node]);
  }

  private double demandOf(int node) {
    double activity = view.rowActivity(node);
    return Math.abs(activity) <= Tolerances.FEASIBILITY ? 0 : oriented.multiplier(node) * activity;
  }
}
