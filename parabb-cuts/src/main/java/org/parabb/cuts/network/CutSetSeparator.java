package org.parabb.cuts.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import org.jspecify.annotations.Nullable;
import org.parabb.cuts.engine.BuiltInSeparator;
import org.parabb.cuts.engine.SeparationCall;
import org.parabb.cuts.generator.CutGenerator;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.numerics.RandomStream;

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
public final class CutSetSeparator extends BuiltInSeparator {
  private static final int PRIORITY = 25;

  /** The weight of spare capacity beside flow, by pass. */
  private static final double[] SPARE_WEIGHTS = {1, 100};

  private static final int MOST_PASSES = 6;

  /** Another pass follows one that found a cut for every so many ticks. */
  private static final int TICKS_PER_CUT = 300_000;

  /** A random number up to one is added to this, for the factor that perturbs an arc's weight. */
  private static final double LEAST_PERTURBATION = 0.2;

  private final CutGenerator generator = new CutGenerator();
  private final LongOpenHashSet triedSets = new LongOpenHashSet();
  private @Nullable FlowNetwork knownNetwork;

  /** Creates the separator. */
  public CutSetSeparator() {
    super("cut-set", PRIORITY);
  }

  @Override
  protected Outcome run(SeparationCall call) {
    if (call.depth() > 0) {
      return Outcome.SKIPPED;
    }
    Problem problem = call.snapshot().problem();
    FlowNetwork network = knownNetwork;
    if (network == null || !network.describes(problem)) {
      network = new FlowNetwork(problem);
      knownNetwork = network;
      call.addWork(5L * problem.nonzeroCount());
    }
    generator.start(call);
    ArcLoads loads = new ArcLoads(network, call, generator);
    if (loads.used().isEmpty()) {
      return Outcome.SKIPPED;
    }
    triedSets.clear();
    if (loads.isFixedCharge()) {
      separateDicuts(network, loads, call);
    }
    boolean pays = true;
    for (int pass = 0; pass < MOST_PASSES && pays && !call.shouldStop(); pass++) {
      long cutsBefore = call.cuts().size();
      long ticksBefore = call.work().ticks();
      double spareWeight = SPARE_WEIGHTS[pass % SPARE_WEIGHTS.length];
      contractInOrder(order(network, loads, spareWeight, call), network, loads, call);
      pays = (call.cuts().size() - cutsBefore) * TICKS_PER_CUT > call.work().ticks() - ticksBefore;
    }
    return outcomeOf(call);
  }

  private void separateDicuts(FlowNetwork network, ArcLoads loads, SeparationCall call) {
    NodeSets sets = new NodeSets(network, call.snapshot().problem().rowCount());
    CutSet cutSet = new CutSet(network, loads, sets, generator, call);
    Dicuts dicuts = new Dicuts(network, loads, call);
    for (int sink : dicuts.sinks()) {
      if (dicuts.gatherAround(sink, sets)) {
        int set = sets.setOf(sink);
        if (!cutSet.separateDicut(set)) {
          tryOnce(set, sets, cutSet, call);
        }
        sets.dissolve(set);
      }
    }
  }

  /** Sorts the used arcs by falling capacity, perturbed so that each round meets other sets. */
  private static int[] order(
      FlowNetwork network, ArcLoads loads, double spareWeight, SeparationCall call) {
    IntArrayList arcs = new IntArrayList();
    double[] weights = new double[call.columnCount()];
    for (int k = 0; k < loads.used().size(); k++) {
      int arc = loads.used().getInt(k);
      if (network.joinsNodes(arc)) {
        double spare =
            loads.capacity(arc) == FlowNetwork.NONE ? loads.distance(arc) : loads.spare(arc);
        weights[arc] =
            (loads.flow(arc) + spareWeight * spare)
                * (LEAST_PERTURBATION + call.random().nextDouble());
        arcs.add(arc);
      }
    }
    int[] order = arcs.toIntArray();
    IntArrays.mergeSort(order, (first, second) -> Double.compare(weights[second], weights[first]));
    call.addWork(weights.length + 100L * order.length);
    return order;
  }

  private void contractInOrder(
      int[] order, FlowNetwork network, ArcLoads loads, SeparationCall call) {
    Problem problem = call.snapshot().problem();
    NodeSets sets = new NodeSets(network, problem.rowCount());
    CutSet cutSet = new CutSet(network, loads, sets, generator, call);
    call.addWork(4L * problem.rowCount());
    for (int k = 0; k < order.length && !call.shouldStop(); k++) {
      int arc = order[k];
      tryOnce(sets.setOf(network.node(arc, 0)), sets, cutSet, call);
      tryOnce(sets.setOf(network.node(arc, 1)), sets, cutSet, call);
      if (!sets.contract(arc)) {
        continue;
      }
      int capacity = loads.capacity(arc);
      if (capacity != FlowNetwork.NONE) {
        SparseMatrix rows = problem.rows();
        for (int entry = rows.starts()[capacity]; entry < rows.starts()[capacity + 1]; entry++) {
          if (network.joinsNodes(rows.indices()[entry])) {
            sets.contract(rows.indices()[entry]);
          }
        }
        call.addWork(20L * rows.length(capacity));
      }
      tryOnce(sets.setOf(network.node(arc, 0)), sets, cutSet, call);
    }
  }

  private void tryOnce(int set, NodeSets sets, CutSet cutSet, SeparationCall call) {
    long key = 0;
    for (int node = set; node != FlowNetwork.NONE; node = sets.next(node)) {
      key += RandomStream.mix(node + 1L);
      call.addWork(4);
    }
    if (triedSets.add(key)) {
      cutSet.separate(set);
    }
  }
}
