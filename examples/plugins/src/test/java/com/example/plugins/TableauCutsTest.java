package com.example.plugins;

import org.parabb.cuts.Separator;
import org.parabb.parallel.contract.SeparatorContract;

/** Inherits the tests that every separator must pass. */
class TableauCutsTest extends SeparatorContract {
  @Override
  protected Separator create() {
    return new TableauCuts();
  }
}
