package org.parabb.cuts.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.parabb.cuts.Separator;
import org.parabb.model.core.SparseRow;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.extension.Guard;
import org.parabb.model.extension.ModelView;
import org.parabb.model.extension.Plugins;
import org.parabb.model.numerics.RandomStream;

/**
 * One instance of a separator with all that its calls change, so that different slots can run at
 * once. A built-in separator that keeps finding nothing sits out ever more rounds.
 */
public final class SeparatorSlot {
  /** It sits out one round for every two failures in succession, and at most this many. */
  private static final int LONGEST_REST = 16;

  private final Separator separator;
  private final String name;
  private final boolean isUsers;

  /** The way to the model, if the separator is model-space. */
  private final @Nullable ModelView view;

  private final RandomStream random;
  private final WorkCounter parentWork;
  private List<SparseRow> cuts = List.of();
  private long ticks;
  private int failures;
  private int rest;
  private SeparatorRecord record = SeparatorRecord.NONE;

  private SeparatorSlot(
      Separator separator,
      String name,
      boolean isUsers,
      @Nullable ModelView view,
      long seed,
      WorkCounter parentWork) {
    this.separator = separator;
    this.name = name;
    this.isUsers = isUsers;
    this.view = view;
    this.parentWork = parentWork;
    random = new RandomStream(seed);
  }

  /** Returns a slot for each separator; their calls obey the cancel flag of {@code work}. */
  public static List<SeparatorSlot> of(
      Plugins<Separator> separators,
      @Nullable ModelView view,
      RandomStream random,
      WorkCounter work) {
    List<SeparatorSlot> slots = new ArrayList<>();
    for (Separator separator : separators.instantiate()) {
      int index = slots.size();
      ModelView shown = separators.usesModel(index) ? Objects.requireNonNull(view) : null;
      slots.add(
          new SeparatorSlot(
              separator,
              separators.name(index),
              separators.isUsers(index),
              shown,
              random.nextLong(),
              work));
    }
    return slots;
  }

  /**
   * Runs the separator on a snapshot, for about {@code budget} ticks at most.
   *
   * @param solution a solution in the model's own columns, to check a model-space separator's cuts
   *     against
   */
  public void run(LpSnapshot snapshot, long budget, double @Nullable [] solution) {
    cuts = List.of();
    ticks = 0;
    if (rest > 0) {
      rest--;
      return;
    }
    WorkCounter work = parentWork.fork();
    work.grant(budget);
    SeparationCall call = new SeparationCall(snapshot, random, work);
    if (view != null) {
      call.showModel(view, solution);
    }
    if (isUsers) {
      Guard.call("separator " + name, () -> separator.separate(call));
    } else {
      separator.separate(call);
    }
    cuts = call.cuts();
    ticks = work.ticks();
    record = record.plus(cuts.size(), ticks);
    failures = cuts.isEmpty() ? failures + 1 : 0;
    rest = isUsers ? 0 : Math.min(LONGEST_REST, failures / 2);
  }

  /** Returns whether the separator is a user's. */
  public boolean isUsers() {
    return isUsers;
  }

  /** Returns the separator's name. */
  public String name() {
    return name;
  }

  /** Returns the cuts of the last run. */
  public List<SparseRow> cuts() {
    return cuts;
  }

  /** Returns the work of the last run, which the caller must charge. */
  public long ticks() {
    return ticks;
  }

  /** Returns what the runs since the last call achieved. */
  public SeparatorRecord takeRecord() {
    SeparatorRecord taken = record;
    record = SeparatorRecord.NONE;
    return taken;
  }
}
