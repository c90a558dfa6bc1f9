package org.parabb.conflict.propagation;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntRBTreeSet;
import it.unimi.dsi.fastutil.ints.IntSortedSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jgrapht.Graph;
import org.jgrapht.graph.AsUnmodifiableGraph;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.parabb.conflict.domain.BoundList;
import org.parabb.conflict.domain.Domain;
import org.parabb.conflict.domain.Premises;
import org.parabb.conflict.domain.Trail;

/**
 * A domain's trail as it stands, without its auxiliary columns. Those are never decided, so a
 * change of one can always be replaced by the visible changes that imply it.
 */
final class VisibleTrail {
  private final ModelSides sides;
  private final Domain domain;
  private final Trail trail;
  private final Premises premises;

  /** For the position of each auxiliary change, those of the visible changes that imply it. */
  private final Int2ObjectMap<IntSortedSet> replacements = new Int2ObjectOpenHashMap<>();

  VisibleTrail(ModelSides sides, Domain domain) {
    this.sides = sides;
    this.domain = domain;
    trail = domain.trail();
    premises = new Premises(domain, position -> false);
    for (int position = 0; position < trail.size(); position++) {
      if (sides.isAuxiliary(trail.side(position))) {
        replacements.put(position, premisesOf(position));
      }
    }
  }

  Graph<Bound, Implication> graph() {
    Graph<Bound, Implication> graph = new SimpleDirectedGraph<>(null, null, false);
    for (int position = 0; position < trail.size(); position++) {
      if (!sides.isAuxiliary(trail.side(position))) {
        Bound conclusion = boundAt(position);
        graph.addVertex(conclusion);
        for (int earlier : premisesOf(position)) {
          Bound premise = boundAt(earlier);
          graph.addEdge(premise, conclusion, new Implication(premise, conclusion));
        }
      }
    }
    return new AsUnmodifiableGraph<>(graph);
  }

  /**
   * Returns visible bounds, in the order of their variables, that imply a cut of the implication
   * graph. The changes before {@code firstDecision} hold in any solution, and are left out.
   */
  List<Bound> restate(BoundList cut, int firstDecision) {
    Map<Integer, Double> strongest = new TreeMap<>();
    for (int k = 0; k < cut.size(); k++) {
      premises.clear();
      premises.add(cut.side(k), cut.bound(k), trail.size());
      for (int position : visiblePremises().tailSet(firstDecision)) {
        double least = sides.isAuxiliary(cut.side(k)) ? trail.newBound(position) : cut.bound(k);
        strongest.merge(trail.side(position), least, Math::max);
      }
    }
    List<Bound> bounds = new ArrayList<>();
    strongest.forEach((side, least) -> bounds.add(sides.bound(side, least)));
    return List.copyOf(bounds);
  }

  private IntSortedSet premisesOf(int position) {
    premises.clear();
    if (domain.isExplained(position)) {
      domain.explain(position, trail.newBound(position), premises);
    }
    return visiblePremises();
  }

  private IntSortedSet visiblePremises() {
    IntSortedSet positions = new IntRBTreeSet();
    for (int k = 0; k < premises.size(); k++) {
      IntSortedSet replacement = replacements.get(premises.position(k));
      if (replacement == null) {
        positions.add(premises.position(k));
      } else {
        positions.addAll(replacement);
      }
    }
    return positions;
  }

  private Bound boundAt(int position) {
    return sides.bound(trail.side(position), trail.newBound(position));
  }
}
