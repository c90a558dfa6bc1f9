package org.parabb.presolve.probe;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.Sides;
import org.parabb.conflict.clique.Literals;
import org.parabb.model.core.EntryList;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.edit.LearntFacts;

/**
 * Searches items, such as binaries or rows, with several {@link Prober}s at once, as PaPILO does.
 * In a <em>slice</em> each works on items of its own and only proposes. The team then merges the
 * proposals in a fixed order, and every prober adopts the new bounds.
 *
 * <p>It begins with one prober, whose slice is one item. Each further prober costs a set-up, so
 * their number doubles only as the search proves long. Bounds and substitutions reach the working
 * problem with {@link #apply}; until then it must keep all its columns.
 */
public final class ProbingTeam {
  /** The items of a search. Only {@link #search} is called on other threads. */
  public interface Items {
    /** What {@link #next} returns when none is left. */
    int NONE = -1;

    /** Returns the next item to search. */
    int next();

    /** Searches an item, and writes nothing but the prober's state. */
    void search(Prober prober, int item);

    /** Takes note of a search, and of whether it gave a bound or a substitution. */
    void noteSearch(int item, boolean succeeded);
  }

  /** What a bound that removes no column is worth, in nonzeros. */
  private static final double BOUND_WORTH = 0.5;

  /** The probers double once the search has taken this many times all their set-ups. */
  private static final int TICKS_PER_SET_UP_TICK = 4;

  private static final long SLICE_TICKS = 400_000;

  /** A prober is dealt this many times the items that it got through in its last slice. */
  private static final int SUPPLY_FACTOR = 2;

  /** With this share of the columns gone, a search makes way for the cheap reductions. */
  private static final double ENOUGH_REMOVED = 0.3;

  /** A prober, the items that it has been dealt, and how many of the team's bounds it knows. */
  private static final class Lane {
    final WorkCounter work;
    final IntArrayFIFOQueue items = new IntArrayFIFOQueue();
    @Nullable Prober prober;
    int adopted;
    int supply = 1;

    Lane(WorkCounter work) {
      this.work = work;
    }
  }

  private final Editor editor;
  private final LearntFacts.View view;
  private final Contrapositives.Table contrapositives;
  private final Prober leader;
  private final RowStrengthener strengthener;
  private final Allowance allowance;
  private final List<Lane> lanes = new ArrayList<>();
  private final long setUpTicks;
  private final long firstTick;

  /** All global bounds so far in their order, and the strongest for each side. */
  private final EntryList bounds = new EntryList();

  private final double[] sideBounds;
  private final List<Proposals.Replacement> replacements = new ArrayList<>();
  private final boolean[] isReplaced;
  private int removedColumns;

  /** Sets up the first prober, and opens an allowance with a share of the usual stake. */
  public ProbingTeam(Editor editor, LearntFacts.View view, double stake) {
    this.editor = editor;
    this.view = view;
    isReplaced = new boolean[view.problem().columnCount()];
    contrapositives = new Contrapositives.Table(isReplaced.length);
    Lane lane = new Lane(editor.work().fork());
    leader = new Prober(this, contrapositives, lane.work);
    lane.prober = leader;
    lanes.add(lane);
    sideBounds = leader.domain().bounds().clone();
    strengthener = new RowStrengthener(editor, view, sideBounds);
    leader.settle();
    setUpTicks = lane.work.ticks();
    editor.work().add(setUpTicks);
    firstTick = editor.work().ticks();
    allowance = new Allowance(editor, stake);
    merge(leader);
  }

  /** Returns the snapshot and its tables. */
  public LearntFacts.View view() {
    return view;
  }

  /** Returns whether a column is binary in the snapshot, and neither fixed nor replaced. */
  public boolean isOpenBinary(int column) {
    return !isReplaced[column] && !isFixed(column) && Literals.isBinary(view.problem(), column);
  }

  /** Searches until no item is left, and returns false if it stopped for another reason. */
  public boolean search(Items items) {
    while (!allowance.isSpent() && removedColumns <= ENOUGH_REMOVED * isReplaced.length) {
      long spent = editor.work().ticks() - firstTick;
      if (spent
          > editor
              .work()
              .grain((setUpTicks + SLICE_TICKS) * TICKS_PER_SET_UP_TICK * lanes.size())) {
        addLanes(Math.min(editor.work().mostCopies(), 2 * lanes.size()));
      }
      if (!deal(items)) {
        return true;
      }
      editor
          .work()
          .divide(
              lanes.stream().map(lane -> lane.work).toList(),
              index -> runSlice(lanes.get(index), items));
      for (Lane lane : lanes) {
        Prober prober = Objects.requireNonNull(lane.prober);
        Proposals proposals = prober.proposals;
        proposals.searched.forEach(
            item -> items.noteSearch(item, proposals.successes.contains(item)));
        lane.supply = lanes.size() == 1 ? 1 : 1 + SUPPLY_FACTOR * proposals.searched.size();
        merge(prober);
      }
    }
    return false;
  }

  private void addLanes(int count) {
    while (lanes.size() < count) {
      lanes.add(new Lane(editor.work().fork()));
    }
  }

