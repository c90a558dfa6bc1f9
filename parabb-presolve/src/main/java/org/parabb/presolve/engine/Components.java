package org.parabb.presolve.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.parabb.model.core.DebugSolution;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseMatrix;
import org.parabb.model.core.WorkCounter;

/**
 * Splits a problem into the connected components of the graph that joins each row to its columns.
 * The optimum of the whole is its objective constant plus the sum of theirs, so a search takes the
 * sum of their trees instead of the product. The time is linear, apart from sorting.
 */
public final class Components {
  /** The name that switches the splitting off. */
  public static final String NAME = "components";

  private final Problem whole;
  private final boolean[] columnSeen;
  private final boolean[] rowSeen;
  private final int[] localColumn;

  /** The component being collected; its columns are also the queue of the breadth-first search. */
  private final IntArrayList columns = new IntArrayList();

  private final IntArrayList rows = new IntArrayList();

  private Components(Problem whole) {
    this.whole = whole;
    columnSeen = new boolean[whole.columnCount()];
    rowSeen = new boolean[whole.rowCount()];
    localColumn = new int[whole.columnCount()];
  }

  /**
   * Returns the components from smallest to largest, or none if the problem does not split. Rows
   * with no entries go with the first column.
   */
  public static List<Component> split(Problem problem, WorkCounter work) {
    work.add(6L * problem.nonzeroCount() + 10L * (problem.columnCount() + problem.rowCount()));
    List<Component> components = new Components(problem).collectAll();
    components.sort((first, second) -> Long.compare(size(first), size(second)));
    for (Component component : components) {
      work.add(500 + 15 * size(component));
    }
    return components;
  }

  private static long size(Component component) {
    return (long) component.problem().nonzeroCount() + component.columns().length;
  }

  private List<Component> collectAll() {
    for (int row = 0; row < whole.rowCount(); row++) {
      if (whole.rows().length(row) == 0) {
        rows.add(row);
      }
    }
    List<Component> components = new ArrayList<>();
    for (int column = 0; column < whole.columnCount(); column++) {
      if (!columnSeen[column]) {
        collectFrom(column);
        if (columns.size() == whole.columnCount()) {
          break;
        }
        components.add(extract());
        columns.clear();
        rows.clear();
      }
    }
    return components;
  }

  private void collectFrom(int firstColumn) {
    columnSeen[firstColumn] = true;
    columns.add(firstColumn);
    int nextRow = 0;
    for (int next = 0; next < columns.size(); next++) {
      addUnseen(whole.columns(), columns.getInt(next), rowSeen, rows);
      while (nextRow < rows.size()) {
        addUnseen(whole.rows(), rows.getInt(nextRow++), columnSeen, columns);
      }
    }
  }

  private static void addUnseen(SparseMatrix matrix, int line, boolean[] seen, IntArrayList found) {
    for (int entry = matrix.starts()[line]; entry < matrix.starts()[line + 1]; entry++) {
      int index = matrix.indices()[entry];
      if (!seen[index]) {
        seen[index] = true;
        found.add(index);
      }
    }
  }

  private Component extract() {
    int[] ownColumns = columns.toIntArray();
    int[] ownRows = rows.toIntArray();
    Arrays.sort(ownColumns);
    Arrays.sort(ownRows);
    boolean[] integer = new boolean[ownColumns.length];
    for (int column = 0; column < ownColumns.length; column++) {
      localColumn[ownColumns[column]] = column;
      integer[column] = whole.integer()[ownColumns[column]];
    }
    Problem problem =
        new Problem(
                new Problem.Columns(
                    select(whole.cost(), ownColumns),
                    select(whole.lower(), ownColumns),
                    select(whole.upper(), ownColumns),
                    integer),
                0,
                selectRows(ownRows, ownColumns.length),
                select(whole.rowLower(), ownRows),
                select(whole.rowUpper(), ownRows))
            .withNoise(whole.noise().select(ownRows, ownColumns));
    DebugSolution debugSolution = whole.debugSolution();
    return new Component(
        debugSolution == null
            ? problem
            : problem.withDebugSolution(debugSolution.select(ownColumns)),
        ownColumns);
  }

  private SparseMatrix selectRows(int[] ownRows, int width) {
    SparseMatrix matrix = whole.rows();
    SparseMatrix.Builder selected = new SparseMatrix.Builder();
    for (int row : ownRows) {
      for (int entry = matrix.starts()[row]; entry < matrix.starts()[row + 1]; entry++) {
        selected.add(localColumn[matrix.indices()[entry]], matrix.values()[entry]);
      }
      selected.endLine();
    }
    return selected.build(width);
  }

  private static double[] select(double[] values, int[] indices) {
    double[] selected = new double[indices.length];
    for (int k = 0; k < indices.length; k++) {
      selected[k] = values[indices[k]];
    }
    return selected;
  }
}
