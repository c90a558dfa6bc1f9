package org.parabb.presolve;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.parabb.model.core.Problem;
import org.parabb.presolve.engine.Presolved;

/**
 * The tests that every reduction inherits. A subclass names its reduction and drafts problems that
 * trigger it; each check runs with the reduction alone and with all of them. The system property
 * {@code parabb.seeds} sets the number of problems.
 */
public abstract class ReductionContract {
  private static final int SEEDS = Integer.getInteger("parabb.seeds", 60);

  /** Alone, a reduction must change this share of its problems, or the checks show little. */
  private static final double LEAST_SHARE_FIRED = 0.3;

  /** Returns the name of the reduction under test. */
  protected abstract String reduction();

  /** Adds up to about ten columns, and rows, that are likely to trigger the reduction. */
  protected abstract void generate(Draft draft);

  /** Returns the reductions that must run with this one for it to have anything to do. */
  protected Set<String> companions() {
    return Set.of();
  }

  @Test
  protected void keepsTheOptimumAndRestoresFeasiblePoints() {
    assertFiredOften(check(false, PresolveChecks::optimum));
  }

  @Test
  protected void restoresTheDualsAndBasisOfAnLp() {
    int fired = check(true, PresolveChecks::duals);
    Presolved sample = new PresolveChecks(problem(0, true), this::isAlone, 0).duals();
    if (sample.counts().stream().anyMatch(count -> count.name().equals(reduction()))) {
      assertFiredOften(fired);
    }
  }

  @Test
  protected void losesNoFeasiblePointWithoutDualReductions() {
    check(false, PresolveChecks::feasiblePoints);
  }

  @Test
  protected void sparesKeptColumnsAndMapsRowsForward() {
    check(false, PresolveChecks::keptColumnsAndRows);
  }

  @Test
  protected void mapsEveryRowForwardIfColumnsMustStayLinear() {
    check(false, PresolveChecks::linearColumns);
  }

  /** Checks the duals of one problem beyond the usual seeds, alone and with all reductions. */
  protected final void checkDuals(int seed) {
    run(PresolveChecks::duals, problem(seed, true), this::isAlone, seed, "alone");
    run(PresolveChecks::duals, problem(seed, true), name -> true, seed, "with all reductions");
  }

  /** Runs a check on every seed, and returns on how many the reduction alone changed something. */
  private int check(boolean linear, Function<PresolveChecks, Presolved> check) {
    int fired = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = problem(seed, linear);
      fired += hasFired(run(check, problem, this::isAlone, seed, "alone")) ? 1 : 0;
      run(check, problem, name -> true, seed, "with all reductions");
    }
    return fired;
  }

  private static Presolved run(
      Function<PresolveChecks, Presolved> check,
      Problem problem,
      Predicate<String> enabled,
      int seed,
      String company) {
    try {
      return check.apply(new PresolveChecks(problem, enabled, seed));
    } catch (AssertionError | RuntimeException failure) {
      String where = "seed " + seed + ", " + company + ": " + failure.getMessage();
      throw new AssertionError(where + "\n" + describe(problem), failure);
    }
  }

  private Problem problem(int seed, boolean linear) {
    Draft draft = new Draft(seed, linear);
    generate(draft);
    return draft.build();
  }

  private boolean isAlone(String name) {
    return name.equals(reduction()) || companions().contains(name);
  }

  private boolean hasFired(Presolved presolved) {
    return presolved.counts().stream()
        .anyMatch(count -> count.name().equals(reduction()) && count.edits() > 0);
  }

  private void assertFiredOften(int fired) {
    assertTrue(
        fired >= LEAST_SHARE_FIRED * SEEDS,
        reduction() + " changed only " + fired + " of " + SEEDS + " problems");
  }

  private static String describe(Problem problem) {
    StringBuilder text = new StringBuilder();
    text.append("cost ").append(Arrays.toString(problem.cost()));
    text.append("\nlower ").append(Arrays.toString(problem.lower()));
    text.append("\nupper ").append(Arrays.toString(problem.upper()));
    text.append("\ninteger ").append(Arrays.toString(problem.integer()));
    int[] starts = problem.rows().starts();
    for (int row = 0; row < problem.rowCount(); row++) {
      text.append('\n').append(problem.rowLower()[row]).append(" <=");
      for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
        text.append(' ').append(problem.rows().values()[entry]);
        text.append(" x").append(problem.rows().indices()[entry]);
      }
      text.append(" <= ").append(problem.rowUpper()[row]);
    }
    return text.toString();
  }
}
