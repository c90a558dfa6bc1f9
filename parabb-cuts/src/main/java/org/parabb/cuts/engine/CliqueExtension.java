package org.parabb.cuts.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.parabb.conflict.Sides;
import org.parabb.conflict.clique.CliqueNeighbours;
import org.parabb.conflict.clique.CliqueTable;
import org.parabb.cuts.SeparationView;
import org.parabb.cuts.snapshot.LpSnapshot;
import org.parabb.model.core.WorkCounter;

/**
 * Extends a clique to a maximal one among the columns that are not fixed. The literals that it adds
 * are mostly at zero: they leave the violation as it is, but keep the LP from evading the cut.
 *
 * <p>The candidates are the common neighbours of all members. Those within one clique of the table
 * are adjacent without a test, so each step adds the largest such block at once.
 */
final class CliqueExtension {
  private final LpSnapshot lp;
  private final CliqueTable table;
  private final WorkCounter work;
  private final CliqueNeighbours neighbourhood;
  private final IntArrayList members = new IntArrayList();
  private final IntArrayList candidates = new IntArrayList();

  /** For each clique of the table, how many candidates it holds; zero between steps. */
  private final int[] counts;

  CliqueExtension(LpSnapshot lp, WorkCounter work) {
    this.lp = lp;
    this.work = work;
    table = lp.implications().cliques();
    neighbourhood = new CliqueNeighbours(table, work);
    counts = new int[table.cliqueCount()];
    work.add(table.literalCount() + (long) table.cliqueCount());
  }

  /** Proposes the cut of a clique, once it is extended, and returns whether that is kept. */
  boolean propose(int[] literals, int count, SeparationView view) {
    if (count < 1 || count > literals.length) {
      throw new IllegalArgumentException(
          "a clique has the count "
              + count
              + "; use one from 1 to its array's length, "
              + literals.length);
    }
    members.clear();
    for (int k = 0; k < count; k++) {
      members.add(checked(literals[k]));
    }
    extend(members);
    int[] columns = new int[members.size()];
    double[] coefficients = new double[members.size()];
    double limit = 1;
    for (int k = 0; k < columns.length; k++) {
      int literal = members.getInt(k);
      columns[k] = Sides.column(literal);
      coefficients[k] = Sides.signed(literal, 1);
      limit -= Sides.isUpper(literal) ? 1 : 0;
    }
    return view.addCut(columns, coefficients, columns.length, limit);
  }

  private int checked(int literal) {
    int column = Sides.column(literal);
    if (literal < 0
        || literal >= table.literalCount()
        || !lp.problem().isInteger(column)
        || lp.lower()[column] < 0
        || lp.upper()[column] > 1) {
      throw new IllegalArgumentException(
          "a clique has " + literal + ", which is no side of a binary column");
    }
    return literal;
  }

  /** Appends literals to a clique until it is maximal or the budget is spent. */
  private void extend(IntArrayList clique) {
    int loneliest = clique.getInt(0);
    for (int k = 1; k < clique.size(); k++) {
      if (table.degree(clique.getInt(k)) < table.degree(loneliest)) {
        loneliest = clique.getInt(k);
      }
    }
    neighbourhood.collectOutside(loneliest, clique, candidates);
    dropFixedCandidates();
    int checked = 0;
    while (!candidates.isEmpty() && !work.isExhausted()) {
      if (checked == clique.size()) {
        takeBlock(fullestClique(), clique);
      } else {
        int member = clique.getInt(checked++);
        if (member != loneliest) {
          neighbourhood.retainNeighbours(member, candidates);
        }
      }
    }
  }

  private void dropFixedCandidates() {
    int kept = 0;
    for (int k = 0; k < candidates.size(); k++) {
      int column = Sides.column(candidates.getInt(k));
      if (lp.lower()[column] < lp.upper()[column]) {
        candidates.set(kept++, candidates.getInt(k));
      }
    }
    work.add(4L * candidates.size());
    candidates.size(kept);
  }

  private int fullestClique() {
    int[] occurrences = table.occurrences();
    int fullest = occurrences[table.occurrenceStart(candidates.getInt(0))];
    for (int index = 0; index < candidates.size(); index++) {
      int literal = candidates.getInt(index);
      for (int k = table.occurrenceStart(literal); k < table.occurrenceEnd(literal); k++) {
        if (++counts[occurrences[k]] > counts[fullest]) {
          fullest = occurrences[k];
        }
      }
    }
    for (int index = 0; index < candidates.size(); index++) {
      int literal = candidates.getInt(index);
      for (int k = table.occurrenceStart(literal); k < table.occurrenceEnd(literal); k++) {
        counts[occurrences[k]] = 0;
      }
      work.add(10 + 4L * table.occurrenceCount(literal));
    }
    return fullest;
  }

  /** Moves the candidates that are in the table's clique {@code block} into {@code clique}. */
  private void takeBlock(int block, IntArrayList clique) {
    int kept = 0;
    for (int k = 0; k < candidates.size(); k++) {
      int literal = candidates.getInt(k);
      int start = table.occurrenceStart(literal);
      if (Arrays.binarySearch(table.occurrences(), start, table.occurrenceEnd(literal), block)
          >= 0) {
        clique.add(literal);
      } else {
        candidates.set(kept++, literal);
      }
    }
    work.add(20L * candidates.size());
    candidates.size(kept);
  }
}
