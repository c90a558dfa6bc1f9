package org.parabb.cuts.generator;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.parabb.cuts.CutGenerator;
import org.parabb.cuts.snapshot.LpSnapshot;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.Tolerances;

/**
 * The {@link CutGenerator}: bound substitution, then complemented mixed-integer rounding, lifted
 * covers, flow covers or mixing, then back-substitution and the {@link CutFinisher}.
 *
 * <p>Each separator has a generator of its own, which {@link #start} turns to each call. An attempt
 * allocates nothing but the cuts that it proposes, and charges its own work.
 */
public final class RoundingGenerator implements CutGenerator {
  /** What the aggregate holds, for the steps that build on it. */
  private enum Begun {
    NOTHING,
    AGGREGATE,
    PATH
  }

  /** A multiplier below this share of the largest is noise; leaving a row out is always valid. */
  private static final double LEAST_MULTIPLIER_SHARE = 1e-10;

  /** Multipliers up to here keep the noise of the rows within what every cut allows for. */
  private static final double MODERATE_MULTIPLIER = 100;

  /** Beyond this, a row that is added by itself is examined for its noise too. */
  private static final double HUGE_MULTIPLIER = 1e5;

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
  private @Nullable CutSink sink;
  private @Nullable LpVariables variables;
  private Begun begun = Begun.NOTHING;
  private double aggregateNoise;

  /** Creates a generator, which grows to the size of the LPs that it meets. */
  public RoundingGenerator() {}

  /** Turns to an LP solution, whose cuts go to {@code newSink}. */
  public void start(LpSnapshot snapshot, WorkCounter work, CutSink newSink) {
    sink = newSink;
    begun = Begun.NOTHING;
    variables = new LpVariables(snapshot, work);
    aggregate.reset(variables.count());
    cut.reset(variables.count());
  }

  @Override
  public boolean separate(int[] rows, double[] multipliers, int count) {
    if (count < 0 || count > rows.length || count > multipliers.length) {
      throw new IllegalArgumentException(
          "the count "
              + count
              + " does not fit "
              + rows.length
              + " rows and "
              + multipliers.length
              + " multipliers");
    }
    begin(Begun.NOTHING);
    double largest = 0;
    for (int k = 0; k < count; k++) {
      requireMultiple(rows[k], multipliers[k]);
      largest = Math.max(largest, Math.abs(multipliers[k]));
    }
    if (largest > MODERATE_MULTIPLIER && noise(rows, multipliers, count) > Tolerances.FEASIBILITY) {
      return false;
    }
    for (int k = 0; k < count; k++) {
      if (Math.abs(multipliers[k]) > LEAST_MULTIPLIER_SHARE * largest) {
        sum(rows[k], multipliers[k]);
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

  @Override
  public boolean separateRow(int row, int sign) {
    requireMultiple(row, 1);
    requireSign(sign);
    begin(Begun.NOTHING);
    double side = variables().rowSide(row, sign);
    if (Double.isInfinite(side)) {
      return false;
    }
    variables().addRow(aggregate, row, 1);
    aggregate.addConstant(-1, side);
    boolean found = substitute(sign) && round();
    found |= coverFlows(sign);
    return found;
  }

  @Override
  public void startAggregate() {
    begin(Begun.AGGREGATE);
  }

  @Override
  public void startPath() {
    begin(Begun.PATH);
    for (PathMixing mixing : mixings) {
      mixing.reset(variables().count());
    }
  }

  @Override
  public void addRow(int row, double multiplier) {
    requireAggregate();
    requireMultiple(row, multiplier);
    if (Math.abs(multiplier) > HUGE_MULTIPLIER) {
      aggregateNoise += Math.abs(multiplier) * variables().rowNoise(row);
    }
    sum(row, multiplier);
  }

  private void sum(int row, double multiplier) {
    variables().addRow(aggregate, row, multiplier);
    aggregate.add(variables().ofRow(row), multiplier, -1);
  }

  @Override
  public int aggregateSize() {
    requireAggregate();
    return aggregate.size();
  }

  @Override
  public int aggregateVariable(int entry) {
    return aggregate.variable(entry);
  }

  @Override
  public double aggregateCoefficient(int variable) {
    return aggregate.coefficient(variable);
  }

  @Override
  public boolean takeStage(boolean separate) {
    requirePath();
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

  @Override
  public boolean separateAggregate(int sign) {
    requireAggregate();
    requireSign(sign);
    if (!substitute(sign) || !base.hasFractional) {
      return false;
    }
    boolean found = round();
    found |= coverFlows(sign);
    return found;
  }

  @Override
  public boolean separateInflows(int sign) {
    requireAggregate();
    requireSign(sign);
    return aggregateNoise <= Tolerances.FEASIBILITY
        && substitution.apply(variables(), aggregate, sign, true)
        && round();
  }

  @Override
  public boolean mixPath() {
    requirePath();
    boolean found = false;
    for (PathMixing mixing : mixings) {
      found |= mixing.write(variables(), cut) && propose();
    }
    return found;
  }

  @Override
  public double boundDistance(int column) {
    LpVariables lp = variables();
    if (lp.kind(column) != LpVariables.Kind.CONTINUOUS) {
      return 0;
    }
    int slack = lp.nearestSlack(column, 1);
    return slack == LpVariables.NO_SLACK ? Double.POSITIVE_INFINITY : lp.slackValue(slack);
  }

  private void begin(Begun what) {
    begun = what;
    aggregate.clear();
    aggregateNoise = 0;
  }

  private void requireAggregate() {
    if (begun == Begun.NOTHING) {
      throw new IllegalStateException("no aggregate is begun; call startAggregate() first");
    }
  }

  private void requirePath() {
    if (begun != Begun.PATH) {
      throw new IllegalStateException("no path is begun; call startPath() first");
    }
  }

  private void requireMultiple(int row, double multiplier) {
    if (row < 0 || row >= variables().snapshot().rowCount()) {
      throw new IllegalArgumentException("the LP has no row " + row);
    }
    if (!Double.isFinite(multiplier)) {
      throw new IllegalArgumentException("row " + row + " has the multiplier " + multiplier);
    }
  }

  private static void requireSign(int sign) {
    if (sign != 1 && sign != -1) {
      throw new IllegalArgumentException("the sign is " + sign + "; use 1 or -1");
    }
  }

  private boolean substitute(double sign) {
    return aggregateNoise <= Tolerances.FEASIBILITY
        && substitution.apply(variables(), aggregate, sign, false);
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
    return finisher.finish(
        cut, variables().snapshot(), variables().work(), Objects.requireNonNull(sink));
  }

  private LpVariables variables() {
    return Objects.requireNonNull(variables, "start the generator first");
  }
}
