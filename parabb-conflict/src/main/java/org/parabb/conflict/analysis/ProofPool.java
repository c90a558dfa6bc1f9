package org.parabb.conflict.analysis;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.Domain;
import org.parabb.conflict.domain.Explainer;
import org.parabb.conflict.domain.Premises;
import org.parabb.conflict.domain.Propagator;
import org.parabb.conflict.domain.Trail;
import org.parabb.model.core.EntryList;
import org.parabb.model.numerics.Tolerances;

/**
 * Propagates a few recent dual proofs as linear constraints (Witzig, Berthold and Heinz). One proof
 * stands for all the conflicts that could be drawn from it, but costs work at every change of one
 * of its columns, so it leaves as soon as the search has moved on from where it is of use.
 *
 * <p>Slacks are kept up incrementally and only choose the proofs to look at; a conclusion rests on
 * a sum computed afresh.
 */
public final class ProofPool extends Propagator implements Explainer {
  private static final int CAPACITY = 100;

  /** A proof leaves after this many backtracks without pruning or fixing anything. */
  private static final int AGE_LIMIT = 100;

  /** A proof that has pruned or fixed this often is of use beyond where it was found. */
  private static final int USES_TO_SHARE = 10;

  /** A proof in the pool. */
  private static final class Member {
    final Proof proof;
    final int slot;

    /** The shortest that the trail has been since it came: no shorter trail has been tried. */
    int shortestTrail;

    int age;

    /** How often it has been of use; another worker's starts beyond where it would be shared. */
    int uses;

    Member(Proof proof, int slot, int shortestTrail) {
      this.proof = proof;
      this.slot = slot;
      this.shortestTrail = shortestTrail;
    }
  }

  private final List<Member> members = new ArrayList<>();
  private final Member[] bySlot = new Member[CAPACITY];
  private final IntArrayList freeSlots = new IntArrayList();

  /** For each side, the (slot, coefficient) of its terms. */
  private final @Nullable EntryList[] occurrences;

  /** For each slot, how far the activity can rise before the proof may have something to say. */
  private final double[] headroom = new double[CAPACITY];

  private final boolean[] isQueued = new boolean[CAPACITY];
  private final IntArrayList queue = new IntArrayList();
  private final List<Proof> proven = new ArrayList<>();
  private final ReasonLog<Proof> reasons;
  private final Ledger ledger = new Ledger();
  private double cutOff = Double.POSITIVE_INFINITY;
  private long ticks;

  /** Joins a domain, with no proofs yet. */
  public ProofPool(Domain domain) {
    super(domain);
    occurrences = new EntryList[2 * domain.columnCount()];
    reasons = new ReasonLog<>(domain.trail());
    for (int slot = CAPACITY - 1; slot >= 0; slot--) {
      freeSlots.add(slot);
    }
  }

  /** Returns what the pool has cost and achieved. */
  public Ledger ledger() {
    return ledger;
  }

  /** Takes in a proof, unless one of its terms is unbounded below. */
  public void add(Proof proof) {
    add(proof, 0);
  }

  /** Takes in a copy of another worker's proof, unless the pool has it already. */
  public void adopt(Proof shared) {
    ticks += 2L * members.size();
    for (Member member : members) {
      if (Arrays.equals(member.proof.coefficients, shared.coefficients)
          && Arrays.equals(member.proof.sides, shared.sides)) {
        return;
      }
    }
    Proof proof = shared.copy();
    proof.lowerCutOff(cutOff);
    add(proof, USES_TO_SHARE);
  }

  /** Returns copies of the proofs that have shown their worth since the last call. */
  public List<Proof> takeProven() {
    List<Proof> taken = List.copyOf(proven);
    proven.clear();
    return taken;
  }

  private void add(Proof proof, int uses) {
    for (int side : proof.sides) {
      if (domain.globalBound(side) == Double.NEGATIVE_INFINITY) {
        return;
      }
    }
    catchUp();
    if (freeSlots.isEmpty()) {
      remove(oldest());
    }
    Member member = new Member(proof, freeSlots.popInt(), domain.trail().size());
    member.uses = uses;
    members.add(member);
    bySlot[member.slot] = member;
    for (int term = 0; term < proof.length(); term++) {
      occurrencesOf(proof.sides[term]).add(member.slot, proof.coefficients[term]);
    }
    measure(member);
    ticks += 50 + 10L * proof.length();
  }

  /** Tightens the proofs that rest on the objective. */
  public void lowerCutOff(double newCutOff) {
    if (newCutOff < cutOff) {
      cutOff = newCutOff;
      catchUp();
      for (Member member : members) {
        member.proof.lowerCutOff(cutOff);
        measure(member);
      }
    }
  }

  @Override
  protected boolean hasPendingWork() {
    return !queue.isEmpty();
  }

