package org.parabb.bench.campaign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.parabb.bench.campaign.Draft.INFINITY;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.parabb.bench.campaign.Draft.Column;
import org.parabb.bench.campaign.Draft.Term;
import org.parabb.bench.campaign.Fault.Kind;
import org.parabb.parallel.Option;

/** Each test makes a right answer wrong by changing the model after its solve. */
class RunTest {
  private static final Setting PLAIN = Setting.plain(solver -> solver);

  /** Maximises x over [0, upper], with x at least 2. */
  private static Optional<Kind> verdict(
      double upper, Setting setting, UnaryOperator<Column> change) {
    Draft draft = new Draft();
    draft.atMost(-2, new Term(draft.continuous(0, upper, -1), -1));
    Run run = new Run(draft, setting);
    assertEquals(Optional.empty(), run.fault(new Judge(draft, Optional.empty())));
    draft.columns.replaceAll(change);
    return run.fault(new Judge(draft, Optional.empty())).map(Fault::kind);
  }

  private static Optional<Kind> verdict(double upper, double newUpper) {
    return verdict(upper, PLAIN, column -> column.within(0, newUpper));
  }

  @Test
  void aBetterSolutionRefutesTheBound() {
    assertEquals(Optional.of(Kind.WRONG_BOUND), verdict(5, 6));
  }

  @Test
  void aSolutionOutOfBoundsIsCaught() {
    assertEquals(Optional.of(Kind.INFEASIBLE_SOLUTION), verdict(5, 4));
  }

  @Test
  void aSolutionRefutesInfeasibility() {
    assertEquals(Optional.of(Kind.WRONG_INFEASIBLE), verdict(1, 5));
  }

  @Test
  void aRayRefutesAnOptimum() {
    assertEquals(Optional.of(Kind.MISSED_UNBOUNDED), verdict(5, INFINITY));
  }

  @Test
  void aBoundRefutesARay() {
    assertEquals(Optional.of(Kind.WRONG_UNBOUNDED), verdict(INFINITY, 1e6));
  }

  @Test
  void theObjectiveIsRecomputed() {
    assertEquals(
        Optional.of(Kind.WRONG_OBJECTIVE), verdict(5, PLAIN, column -> column.costing(-2)));
  }

  @Test
  void anotherPathOnOneThreadIsCaught() {
    assertEquals(
        Optional.of(Kind.NOT_DETERMINISTIC),
        verdict(5, PLAIN.with(Option.THREADS, 2), column -> column.within(0, 5 + 1e-7)));
  }

  @Test
  void aRowThatDoublesCannotMeetIsForgivenBecauseTheSolverWarns() {
    Draft draft = new Draft();
    int x = draft.continuous(0, INFINITY, -1);
    int y = draft.continuous(0, 1e9, 0);
    draft.row(2, List.of(new Term(x, 5), new Term(y, -3000)), 2);
    Run run = new Run(draft, PLAIN);
    assertTrue(run.warnedOfNoise());
    assertTrue(ExactCheck.violation(draft, run.solution().orElseThrow(), false).isPresent());
    assertEquals(Optional.empty(), run.fault(new Judge(draft, Optional.empty())));
  }
}
