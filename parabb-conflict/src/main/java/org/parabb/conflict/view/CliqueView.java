package org.parabb.conflict.view;

import org.parabb.conflict.Sides;

/**
 * Sets of literals of which at most one is true. Immutable.
 *
 * <p>A <em>literal</em> is one of the {@link Sides} of a binary column: the lower side says x = 1
 * and the upper side x = 0. No clique has a column twice. The members of all cliques are numbered
 * in one sequence, and so are the occurrences of all literals.
 */
public interface CliqueView {
  /** Returns the number that bounds the literals: twice the number of columns. */
  int literalCount();

  /** Returns the number of cliques. */
  int cliqueCount();

  /** Returns a clique's first member. */
  int start(int clique);

  /** Returns the member after a clique's last. */
  int end(int clique);

  /** Returns a member's literal. */
  int literal(int member);

  /** Returns whether exactly one literal of a clique is true. */
  boolean isEquality(int clique);

  /** Returns a literal's first occurrence. They are in ascending order of cliques. */
  int occurrenceStart(int literal);

  /** Returns the occurrence after a literal's last. */
  int occurrenceEnd(int literal);

  /** Returns the number of cliques that hold a literal. */
  int occurrenceCount(int literal);

  /** Returns an occurrence's clique. */
  int clique(int occurrence);

  /** Returns whether two different literals are in one clique. A literal's negation never is. */
  boolean haveCommonClique(int literal, int other);
}