  /**
   * Deals runs of items, since neighbours tend to prove the same. Returns whether any lane has one.
   */
  private boolean deal(Items items) {
    boolean hasAny = false;
    for (Lane lane : lanes) {
      while (lane.items.size() < lane.supply) {
        int item = items.next();
        if (item == Items.NONE) {
          break;
        }
        lane.items.enqueue(item);
      }
      hasAny |= !lane.items.isEmpty();
    }
    return hasAny;
  }

  private void runSlice(Lane lane, Items items) {
    Prober prober =
        lane.prober == null ? new Prober(this, contrapositives, lane.work) : lane.prober;
    lane.prober = prober;
    prober.adopt(bounds, lane.adopted);
    lane.adopted = bounds.size();
    Proposals proposals = prober.proposals;
    lane.work.grant(editor.work().remaining() / lanes.size() + 1);
    long end = lane.work.ticks() + lane.work.grain(SLICE_TICKS);
    while (!lane.items.isEmpty() && !prober.isInfeasible() && lane.work.ticks() < end) {
      int item = lane.items.dequeueInt();
      int known = proposals.bounds.size() + proposals.replacements.size();
      items.search(prober, item);
      proposals.searched.add(item);
      if (proposals.bounds.size() + proposals.replacements.size() > known) {
        proposals.successes.add(item);
      }
    }
  }

  private void merge(Prober prober) {
    Proposals proposals = prober.proposals;
    for (Proposals.Implication each : proposals.implications) {
      if (each.isProbed()) {
        contrapositives.add(each.literal(), each.side());
      }
      editor.facts().add(workingSide(each.literal()), workingSide(each.side()), each.bound());
    }
    editor.work().add(20L * proposals.implications.size());
    for (Proposals.Strengthening each : proposals.strengthenings) {
      allowance.earnEntries(strengthener.apply(each));
    }
    proposals.replacements.forEach(this::replace);
    for (int k = 0; k < proposals.bounds.size(); k++) {
      tighten(proposals.bounds.index(k), proposals.bounds.value(k));
    }
    if (prober.isInfeasible()) {
      editor.conclude(Editor.Verdict.INFEASIBLE);
    }
    proposals.clear();
  }

  private void replace(Proposals.Replacement replacement) {
    int column = replacement.column();
    if (!isReplaced[column] && !isFixed(column) && isOpenBinary(replacement.binary())) {
      isReplaced[column] = true;
      replacements.add(replacement);
      noteRemoval(column);
    }
  }

  private void tighten(int side, double bound) {
    int column = Sides.column(side);
    if (bound <= sideBounds[side]) {
      return;
    }
    boolean wasOpen = !isReplaced[column] && !isFixed(column);
    sideBounds[side] = bound;
    bounds.add(side, bound);
    if (!isFixed(column)) {
      allowance.earnEntries(BOUND_WORTH);
    } else if (wasOpen) {
      noteRemoval(column);
    }
  }

  private void noteRemoval(int column) {
    allowance.earnColumn(workingColumn(column));
    removedColumns++;
  }

  private boolean isFixed(int column) {
    return sideBounds[Sides.lower(column)] >= -sideBounds[Sides.upper(column)];
  }

  boolean isReplaced(int column) {
    return isReplaced[column];
  }

  boolean mayRemove(int column) {
    return editor.permissions().mayRemove(workingColumn(column));
  }

  /** Carries the conclusions over to the working problem, which ends this team's use. */
  public void apply() {
    // Only a domain can tell whether the bounds of different probers contradict each other.
    Lane first = lanes.get(0);
    editor.work().divide(List.of(first.work), index -> leader.adopt(bounds, first.adopted));
    if (leader.isInfeasible()) {
      editor.conclude(Editor.Verdict.INFEASIBLE);
    }
    for (int column = 0; column < isReplaced.length; column++) {
      applyBounds(column, leader.domain().globalLower(column), leader.domain().globalUpper(column));
    }
    // A binary is replaced only after those that it replaces, so it is still there for them.
    for (Proposals.Replacement replacement : replacements) {
      editor.substituteAffine(
          workingColumn(replacement.column()),
          workingColumn(replacement.binary()),
          replacement.scale(),
          replacement.shift());
    }
  }

  private void applyBounds(int column, double lower, double upper) {
    Problem problem = view.problem();
    if (lower > problem.lower()[column] || upper < problem.upper()[column]) {
      double newLower = lower > problem.lower()[column] ? Rounding.snap(lower) : lower;
      double newUpper = upper < problem.upper()[column] ? Rounding.snap(upper) : upper;
      editor.tighten(workingColumn(column), newLower, newUpper);
      double blur =
          Math.max(
              newLower > lower ? newLower - lower : 0, newUpper < upper ? upper - newUpper : 0);
      editor.problem().blurColumn(workingColumn(column), blur);
    }
  }

  private int workingColumn(int column) {
    return view.snapshot().columns()[column];
  }

  private int workingSide(int side) {
    return Sides.moved(side, workingColumn(Sides.column(side)));
  }
}
