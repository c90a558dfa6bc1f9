package com.example.plugins;

import org.parabb.heuristics.Heuristic;
import org.parabb.parallel.contract.HeuristicContract;

/** Inherits the tests that every heuristic must pass. */
class NearestIntegerDivingTest extends HeuristicContract {
  @Override
  protected Heuristic create() {
    return new NearestIntegerDiving();
  }
}
