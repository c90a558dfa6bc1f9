package org.parabb.cuts.generator;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.parabb.cuts.engine.SeparationCall;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.Tolerances;

/**
 * Row multipliers in, cuts out. With a variable r[i] for the value of each LP row, any multipliers
 * m give the equation {@code sum of m[i] (A[i] x - r[i]) = 0}, the <em>aggregate</em>. Each of its
 * two directions is relaxed to a mixed knapsack, and the most efficacious of that knapsack's
 * roundings and lifted covers is translated back to the columns and proposed to the call. Single
 * rows, paths and sets of nodes are also relaxed to flow sets, for a flow cover.
 *
 * <p>A separator keeps one generator and begins each call with {@link #start}. An attempt allocates
 * nothing but the cuts that it proposes, and charges its own work.
 */
public final class CutGenerator {
  /** A multiplier below this share of the largest is noise; leaving a row out is always valid. */
  private static final double LEAST_MULTIPLIER_SHARE = 1e-10;

  /** Multipliers up to here keep the noise of the rows within what every cut allows for. */
  private static final double MODERATE_MULTIPLIER = 100;

  private final LinearForm aggregate = new LinearForm();
  private final LinearForm cut = new LinearForm();
  private final BaseRow base = new BaseRow();
  private final BaseCut best = new BaseCut(base);
  private final BoundSubstitution substitution = new BoundSubstitution(base);
  private final ComplementedMir rounding = new ComplementedMir(base);
  private final Cover cover = new Cover(base);
  private final KnapsackCover knapsackCover = new KnapsackCover(cover);
  private final MixedBinaryCover mixedBinaryCover = new MixedBinaryCover(cover);
  private final MixedIntegerCover mixedIntegerCover = new MixedIntegerCover(cover);
  private final FlowCover flowCover = new FlowCover();
  private final PathMixing[] mixings = {new PathMixing(), new PathMixing()};
  private final CutFinisher finisher = new CutFinisher();
  private @Nullable SeparationCall call;
  private @Nullable LpVariables variables;

  /** Creates a generator, which grows to the size of the LPs that it meets. */
  public CutGenerator() {}

  /** Turns to the LP solution of a call, which receives the cuts and is charged the work. */
  public void start(SeparationCall newCall) {
    call = newCall;
    variables = new LpVariables(newCall.snapshot(), newCall.work());
    aggregate.reset(variables.count());
    cut.reset(variables.count());
  }

  /**
   * Separates a combination of the LP's rows; negated, if it gives no cut as it is.
   *
   * @return whether a cut was proposed
   */
  public boolean separate(int[] rows, double[] multipliers, int count) {
    double largest = 0;
    for (int k = 0; k < count; k++) {
      largest = Math.max(largest, Math.abs(multipliers[k]));
    }
    if (largest > MODERATE_MULTIPLIER && noise(rows, multipliers, count) > Tolerances.FEASIBILITY) {
      return false;
    }
    aggregate.clear();
    for (int k = 0; k < count; k++) {
      if (Math.abs(multipliers[k]) > LEAST_MULTIPLIER_SHARE * largest) {
        addRow(rows[k], multipliers[k]);
      }
    }
    // The two directions of an equation mostly round to the same cut.
    return (substitute(1) && round()) || (substitute(-1) && round());
  }

  /** Between nearly parallel rows, huge multipliers combine little but the rounding of the data. */
  private double noise(int[] rows, double[] multipliers, int count) {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += Math.abs(multipliers[k]) * variables().rowNoise(rows[k]);
    }
    return sum;
  }

  /**
   * Separates the inequality {@code sign * row <= sign * side}.
   *
   * @param sign one for the row's upper bound, minus one for its lower
   * @param side that bound
   */
  public boolean separateSide(int row, double sign, double side) {
    aggregate.clear();
    variables().addRow(aggregate, row, 1);
    aggregate.addConstant(-1, side);
    boolean found = substitute(sign) && round();
    found |= coverFlows(sign);
    return found;
  }

  /** Begins an aggregate, for {@link #addRow} and {@link #separateAggregate}. */
  public void startAggregate() {
    aggregate.clear();
  }

  /** Begins a path, an aggregate whose stages are kept for mixing. */
  public void startPath() {
    aggregate.clear();
    for (PathMixing mixing : mixings) {
      mixing.reset(variables().count());
    }
  }

  /** Adds a multiple of a row to the aggregate. */
  public void addRow(int row, double multiplier) {
    variables().addRow(aggregate, row, multiplier);
    aggregate.add(variables().ofRow(row), multiplier, -1);
  }

  /** Returns the aggregate, whose variables are the columns and then the rows. */
  public LinearForm aggregate() {
    return aggregate;
  }

  /** Keeps the path so far for {@link #mixPath()} and, if asked, separates both its directions. */
  public boolean takeStage(boolean separate) {
    boolean found = false;
    for (int direction = 0; direction < mixings.length; direction++) {
      double sign = direction == 0 ? 1 : -1;
      if (substitute(sign)) {
        mixings[direction].offer(base, variables());
        found |= separate && round();
        found |= separate && coverFlows(sign);
      }
    }
    return found;
  }

  /** Separates {@code sign * aggregate <= 0}, and returns whether a cut was proposed. */
  public boolean separateAggregate(double sign) {
    if (!substitute(sign) || !base.hasFractional) {
      return false;
    }
    boolean found = round();
    found |= coverFlows(sign);
    return found;
  }

  /**
   * Likewise without the outflows, the continuous terms of positive sign, however near to their
   * capacities they are.
   */
  public boolean separateInflows(double sign) {
    return substitution.apply(variables(), aggregate, sign, true) && round();
  }

  /** Proposes the cuts that mix the stages of the path. */
  public boolean mixPath() {
    boolean found = false;
    for (PathMixing mixing : mixings) {
      found |= mixing.write(variables(), cut) && propose();
    }
    return found;
  }

  /**
   * Returns how far a continuous column is from its nearest bound, simple or variable. Rounding
   * loses that much of it. Zero for a column that is rounded as an integer.
   */
  public double boundDistance(int column) {
    LpVariables lp = variables();
    if (lp.kind(column) != LpVariables.Kind.CONTINUOUS) {
      return 0;
    }
    int slack = lp.nearestSlack(column, 1);
    return slack == LpVariables.NO_SLACK ? Double.POSITIVE_INFINITY : lp.slackValue(slack);
  }

  private boolean substitute(double sign) {
    return substitution.apply(variables(), aggregate, sign, false);
  }

  private boolean round() {
    if (!base.hasFractional) {
      return false;
    }
    WorkCounter work = variables().work();
    best.reset();
    if (cover.find(work)) {
      if (!cover.isBinary()) {
        mixedIntegerCover.separate(best, work);
      } else if (base.continuous.size() == 0) {
        knapsackCover.separate(best, work);
      } else {
        mixedBinaryCover.separate(best, work);
      }
    }
    rounding.separate(best, work);
    if (!best.exists()) {
      return false;
    }
    best.expand(variables(), cut);
    return propose();
  }

  private boolean coverFlows(double sign) {
    return variables().variableBounds().size() > 0
        && flowCover.separate(variables(), aggregate, sign, cut)
        && propose();
  }

  private boolean propose() {
    return finisher.finish(cut, Objects.requireNonNull(call));
  }

  private LpVariables variables() {
    return Objects.requireNonNull(variables, "start the generator first");
  }
}
