package org.parabb.cuts.rounding;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import org.parabb.cuts.CutGenerator;
import org.parabb.cuts.IndexedSeparator;
import org.parabb.cuts.SeparationView;
import org.parabb.model.numerics.RandomStream;

/**
 * Cuts from paths of rows (Marchand and Wolsey). From a tight row, each step adds the multiple of
 * another that eliminates the aggregate's loosest column, and the generator tries the result. In a
 * network this grows a set of nodes, whose cut-set inequality the rounding then finds.
 *
 * <p>Two paths leave each row: one prefers to eliminate positive coefficients and one negative. In
 * lot sizing they run forwards and backwards in time, and the stages of a path are mixed at its
 * end. A set of rows that an earlier path has tried is passed through without another attempt.
 */
public final class AggregationSeparator implements IndexedSeparator {
  private static final int PRIORITY = 20;
  private static final int MOST_ROWS = 6;
  private static final int MOST_ROWS_IN_TREE = 4;
  private static final int MOST_STARTS_IN_TREE = 20;

  /** A call ends at this many cuts and a share of the rows, about what a round adds to the LP. */
  private static final int FREE_CUTS = 100;

  private static final int ROWS_PER_CUT = 4;

  /** Longer cuts of the LP stay out of paths, since cuts from them would be longer still. */
  private static final int LONGEST_CUT = 30;

  /** Multipliers stay within this factor of the first row's. */
  private static final double LARGEST_MULTIPLIER = 1e5;

  private final PathGraph graph = new PathGraph();
  private final IntArrayList path = new IntArrayList();
  private final LongOpenHashSet triedSets = new LongOpenHashSet();
  private int nextRow;
  private double nextMultiplier;

  /** Whether the path's columns to eliminate ever had both signs, so that another path differs. */
  private boolean hasForked;

  /** Creates the separator. */
  public AggregationSeparator() {}

  @Override
  public String name() {
    return "aggregation";
  }

  @Override
  public int priority() {
    return PRIORITY;
  }

  @Override
  public boolean isDivisible() {
    return true;
  }

  @Override
  public Outcome separate(SeparationView view) {
    boolean atRoot = view.depth() == 0;
    graph.build(view, atRoot ? LONGEST_CUT : 0);
    IntArrayList starts = graph.startRows();
    // Neighbouring rows lead to the same sets, so each part takes a run of them.
    int startCount = starts.size();
    starts.size((int) (startCount * (view.part() + 1L) / view.partCount()));
    starts.removeElements(0, (int) ((long) startCount * view.part() / view.partCount()));
    if (starts.isEmpty()) {
      return Outcome.NOTHING_FOUND;
    }
    view.random().shuffle(starts.elements(), starts.size());
    triedSets.clear();
    int count = atRoot ? starts.size() : Math.min(starts.size(), MOST_STARTS_IN_TREE);
    int mostRows = atRoot ? MOST_ROWS : MOST_ROWS_IN_TREE;
    int mostCuts = (FREE_CUTS + view.problem().rowCount() / ROWS_PER_CUT) / view.partCount();
    for (int k = 0; k < count && view.cutCount() < mostCuts && !view.work().isExhausted(); k++) {
      hasForked = false;
      follow(starts.getInt(k), 1, mostRows, view);
      if (hasForked) {
        follow(starts.getInt(k), -1, mostRows, view);
      }
    }
    return view.outcome();
  }

  private void follow(int start, double direction, int mostRows, SeparationView view) {
    CutGenerator generator = view.generator();
    path.clear();
    generator.startPath();
    nextRow = start;
    nextMultiplier = 1;
    long rowSet = 0;
    boolean found;
    do {
      path.add(nextRow);
      generator.addRow(nextRow, nextMultiplier);
      rowSet += RandomStream.mix(nextRow + 1L);
      boolean isNew = triedSets.add(rowSet);
      found = generator.takeStage(isNew && path.size() > 1);
      view.work().add(40);
    } while (!found && path.size() < mostRows && chooseNextRow(direction, view));
    generator.mixPath();
  }

  /** Finds a row for the loosest column that has one, among those of the given sign if possible. */
  private boolean chooseNextRow(double direction, SeparationView view) {
    CutGenerator generator = view.generator();
    int size = generator.aggregateSize();
    double bestDistance = 0;
    boolean bestIsPreferred = false;
    boolean hasPreferred = false;
    boolean hasOther = false;
    for (int entry = 0; entry < size; entry++) {
      int column = generator.aggregateVariable(entry);
      if (column >= view.columnCount() || graph.distance(column) == 0) {
        continue;
      }
      double coefficient = generator.aggregateCoefficient(column);
      if (coefficient == 0) {
        continue;
      }
      boolean preferred = direction * coefficient > 0;
      hasPreferred |= preferred;
      hasOther |= !preferred;
      double distance = graph.distance(column);
      boolean better = preferred == bestIsPreferred ? distance > bestDistance : preferred;
      if (better && chooseRowFor(column, coefficient, view)) {
        bestDistance = distance;
        bestIsPreferred = preferred;
      }
    }
    view.work().add(4L * size);
    hasForked |= hasPreferred && hasOther;
    return bestDistance > 0;
  }

  /** Takes the row that brings in the fewest loose columns; of equals, any. */
  private boolean chooseRowFor(int column, double coefficient, SeparationView view) {
    double leastCost = Double.POSITIVE_INFINITY;
    for (int link = graph.firstLink(column); link != PathGraph.END; link = graph.nextLink(link)) {
      int row = graph.row(link);
      double multiplier = -coefficient / graph.coefficient(link);
      double size = Math.abs(multiplier);
      view.work().add(20);
      if (size > LARGEST_MULTIPLIER || size * LARGEST_MULTIPLIER < 1 || path.contains(row)) {
        continue;
      }
      double cost = graph.looseCount(row) + view.random().nextDouble();
      if (cost < leastCost) {
        leastCost = cost;
        nextRow = row;
        nextMultiplier = multiplier;
      }
    }
    return leastCost < Double.POSITIVE_INFINITY;
  }
}
