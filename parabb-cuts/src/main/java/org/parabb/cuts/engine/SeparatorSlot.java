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
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseRow;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.extension.Guard;
import org.parabb.model.extension.ModelView;
import org.parabb.model.extension.Plugins;
import org.parabb.model.numerics.RandomStream;

/**
 * A separator with all that its calls change, so that different slots can run at once. A built-in
 * separator that keeps finding nothing sits out ever more rounds. At the root, a divisible one
 * whose last call was long runs in parts, each on an instance of its own.
 */
public final class SeparatorSlot {
  /** It sits out one round for every two failures in succession, and at most this many. */
  private static final int LONGEST_REST = 16;

  /** A part must be long beside its set-up, which passes over the LP, and beside a wake-up. */
  private static final long LEAST_PART_TICKS = 400_000;

  private static final int PART_TICKS_PER_NONZERO = 20;
  private static final int PART_TICKS_PER_VARIABLE = 100;

  /** Several separators run at once, so each gets this share of the copies that are allowed. */
  private static final double SHARE_OF_COPIES = 0.5;

  private record Instance(Separator separator, RoundingGenerator generator) {}

  private record Result(Outcome outcome, List<SparseRow> cuts) {}

  private final Plugins<Separator> plugins;
  private final int index;
  private final List<Instance> instances = new ArrayList<>();
  private final boolean isDivisible;

  /** The way to the model, if any plug-in needs it. */
  private final @Nullable ModelView view;

  private final RandomStream random;
  private final WorkCounter parentWork;

  private List<SparseRow> cuts = List.of();
  private Outcome outcome = Outcome.SKIPPED;
  private long ticks;
  private long span;
  private long lastCallTicks;
  private int failures;
  private int rest;
  private boolean hasScratch;
  private SeparatorRecord record = SeparatorRecord.NONE;

  private SeparatorSlot(
      Plugins<Separator> plugins,
      int index,
      @Nullable ModelView view,
      long seed,
      WorkCounter parentWork) {
    this.plugins = plugins;
    this.index = index;
    this.view = view;
    this.parentWork = parentWork;
    random = new RandomStream(seed);
    isDivisible =
        addInstance() instanceof IndexedSeparator indexed
            && Guard.call(plugins.title(index), indexed::isDivisible);
  }

  /** Returns a slot for each separator; their calls obey the cancel flag of {@code work}. */
  public static List<SeparatorSlot> of(
      Plugins<Separator> separators,
      @Nullable ModelView view,
      RandomStream random,
      WorkCounter work) {
    List<SeparatorSlot> slots = new ArrayList<>();
    for (int index = 0; index < separators.size(); index++) {
      slots.add(new SeparatorSlot(separators, index, view, random.nextLong(), work));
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
    span = 0;
    if (rest > 0) {
      rest--;
      return;
    }
    WorkCounter work = parentWork.fork();
    Result[] results = new Result[partCount(snapshot)];
    while (instances.size() < results.length) {
      addInstance();
    }
    long seed = results.length == 1 ? 0 : random.nextLong();
    work.divide(
        results.length,
        (counter, part) -> {
          counter.grant(budget / results.length);
          RandomStream stream = results.length == 1 ? random : new RandomStream(seed);
          SeparationCall call =
              new SeparationCall(snapshot, stream, counter, instances.get(part).generator());
          call.share(part, results.length);

          results[part] =
              call(instances.get(part).separator(), call, counter, incumbent, originalIncumbent);
        });
    hasScratch = true;
    ticks = work.ticks();
    span = work.span();
    merge(results);
  }

  private int partCount(LpSnapshot snapshot) {
    Problem problem = snapshot.problem();
    long partTicks =
        LEAST_PART_TICKS
            + (long) PART_TICKS_PER_NONZERO * problem.nonzeroCount()
            + (long) PART_TICKS_PER_VARIABLE * (problem.columnCount() + snapshot.rowCount());
    int most =
        isDivisible && snapshot.depth() == 0
            ? (int) (SHARE_OF_COPIES * parentWork.mostCopies())
            : 1;
    return (int) Math.max(1, Math.min(most, lastCallTicks / parentWork.grain(partTicks)));
  }

  private Separator addInstance() {
    Separator separator = plugins.instantiate(index);
    plugins.requireKind(index, separator, IndexedSeparator.class);
    instances.add(new Instance(separator, new RoundingGenerator()));
    return separator;
  }

  private Result call(
      Separator separator,
      SeparationCall call,
      WorkCounter work,
      double @Nullable [] incumbent,
      double @Nullable [] originalIncumbent) {
    Outcome said;
    if (!(separator instanceof IndexedSeparator indexed)) {
      call.guard(null);
      ModelSeparation context =
          new ModelSeparation(call, Objects.requireNonNull(view), work, originalIncumbent);
      said = Guard.call(plugins.title(index), () -> separator.separate(context));
    } else if (isUsers()) {
      call.guard(incumbent);
      said = Guard.call(plugins.title(index), () -> indexed.separate(call));
    } else {
      said = indexed.separate(call);
    }
    return new Result(
        said == Outcome.SKIPPED && call.cuts().isEmpty() ? said : call.outcome(), call.cuts());
  }

  private void merge(Result[] results) {
    cuts = new ArrayList<>();
    for (Result result : results) {
      cuts.addAll(result.cuts());
      outcome =
          outcome == Outcome.FOUND || result.outcome() == Outcome.SKIPPED
              ? outcome
              : result.outcome();
    }
    lastCallTicks = ticks;
    record = record.plus(outcome, cuts.size(), ticks);
    if (outcome != Outcome.SKIPPED && !isUsers()) {
      failures = outcome == Outcome.FOUND ? 0 : failures + 1;
      rest = Math.min(LONGEST_REST, failures / 2);
    }
  }

  /**
   * Frees the generators' scratch space, which is several arrays over the LP. No result changes.
   */
  public void releaseMemory() {
    if (hasScratch) {
      instances.replaceAll(each -> new Instance(each.separator(), new RoundingGenerator()));
    }
    hasScratch = false;
  }

  /** Returns whether the separator is a user's. */
  public boolean isUsers() {
    return plugins.isUsers(index);
  }

  /** Returns whether it is the separator of implied bounds, which is cheap enough for any node. */
  public boolean findsImpliedBounds() {
    return instances.get(0).separator() instanceof ImpliedBoundSeparator;
  }

  /** Returns the separator's name. */
  public String name() {
    return plugins.name(index);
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

  /** Returns the part of that work on the critical path. */
  public long span() {
    return span;
  }

  /** Returns what the runs since the last call achieved. */
  public SeparatorRecord takeRecord() {
    SeparatorRecord taken = record;
    record = SeparatorRecord.NONE;
    return taken;
  }
}
