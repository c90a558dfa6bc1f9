package org.parabb.lp.cholesky;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.parabb.model.core.WorkCounter;

/**
 * The order of a left-looking factorisation, as <em>waves</em> of parts that can run at once. Every
 * entry of the factor gets its updates in the order of their sources, so the plan changes no digit.
 *
 * <p>Light subtrees of the elimination tree are independent, and come first. Above them, a
 * supernode follows its children by one level. The supernodes of a level share waves, except that a
 * heavy one has waves of its own, in which each part updates some of its columns. No part is long,
 * since a factorisation cannot pause within one.
 */
final class FactorPlan {
  /** The most parts in a wave. */
  static final int WIDTH = 8;

  static final long LEAST_PART_TICKS = 150_000;
  private static final long LONGEST_PART_TICKS = 3_000_000;

  /**
   * The light subtrees weigh at most one in this many parts of the whole, so that waves are even.
   */
  private static final int SUBTREES = 64;

  /** What one thread does in a wave. */
  sealed interface Part {}

  /** Computes these supernodes in order, from their assembly to their pivots. */
  @SuppressWarnings("ArrayRecordComponent") // Shared uncopied, and never compared.
  record Whole(int[] supernodes) implements Part {}

  /**
   * Applies a range of a supernode's updates to a range of its columns; the first assembles them.
   */
  record Block(int supernode, int fromColumn, int toColumn, int fromUpdate, int toUpdate)
      implements Part {}

  /** Eliminates within a supernode that has had all its updates. */
  record Pivots(int supernode) implements Part {}

  /** The updates of each supernode begin here, in the two arrays below. */
  final int[] firstUpdate;

  /** An update's supernode, and the first of its rows that lies in the target. */
  final int[] sources;

  final int[] sourceRows;
  final List<List<Part>> waves = new ArrayList<>();
  private final Supernodes supernodes;
  private final int[][] rows;
  private final long[] ticks;
  private final long leastPartTicks;
  private final long longestPartTicks;

  FactorPlan(Supernodes supernodes, int[][] rows, WorkCounter work) {
    this.supernodes = supernodes;
    this.rows = rows;
    leastPartTicks = work.grain(LEAST_PART_TICKS);
    longestPartTicks = work.grain(LONGEST_PART_TICKS);
    firstUpdate = new int[rows.length + 1];
    forEachUpdate((source, row, target) -> firstUpdate[target + 1]++);
    for (int target = 0; target < rows.length; target++) {
      firstUpdate[target + 1] += firstUpdate[target];
    }
    sources = new int[firstUpdate[rows.length]];
    sourceRows = new int[sources.length];
    int[] next = firstUpdate.clone();
    forEachUpdate(
        (source, row, target) -> {
          sources[next[target]] = source;
          sourceRows[next[target]++] = row;
        });
    ticks = new long[rows.length];
    for (int supernode = 0; supernode < rows.length; supernode++) {
      ticks[supernode] = Panel.factorTicks(supernodes.width(supernode), rows[supernode].length);
      for (int update = firstUpdate[supernode]; update < firstUpdate[supernode + 1]; update++) {
        ticks[supernode] += updateTicks(update, supernode);
      }
    }
    planLevels();
    work.add(60L * rows.length + 30L * sources.length);
  }

  /** Returns the block of all columns and updates of a supernode. */
  Block allOf(int supernode) {
    return new Block(
        supernode,
        0,
        supernodes.width(supernode),
        firstUpdate[supernode],
        firstUpdate[supernode + 1]);
  }

  private interface UpdateVisitor {
    void visit(int source, int row, int target);
  }

  private void forEachUpdate(UpdateVisitor visitor) {
    for (int source = 0; source < rows.length; source++) {
      int target = source;
      for (int row = supernodes.width(source); row < rows[source].length; row++) {
        if (supernodes.owner[rows[source][row]] != target) {
          target = supernodes.owner[rows[source][row]];
          visitor.visit(source, row, target);
        }
      }
    }
  }

