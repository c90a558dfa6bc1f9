package org.parabb.presolve.probe;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.parabb.conflict.Sides;
import org.parabb.conflict.clique.CliqueTable;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/**
 * Offers each open binary once, the most promising first: those probed least often, and among them
 * those with much to imply both ways. A ranking can be wrong about a whole family of columns, so
 * some picks are random; and since a family is numbered together, a success is followed up next
 * door.
 */
public final class ProbingOrder {

  private static final int PICKS_PER_RANDOM_PICK = 3;

  /** More neighbours make a probe dearer but no more promising. */
  private static final int LARGEST_DEGREE = 2000;

  private static final int SCORE_BITS = 24;
  private static final int MOST_PROBES = 100;

  private final ProbingTeam team;
  private final long[] ranking;
  private final boolean[] isTaken;
  private final IntArrayList followUps = new IntArrayList();
  private final RandomStream random;
  private int next;
  private int picks;

  /** Ranks the binaries, given how often each column of the working problem has been probed. */
  public ProbingOrder(ProbingTeam team, int[] timesProbed, WorkCounter work) {
    this.team = team;
    int[] workingColumns = team.view().snapshot().columns();
    isTaken = new boolean[workingColumns.length];
    long[] keys = new long[workingColumns.length];
    int count = 0;
    for (int column = 0; column < keys.length; column++) {
      if (team.isOpenBinary(column)) {
        long probes = Math.min(MOST_PROBES, timesProbed[workingColumns[column]]);
        long rank = ((probes + 1) << SCORE_BITS) - score(column);
        keys[count++] = rank << Integer.SIZE | column;
      }
    }
    ranking = Arrays.copyOf(keys, count);
    Arrays.sort(ranking);
    random = new RandomStream(work.ticks());
    work.add(60L * count);
  }

  private int score(int column) {
    Problem problem = team.view().problem();
    CliqueTable cliques = team.view().cliques();
    int length = problem.columns().length(column);
    int up = Math.min(LARGEST_DEGREE, length + cliques.degree(Sides.lower(column)));
    int down = Math.min(LARGEST_DEGREE, 1 + cliques.degree(Sides.upper(column)));
    return (1 + up) * down;
  }

  /** Returns the next binary to probe, or {@link ProbingTeam.Items#NONE}. */
  public int next() {
    while (next < ranking.length) {
      int column;
      if (!followUps.isEmpty()) {
        column = followUps.popInt();
      } else if (++picks % PICKS_PER_RANDOM_PICK == 0) {
        column = (int) ranking[next + random.nextInt(ranking.length - next)];
      } else {
        column = (int) ranking[next++];
      }
      if (!isTaken[column] && team.isOpenBinary(column)) {
        isTaken[column] = true;
        return column;
      }
    }
    return ProbingTeam.Items.NONE;
  }

  /** Notes that probing a column led to a conclusion. */
  public void followUp(int column) {
    followUps.add(Math.max(0, column - 1));
    followUps.add(Math.min(isTaken.length - 1, column + 1));
  }
}
