package org.parabb.bench.command;

import java.io.PrintStream;
import java.util.List;
import org.parabb.bench.peers.Installation;

/**
 * What a subcommand gets beside its own options.
 *
 * @param flags the words after {@code --}, which are options for ParaBB's solves
 * @param out takes the results
 * @param err takes progress and warnings
 */
public record Invocation(
    Installation installation, List<String> flags, PrintStream out, PrintStream err) {}