  @Override
  protected void propagate() {
    catchUp();
    int size = domain.trail().size();
    while (!queue.isEmpty() && !domain.isInfeasible() && domain.trail().size() == size) {
      int slot = queue.popInt();
      isQueued[slot] = false;
      if (headroom[slot] < 0) {
        conclude(bySlot[slot]);
      }
    }
    charge();
  }

  @Override
  protected void catchUp() {
    Trail trail = domain.trail();
    if (members.isEmpty()) {
      seen = trail.size();
    }
    for (; seen < trail.size(); seen++) {
      shift(trail.side(seen), trail.newBound(seen) - trail.oldBound(seen));
    }
  }

  @Override
  protected void backtrack(int size) {
    Trail trail = domain.trail();
    for (int position = seen - 1; position >= size && !members.isEmpty(); position--) {
      shift(trail.side(position), trail.oldBound(position) - trail.newBound(position));
    }
    while (!queue.isEmpty()) {
      isQueued[queue.popInt()] = false;
    }
    ticks += 3L * members.size();
    boolean moves = size < trail.size();
    for (int index = members.size() - 1; index >= 0; index--) {
      Member member = members.get(index);
      if (moves && ++member.age > AGE_LIMIT) {
        remove(index);
      } else if (size <= member.shortestTrail) {
        member.shortestTrail = size;
        enqueueIfTight(member.slot);
      }
    }
    charge();
  }

  @Override
  public void explain(int reason, int side, double bound, int end, Premises premises) {
    reasons.get(reason).explain(side, bound, end, premises);
  }

  private void shift(int side, double rise) {
    EntryList terms = occurrences[side];
    ticks += 3;
    if (terms != null) {
      int[] slots = terms.indices();
      double[] coefficients = terms.values();
      for (int k = 0; k < terms.size(); k++) {
        headroom[slots[k]] -= coefficients[k] * rise;
        if (rise > 0) {
          enqueueIfTight(slots[k]);
        }
      }
      ticks += 10 + 3L * terms.size();
    }
  }

  private void enqueueIfTight(int slot) {
    if (headroom[slot] < 0 && !isQueued[slot]) {
      isQueued[slot] = true;
      queue.add(slot);
    }
  }

  /** Sets the headroom to the slack less the most that one term can add to the activity. */
  private void measure(Member member) {
    Proof proof = member.proof;
    double reach = 0;
    for (int term = 0; term < proof.length(); term++) {
      int side = proof.sides[term];
      double range = -domain.globalBound(Sides.opposite(side)) - domain.globalBound(side);
      reach = Math.max(reach, proof.coefficients[term] * range);
    }
    headroom[member.slot] = proof.slack(domain.bounds()) - reach;
    enqueueIfTight(member.slot);
    ticks += 6L * proof.length();
  }

  private void conclude(Member member) {
    Proof proof = member.proof;
    double[] bounds = domain.bounds();
    double room = proof.slack(bounds) + Tolerances.FEASIBILITY;
    ticks += 20 + 4L * proof.length();
    if (room < 0) {
      noteUse(member);
      ledger.failures++;
      domain.fail(cause, reasons.note(proof));
      return;
    }
    boolean fixes = false;
    for (int term = 0; term < proof.length(); term++) {
      int side = proof.sides[term];
      int opposite = Sides.opposite(side);
      double coefficient = proof.coefficients[term];
      if (coefficient * (-bounds[opposite] - bounds[side]) > room) {
        double bound = domain.worthwhile(opposite, -(bounds[side] + room / coefficient));
        if (bound > bounds[opposite]) {
          domain.tighten(opposite, bound, cause, reasons.note(proof));
          fixes |= domain.isFixed(Sides.column(side));
        }
      }
    }
    if (fixes) {
      noteUse(member);
      ledger.tightenings++;
    }
  }

  private void noteUse(Member member) {
    member.age = 0;
    if (++member.uses == USES_TO_SHARE) {
      proven.add(member.proof.copy());
    }
  }

  private int oldest() {
    int oldest = 0;
    for (int index = 1; index < members.size(); index++) {
      oldest = members.get(index).age > members.get(oldest).age ? index : oldest;
    }
    ticks += 2L * members.size();
    return oldest;
  }

  private void remove(int index) {
    Member member = members.remove(index);
    for (int side : member.proof.sides) {
      EntryList terms = occurrencesOf(side);
      int k = 0;
      while (terms.index(k) != member.slot) {
        k++;
      }
      terms.swapRemove(k);
      ticks += 10 + k;
    }
    headroom[member.slot] = 0;
    freeSlots.add(member.slot);
  }

  private EntryList occurrencesOf(int side) {
    EntryList terms = occurrences[side];
    if (terms == null) {
      terms = new EntryList();
      occurrences[side] = terms;
    }
    return terms;
  }

  private void charge() {
    domain.work().add(ticks);
    ledger.ticks += ticks;
    ticks = 0;
  }
}
