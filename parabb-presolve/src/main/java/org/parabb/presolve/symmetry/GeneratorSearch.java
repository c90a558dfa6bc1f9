package org.parabb.presolve.symmetry;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.symmetry.Orbits;
import org.parabb.conflict.symmetry.Permutation;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;

/**
 * Finds generators of a formulation's symmetry group, as it acts on the integer columns, by
 * individualisation and refinement.
 *
 * <p>It refines the colouring, then individualises integer columns b1, b2, … until each is alone in
 * its cell. Without symmetry the first refinement nearly always does that, and the search is over.
 * Otherwise it goes back up. At level k the generators so far generate the stabiliser of b1 … bk,
 * and the {@link Matcher} looks for one that takes bk to each other member of its cell, skipping
 * those whose orbit is known to hold bk or a member that failed. Stopped at any time, the search
 * leaves generators of a subgroup.
 */
final class GeneratorSearch {
  private final int columnCount;
  private final FormulationGraph graph;
  private final WorkCounter work;
  private final Refiner refiner;
  private final Partition partition;
  private final Orbits orbits;
  private final List<Permutation> generators = new ArrayList<>();

  /** The columns b1, b2, … and the number of cells before each was individualised. */
  private final IntArrayList base = new IntArrayList();

  private final IntArrayList marks = new IntArrayList();

  /** By an orbit's leader, one more than the last level at which a member has been tried. */
  private final int[] triedAt;

  private @Nullable Matcher matcher;
  private int nextColumn;
  private int level;
  private int[] candidates = new int[0];
  private int candidatesLeft;

  /** Colours the graph of a problem, which has a column. */
  GeneratorSearch(Problem problem, WorkCounter work) {
    this.work = work;
    columnCount = problem.columnCount();
    graph = new FormulationGraph(problem, work);
    refiner = new Refiner(graph, work);
    partition = new Partition(graph.vertexCount(), work);
    orbits = new Orbits(columnCount);
    triedAt = new int[columnCount];
    refiner.colour(partition);
  }

  List<Permutation> generators() {
    return generators;
  }

  /** Returns the orbits of the generators so far. */
  Orbits orbits() {
    return orbits;
  }

  /** Takes a step that costs at most two refinements, and returns whether any is left. */
  boolean step() {
    return matcher == null ? descend() : ascend(matcher);
  }

  private boolean descend() {
    while (nextColumn < columnCount
        && (!graph.isIntegerColumn(nextColumn) || partition.isAlone(nextColumn))) {
      nextColumn++;
    }
    if (nextColumn < columnCount) {
      if (!refiner.step(partition)) {
        base.add(nextColumn);
        marks.add(partition.cellCount());
        refiner.individualise(partition, nextColumn, null);
      }
      return true;
    }
    if (base.isEmpty()) {
      return false;
    }
    level = base.size();
    matcher = new Matcher(graph, refiner, partition, work);
    return true;
  }

  private boolean ascend(Matcher search) {
    work.add(10);
    if (search.isSearching()) {
      Permutation generator = search.step();
      if (generator != null) {
        generators.add(generator);
        orbits.merge(generator);
      }
    } else if (candidatesLeft > 0 && orbits.size(base.getInt(level)) < candidates.length) {
      consider(search, candidates[--candidatesLeft]);
    } else if (level > 0) {
      level--;
      candidates = search.candidates(marks.getInt(level), base.getInt(level));
      candidatesLeft = candidates.length;
    } else {
      return false;
    }
    return true;
  }

  private void consider(Matcher search, int candidate) {
    if (!graph.isIntegerColumn(candidate)) {
      return; // Only a collision of hashes puts it into this cell.
    }
    int orbit = orbits.leader(candidate);
    if (orbit != orbits.leader(base.getInt(level)) && triedAt[orbit] != level + 1) {
      triedAt[orbit] = level + 1;
      search.begin(marks.getInt(level), base.getInt(level), candidate);
    }
  }
}
