package org.parabb.presolve.edit;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The rows, or the columns, that have changed, in order. Each reduction reads the log at its own
 * pace, and so looks only at what is new to it: that keeps a long chain of small reductions linear.
 */
public final class ChangeLog {
  /** What a reader returns when it has caught up. */
  public static final int NONE = -1;

  private static final int REMOVED = Integer.MAX_VALUE;

  private final IntArrayList log = new IntArrayList();

  /** Each item's last place in the log. */
  private final IntArrayList place = new IntArrayList();

  private int furthestRead;

  /** A position in the log. A new reader sees every item that has not been removed. */
  public final class Reader {
    private int position;
    private int end;

    private Reader() {}

    /**
     * Starts a pass over the changes so far and returns the first; later ones wait for the next.
     */
    public int first() {
      end = log.size();
      return next();
    }

    /** Returns the next changed item of the pass, or {@link #NONE}. */
    public int next() {
      while (position < end) {
        int item = log.getInt(position);
        if (place.getInt(item) == position++) {
          furthestRead = Math.max(furthestRead, position);
          return item;
        }
      }
      return NONE;
    }
  }

  ChangeLog(int itemCount) {
    for (int item = 0; item < itemCount; item++) {
      addItem();
    }
  }

  /** Returns a reader at the start of the log. */
  public Reader reader() {
    return new Reader();
  }

  void addItem() {
    place.add(log.size());
    log.add(place.size() - 1);
  }

  /** Notes a change, unless every reader has yet to reach the item's last one. */
  void touch(int item) {
    if (place.getInt(item) < furthestRead) {
      place.set(item, log.size());
      log.add(item);
    }
  }

  void remove(int item) {
    place.set(item, REMOVED);
  }

  boolean isRemoved(int item) {
    return place.getInt(item) == REMOVED;
  }
}
