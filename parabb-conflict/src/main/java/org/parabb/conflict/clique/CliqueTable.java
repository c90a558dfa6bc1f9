package org.parabb.conflict.clique;

import java.util.Arrays;
import java.util.BitSet;
import org.parabb.conflict.view.CliqueView;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;

/**
 * Sets of {@link Literals} of which at most one is true. No clique has a column twice. Immutable,
 * and shared between workers; the arrays are handed out uncopied and must not be written.
 *
 * <p>The cliques that follow from single rows come first. Propagating those rows finds all that
 * they would, so only the <em>learnt</em> ones after them need a propagator of their own. Queries
 * that need scratch space are in {@link CliqueNeighbours}.
 */
public final class CliqueTable implements CliqueView {
  /** A list this many times shorter than another is looked up in it rather than merged with it. */
  private static final int SEARCH_RATIO = 8;

  private final int[] starts;
  private final int[] literals;
  private final int[] halves;
  private final BitSet wholeRows;
  private final BitSet equalities;
  private final int[] occurrenceStarts;
  private final int[] learntStarts;
  private final int[] occurrences;
  private final int[] degrees;

  private CliqueTable(Parts parts) {
    starts = parts.starts();
    literals = parts.literals();
    halves = parts.halves();
    wholeRows = parts.wholeRows();
    equalities = parts.equalities();
    int literalCount = parts.literalCount();
    occurrenceStarts = Buckets.starts(literals, literals.length, literalCount);
    occurrences = new int[literals.length];
    degrees = new int[literalCount];
    int[] next = occurrenceStarts.clone();
    for (int clique = 0; clique < halves.length; clique++) {
      index(clique, next);
    }
    learntStarts = next.clone();
    for (int clique = halves.length; clique < cliqueCount(); clique++) {
      index(clique, next);
    }
  }

  private void index(int clique, int[] next) {
    int others = size(clique) - 1;
    for (int member = starts[clique]; member < starts[clique + 1]; member++) {
      occurrences[next[literals[member]]++] = clique;
      degrees[literals[member]] += others;
    }
  }

  /** Returns the cliques in a problem's rows and the conflicting pairs among further facts. */
  public static CliqueTable of(Problem problem, Deductions learnt, WorkCounter work) {
    CliqueExtraction cliques = new CliqueExtraction(problem, learnt, work);
    work.add(8L * cliques.literals.size() + 10L * problem.columnCount());
    return new CliqueTable(
        new Parts(
            cliques.starts.toIntArray(),
            cliques.literals.toIntArray(),
            cliques.halves.toIntArray(),
            cliques.wholeRows,
            cliques.equalities,
            2 * problem.columnCount()));
  }

  @Override
  public int literalCount() {
    return degrees.length;
  }

  @Override
  public int cliqueCount() {
    return starts.length - 1;
  }

  /** Returns the number of cliques that come from rows, which is the first learnt clique. */
  public int rowCliqueCount() {
    return halves.length;
  }

  /** Returns the members of all cliques. */
  public int[] literals() {
    return literals;
  }

  @Override
  public int start(int clique) {
    return starts[clique];
  }

  @Override
  public int end(int clique) {
    return starts[clique + 1];
  }

  @Override
  public int literal(int member) {
    return literals[member];
  }

  /** Returns the number of literals in a clique. */
  public int size(int clique) {
    return starts[clique + 1] - starts[clique];
  }

  @Override
  public boolean isEquality(int clique) {
    return equalities.get(clique);
  }

  /**
   * Returns whether a clique says all that the bound of its row does, even of fractional points.
   */
  public boolean isWholeRow(int clique) {
    return wholeRows.get(clique);
  }

  /** Returns the row of a clique that is not learnt. */
  public int row(int clique) {
    return halves[clique] >> 1;
  }

  /** Returns whether a clique that is not learnt comes from its row's upper bound. */
  public boolean isFromUpperBound(int clique) {
    return (halves[clique] & 1) == 0;
  }

  /** Returns the cliques of all literals, ascending for each. */
  public int[] occurrences() {
    return occurrences;
  }

  @Override
  public int occurrenceStart(int literal) {
    return occurrenceStarts[literal];
  }

  @Override
  public int clique(int occurrence) {
    return occurrences[occurrence];
  }

  /** Returns where a literal's learnt cliques start in {@link #occurrences}. */
  public int learntStart(int literal) {
    return learntStarts[literal];
  }

  @Override
  public int occurrenceEnd(int literal) {
    return occurrenceStarts[literal + 1];
  }

  @Override
  public int occurrenceCount(int literal) {
    return occurrenceStarts[literal + 1] - occurrenceStarts[literal];
  }

  /** Returns the number of a literal's neighbours, each counted once for every common clique. */
  public int degree(int literal) {
    return degrees[literal];
  }

  @Override
  public boolean haveCommonClique(int literal, int other) {
    if (literal == other) {
      return false;
    }
    boolean isShorter = occurrenceCount(literal) <= occurrenceCount(other);
    int shorter = isShorter ? literal : other;
    int longer = isShorter ? other : literal;
    boolean search = (long) SEARCH_RATIO * occurrenceCount(shorter) < occurrenceCount(longer);
    int next = occurrenceStart(longer);
    int end = occurrenceEnd(longer);
    for (int entry = occurrenceStart(shorter); entry < occurrenceEnd(shorter); entry++) {
      int clique = occurrences[entry];
      if (search) {
        int found = Arrays.binarySearch(occurrences, next, end, clique);
        next = found >= 0 ? found : -found - 1;
      }
      while (next < end && occurrences[next] < clique) {
        next++;
      }
      if (next < end && occurrences[next] == clique) {
        return true;
      }
    }
    return false;
  }

  /** What a codec sends in its place. */
  @SuppressWarnings("ArrayRecordComponent") // Shared uncopied, and never compared.
  public record Parts(
      int[] starts,
      int[] literals,
      int[] halves,
      BitSet wholeRows,
      BitSet equalities,
      int literalCount) {}

  /** Returns its parts. */
  public Parts parts() {
    return new Parts(starts, literals, halves, wholeRows, equalities, literalCount());
  }

  /** Puts one together from its parts. */
  public static CliqueTable of(Parts parts) {
    return new CliqueTable(parts);
  }
}
