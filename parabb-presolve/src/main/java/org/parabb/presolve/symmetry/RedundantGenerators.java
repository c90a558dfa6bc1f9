package org.parabb.presolve.symmetry;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.parabb.conflict.symmetry.Permutation;
import org.parabb.model.core.WorkCounter;

/**
 * Adds members of a group to its generators. The tree approximates a node's stabiliser by the
 * generators that lie in it, and of a minimal set few do. Conjugates g p g⁻¹ come first: one moves
 * as few columns as p but other ones, so some survive most branchings. Products fill what room is
 * left; they list a small group in full, which makes its stabilisers exact.
 */
final class RedundantGenerators {
  /** Each branching pays for the generators that move its column. */
  private static final int MOST_PER_COMPONENT = 256;

  /** Most conjugates of a sparse generator are itself; this many tries are allowed for a move. */
  private static final int TRIES_PER_MOVE = 8;

  private final List<Permutation> generators;
  private final List<Permutation> all;
  private final Set<Permutation> known;
  private final WorkCounter work;
  private long movesLeft;
  private long triesLeft;

  private RedundantGenerators(List<Permutation> generators, long moves, WorkCounter work) {
    this.generators = generators;
    this.work = work;
    all = new ArrayList<>(generators);
    known = new LinkedHashSet<>(generators);
    movesLeft = moves;
    triesLeft = TRIES_PER_MOVE * moves;
  }

  /** Returns a component's generators and then further members, with about {@code moves} moves. */
  static List<Permutation> extend(List<Permutation> generators, long moves, WorkCounter work) {
    RedundantGenerators extension = new RedundantGenerators(generators, moves, work);
    extension.closeUnder(RedundantGenerators::conjugate);
    extension.closeUnder(RedundantGenerators::product);
    return extension.all;
  }

  private void closeUnder(BinaryOperator<Permutation> operation) {
    for (int index = 0; index < all.size() && hasRoom(); index++) {
      for (int k = 0; k < generators.size() && hasRoom(); k++) {
        Permutation member = operation.apply(all.get(index), generators.get(k));
        triesLeft -= all.get(index).size();
        work.add(100 + 40L * member.size());
        if (member.size() > 0 && known.add(member)) {
          all.add(member);
          movesLeft -= member.size();
        }
      }
    }
  }

  private boolean hasRoom() {
    return triesLeft > 0 && movesLeft > 0 && all.size() < generators.size() + MOST_PER_COMPONENT;
  }

  private static Permutation conjugate(Permutation original, Permutation by) {
    int[] columns = new int[original.size()];
    int[] images = new int[original.size()];
    for (int move = 0; move < columns.length; move++) {
      columns[move] = by.apply(original.from(move));
      images[move] = by.apply(original.to(move));
    }
    return new Permutation(columns, images);
  }

  private static Permutation product(Permutation first, Permutation second) {
    IntArrayList columns = new IntArrayList();
    IntArrayList images = new IntArrayList();
    for (int move = 0; move < first.size(); move++) {
      int image = second.apply(first.to(move));
      if (image != first.from(move)) {
        columns.add(first.from(move));
        images.add(image);
      }
    }
    for (int move = 0; move < second.size(); move++) {
      if (first.apply(second.from(move)) == second.from(move)) {
        columns.add(second.from(move));
        images.add(second.to(move));
      }
    }
    return new Permutation(columns.toIntArray(), images.toIntArray());
  }
}
