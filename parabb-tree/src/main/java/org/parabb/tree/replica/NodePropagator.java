package org.parabb.tree.replica;

import org.parabb.conflict.domain.BoundList;
import org.parabb.conflict.domain.Domain;
import org.parabb.conflict.domain.RowPropagator;
import org.parabb.conflict.domain.Trail;
import org.parabb.model.core.EntryList;

/** Propagates a worker's domain under its cut-off, and learns from each failure. */
public final class NodePropagator {
  private final Domain domain;
  private final RowPropagator objectiveRow;
  private final double offset;
  private final Incumbent incumbent;
  private final Learning learning;
  private final Audit audit;
  private final EntryList newGlobalBounds = new EntryList();
  private boolean exhausted;

  NodePropagator(
      Domain domain,
      RowPropagator objectiveRow,
      double offset,
      Incumbent incumbent,
      Learning learning,
      Audit audit) {
    this.domain = domain;
    this.objectiveRow = objectiveRow;
    this.offset = offset;
    this.incumbent = incumbent;
    this.learning = learning;
    this.audit = audit;
  }

  /** Propagates, and returns whether the domain is still feasible. */
  public boolean propagate() {
    objectiveRow.setLimit(0, incumbent.cutOff() - offset);
    learning.lowerCutOff(incumbent.cutOff());
    boolean wasInside = audit.isInside();
    boolean fails = !domain.isInfeasible() && !domain.propagate();
    audit.checkPropagation(wasInside);
    if (fails) {
      learning.observeFailure();
    }
    return !domain.isInfeasible();
  }

  /**
   * Propagates a domain that holds no decision and makes its bounds global. Returns false if that
   * fails, which shows that no solution beats the cut-off.
   */
  public boolean commit() {
    audit.checkGlobal("a global bound");
    exhausted = exhausted || !propagate();
    if (!exhausted) {
      Trail trail = domain.trail();
      for (int position = 0; position < trail.size(); position++) {
        int side = trail.side(position);
        if (trail.latest(side) == position && !domain.isAuxiliary(side)) {
          newGlobalBounds.add(side, trail.newBound(position));
        }
      }
      domain.commit();
    }
    return !exhausted;
  }

  /** Returns whether the next {@link #commit} would turn something learnt into global bounds. */
  public boolean hasGlobalNews() {
    return learning.hasGlobalNews();
  }

  /** Returns whether a {@link #commit} has failed. */
  public boolean isExhausted() {
    return exhausted;
  }

  /** Returns the bounds that became global since the last call. */
  public BoundList takeNewGlobalBounds() {
    BoundList bounds = BoundList.of(newGlobalBounds);
    newGlobalBounds.clear();
    return bounds;
  }
}
