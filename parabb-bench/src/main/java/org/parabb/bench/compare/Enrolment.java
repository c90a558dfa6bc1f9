package org.parabb.bench.compare;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.parabb.bench.command.Invocation;
import org.parabb.bench.common.Scratch;
import org.parabb.bench.peers.Contestant;
import org.parabb.bench.peers.Program;

/**
 * Finds the solvers, and starts each once: for its version, and so that its files are in the cache
 * before it is timed.
 */
record Enrolment(Invocation invocation, Meter meter, Scratch scratch) {
  /**
   * Returns the solvers asked for, which must all start; if there are none, ParaBB and each peer
   * that does.
   */
  List<Entrant> entrants(List<Contestant> asked) throws IOException {
    List<Entrant> entrants = new ArrayList<>();
    for (Contestant solver : asked.isEmpty() ? List.of(Contestant.values()) : asked) {
      try {
        entrants.add(start(solver));
      } catch (IOException absence) {
        String message = solver.label() + " " + absence.getMessage() + "; " + solver.remedy();
        if (!asked.isEmpty() || solver == Contestant.PARABB) {
          throw new IOException(message, absence);
        }
        invocation.err().println("parabb: " + message + ". Going on without it.");
      }
    }
    return entrants;
  }

  private Entrant start(Contestant solver) throws IOException {
    Program program =
        invocation
            .installation()
            .find(solver, invocation.flags(), invocation.err())
            .orElseThrow(() -> new IOException("is not installed"));
    Meter.Reading reading =
        meter.run(
            program.versionCommand(),
            program.workingFolder(scratch.emptyFolder("solve")),
            Meter.START_SECONDS);
    if (reading.killed() || reading.exitStatus() != 0) {
      throw new IOException("does not start (" + reading.complaint() + ")");
    }
    String version =
        program
            .version(reading.log())
            .orElseThrow(() -> new IOException("tells no version (" + reading.complaint() + ")"));
    return new Entrant(solver, program, version);
  }
}
