package org.parabb.bench.campaign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.parabb.bench.campaign.Draft.INFINITY;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.parabb.bench.campaign.Draft.Term;
import org.parabb.bench.campaign.Fault.Kind;
import org.parabb.model.Status;

/** The verdicts on models that are read in decimal, each against a claim that the test makes up. */
class JudgeTest {
  private final Draft draft = new Planting().draft;

  private Optional<Kind> verdict(Claim claim) {
    return new Judge(draft, Optional.empty()).fault(claim).map(Fault::kind);
  }

  private Claim optimal(double... point) {
    return optimalWithBound(draft.objective(point), point);
  }

  private Claim optimalWithBound(double bound, double[] point) {
    OptionalDouble objective = OptionalDouble.of(draft.objective(point));
    return new Claim(
        Status.OPTIMAL, Optional.of(point), objective, OptionalDouble.of(bound), 1e-4, false);
  }

  private void equation(double side, double first, double second) {
    draft.row(side, List.of(new Term(0, first), new Term(1, second)), side);
  }

  /** Only (511562, 812) is exact, and only in decimal. */
  private void twoThirds() {
    draft.continuous(0, 1e6, 6);
    draft.continuous(0, INFINITY, 5);
    equation(27653580, 54, 36);
    equation(512103.33604, 1, 0.66667);
    equation(-4604261, -9, -0.25);
  }

  @Test
  void aDoubleIsReadAsItsShortestDecimal() {
    for (String typed : List.of("0.1", "2E+23", "1.9599999999999997", "1.942890293094024E-16")) {
      assertEquals(typed, Reading.DECIMAL.of(Double.parseDouble(typed)).toString());
    }
    assertTrue(Reading.BINARY.of(0.1).compareTo(new BigDecimal("0.1")) > 0);
  }

  @Test
  void aPointThatIsExactAsTypedRefutesInfeasibility() {
    twoThirds();
    assertEquals(Optional.of(Kind.WRONG_INFEASIBLE), verdict(Claim.of(Status.INFEASIBLE)));
    assertEquals(Optional.empty(), verdict(optimal(511562, 812)));
    draft.reading = Reading.BINARY;
    assertEquals(Optional.empty(), verdict(Claim.of(Status.INFEASIBLE)));
  }

  @Test
  void aSideCutToFifteenDigitsIsNoCauseForInfeasibility() {
    int stock = draft.continuous(-INFINITY, INFINITY, 1);
    draft.row(32672000000.0, List.of(new Term(stock, 72000000)), 32672000000.0);
    draft.row(1361.33333333333, List.of(new Term(stock, 3)), 1361.33333333333);
    assertEquals(Optional.of(Kind.WRONG_INFEASIBLE), verdict(Claim.of(Status.INFEASIBLE)));
    draft.rows.set(1, draft.rows.get(1).within(1361.333, 1361.333));
    assertEquals(Optional.empty(), verdict(Claim.of(Status.INFEASIBLE)));
  }

  /** Only (1, 1) is exact, but the whole segment is within the tolerance. */
  private void nearlyParallel() {
    draft.continuous(0, 2, 1);
    draft.continuous(0, 2, 0);
    equation(2, 1, 1);
    equation(2.00000000000001, 1, 1.00000000000001);
  }

  @Test
  void aPointThatNeedsTheToleranceMayBeatTheOptimumButIsNoWitness() {
    nearlyParallel();
    assertEquals(Optional.empty(), verdict(optimal(0, 2)));
    assertEquals(1, ExactCheck.witness(draft, new double[] {0, 2}).orElseThrow()[0]);
  }

  @Test
  void anExactPointRefutesTheBound() {
    nearlyParallel();
    assertEquals(Optional.of(Kind.WRONG_BOUND), verdict(optimal(1.00001, 0.99999)));
  }

  @Test
  void anOptimumNeedsAClosedGap() {
    nearlyParallel();
    assertEquals(Optional.of(Kind.OPEN_GAP), verdict(optimalWithBound(0.97, new double[] {1, 1})));
  }

  @Test
  void aBoundedModelHasNoRay() {
    nearlyParallel();
    assertEquals(Optional.of(Kind.WRONG_UNBOUNDED), verdict(Claim.of(Status.UNBOUNDED)));
  }

  @Test
  void aPenalisedSlackMustNotGainBelowItsBound() {
    Term work = new Term(draft.continuous(0, INFINITY, 1), 1);
    draft.row(2, List.of(work, new Term(draft.continuous(0, INFINITY, 1e9), 1)), INFINITY);
    assertEquals(Optional.of(Kind.GAIN_OUTSIDE_BOUND), verdict(optimal(2, -2e-8)));
    assertEquals(Optional.empty(), verdict(optimal(2, -1e-17)));
  }

  @Test
  void aColumnMustNotGainOutsideItsBoundThroughARow() {
    draft.continuous(0, INFINITY, 1);
    draft.continuous(0, 1, 0);
    draft.row(1, List.of(new Term(0, 1), new Term(1, -1e6)), INFINITY);
    assertEquals(Optional.of(Kind.GAIN_OUTSIDE_BOUND), verdict(optimal(0.5, -5e-7)));
  }

  @Test
  void aPenaltyMustNotBeDodgedByTheTolerance() {
    Term work = new Term(draft.continuous(0, 1, 1), 1);
    draft.row(1.0000005, List.of(work, new Term(draft.continuous(0, INFINITY, 1e9), 1)), INFINITY);
    assertEquals(Optional.of(Kind.BELOW_OPTIMUM), verdict(optimal(1, 0)));
  }

  @Test
  void aRayThatOnlyTheLastDigitsEndIsUnfair() {
    nearlyParallel();
    assertTrue(Fairness.holds(draft));
    draft.columns.replaceAll(column -> column.within(-INFINITY, INFINITY));
    assertEquals(Boundedness.BOUNDED, Boundedness.of(draft));
    assertFalse(Fairness.holds(draft));
  }

  /** The witness is false, so that right answers of the parts are at fault. */
  @Test
  void theLpSolverAndPresolveAreJudgedOnTheirOwn() {
    draft.atMost(-1, new Term(draft.continuous(0, 5, 1), 1));
    Setting plain = Setting.plain(solver -> solver);
    assertEquals(List.of(Subject.LP_SOLVER, Subject.PRESOLVE), Subject.standalone(draft));
    for (Subject subject : Subject.standalone(draft)) {
      assertEquals(Optional.empty(), subject.fault(new Judge(draft, Optional.empty()), plain));
      Judge misled = new Judge(draft, Optional.of(new double[] {0}));
      assertEquals(
          Optional.of(Kind.WRONG_INFEASIBLE), subject.fault(misled, plain).map(Fault::kind));
    }
    draft.binary(1);
    assertEquals(List.of(Subject.PRESOLVE), Subject.standalone(draft));
  }
}
