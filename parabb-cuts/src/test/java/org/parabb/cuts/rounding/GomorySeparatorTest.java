package org.parabb.cuts.rounding;

import org.parabb.cuts.Separator;
import org.parabb.cuts.engine.SeparatorContract;

class GomorySeparatorTest extends SeparatorContract {
  @Override
  protected Separator separator() {
    return new GomorySeparator();
  }
}
