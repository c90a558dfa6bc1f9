package org.parabb.cuts.engine;

import java.util.ArrayList;
import java.util.List;
import org.parabb.cuts.Separator;
import org.parabb.model.core.Plugins;
import org.parabb.model.core.RandomStream;
import org.parabb.model.core.SparseRow;
import org.parabb.model.core.WorkCounter;

/**
 * One instance of a separator with all that its calls change, so that different slots can run at
 * once. A separator that keeps finding nothing sits out ever more rounds.
 */
public final class SeparatorSlot {
  private static final int LONGEST_REST = 16;

  private final Separator separator;
  private final RandomStream random;
  private final WorkCounter parentWork;
  private List<SparseRow> cuts = List.of();
  private long ticks;
  private int failures;
  private int rest;

  private SeparatorSlot(Separator separator, long seed, WorkCounter parentWork) {
    this.separator = separator;
    this.parentWork = parentWork;
    random = new RandomStream(seed);
  }

  /** Returns a slot for each separator; their calls obey the cancel flag of {@code work}. */
  public static List<SeparatorSlot> of(
      Plugins<Separator> separators, RandomStream random, WorkCounter work) {
    List<SeparatorSlot> slots = new ArrayList<>();
    for (Separator separator : separators.instantiate()) {
      slots.add(new SeparatorSlot(separator, random.nextLong(), work));
    }
    return slots;
  }

  /** Runs the separator on a snapshot, for about {@code budget} ticks at most. */
  public void run(LpSnapshot snapshot, long budget) {
    cuts = List.of();
    ticks = 0;
    if (rest > 0) {
      rest--;
      return;
    }
    WorkCounter work = parentWork.fork();
    work.grant(budget);
    SeparationCall call = new SeparationCall(snapshot, random, work);
    separator.separate(call);
    cuts = call.cuts();
    ticks = work.ticks();
    failures = cuts.isEmpty() ? failures + 1 : 0;
    rest = Math.min(LONGEST_REST, failures / 2);
  }

  /** Returns the separator's name. */
  public String name() {
    return separator.name();
  }

  /** Returns the cuts of the last run. */
  public List<SparseRow> cuts() {
    return cuts;
  }

  /** Returns the work of the last run, which the caller must charge. */
  public long ticks() {
    return ticks;
  }
}
