package org.parabb.presolve.symmetry;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/**
 * A problem as a coloured bipartite graph, read from its matrices without a copy. The vertices are
 * the columns, coloured by cost, bounds and integrality, and then the rows, coloured by their
 * sides; a nonzero is an edge, coloured by its value. An automorphism of this graph is a symmetry.
 */
final class FormulationGraph {
  private final Problem problem;
  private final int columnCount;
  private final WorkCounter work;

  /** The edges of one vertex, by neighbour; zero between uses. */
  private double[] scattered = new double[0];

  FormulationGraph(Problem problem, WorkCounter work) {
    this.problem = problem;
    this.work = work;
    columnCount = problem.columnCount();
  }

  int vertexCount() {
    return columnCount + problem.rowCount();
  }

  boolean isIntegerColumn(int vertex) {
    return vertex < columnCount && problem.integer()[vertex];
  }

  /** Returns the matrix that has a vertex's edges in {@link #line}. */
  SparseMatrix matrix(int vertex) {
    return vertex < columnCount ? problem.columns() : problem.rows();
  }

  int line(int vertex) {
    return vertex < columnCount ? vertex : vertex - columnCount;
  }

  /** Returns what turns an index in a vertex's line into the neighbour's number. */
  int neighbourOffset(int vertex) {
    return vertex < columnCount ? columnCount : 0;
  }

  /** Returns a hash of a number that is fit to be summed. */
  static long hash(double value) {
    return RandomStream.mix(Double.doubleToRawLongBits(value + 0.0) + 1);
  }

  /** Returns a hash of a vertex's colour and of those of its edges. */
  long colourHash(int vertex) {
    SparseMatrix matrix = matrix(vertex);
    int line = line(vertex);
    long hash = 0;
    for (int entry = matrix.starts()[line]; entry < matrix.starts()[line + 1]; entry++) {
      hash += hash(matrix.values()[entry]);
    }
    work.add(20 + 2L * matrix.length(line));
    hash = RandomStream.combine(hash, kind(vertex));
    hash = RandomStream.combine(hash, hash(cost(vertex)));
    hash = RandomStream.combine(hash, hash(lower(vertex)));
    return RandomStream.combine(hash, hash(upper(vertex)));
  }

  /**
   * Checks exactly whether a permutation keeps all colours and edges.
   *
   * @param moved the vertices that are not their own image
   */
  boolean isAutomorphism(int[] images, IntArrayList moved) {
    if (scattered.length == 0) {
      scattered = new double[vertexCount()];
    }
    for (int k = 0; k < moved.size(); k++) {
      int vertex = moved.getInt(k);
      if (!haveOneColour(vertex, images[vertex]) || !keepsEdges(vertex, images)) {
        return false;
      }
    }
    return true;
  }

  private boolean haveOneColour(int first, int second) {
    return kind(first) == kind(second)
        && cost(first) == cost(second)
        && lower(first) == lower(second)
        && upper(first) == upper(second);
  }

  private boolean keepsEdges(int vertex, int[] images) {
    SparseMatrix matrix = matrix(vertex);
    int[] starts = matrix.starts();
    int[] indices = matrix.indices();
    int offset = neighbourOffset(vertex);
    int line = line(vertex);
    int imageLine = line(images[vertex]);
    for (int entry = starts[imageLine]; entry < starts[imageLine + 1]; entry++) {
      scattered[offset + indices[entry]] = matrix.values()[entry];
    }
    boolean same = matrix.length(line) == matrix.length(imageLine);
    for (int entry = starts[line]; entry < starts[line + 1]; entry++) {
      same &= scattered[images[offset + indices[entry]]] == matrix.values()[entry];
    }
    for (int entry = starts[imageLine]; entry < starts[imageLine + 1]; entry++) {
      scattered[offset + indices[entry]] = 0;
    }
    work.add(30 + 5L * matrix.length(line));
    return same;
  }

  /** Tells integer columns, continuous columns and rows apart. */
  private int kind(int vertex) {
    return isIntegerColumn(vertex) ? 0 : vertex < columnCount ? 1 : 2;
  }

  private double cost(int vertex) {
    return vertex < columnCount ? problem.cost()[vertex] : 0;
  }

  private double lower(int vertex) {
    return vertex < columnCount ? problem.lower()[vertex] : problem.rowLower()[line(vertex)];
  }

  private double upper(int vertex) {
    return vertex < columnCount ? problem.upper()[vertex] : problem.rowUpper()[line(vertex)];
  }
}
