package org.parabb.cuts.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import org.jspecify.annotations.Nullable;
import org.parabb.cuts.IndexedSeparator;
import org.parabb.cuts.SeparationView;
import org.parabb.model.numerics.RandomStream;
import org.parabb.model.view.MatrixView;
import org.parabb.model.view.ProblemView;

/**
 * Cut-set inequalities of fixed-charge and capacitated networks, at the root. What a set of nodes
 * demands must cross its border, on capacity that is bought in whole units; rounding that row, or
 * covering its flows, gives the cut.
 *
 * <p>A border is violated only if it has little capacity, and little of that to spare. So the arcs
 * are contracted in order of falling capacity, as in Kruskal's algorithm, and each set that arises
 * is tried. Arcs that share a capacity are contracted together. A pass costs the sets' nonzeros.
 * Before that, {@link Dicuts} finds the sets that no open arc feeds.
 */
public final class CutSetSeparator implements IndexedSeparator {
  private static final int PRIORITY = 25;

  /** The weight of spare capacity beside flow, by pass. */
  private static final double[] SPARE_WEIGHTS = {1, 100};

  private static final int MOST_PASSES = 6;

  /** Another pass follows one that found a cut for every so many ticks. */
  private static final int TICKS_PER_CUT = 300_000;

  /** A random number up to one is added to this, for the factor that perturbs an arc's weight. */
  private static final double LEAST_PERTURBATION = 0.2;

  private final LongOpenHashSet triedSets = new LongOpenHashSet();
  private @Nullable FlowNetwork knownNetwork;

  /** Creates the separator. */
  public CutSetSeparator() {}

  @Override
  public String name() {
    return "cut-set";
  }

  @Override
  public int priority() {
    return PRIORITY;
  }

  @Override
  public boolean isDivisible() {
    return true;
  }

  @Override
  public Outcome separate(SeparationView view) {
    if (view.depth() > 0) {
      return Outcome.SKIPPED;
    }
    ProblemView problem = view.problem();
    FlowNetwork network = knownNetwork;
    if (network == null) {
      network = new FlowNetwork(problem);
      knownNetwork = network;
      view.work().add(5L * problem.nonzeroCount());
    }
    ArcLoads loads = new ArcLoads(network, view);
    if (loads.used().isEmpty()) {
      return Outcome.NOTHING_FOUND;
    }
    triedSets.clear();
    // The parts of a call contract alike, and each separates its share of the sets.
    RandomStream random = new RandomStream(view.random().nextLong());
    if (loads.isFixedCharge()) {
      separateDicuts(network, loads, view);
    }
    boolean pays = true;
    for (int pass = 0; pass < MOST_PASSES && pays && !view.work().isExhausted(); pass++) {
      long cutsBefore = view.cutCount();
      long ticksBefore = view.work().ticks();
      double spareWeight = SPARE_WEIGHTS[pass % SPARE_WEIGHTS.length];
      contractInOrder(order(network, loads, spareWeight, random, view), network, loads, view);
      pays = (view.cutCount() - cutsBefore) * TICKS_PER_CUT > view.work().ticks() - ticksBefore;
    }
    return view.outcome();
  }

  private void separateDicuts(FlowNetwork network, ArcLoads loads, SeparationView view) {
    NodeSets sets = new NodeSets(network, view.problem().rowCount());
    CutSet cutSet = new CutSet(network, loads, sets, view);
    Dicuts dicuts = new Dicuts(network, loads, view);
    int[] sinks = dicuts.sinks();
    for (int k = view.part(); k < sinks.length; k += view.partCount()) {
      if (dicuts.gatherAround(sinks[k], sets)) {
        int set = sets.setOf(sinks[k]);
        if (!cutSet.separateDicut(set) && triedSets.add(key(set, sets, view))) {
          cutSet.separate(set);
        }
        sets.dissolve(set);
      }
    }
  }

  /** Sorts the used arcs by falling capacity, perturbed so that each round meets other sets. */
  private static int[] order(
      FlowNetwork network,
      ArcLoads loads,
      double spareWeight,
      RandomStream random,
      SeparationView view) {
    IntArrayList arcs = new IntArrayList();
    double[] weights = new double[view.columnCount()];
    for (int k = 0; k < loads.used().size(); k++) {
      int arc = loads.used().getInt(k);
      if (network.joinsNodes(arc)) {
        double spare =
            loads.capacity(arc) == FlowNetwork.NONE ? loads.distance(arc) : loads.spare(arc);
        weights[arc] =
            (loads.flow(arc) + spareWeight * spare) * (LEAST_PERTURBATION + random.nextDouble());
        arcs.add(arc);
      }
    }
    int[] order = arcs.toIntArray();
    IntArrays.mergeSort(order, (first, second) -> Double.compare(weights[second], weights[first]));
    view.work().add(weights.length + 100L * order.length);
    return order;
  }

  private void contractInOrder(
      int[] order, FlowNetwork network, ArcLoads loads, SeparationView view) {
    ProblemView problem = view.problem();
    NodeSets sets = new NodeSets(network, problem.rowCount());
    CutSet cutSet = new CutSet(network, loads, sets, view);
    view.work().add(4L * problem.rowCount());
    for (int k = 0; k < order.length && !view.work().isExhausted(); k++) {
      int arc = order[k];
      tryOnce(sets.setOf(network.node(arc, 0)), sets, cutSet, view);
      tryOnce(sets.setOf(network.node(arc, 1)), sets, cutSet, view);
      if (!sets.contract(arc)) {
        continue;
      }
      int capacity = loads.capacity(arc);
      if (capacity != FlowNetwork.NONE) {
        MatrixView rows = problem.rows();
        for (int entry = rows.start(capacity); entry < rows.end(capacity); entry++) {
          if (network.joinsNodes(rows.index(entry))) {
            sets.contract(rows.index(entry));
          }
        }
        view.work().add(20L * rows.length(capacity));
      }
      tryOnce(sets.setOf(network.node(arc, 0)), sets, cutSet, view);
    }
  }

  private void tryOnce(int set, NodeSets sets, CutSet cutSet, SeparationView view) {
    long key = key(set, sets, view);
    if (Math.floorMod(key, view.partCount()) == view.part() && triedSets.add(key)) {
      cutSet.separate(set);
    }
  }

  private static long key(int set, NodeSets sets, SeparationView view) {
    long key = 0;
    for (int node = set; node != FlowNetwork.NONE; node = sets.next(node)) {
      key += RandomStream.mix(node + 1L);
      view.work().add(4);
    }
    return key;
  }
}
