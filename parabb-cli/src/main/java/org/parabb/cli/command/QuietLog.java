package org.parabb.cli.command;

import org.parabb.cli.io.Terminal;
import org.parabb.model.convert.NumericalRisks;
import org.parabb.model.core.DebugSolution;
import org.parabb.parallel.SolveListener;

/** Passes on only warnings, and what concerns the debug solution, which the user has asked for. */
record QuietLog(Terminal terminal) implements SolveListener {
  @Override
  public void onMessage(String message) {
    if (message.startsWith(DebugSolution.PREFIX)) {
      terminal.err().println(message);
    } else if (message.startsWith(NumericalRisks.PREFIX)) {
      terminal.warn(message.substring(NumericalRisks.PREFIX.length()));
    }
  }
}
