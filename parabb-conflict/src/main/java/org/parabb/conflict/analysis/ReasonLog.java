package org.parabb.conflict.analysis;

import it.unimi.dsi.fastutil.objects.ObjectArrayList;
import org.parabb.conflict.domain.Trail;

/**
 * The constraints behind a pool's conclusions, by trail position. A constraint can thus leave its
 * pool at any time and still explain what it has done.
 */
final class ReasonLog<T> {
  private final Trail trail;
  private final ObjectArrayList<T> constraints = new ObjectArrayList<>();

  ReasonLog(Trail trail) {
    this.trail = trail;
  }

  /** Returns the reason to give for the next change or failure, which a constraint causes. */
  int note(T constraint) {
    int position = trail.size();
    if (position >= constraints.size()) {
      constraints.size(2 * position + 1);
    }
    constraints.set(position, constraint);
    return position;
  }

  T get(int reason) {
    return constraints.get(reason);
  }
}
