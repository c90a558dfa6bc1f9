package org.parabb.presolve.symmetry;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.symmetry.Orbitope;
import org.parabb.conflict.symmetry.Orbits;
import org.parabb.conflict.symmetry.Permutation;
import org.parabb.conflict.symmetry.Symmetry;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;

/**
 * Detects a problem's {@link Symmetry}, pausing when its counter's budget ends. The generators are
 * split into components that move disjoint sets of columns, so that the group is their direct
 * product; each component becomes an orbitope or keeps its generators. One thread at a time.
 */
public final class SymmetryDetector {
  /** A node may have to read all moves, so the redundant ones are kept to a few pivots' worth. */
  private static final int REDUNDANT_MOVES = 10_000;

  private final Problem problem;
  private final WorkCounter work;
  private @Nullable GeneratorSearch search;
  private boolean finished;

  /** Prepares a detection; all the work is done in {@link #advance}. */
  public SymmetryDetector(Problem problem, WorkCounter work) {
    this.problem = problem;
    this.work = work;
    finished = problem.integerCount() < 2;
  }

  /** Returns whether the search for generators has ended. */
  public boolean isFinished() {
    return finished;
  }

  /** Searches until the end, or that of the budget. */
  public void advance() {
    while (!finished && !work.isExhausted()) {
      if (search == null) {
        search = new GeneratorSearch(problem, work);
      }
      finished = !search.step();
    }
  }

  /** Returns the group found so far. */
  public Symmetry result() {
    if (search == null || search.generators().isEmpty()) {
      return Symmetry.NONE;
    }
    Orbits supports = supports(search.generators());
    OrbitopeRecognition recognition = new OrbitopeRecognition(problem, search.orbits(), work);
    List<Orbitope> orbitopes = new ArrayList<>();
    List<List<Permutation>> others = new ArrayList<>();
    for (List<Permutation> component : components(search.generators(), supports)) {
      Orbitope orbitope = recognition.recognise(component, supports.size(component.get(0).from(0)));
      if (orbitope != null) {
        orbitopes.add(orbitope);
      } else {
        others.add(component);
      }
    }
    List<Permutation> generators = new ArrayList<>();
    long moves = REDUNDANT_MOVES + Math.min(problem.nonzeroCount(), 10L * REDUNDANT_MOVES);
    for (List<Permutation> component : others) {
      generators.addAll(RedundantGenerators.extend(component, moves / others.size(), work));
    }
    work.add(30L * problem.columnCount());
    return new Symmetry(problem.columnCount(), generators, orbitopes);
  }

  /** Returns the sets of columns that the components move. */
  private Orbits supports(List<Permutation> generators) {
    Orbits supports = new Orbits(problem.columnCount());
    for (Permutation generator : generators) {
      for (int move = 1; move < generator.size(); move++) {
        supports.merge(generator.from(0), generator.from(move));
      }
      work.add(10L * generator.size());
    }
    return supports;
  }

  private List<List<Permutation>> components(List<Permutation> generators, Orbits supports) {
    List<List<Permutation>> components = new ArrayList<>();
    int[] countAtCreation = new int[problem.columnCount()];
    for (Permutation generator : generators) {
      int leader = supports.leader(generator.from(0));
      if (countAtCreation[leader] == 0) {
        components.add(new ArrayList<>());
        countAtCreation[leader] = components.size();
      }
      components.get(countAtCreation[leader] - 1).add(generator);
    }
    return components;
  }
}
