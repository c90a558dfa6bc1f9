package org.parabb.bench.compare;

import org.parabb.bench.peers.Contestant;
import org.parabb.bench.peers.Program;

/** A solver that is installed and has shown that it starts. */
record Entrant(Contestant solver, Program program, String version) {
  String label() {
    return solver.label();
  }

  /** Returns what must stay the same for its earlier results to count. */
  String identity() {
    return version + " (" + program.form() + ")";
  }
}
