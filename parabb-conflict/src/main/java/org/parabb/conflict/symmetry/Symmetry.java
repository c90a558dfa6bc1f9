package org.parabb.conflict.symmetry;

import java.util.Arrays;
import java.util.List;

/**
 * A group of permutations of a problem's integer columns, each of which extends to a map of the
 * feasible set onto itself that keeps the objective. It is the direct product of its orbitopes and
 * of the group of its generators: no column belongs to two of these. Immutable, shared by workers.
 */
public final class Symmetry {
  /** The name that switches symmetry detection and handling off. */
  public static final String NAME = "symmetry";

  /** The trivial group. */
  public static final Symmetry NONE = new Symmetry(0, List.of(), List.of());

  private final List<Permutation> generators;
  private final List<Orbitope> orbitopes;
  private final int[] orbitopeOf;
  private final int[] rowOf;

  /** The generators' moves, sorted by the column that they start from. */
  private final int[] moveStarts;

  private final int[] moveGenerators;
  private final int[] moveImages;

  /** Indexes the factors of a group by column. */
  public Symmetry(int columnCount, List<Permutation> generators, List<Orbitope> orbitopes) {
    this.generators = List.copyOf(generators);
    this.orbitopes = List.copyOf(orbitopes);
    orbitopeOf = new int[columnCount];
    rowOf = new int[columnCount];
    indexOrbitopes();
    moveStarts = new int[columnCount + 1];
    for (Permutation generator : generators) {
      for (int move = 0; move < generator.size(); move++) {
        moveStarts[generator.from(move)]++;
      }
    }
    for (int column = 0; column < columnCount; column++) {
      moveStarts[column + 1] += moveStarts[column];
    }
    moveGenerators = new int[moveStarts[columnCount]];
    moveImages = new int[moveGenerators.length];
    indexMoves();
  }

  private void indexOrbitopes() {
    Arrays.fill(orbitopeOf, -1);
    for (int orbitope = 0; orbitope < orbitopes.size(); orbitope++) {
      List<Orbitope.Row> rows = orbitopes.get(orbitope).rows();
      for (int row = 0; row < rows.size(); row++) {
        for (int column : rows.get(row).columns()) {
          orbitopeOf[column] = orbitope;
          rowOf[column] = row;
        }
      }
    }
  }

  /** Fills each column's range from its end, which turns the ends into the starts. */
  private void indexMoves() {
    for (int index = 0; index < generators.size(); index++) {
      Permutation generator = generators.get(index);
      for (int move = 0; move < generator.size(); move++) {
        int entry = --moveStarts[generator.from(move)];
        moveGenerators[entry] = index;
        moveImages[entry] = generator.to(move);
      }
    }
  }

  /** Returns whether the group has nothing but the identity. */
  public boolean isTrivial() {
    return generators.isEmpty() && orbitopes.isEmpty();
  }

  /** Returns permutations that generate all of the group but the orbitopes; some are redundant. */
  public List<Permutation> generators() {
    return generators;
  }

  /** Returns the factors that are orbitopes. */
  public List<Orbitope> orbitopes() {
    return orbitopes;
  }

  /** Returns the number of columns that the group moves. */
  public int movedColumnCount() {
    int count = 0;
    for (int column = 0; column < columnCount(); column++) {
      count += orbitopeOf[column] >= 0 || moveStart(column) < moveEnd(column) ? 1 : 0;
    }
    return count;
  }

  /** Returns the number of columns that it acts on. */
  public int columnCount() {
    return orbitopeOf.length;
  }

  /** Returns the index of the orbitope that a column lies in, or -1. */
  int orbitopeOf(int column) {
    return orbitopeOf[column];
  }

  /** Returns a column's row within its orbitope. */
  Orbitope.Row rowOf(int column) {
    return orbitopes.get(orbitopeOf[column]).rows().get(rowOf[column]);
  }

  int moveStart(int column) {
    return moveStarts[column];
  }

  int moveEnd(int column) {
    return moveStarts[column + 1];
  }

  int moveGenerator(int entry) {
    return moveGenerators[entry];
  }

  int moveImage(int entry) {
    return moveImages[entry];
  }
}
