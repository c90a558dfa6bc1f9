package org.parabb.conflict.clique;

import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;

/**
 * All that is known to follow from the values of a problem's binaries. Every fact holds at each of
 * its feasible points. Immutable, and shared between workers.
 */
public record ImplicationStore(
    CliqueTable cliques, Implications implications, VariableBounds variableBounds) {
  /** Returns what a problem's rows say, one at a time. */
  public static ImplicationStore of(Problem problem, WorkCounter work) {
    return of(problem, new Deductions(), work);
  }

  /** Returns what a problem's rows say, together with learnt facts. */
  public static ImplicationStore of(Problem problem, Deductions learnt, WorkCounter work) {
    Implications implications = Implications.of(problem, learnt, work);
    return new ImplicationStore(
        CliqueTable.of(problem, learnt, work),
        implications,
        VariableBounds.of(problem, implications, work));
  }

  /** Returns whether an {@link ImplicationPropagator} has anything to add to the rows. */
  public boolean hasLearntFacts() {
    return cliques.cliqueCount() > cliques.rowCliqueCount() || implications.size() > 0;
  }
}
