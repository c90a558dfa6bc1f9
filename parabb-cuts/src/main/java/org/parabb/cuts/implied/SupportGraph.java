package org.parabb.cuts.implied;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.parabb.conflict.Sides;
import org.parabb.conflict.view.CliqueView;
import org.parabb.cuts.SeparationView;
import org.parabb.model.numerics.Tolerances;
import org.parabb.model.view.Work;

/**
 * The conflict graph among the literals that can be part of a violated clique, as a matrix of bits.
 * Vertices are numbered by falling weight, which is the literal's value in the LP.
 *
 * <p>A literal at zero adds nothing to a clique, and one at one matters only if it has a positive
 * neighbour. The graph is built from the positive literals' occurrences, so the many zeros in long
 * cliques cost nothing.
 */
final class SupportGraph {
  private static final int END = -1;

  private final CliqueView table;
  private final Work work;

  /** For each clique of the table, the first link in the list of its vertices. */
  private final int[] firstLinks;

  private final IntArrayList linkedCliques = new IntArrayList();
  private final IntArrayList nextLinks = new IntArrayList();
  private final IntArrayList linkMembers = new IntArrayList();
  private final IntArrayList literals = new IntArrayList();
  private final double[] weights;
  private final long[][] adjacency;

  /** Builds the graph of an LP solution, on its heaviest {@code mostVertices} literals. */
  SupportGraph(SeparationView view, int mostVertices) {
    table = view.cliques();
    work = view.work();
    firstLinks = new int[table.cliqueCount()];
    Arrays.fill(firstLinks, END);
    work.add(table.cliqueCount());
    chooseLiterals(view);
    int[] order = literals.elements();
    view.random().shuffle(order, literals.size());
    IntArrays.mergeSort(
        order, 0, literals.size(), (a, b) -> Double.compare(value(b, view), value(a, view)));
    work.add(120L * literals.size());
    literals.size(Math.min(mostVertices, literals.size()));
    weights = new double[size()];
    for (int vertex = 0; vertex < size(); vertex++) {
      weights[vertex] = value(literal(vertex), view);
    }
    adjacency = new long[size()][wordCount()];
    work.add((long) size() * (20 + wordCount()));
    listMembers();
    long[] mask = new long[wordCount()];
    for (int k = 0; k < linkedCliques.size(); k++) {
      connect(firstLinks[linkedCliques.getInt(k)], mask);
    }
    for (int vertex = 0; vertex < size(); vertex++) {
      adjacency[vertex][vertex >> 6] &= ~(1L << vertex);
    }
  }

  int size() {
    return literals.size();
  }

  int wordCount() {
    return (size() + 63) >> 6;
  }

  int literal(int vertex) {
    return literals.getInt(vertex);
  }

  double weight(int vertex) {
    return weights[vertex];
  }

  /** Returns a vertex's neighbours, uncopied. */
  long[] neighbours(int vertex) {
    return adjacency[vertex];
  }

  private static double value(int literal, SeparationView view) {
    double value = view.value(Sides.column(literal));
    return Sides.isUpper(literal) ? 1 - value : value;
  }

  private void chooseLiterals(SeparationView view) {
    int[] positives = new int[table.cliqueCount()];
    long visited = 0;
    for (int literal = 0; literal < table.literalCount(); literal++) {
      if (table.occurrenceCount(literal) > 0 && value(literal, view) > Tolerances.INTEGRALITY) {
        literals.add(literal);
        for (int k = table.occurrenceStart(literal); k < table.occurrenceEnd(literal); k++) {
          positives[table.clique(k)]++;
        }
        visited += table.occurrenceCount(literal);
      }
    }
    int kept = 0;
    for (int index = 0; index < literals.size(); index++) {
      int literal = literals.getInt(index);
      int next = table.occurrenceStart(literal);
      while (next < table.occurrenceEnd(literal) && positives[table.clique(next)] == 1) {
        next++;
      }
      if (next < table.occurrenceEnd(literal)) {
        literals.set(kept++, literal);
      }
    }
    work.add(3L * table.literalCount() + 4 * visited + 10L * literals.size());
    literals.size(kept);
  }

  /** Lists, for each clique of the table, the vertices in it. */
  private void listMembers() {
    for (int vertex = 0; vertex < size(); vertex++) {
      int literal = literal(vertex);
      for (int k = table.occurrenceStart(literal); k < table.occurrenceEnd(literal); k++) {
        int clique = table.clique(k);
        if (firstLinks[clique] == END) {
          linkedCliques.add(clique);
        }
        nextLinks.add(firstLinks[clique]);
        firstLinks[clique] = linkMembers.size();
        linkMembers.add(vertex);
      }
    }
    work.add(15L * linkMembers.size());
  }

  /** Joins the vertices of one list with each other, and each with itself. */
  private void connect(int first, long[] mask) {
    int[] next = nextLinks.elements();
    int[] members = linkMembers.elements();
    int count = 0;
    for (int link = first; link != END; link = next[link]) {
      mask[members[link] >> 6] |= 1L << members[link];
      count++;
    }
    for (int link = first; link != END; link = next[link]) {
      long[] row = adjacency[members[link]];
      if (count < mask.length) {
        for (int other = first; other != END; other = next[other]) {
          row[members[other] >> 6] |= 1L << members[other];
        }
      } else {
        for (int word = 0; word < mask.length; word++) {
          row[word] |= mask[word];
        }
      }
    }
    for (int link = first; link != END; link = next[link]) {
      mask[members[link] >> 6] = 0;
    }
    work.add(count * (6L + 2L * Math.min(count, mask.length)));
  }
}