  private long updateTicks(int update, int target) {
    int[] own = rows[sources[update]];
    int end = sourceRows[update];
    while (end < own.length && supernodes.owner[own[end]] == target) {
      end++;
    }
    return Panel.updateTicks(
        supernodes.width(sources[update]),
        end - sourceRows[update],
        own.length - sourceRows[update]);
  }

  private void planLevels() {
    long all = Arrays.stream(ticks).sum();
    long light = Math.max(leastPartTicks, Math.min(longestPartTicks, all / SUBTREES));
    long[] subtreeTicks = ticks.clone();
    int[] level = new int[rows.length];
    int[] firstDescendant = new int[rows.length];
    Arrays.setAll(firstDescendant, supernode -> supernode);
    for (int supernode = 0; supernode < rows.length; supernode++) {
      level[supernode] = subtreeTicks[supernode] <= light ? 0 : level[supernode];
      int parent = parent(supernode);
      if (parent != EliminationTree.NONE) {
        subtreeTicks[parent] += subtreeTicks[supernode];
        level[parent] = Math.max(level[parent], level[supernode] + 1);
        firstDescendant[parent] = Math.min(firstDescendant[parent], firstDescendant[supernode]);
      }
    }
    List<List<Run>> levels = new ArrayList<>();
    for (int supernode = 0; supernode < rows.length; supernode++) {
      int parent = parent(supernode);
      if (parent == EliminationTree.NONE || subtreeTicks[parent] > light) {
        while (levels.size() <= level[supernode]) {
          levels.add(new ArrayList<>());
        }
        boolean isLight = subtreeTicks[supernode] <= light;
        int first = isLight ? firstDescendant[supernode] : supernode;
        levels
            .get(level[supernode])
            .add(new Run(first, supernode, (isLight ? subtreeTicks : ticks)[supernode]));
      }
    }
    levels.forEach(this::planLevel);
  }

  /** A light subtree or one supernode. */
  private record Run(int first, int last, long ticks) {}

  private int parent(int supernode) {
    int width = supernodes.width(supernode);
    return width < rows[supernode].length
        ? supernodes.owner[rows[supernode][width]]
        : EliminationTree.NONE;
  }

  private void planLevel(List<Run> runs) {
    long all = runs.stream().mapToLong(Run::ticks).sum();
    long share = Math.max(leastPartTicks, Math.min(longestPartTicks, all / WIDTH + 1));
    List<Part> parts = new ArrayList<>();
    IntArrayList gathered = new IntArrayList();
    long gatheredTicks = 0;
    for (Run run : runs) {
      if (run.first() == run.last() && run.ticks() > 2 * share) {
        planBlocks(run.last());
        continue;
      }
      IntStream.rangeClosed(run.first(), run.last()).forEach(gathered::add);
      gatheredTicks += run.ticks();
      if (gatheredTicks >= share) {
        parts.add(new Whole(gathered.toIntArray()));
        gathered.clear();
        gatheredTicks = 0;
      }
    }
    if (!gathered.isEmpty()) {
      parts.add(new Whole(gathered.toIntArray()));
    }
    for (int from = 0; from < parts.size(); from += WIDTH) {
      waves.add(parts.subList(from, Math.min(parts.size(), from + WIDTH)));
    }
  }

  private void planBlocks(int supernode) {
    int width = supernodes.width(supernode);
    int blocks = (int) Math.min(Math.min(WIDTH, width), ticks[supernode] / leastPartTicks);
    int update = firstUpdate[supernode];
    do {
      int from = update;
      for (long sum = 0;
          update < firstUpdate[supernode + 1] && sum < blocks * longestPartTicks;
          update++) {
        sum += updateTicks(update, supernode);
      }
      List<Part> wave = new ArrayList<>();
      for (int block = 0; block < blocks; block++) {
        wave.add(
            new Block(
                supernode, width * block / blocks, width * (block + 1) / blocks, from, update));
      }
      waves.add(wave);
    } while (update < firstUpdate[supernode + 1]);
    waves.add(List.of(new Pivots(supernode)));
  }
}
