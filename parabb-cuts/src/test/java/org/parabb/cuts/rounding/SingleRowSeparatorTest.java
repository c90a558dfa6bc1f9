package org.parabb.cuts.rounding;

import org.parabb.cuts.IndexedSeparator;
import org.parabb.cuts.engine.SeparatorContract;

class SingleRowSeparatorTest extends SeparatorContract {
  @Override
  protected IndexedSeparator separator() {
    return new SingleRowSeparator();
  }
}
