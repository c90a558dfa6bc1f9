package org.parabb.bench.campaign;

import static org.parabb.bench.campaign.Draft.INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.parabb.bench.campaign.Draft.Column;
import org.parabb.bench.campaign.Draft.Line;

/**
 * Keeps out the small untidy models whose answer no solver in doubles can be asked for: those in
 * which only the last digits of a number end a ray or open one, or carry the optimum far away.
 */
final class Fairness {
  private static final double FARTHEST_VALUE = 1e9;
  private static final double LARGEST_TERM = 1e12;

  /** A direction is nearly a ray if it misses no row by more than this share of its entries. */
  private static final double NEARLY = 1e-9;

  /** Along a direction of length 1, so much is a true gain and no effect of that miss. */
  private static final double GAIN = 1e-4;

  private Fairness() {}

  /**
   * Tidy models are fair by their numbers, and large untidy ones are bounded by their structure.
   */
  static boolean holds(Draft draft) {
    if (draft.reading == Reading.BINARY || !CaseAnalysis.isSmall(draft)) {
      return true;
    }
    if (!draft.isPlainlyBounded() && nearlyHasRay(draft)) {
      return false;
    }
    List<Line> rows = draft.rows.stream().filter(row -> row.condition() == null).toList();
    ExactLp.Answer answer =
        CaseAnalysis.trySolve(draft)
            .orElseGet(() -> ExactLp.solve(draft.columns, rows, draft.sign(), draft.reading));
    return !answer.unbounded() && answer.point().map(point -> isNear(draft, point)).orElse(true);
  }

  private static boolean isNear(Draft draft, double[] point) {
    return Arrays.stream(point).allMatch(value -> Math.abs(value) <= FARTHEST_VALUE)
        && draft.rows.stream().allMatch(row -> ExactCheck.largestTerm(row, point) <= LARGEST_TERM);
  }

  /** Minimises over the recession cone, slightly widened, within the unit cube. */
  private static boolean nearlyHasRay(Draft draft) {
    List<Column> cube =
        draft.columns.stream()
            .map(
                column ->
                    column.within(
                        column.lower() > -INFINITY ? 0 : -1, column.upper() < INFINITY ? 0 : 1))
            .toList();
    List<Line> cone = new ArrayList<>();
    for (Line row : draft.rows) {
      double largest =
          row.terms().stream().mapToDouble(term -> Math.abs(term.value())).max().orElse(0);
      double room = NEARLY * largest;
      if (row.condition() == null) {
        cone.add(
            row.within(
                row.lower() > -INFINITY ? -room : -INFINITY,
                row.upper() < INFINITY ? room : INFINITY));
      }
    }
    double[] direction =
        ExactLp.solve(cube, cone, draft.sign(), draft.reading).point().orElseThrow();
    return draft.sign() * draft.objective(direction) < -GAIN;
  }
}
