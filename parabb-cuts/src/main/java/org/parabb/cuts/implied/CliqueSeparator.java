package org.parabb.cuts.implied;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.parabb.cuts.IndexedSeparator;
import org.parabb.cuts.SeparationView;

/**
 * Clique cuts: of literals that conflict pairwise, at most one is true.
 *
 * <p>A violated one is a clique of weight above one in the {@link SupportGraph}. Each vertex that
 * is not yet in a cut seeds a {@link HeavyCliqueSearch}, which spreads the cuts over the graph. The
 * search takes at most half of the budget; the rest goes into extending what it found, the most
 * violated first.
 */
public final class CliqueSeparator implements IndexedSeparator {
  private static final int PRIORITY = 500;

  /** How hard a call tries; the graph takes {@code vertices} squared bits. */
  private record Limits(int vertices, int branchesPerSeed, int cuts, double leastWeight) {}

  private static final Limits AT_ROOT = new Limits(4096, 200, 1000, 1.01);
  private static final Limits IN_TREE = new Limits(512, 20, 20, 1.05);

  private record Clique(IntArrayList literals, double weight) {}

  /** Creates the separator. */
  public CliqueSeparator() {}

  @Override
  public String name() {
    return "clique";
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
    if (view.cliques().cliqueCount() == 0 || view.work().isExhausted()) {
      return Outcome.SKIPPED;
    }
    Limits limits = view.depth() == 0 ? AT_ROOT : IN_TREE;
    SupportGraph graph = new SupportGraph(view, limits.vertices());
    List<Clique> cliques = search(view, graph, limits);
    if (cliques.isEmpty()) {
      return Outcome.NOTHING_FOUND;
    }
    cliques.sort((first, second) -> Double.compare(second.weight(), first.weight()));

    for (int k = 0; k < cliques.size() && (k == 0 || !view.work().isExhausted()); k++) {
      IntArrayList literals = cliques.get(k).literals();
      view.addClique(literals.elements(), literals.size());
    }
    return view.outcome();
  }

  private static List<Clique> search(SeparationView view, SupportGraph graph, Limits limits) {
    HeavyCliqueSearch search = new HeavyCliqueSearch(graph, view.work());
    List<Clique> cliques = new ArrayList<>();
    boolean[] covered = new boolean[graph.size()];
    long reserve = view.work().remaining() / 2;
    int mostCuts = limits.cuts() / view.partCount();
    for (int seed = view.part();
        seed < graph.size() && cliques.size() < mostCuts;
        seed += view.partCount()) {
      if (view.work().isExhausted() || view.work().remaining() < reserve) {
        break;
      }
      if (covered[seed]) {
        continue;
      }
      IntArrayList vertices = search.find(seed, limits.leastWeight(), limits.branchesPerSeed());
      if (!vertices.isEmpty()) {
        cliques.add(cover(graph, vertices, covered));
      }
    }
    return cliques;
  }

  private static Clique cover(SupportGraph graph, IntArrayList vertices, boolean[] covered) {
    IntArrayList literals = new IntArrayList(vertices.size());
    double weight = 0;
    for (int k = 0; k < vertices.size(); k++) {
      int vertex = vertices.getInt(k);
      covered[vertex] = true;
      literals.add(graph.literal(vertex));
      weight += graph.weight(vertex);
    }
    return new Clique(literals, weight);
  }
}
