package org.parabb.heuristics.local;

import org.jspecify.annotations.Nullable;
import org.parabb.heuristics.HeuristicView;
import org.parabb.heuristics.support.Attempt;
import org.parabb.heuristics.support.IndexSet;
import org.parabb.heuristics.support.SteppedHeuristic;
import org.parabb.model.numerics.RandomStream;

/**
 * Feasibility Jump (Luteberget and Sartor), which looks for a first solution with no LP. It lowers
 * a weighted sum of the rows' violations by the best of a sample of {@link Jumps}, and at a local
 * minimum raises the weights of the violated rows.
 *
 * <p>A call ends when the least number of violated rows has not fallen for a while. The next call,
 * if there is still no incumbent, goes on from there with more patience.
 */
public final class FeasibilityJump extends SteppedHeuristic {
  /** Even a tiny problem needs a hundred steps or so for its weights to settle. */
  private static final long LEAST_PATIENCE = 50_000;

  private static final long FIRST_PATIENCE_PER_NONZERO = 60;
  private static final int PATIENCE_GROWTH = 2;
  private static final long MOST_PATIENCE = 250_000_000;
  private static final int SAMPLE = 25;

  /** One jump in this many is a random improving one. */
  private static final int RANDOM_JUMP_ODDS = 1000;

  private @Nullable Jumps jumps;
  private long patience;

  /** Creates the heuristic. */
  public FeasibilityJump() {
    super("feasibility-jump", 650, 0.7);
  }

  @Override
  public boolean needsRelaxation() {
    return false;
  }

  @Override
  protected @Nullable Attempt start(HeuristicView view) {
    if (view.cutOff() < Double.POSITIVE_INFINITY) {
      jumps = null;
      return null;
    }
    if (jumps == null) {
      jumps = new Jumps(view.problem(), view.work());
    }
    long first = LEAST_PATIENCE + FIRST_PATIENCE_PER_NONZERO * view.problem().nonzeroCount();
    patience = Math.min(MOST_PATIENCE, Math.max(first, PATIENCE_GROWTH * patience));
    return new Descent(view, jumps);
  }

  private final class Descent implements Attempt {
    private final HeuristicView view;
    private final Jumps moves;
    private int leastViolated = Integer.MAX_VALUE;
    private long stalledTicks;

    Descent(HeuristicView view, Jumps moves) {
      this.view = view;
      this.moves = moves;
    }

    @Override
    public boolean step() {
      int violated = moves.point().violatedRows().size();
      if (violated == 0) {
        moves.point().submitTo(view);
        jumps = null;
        return false;
      }
      if (violated < leastViolated) {
        leastViolated = violated;
        stalledTicks = 0;
      }
      long before = view.work().ticks();
      if (moves.improving().size() > 0) {
        moves.jump(select());
      } else {
        moves.raiseWeights(view.random());
      }
      stalledTicks += view.work().ticks() - before;
      return stalledTicks < patience && view.cutOff() == Double.POSITIVE_INFINITY;
    }

    private int select() {
      IndexSet improving = moves.improving();
      RandomStream random = view.random();
      int best = improving.pick(random);
      int draws = random.nextInt(RANDOM_JUMP_ODDS) == 0 ? 0 : Math.min(SAMPLE, improving.size());
      for (int draw = 0; draw < draws; draw++) {
        int column = draws < SAMPLE ? improving.get(draw) : improving.pick(random);
        if (moves.gain(column) > moves.gain(best)) {
          best = column;
        }
      }
      view.work().add(40 + 6L * draws);
      return best;
    }
  }
}
