package org.parabb.conflict.symmetry;

import java.util.Arrays;

/** An immutable permutation of columns, stored as the columns that it moves and their images. */
public final class Permutation {
  /** Each move has its column in the upper half and its image in the lower; they are sorted. */
  private final long[] moves;

  /** Creates the permutation that takes {@code columns[k]} to {@code images[k]}, in any order. */
  public Permutation(int[] columns, int[] images) {
    moves = new long[columns.length];
    for (int move = 0; move < moves.length; move++) {
      moves[move] = (long) columns[move] << Integer.SIZE | images[move];
    }
    Arrays.sort(moves);
  }

  /** Returns the number of columns that move. */
  public int size() {
    return moves.length;
  }

  /** Returns the column that a move starts from; they ascend. */
  public int from(int move) {
    return (int) (moves[move] >> Integer.SIZE);
  }

  /** Returns the column that a move leads to. */
  public int to(int move) {
    return (int) moves[move];
  }

  /** Returns the image of any column, by binary search. */
  public int apply(int column) {
    int found = Arrays.binarySearch(moves, (long) column << Integer.SIZE);
    int move = found < 0 ? -found - 1 : found;
    return move < moves.length && from(move) == column ? to(move) : column;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Permutation permutation && Arrays.equals(moves, permutation.moves);
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (int move = 0; move < moves.length; move++) {
      hash = 8191 * (8191 * hash + from(move)) + to(move);
    }
    return hash;
  }
}
