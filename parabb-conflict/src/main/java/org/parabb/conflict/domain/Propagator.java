package org.parabb.conflict.domain;

/**
 * Derives bounds from one kind of constraint. A propagator follows the trail at its own pace, so
 * the domain calls it once for a batch of changes and never for a single bound.
 */
public abstract class Propagator {
  /** The domain that this propagator serves. */
  protected final Domain domain;

  /** The number to give as the cause of a change. */
  protected final int cause;

  /** The length of the trail's part that this propagator has read. */
  protected int seen;

  /** Joins a domain; propagators run in the order in which they joined, so cheap ones go first. */
  @SuppressWarnings("this-escape") // The domain only stores the reference.
  protected Propagator(Domain domain) {
    this.domain = domain;
    cause = domain.register(this);
  }

  /** Returns the number that stands on the trail as the cause of this propagator's changes. */
  public final int cause() {
    return cause;
  }

  /** Reads the new changes and draws conclusions. It may stop early once it has drawn some. */
  protected abstract void propagate();

  /** Brings whatever it keeps up to date with the whole trail, drawing no conclusions. */
  protected void catchUp() {}

  /** Takes note that the current bounds are about to become the global ones. */
  protected void commit() {}

  /** Returns whether there is anything to do although the whole trail has been read. */
  protected abstract boolean hasPendingWork();

  /**
   * Forgets pending work and the changes from {@code size} on, which are still on the trail. The
   * domain sets {@link #seen} afterwards.
   */
  protected abstract void backtrack(int size);
}
