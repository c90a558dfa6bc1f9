package org.parabb.cuts.implied;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.parabb.conflict.Sides;
import org.parabb.conflict.clique.CliqueTable;
import org.parabb.cuts.engine.BuiltInSeparator;
import org.parabb.cuts.engine.SeparationCall;

/**
 * Clique cuts: of literals that conflict pairwise, at most one is true.
 *
 * <p>A violated one is a clique of weight above one in the {@link SupportGraph}. Each vertex that
 * is not yet in a cut seeds a {@link HeavyCliqueSearch}, which spreads the cuts over the graph. The
 * search takes at most half of the budget; the rest goes into the {@link CliqueExtension} of what
 * it found, the most violated first.
 */
public final class CliqueSeparator extends BuiltInSeparator {
  private static final int PRIORITY = 500;

  /** How hard a call tries; the graph takes {@code vertices} squared bits. */
  private record Limits(int vertices, int branchesPerSeed, int cuts, double leastWeight) {}

  private static final Limits AT_ROOT = new Limits(4096, 200, 1000, 1.01);
  private static final Limits IN_TREE = new Limits(512, 20, 20, 1.05);

  private record Clique(IntArrayList literals, double weight) {}

  /** Creates the separator. */
  public CliqueSeparator() {
    super("clique", PRIORITY);
  }

  @Override
  protected Outcome run(SeparationCall call) {
    CliqueTable table = call.snapshot().implications().cliques();
    if (table.cliqueCount() == 0 || call.shouldStop()) {
      return Outcome.SKIPPED;
    }
    Limits limits = call.depth() == 0 ? AT_ROOT : IN_TREE;
    SupportGraph graph =
        new SupportGraph(
            table, call.snapshot().values(), limits.vertices(), call.random(), call.work());
    List<Clique> cliques = search(call, graph, limits);
    if (cliques.isEmpty()) {
      return Outcome.NOTHING_FOUND;
    }
    cliques.sort((first, second) -> Double.compare(second.weight(), first.weight()));
    CliqueExtension extension = new CliqueExtension(call.snapshot(), call.work());
    for (int k = 0; k < cliques.size() && (k == 0 || !call.shouldStop()); k++) {
      extension.extend(cliques.get(k).literals());
      propose(call, cliques.get(k).literals());
    }
    return outcomeOf(call);
  }

  private static List<Clique> search(SeparationCall call, SupportGraph graph, Limits limits) {
    HeavyCliqueSearch search = new HeavyCliqueSearch(graph, call.work());
    List<Clique> cliques = new ArrayList<>();
    boolean[] covered = new boolean[graph.size()];
    long reserve = call.work().remaining() / 2;
    for (int seed = 0; seed < graph.size() && cliques.size() < limits.cuts(); seed++) {
      if (call.shouldStop() || call.work().remaining() < reserve) {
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

  private static void propose(SeparationCall call, IntArrayList literals) {
    int[] columns = new int[literals.size()];
    double[] coefficients = new double[literals.size()];
    double limit = 1;
    for (int k = 0; k < columns.length; k++) {
      int literal = literals.getInt(k);
      columns[k] = Sides.column(literal);
      coefficients[k] = Sides.signed(literal, 1);
      limit -= Sides.isUpper(literal) ? 1 : 0;
    }
    call.addCut(columns, coefficients, limit);
  }
}
