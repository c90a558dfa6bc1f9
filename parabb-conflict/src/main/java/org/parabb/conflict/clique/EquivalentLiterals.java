package org.parabb.conflict.clique;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.parabb.conflict.Sides;
import org.parabb.model.core.WorkCounter;

/**
 * Finds the strong components of the binary implication graph, in which each literal points to the
 * negations of its neighbours. The literals of one component are equal.
 *
 * <p>A literal lies on a cycle only if it and its negation are both in cliques. A clique with many
 * of those gets two chains of auxiliary vertices, "all before this member are false" and "all after
 * it are false", which keeps the graph linear in size. Vertices that lead to no cycle are peeled
 * off; usually nothing remains, and then no graph object is built.
 */
public final class EquivalentLiterals {
  /** Up to this size, an arc for each pair is no more than the chains would take. */
  private static final int LARGEST_EXPLICIT_CLIQUE = 6;

  private static final int TICKS_PER_ARC = 25;

  /** The search boxes and hashes its vertices. */
  private static final int TICKS_PER_SEARCHED_ARC = 200;

  private final IntArrayList tails = new IntArrayList();
  private final IntArrayList heads = new IntArrayList();
  private int vertexCount;

  private EquivalentLiterals(CliqueTable table) {
    vertexCount = table.literalCount();
    IntArrayList members = new IntArrayList();
    for (int clique = 0; clique < table.cliqueCount(); clique++) {
      members.clear();
      for (int member = table.start(clique); member < table.end(clique); member++) {
        int literal = table.literals()[member];
        if (table.degree(Sides.opposite(literal)) > 0) {
          members.add(literal);
        }
      }
      if (members.size() <= LARGEST_EXPLICIT_CLIQUE) {
        addPairs(members);
      } else {
        addChain(members, 0, 1);
        addChain(members, members.size() - 1, -1);
      }
    }
  }

  /**
   * Returns the classes of two or more equal literals, each ascending. Of a class and its negation,
   * only the one that starts with a lower side is given. A class that has both literals of a column
   * shows that the problem is infeasible.
   */
  public static List<int[]> of(CliqueTable table, WorkCounter work) {
    EquivalentLiterals graph = new EquivalentLiterals(table);
    work.add(3L * table.literals().length + (long) TICKS_PER_ARC * graph.tails.size());
    graph.peel(graph.tails, graph.heads);
    graph.peel(graph.heads, graph.tails);
    List<int[]> classes = new ArrayList<>();
    if (graph.tails.isEmpty()) {
      return classes;
    }
    work.add((long) TICKS_PER_SEARCHED_ARC * graph.tails.size());
    ArcListGraph view =
        new ArcListGraph(graph.vertexCount, graph.tails.toIntArray(), graph.heads.toIntArray());
    for (int[] component : view.strongComponents(table.literalCount())) {
      if (component.length > 1 && !Sides.isUpper(component[0])) {
        classes.add(component);
      }
    }
    return classes;
  }

  private void addPairs(IntArrayList members) {
    for (int first = 0; first < members.size(); first++) {
      for (int second = 0; second < first; second++) {
        addArc(members.getInt(first), Sides.opposite(members.getInt(second)));
        addArc(members.getInt(second), Sides.opposite(members.getInt(first)));
      }
    }
  }

  /** Lets each member reach the negations of those that come before it in one direction. */
  private void addChain(IntArrayList members, int first, int step) {
    int earlierAreFalse = Sides.opposite(members.getInt(first));
    for (int k = first + step; k >= 0 && k < members.size(); k += step) {
      addArc(members.getInt(k), earlierAreFalse);
      int link = vertexCount++;
      addArc(link, earlierAreFalse);
      addArc(link, Sides.opposite(members.getInt(k)));
      earlierAreFalse = link;
    }
  }

  private void addArc(int tail, int head) {
    tails.add(tail);
    heads.add(head);
  }

  /** Removes the arcs from vertices that no arc goes to, until there are none. */
  private void peel(IntArrayList from, IntArrayList to) {
    if (from.isEmpty()) {
      return;
    }
    int[] starts = Buckets.starts(from.elements(), from.size(), vertexCount);
    int[] arcs = Buckets.order(from.elements(), starts);
    int[] incoming = new int[vertexCount];
    for (int arc = 0; arc < arcs.length; arc++) {
      incoming[to.getInt(arc)]++;
    }
    IntArrayList sources = new IntArrayList();
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      if (incoming[vertex] == 0 && starts[vertex] < starts[vertex + 1]) {
        sources.add(vertex);
      }
    }
    while (!sources.isEmpty()) {
      int source = sources.popInt();
      for (int k = starts[source]; k < starts[source + 1]; k++) {
        if (--incoming[to.getInt(arcs[k])] == 0) {
          sources.add(to.getInt(arcs[k]));
        }
      }
    }
    int kept = 0;
    for (int arc = 0; arc < arcs.length; arc++) {
      if (incoming[from.getInt(arc)] > 0) {
        from.set(kept, from.getInt(arc));
        to.set(kept++, to.getInt(arc));
      }
    }
    from.size(kept);
    to.size(kept);
  }
}
