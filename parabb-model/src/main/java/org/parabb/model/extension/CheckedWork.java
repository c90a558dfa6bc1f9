package org.parabb.model.extension;

import org.parabb.model.core.WorkCounter;
import org.parabb.model.view.Work;

/** A counter as a plug-in gets it: no charge can turn it back or make it overflow. */
public final class CheckedWork implements Work {
  private final WorkCounter counter;

  /** Creates a view of a counter. */
  public CheckedWork(WorkCounter counter) {
    this.counter = counter;
  }

  @Override
  public void add(long amount) {
    counter.add(Guard.checkedTicks(amount));
  }

  @Override
  public long ticks() {
    return counter.ticks();
  }

  @Override
  public long remaining() {
    return counter.remaining();
  }

  @Override
  public boolean isExhausted() {
    return counter.isExhausted();
  }
}
