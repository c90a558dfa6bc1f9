package org.parabb.presolve.symmetry;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.symmetry.Permutation;
import org.parabb.model.core.WorkCounter;

/**
 * Looks for an automorphism that takes one vertex to another and keeps the cells of a partition.
 *
 * <p>Two copies of the partition, source and target, are individualised and refined side by side,
 * depth first; a cell of the source is to map onto the target's cell of the same number. As in
 * saucy, the search ends as soon as the two differ only in single vertices, with the identity on
 * all other cells. So it finds permutations that move little, at a cost in proportion to what they
 * move. Each is checked exactly against the problem.
 */
final class Matcher {
  /** Refinement tells little in highly regular graphs; the search then gives up, which is safe. */
  private static final int MOST_DEAD_ENDS = 300;

  private static final int NONE = -1;

  /** A vertex that is individualised in the source, and the images left to try for it. */
  private static final class Choice {
    /** The number of cells before the step. */
    final int mark;

    final int cell;
    final int firstImage;
    int @Nullable [] otherImages;
    int tried;

    /** Before the step, the new cells below this one were found to hold no open vertex. */
    final int scanned;

    Choice(int mark, int cell, int firstImage, int scanned) {
      this.scanned = scanned;
      this.mark = mark;
      this.cell = cell;
      this.firstImage = firstImage;
    }
  }

  private final FormulationGraph graph;
  private final Refiner refiner;
  private final Partition source;
  private final Partition target;
  private final WorkCounter work;
  private final List<Choice> choices = new ArrayList<>();
  private final int[] images;
  private final IntArrayList moved = new IntArrayList();
  private int deadEnds;
  private int scanned;

  /** Takes over a refined partition, which can go back to any state that it has had. */
  Matcher(FormulationGraph graph, Refiner refiner, Partition partition, WorkCounter work) {
    this.graph = graph;
    this.refiner = refiner;
    this.work = work;
    source = partition;
    target = new Partition(partition);
    images = new int[graph.vertexCount()];
    for (int vertex = 0; vertex < images.length; vertex++) {
      images[vertex] = vertex;
    }
  }

  /** Goes back to a state with {@code mark} cells, and returns the members of a vertex's cell. */
  int[] candidates(int mark, int vertex) {
    target.undoTo(mark);
    return target.members(target.cellOf(vertex));
  }

  /** Begins a search from the state with {@code mark} cells, dropping any search under way. */
  void begin(int mark, int vertex, int image) {
    source.undoTo(mark);
    target.undoTo(mark);
    choices.clear();
    deadEnds = 0;
    scanned = mark;
    choose(vertex, image);
  }

  boolean isSearching() {
    return !choices.isEmpty();
  }

  /** Tries one image, and returns the automorphism's action on integer columns if that ends it. */
  @Nullable Permutation step() {
    Choice choice = choices.get(choices.size() - 1);
    target.undoTo(choice.mark);
    int image = nextImage(choice);
    if (image == NONE) {
      source.undoTo(choice.mark);
      choices.remove(choices.size() - 1);
      return null;
    }
    if (refiner.individualise(target, image, source)) {
      scanned = choice.scanned;
      int open = findOpenVertex();
      if (open != NONE) {
        choose(open, likelyImage(open));
        return null;
      }
      Permutation found = verify();
      if (found != null) {
        choices.clear();
        return found;
      }
    }
    if (++deadEnds > MOST_DEAD_ENDS) {
      choices.clear();
    }
    return null;
  }

  private void choose(int vertex, int image) {
    choices.add(new Choice(source.cellCount(), source.cellOf(vertex), image, scanned));
    refiner.individualise(source, vertex, null);
  }

  private int nextImage(Choice choice) {
    if (choice.tried++ == 0) {
      return choice.firstImage;
    }
    if (choices.size() == 1) {
      return NONE;
    }
    int[] others = choice.otherImages;
    if (others == null) {
      target.place(choice.firstImage, 0);
      others = target.members(choice.cell);
      choice.otherImages = others;
    }
    return choice.tried <= others.length ? others[choice.tried - 1] : NONE;
  }

  /**
   * Returns a vertex that must move but whose image is not settled. A vertex becomes so only by
   * entering a new cell on one side, so no cell that has been passed needs a second look.
   */
  private int findOpenVertex() {
    for (; scanned < source.cellCount(); scanned++) {
      int cell = scanned;
      for (int index = 0; index < source.size(cell); index++) {
        work.add(6);
        if (isOpen(source.member(cell, index))) {
          return source.member(cell, index);
        }
        if (isOpen(target.member(cell, index))) {
          return target.member(cell, index);
        }
      }
    }
    return NONE;
  }

  private boolean isOpen(int vertex) {
    return source.cellOf(vertex) != target.cellOf(vertex) && !source.isAlone(vertex);
  }

  /** Prefers the image that closes a cycle, and else one that has to move in any case. */
  private int likelyImage(int vertex) {
    int cell = source.cellOf(vertex);
    int image = vertex;
    while (target.isAlone(image)) {
      image = source.member(target.cellOf(image), 0);
    }
    if (target.cellOf(image) == cell) {
      return image;
    }
    int index = 0;
    while (source.cellOf(target.member(cell, index)) == cell) {
      index++;
    }
    work.add(2L * index);
    return target.member(cell, index);
  }

  private @Nullable Permutation verify() {
    for (int cell = choices.get(0).mark; cell < source.cellCount(); cell++) {
      for (int index = 0; index < source.size(cell); index++) {
        noteImage(source.member(cell, index));
        noteImage(target.member(cell, index));
      }
      work.add(4 + 6L * source.size(cell));
    }
    boolean valid = graph.isAutomorphism(images, moved);
    IntArrayList from = new IntArrayList();
    IntArrayList to = new IntArrayList();
    for (int k = 0; k < moved.size(); k++) {
      int vertex = moved.getInt(k);
      if (graph.isIntegerColumn(vertex)) {
        from.add(vertex);
        to.add(images[vertex]);
      }
      images[vertex] = vertex;
    }
    work.add(100 + 40L * moved.size());
    moved.clear();
    return valid ? new Permutation(from.toIntArray(), to.toIntArray()) : null;
  }

  private void noteImage(int vertex) {
    if (images[vertex] == vertex && source.cellOf(vertex) != target.cellOf(vertex)) {
      images[vertex] = target.member(source.cellOf(vertex), 0);
      moved.add(vertex);
    }
  }
}
