package org.parabb.tree.lpfree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import org.parabb.model.core.WorkCounter;

/**
 * Shrinks a core by deletion: each of its sides is left out in turn, and a short search looks for a
 * core among the others. Small cores make small sums, and later cores much easier to find.
 */
final class CoreMinimisation {
  /** The searches share this multiple of the work of the one that found the core. */
  private static final double SEARCH_FACTOR = 4;

  /** Making the assumptions may take as much again, and this. */
  private static final long BASE_TICKS = 1_000_000;

  private final WorkCounter work;
  private final long trialTicks;
  private final long deadline;

  /** The sides that have not been left out yet. */
  private final IntArrayList untried;

  private Core core;

  CoreMinimisation(Core core, long searchTicks, WorkCounter work) {
    this.core = core;
    this.work = work;
    untried = new IntArrayList(core.sides());
    long ticks = (long) (SEARCH_FACTOR * searchTicks);
    trialTicks = ticks / untried.size();
    deadline = work.ticks() + 2 * ticks + BASE_TICKS;
  }

  Core core() {
    return core;
  }

  /** Begins the next search, unless the core is as small as it will get. */
  boolean beginTrial(CoreFinder finder) {
    if (core.sides().size() == 1 || untried.isEmpty() || work.ticks() > deadline) {
      return false;
    }
    IntArrayList others = new IntArrayList(core.sides());
    others.rem(untried.popInt());
    finder.begin(others, trialTicks);
    work.add(100 + 4L * others.size());
    return true;
  }

  /** Takes the core that a trial has found. */
  void shrinkTo(Core smaller) {
    core = smaller;
    untried.retainAll(new IntOpenHashSet(smaller.sides()));
  }
}
