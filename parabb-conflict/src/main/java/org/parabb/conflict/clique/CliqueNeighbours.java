package org.parabb.conflict.clique;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.parabb.model.core.WorkCounter;

/**
 * Queries for the <em>neighbours</em> of a literal: the others that share a clique with it. Holds
 * scratch space, so each caller has its own. Not thread-safe.
 */
public final class CliqueNeighbours {
  private final CliqueTable table;
  private final WorkCounter work;
  private final int[] literalMarks;
  private final int[] cliqueMarks;
  private int mark;

  /** Prepares for queries on a table. */
  public CliqueNeighbours(CliqueTable table, WorkCounter work) {
    this.table = table;
    this.work = work;
    literalMarks = new int[table.literalCount()];
    cliqueMarks = new int[table.cliqueCount()];
  }

  /**
   * Replaces a list's content by the neighbours of a literal that are not excluded, those by rows
   * first.
   */
  public void collectOutside(int literal, IntArrayList excluded, IntArrayList neighbours) {
    nextMark();
    for (int k = 0; k < excluded.size(); k++) {
      literalMarks[excluded.getInt(k)] = mark;
    }

    neighbours.clear();
    literalMarks[literal] = mark;
    int[] literals = table.literals();
    for (int entry = table.occurrenceStart(literal);
        entry < table.occurrenceEnd(literal);
        entry++) {
      int clique = table.occurrences()[entry];
      for (int member = table.start(clique); member < table.end(clique); member++) {
        if (literalMarks[literals[member]] != mark) {
          literalMarks[literals[member]] = mark;
          neighbours.add(literals[member]);
        }
      }
    }
    work.add(20 + 3L * table.degree(literal) + 5L * table.occurrenceCount(literal));
  }

  /**
   * Keeps, in their order, the candidates that are neighbours of a literal. It walks either the
   * literal's cliques or the candidates' occurrences, whichever are fewer.
   */
  public void retainNeighbours(int literal, IntArrayList candidates) {
    int[] elements = candidates.elements();
    long walk = table.degree(literal) + 2L * table.occurrenceCount(literal);
    long lookUps = table.occurrenceCount(literal);
    for (int k = 0; k < candidates.size() && lookUps < walk; k++) {
      lookUps += 2 + table.occurrenceCount(elements[k]);
    }
    boolean byLiterals = lookUps >= walk;
    nextMark();
    for (int entry = table.occurrenceStart(literal);
        entry < table.occurrenceEnd(literal);
        entry++) {
      if (byLiterals) {
        markMembers(table.occurrences()[entry]);
      } else {
        cliqueMarks[table.occurrences()[entry]] = mark;
      }
    }
    int kept = 0;
    for (int k = 0; k < candidates.size(); k++) {
      int candidate = elements[k];
      if (candidate != literal
          && (byLiterals ? literalMarks[candidate] == mark : isInMarkedClique(candidate))) {
        elements[kept++] = candidate;
      }
    }
    work.add(20 + 2 * Math.min(walk, lookUps) + 4L * candidates.size());
    candidates.size(kept);
  }

  private void markMembers(int clique) {
    int[] literals = table.literals();
    int end = table.end(clique);
    for (int member = table.start(clique); member < end; member++) {
      literalMarks[literals[member]] = mark;
    }
  }

  private boolean isInMarkedClique(int literal) {
    int[] occurrences = table.occurrences();
    int end = table.occurrenceEnd(literal);
    for (int entry = table.occurrenceStart(literal); entry < end; entry++) {
      if (cliqueMarks[occurrences[entry]] == mark) {
        return true;
      }
    }
    return false;
  }

  private void nextMark() {
    if (mark == Integer.MAX_VALUE) {
      Arrays.fill(literalMarks, 0);
      Arrays.fill(cliqueMarks, 0);
      mark = 0;
    }
    mark++;
  }
}
