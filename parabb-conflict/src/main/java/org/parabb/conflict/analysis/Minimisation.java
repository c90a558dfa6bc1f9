package org.parabb.conflict.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.parabb.conflict.analysis.ImplicationGraph.Edge;
import org.parabb.conflict.analysis.ImplicationGraph.Vertex;
import org.parabb.conflict.domain.Domain;
import org.parabb.conflict.domain.Trail;

/**
 * Finds the vertices of a cut that the others imply (Sörensson and Biere, 2009): those from which
 * every path back through the {@link ImplicationGraph} meets the cut. A path fails at a decision,
 * and at a level that has no vertex in the cut, since it would lead to that level's decision.
 */
final class Minimisation {
  private static final int DEEPEST = 30;

  private final Domain domain;
  private final Trail trail;
  private final ImplicationGraph graph;

  /**
   * By trail position: the starts of the cut's levels, and the vertices outside it that are judged.
   */
  private final BitSet levels = new BitSet();

  private final BitSet judged = new BitSet();
  private final BitSet implied = new BitSet();
  private long deadline;

  Minimisation(Domain domain, ImplicationGraph graph) {
    this.domain = domain;
    this.graph = graph;
    trail = domain.trail();
  }

  /**
   * Returns the vertices of a cut that must stay, and keeps any that it cannot judge within some
   * work.
   */
  List<Vertex> essential(List<Vertex> cut, long ticks) {
    deadline = domain.work().ticks() + ticks;
    levels.clear();
    judged.clear();
    implied.clear();
    cut.forEach(vertex -> levels.set(trail.levelStart(vertex.position)));
    List<Vertex> essential = new ArrayList<>();
    for (Vertex vertex : cut) {
      if (!followsFromCut(vertex, 0)) {
        essential.add(vertex);
      }
    }
    return essential;
  }

  private boolean followsFromCut(Vertex target, int depth) {
    if (depth > DEEPEST
        || !domain.isExplained(target.position)
        || domain.work().ticks() > deadline) {
      return false;
    }
    for (Edge edge : graph.incomingEdgesOf(target)) {
      if (!holds(edge.source(), edge.bound(), depth)) {
        return false;
      }
    }
    return true;
  }

  /** The graph explains a vertex that the analysis has met only as far as it was needed. */
  private boolean holds(Vertex premise, double bound, int depth) {
    int position = premise.position;
    if (premise.needed != Vertex.NOT_NEEDED && premise.needed < bound) {
      return false;
    }
    if (!premise.isInCut && !judged.get(position)) {
      judged.set(position);
      implied.set(
          position, levels.get(trail.levelStart(position)) && followsFromCut(premise, depth + 1));
    }
    return premise.isInCut || implied.get(position);
  }
}
