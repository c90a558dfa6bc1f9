package org.parabb.heuristics.support;

import org.parabb.model.numerics.RandomStream;

/** A set of small integers with constant-time insertion, removal and random choice. */
public final class IndexSet {
  private final int[] members;

  /** One more than each member's place, and zero for the others. */
  private final int[] places;

  private int size;

  /** Creates an empty set of integers below {@code capacity}. */
  public IndexSet(int capacity) {
    members = new int[capacity];
    places = new int[capacity];
  }

  /** Returns the number of members. */
  public int size() {
    return size;
  }

  /** Returns the member at a place. A removal changes the places. */
  public int get(int place) {
    return members[place];
  }

  /** Returns a random member. There must be one. */
  public int pick(RandomStream random) {
    return members[random.nextInt(size)];
  }

  /** Makes an integer a member, or not. */
  public void set(int index, boolean isMember) {
    if (isMember && places[index] == 0) {
      members[size++] = index;
      places[index] = size;
    } else if (!isMember && places[index] != 0) {
      int last = members[--size];
      members[places[index] - 1] = last;
      places[last] = places[index];
      places[index] = 0;
    }
  }
}
