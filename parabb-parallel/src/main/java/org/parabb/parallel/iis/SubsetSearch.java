package org.parabb.parallel.iis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.parabb.model.Model;
import org.parabb.model.Status;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.Tolerances;
import org.parabb.parallel.iis.Requirement.Kind;

/**
 * Finds an irreducible infeasible subset by the cheapest means that applies: a row or a column that
 * contradicts itself, the {@link ProofFilter} if the LP relaxation is infeasible, and the {@link
 * GroupFilter} for whatever that leaves undecided.
 *
 * <p>The oracle has the last word on what is infeasible, so that the answer agrees with a solve of
 * the model or of the subset even where tolerances decide.
 */
public final class SubsetSearch {
  /** A test may at first take this much work, and twice that of the proof for the whole model. */
  private static final long BASE_TICKS = WorkCounter.TICKS_PER_UNIT / 10;

  /** The limit grows by this factor in each pass, over a subset that has shrunk meanwhile. */
  private static final int GROWTH = 5;

  private static final int PASSES = 3;

  private final Model model;
  private final Oracle oracle;
  private final WorkCounter work;
  private final long seed;
  private @Nullable Finding finding;

  /** Prepares a search that stops when {@code work} is exhausted. */
  public SubsetSearch(Model model, Oracle oracle, WorkCounter work, long seed) {
    this.model = model;
    this.oracle = oracle;
    this.work = work;
    this.seed = seed;
  }

  /** Searches, and returns what is known of the model in the terms of {@link Oracle#decide}. */
  public Status run() {
    List<Requirement> contradiction = selfContradiction();
    if (!contradiction.isEmpty()) {
      finding = new Finding(Subset.of(model, contradiction), List.of());
      return Status.INFEASIBLE;
    }
    Subset all = Subset.all(model).without(List.of());
    Status status = oracle.decide(all.toModel(), Long.MAX_VALUE);
    if (status == Status.INFEASIBLE) {
      long ticksPerTest = BASE_TICKS + 2 * work.ticks();
      Finding best = filterRelaxation(all);
      for (int pass = 0; pass < PASSES && !best.isIrreducible(); pass++) {
        best = GroupFilter.improve(best, oracle, work, ticksPerTest);
        ticksPerTest *= GROWTH;
      }
      finding = best;
    }
    return status;
  }

  /** Returns the subset, if the search has proved the model infeasible. */
  public @Nullable Finding finding() {
    return finding;
  }

  /**
   * A proof with large multipliers may leave a subset that holds within the tolerance. Then the
   * filter runs again, on requirements that are wider by nearly that much.
   */
  private Finding filterRelaxation(Subset all) {
    Subset linear = all.without(all.requirements().stream().filter(this::isNotLinear).toList());
    for (double slack : new double[] {0, Tolerances.FEASIBILITY - Tolerances.LP_PRIMAL}) {
      Finding proved = work.isExhausted() ? null : new ProofFilter(linear, slack, work, seed).run();
      if (proved == null) {
        break;
      }
      if (oracle.decide(proved.subset().toModel(), Long.MAX_VALUE) != Status.OPTIMAL) {
        return proved;
      }
    }
    return Finding.of(all);
  }

  private boolean isNotLinear(Requirement requirement) {
    int index = requirement.index();
    return switch (requirement.kind()) {
      case ROW -> model.indicator(index).isPresent();
      // An integer's bounds may cross by less than rounding forgives.
      case LOWER_BOUND, UPPER_BOUND -> hasCrossedBounds(index);
      case SET, SEMI_CONTINUITY, INTEGRALITY -> true;
    };
  }

  /** Returns the requirements of the first row or column that has no value, or none. */
  private List<Requirement> selfContradiction() {
    for (int row = 0; row < model.rowCount(); row++) {
      if (model.rowLower(row) > model.rowUpper(row) && model.indicator(row).isEmpty()) {
        return List.of(new Requirement(Kind.ROW, row));
      }
    }
    for (int column = 0; column < model.columnCount(); column++) {
      if (hasNoValue(column)) {
        Requirement lower = new Requirement(Kind.LOWER_BOUND, column);
        Requirement upper = new Requirement(Kind.UPPER_BOUND, column);
        return hasCrossedBounds(column)
            ? List.of(lower, upper)
            : List.of(lower, upper, new Requirement(Kind.INTEGRALITY, column));
      }
    }
    return List.of();
  }

  private boolean hasNoValue(int column) {
    if (model.isSemiContinuous(column) || !model.isInteger(column)) {
      return hasCrossedBounds(column);
    }
    return Tolerances.ceil(model.columnLower(column)) > Tolerances.floor(model.columnUpper(column));
  }

  private boolean hasCrossedBounds(int column) {
    return model.columnLower(column) > model.columnUpper(column) && !model.isSemiContinuous(column);
  }
}
