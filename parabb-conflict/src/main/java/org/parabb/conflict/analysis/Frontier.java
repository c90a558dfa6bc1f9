package org.parabb.conflict.analysis;

import it.unimi.dsi.fastutil.ints.IntComparators;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.Sides;
import org.parabb.conflict.analysis.ImplicationGraph.Edge;
import org.parabb.conflict.analysis.ImplicationGraph.Vertex;
import org.parabb.conflict.domain.BoundList;
import org.parabb.conflict.domain.Domain;
import org.parabb.conflict.domain.Trail;
import org.parabb.model.core.EntryList;

/**
 * A cut in the {@link ImplicationGraph}: vertices whose needed bounds together imply a target. It
 * moves towards the decisions by <em>resolution</em>, which replaces a vertex by its premises.
 *
 * <p>Continuous bounds have no exact negation, so they are resolved as soon as they enter. Integer
 * ones are resolved latest first, one decision level at a time, until a single one is left of the
 * level: its first unique implication point. Vertices without an explanation stay.
 */
final class Frontier {
  /** Long rows can make resolution quadratic, so a cut that has taken this long is given up. */
  private static final long MOST_TICKS = 3_000_000;

  private static final int MINIMISATION_FACTOR = 2;

  private final Domain domain;
  private final Trail trail;
  private final ImplicationGraph graph;
  private final ConflictActivity activity;
  private final Minimisation minimisation;
  private final IntHeapPriorityQueue integers =
      new IntHeapPriorityQueue(IntComparators.OPPOSITE_COMPARATOR);
  private final IntHeapPriorityQueue continuous =
      new IntHeapPriorityQueue(IntComparators.OPPOSITE_COMPARATOR);
  private final List<Vertex> reached = new ArrayList<>();
  private final EntryList literals = new EntryList();

  /** Whether a side has a vertex that stays in the cut, which implies all its earlier ones. */
  private final boolean[] isSettled;

  private final boolean[] isListed;
  private long ticksAtOpen;
  private int size;
  private int resolutions;
  private boolean isStuck;

  Frontier(Domain domain, ImplicationGraph graph, ConflictActivity activity) {
    this.domain = domain;
    this.graph = graph;
    this.activity = activity;
    trail = domain.trail();
    minimisation = new Minimisation(domain, graph);
    isSettled = new boolean[2 * domain.columnCount()];
    isListed = new boolean[2 * domain.columnCount()];
  }

  /** Makes an empty cut that of the premises of a target. */
  void open(Vertex target) {
    ticksAtOpen = domain.work().ticks();
    resolve(target);
    resolutions = 0;
  }

  /** Empties the cut. It must come before the trail changes. */
  void close() {
    for (int k = 0; k < reached.size(); k++) {
      Vertex vertex = reached.get(k);
      vertex.needed = Vertex.NOT_NEEDED;
      vertex.isInCut = false;
      isSettled[trail.side(vertex.position)] = false;
    }
    domain.work().add(50 + 40L * reached.size());
    reached.clear();
    integers.clear();
    continuous.clear();
    size = 0;
    isStuck = false;
  }

  /** Returns the number of vertices in the cut. */
  int size() {
    return size;
  }

  /** Returns the number of integer vertices that have been resolved. */
  int resolutions() {
    return resolutions;
  }

  /**
   * Returns whether the cut gives no conflict: it took too long, or a continuous bound has no
   * explanation.
   */
  boolean isStuck() {
    return isStuck;
  }

  boolean hasLevelsLeft() {
    return !integers.isEmpty() && !isStuck;
  }

  /** Resolves the deepest level that is left, and returns its implication point if it has one. */
  @Nullable Vertex resolveLevel() {
    int levelStart = trail.levelStart(integers.firstInt());
    Vertex point = null;
    while (holdsAnyFrom(levelStart) && !isStuck) {
      Vertex vertex = graph.vertex(integers.dequeueInt());
      int side = trail.side(vertex.position);
      if (isSettled[side]) {
        remove(vertex);
      } else if (holdsAnyFrom(levelStart) && domain.isExplained(vertex.position)) {
        remove(vertex);
        resolve(vertex);
        resolutions++;
        isStuck |= domain.work().ticks() - ticksAtOpen > MOST_TICKS;
      } else {
        isSettled[side] = true;
        point = vertex;
      }
    }
    return point;
  }

  /** Credits the integer bounds that the analysis has met so far. */
  void bumpReached() {
    for (int k = 0; k < reached.size(); k++) {
      int side = trail.side(reached.get(k).position);
      if (domain.isInteger(Sides.column(side))) {
        activity.bump(side);
      }
    }
  }

  /** Returns the cut's bounds. */
  BoundList bounds() {
    literals.clear();
    return listAll(cut());
  }

  /** Likewise without those that the others imply. That may take a few times the work so far. */
  BoundList essentialBounds() {
    literals.clear();
    return listAll(
        minimisation.essential(cut(), MINIMISATION_FACTOR * (domain.work().ticks() - ticksAtOpen)));
  }

  /** Returns the cut's bounds and a further one, which must not hold on the trail. */
  BoundList boundsWith(int side, double bound) {
    literals.clear();
    literals.add(side, bound);
    isListed[side] = true;
    return listAll(cut());
  }

  private List<Vertex> cut() {
    List<Vertex> cut = new ArrayList<>(size);
    for (Vertex vertex : reached) {
      if (vertex.isInCut) {
        cut.add(vertex);
      }
    }
    return cut;
  }

  private BoundList listAll(List<Vertex> vertices) {
    for (Vertex vertex : vertices) {
      list(trail.side(vertex.position), vertex.needed);
    }
    for (int k = 0; k < literals.size(); k++) {
      isListed[literals.index(k)] = false;
    }
    domain.work().add(60 + 4L * reached.size() + 8L * literals.size());
    return BoundList.of(literals);
  }

  private void list(int side, double bound) {
    if (!isListed[side]) {
      isListed[side] = true;
      literals.add(side, bound);
      return;
    }
    int index = 0;
    while (literals.index(index) != side) {
      index++;
    }
    literals.values()[index] = Math.max(literals.value(index), bound);
  }

  private boolean holdsAnyFrom(int position) {
    return !integers.isEmpty() && integers.firstInt() >= position;
  }

  private void resolve(Vertex target) {
    addPremises(target);
    while (!continuous.isEmpty() && !isStuck) {
      Vertex vertex = graph.vertex(continuous.dequeueInt());
      isStuck = !domain.isExplained(vertex.position);
      remove(vertex);
      addPremises(vertex);
    }
  }

  private void addPremises(Vertex target) {
    for (Edge edge : graph.incomingEdgesOf(target)) {
      require(graph.getEdgeSource(edge), graph.getEdgeWeight(edge));
    }
  }

  /** A vertex that was resolved for a weaker bound than is now needed enters the cut again. */
  private void require(Vertex vertex, double bound) {
    if (bound <= vertex.needed) {
      return;
    }
    if (vertex.needed == Vertex.NOT_NEEDED) {
      reached.add(vertex);
    }
    vertex.needed = bound;
    if (!vertex.isInCut) {
      vertex.isInCut = true;
      size++;
      boolean isInteger = domain.isInteger(Sides.column(trail.side(vertex.position)));
      (isInteger ? integers : continuous).enqueue(vertex.position);
    }
  }

  private void remove(Vertex vertex) {
    vertex.isInCut = false;
    size--;
  }
}
