package org.parabb.cuts.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.parabb.cuts.IndexedSeparator;
import org.parabb.cuts.Separator;
import org.parabb.cuts.Separator.Outcome;
import org.parabb.cuts.generator.RoundingGenerator;
import org.parabb.cuts.implied.ImpliedBoundSeparator;
import org.parabb.cuts.snapshot.LpSnapshot;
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

  /** The way to the model, if any plug-in needs it. */
  private final @Nullable ModelView view;

  private final RandomStream random;
  private final WorkCounter parentWork;
  private final RoundingGenerator generator = new RoundingGenerator();
  private List<SparseRow> cuts = List.of();
  private Outcome outcome = Outcome.SKIPPED;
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
      separators.requireKind(index, separator, IndexedSeparator.class);
      slots.add(
          new SeparatorSlot(
              separator,
              separators.name(index),
              separators.isUsers(index),
              view,
              random.nextLong(),
              work));
    }
    return slots;
  }

  /**
   * Runs the separator on a snapshot, for about {@code budget} ticks at most. A user's cuts are
   * checked against the best solution so far, as far as it is known.
   *
   * @param incumbent that solution in the snapshot's columns
   * @param originalIncumbent and in those of the model's own problem
   */
  public void run(
      LpSnapshot snapshot,
      long budget,
      double @Nullable [] incumbent,
      double @Nullable [] originalIncumbent) {
    cuts = List.of();
    outcome = Outcome.SKIPPED;
    ticks = 0;
    if (rest > 0) {
      rest--;
      return;
    }
    WorkCounter work = parentWork.fork();
    work.grant(budget);
    SeparationCall call = new SeparationCall(snapshot, random, work, generator);
    Outcome said;
    if (!(separator instanceof IndexedSeparator indexed)) {
      call.guard(null);
      ModelSeparation context =
          new ModelSeparation(call, Objects.requireNonNull(view), work, originalIncumbent);
      said = Guard.call("separator " + name, () -> separator.separate(context));
    } else if (isUsers) {
      call.guard(incumbent);
      said = Guard.call("separator " + name, () -> indexed.separate(call));
    } else {
      said = indexed.separate(call);
    }
    cuts = call.cuts();
    ticks = work.ticks();
    outcome = said == Outcome.SKIPPED && cuts.isEmpty() ? said : call.outcome();
    record = record.plus(outcome, cuts.size(), ticks);
    if (outcome != Outcome.SKIPPED && !isUsers) {
      failures = outcome == Outcome.FOUND ? 0 : failures + 1;
      rest = Math.min(LONGEST_REST, failures / 2);
    }
  }

  /** Returns whether the separator is a user's. */
  public boolean isUsers() {
    return isUsers;
  }

  /** Returns whether it is the separator of implied bounds, which is cheap enough for any node. */
  public boolean findsImpliedBounds() {
    return separator instanceof ImpliedBoundSeparator;
  }

  /** Returns the separator's name. */
  public String name() {
    return name;
  }

  /** Returns how the last run ended: {@code FOUND} just if it has cuts, whatever it said. */
  public Outcome outcome() {
    return outcome;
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
