package org.parabb.bench.compare;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.parabb.bench.common.Means;
import org.parabb.bench.common.Reference;
import org.parabb.bench.peers.Contestant;

/**
 * The figures of a comparison. They cover the heats that every entrant has run, so that all means
 * are over the same solves.
 */
final class Standings {
  /** The shift of geometric means, in seconds; it keeps the quickest solves from deciding them. */
  private static final double SHIFT = 1;

  private final Plan plan;
  private final Journal journal;
  private final List<Heat> heats;
  private final Map<String, Reference> references = new TreeMap<>();

  /**
   * The outcome with the best solution of each instance, which may know more than the .solu file.
   */
  private final Map<String, Outcome> witnesses = new TreeMap<>();

  Standings(Plan plan, Journal journal) {
    this.plan = plan;
    this.journal = journal;
    plan.instances().forEach(instance -> references.put(instance.name(), instance.reference()));
    for (Outcome outcome : journal.outcomes()) {
      if (!Double.isNaN(outcome.checkedCost())) {
        witnesses.merge(
            outcome.heat().instance(),
            outcome,
            (best, other) -> other.checkedCost() < best.checkedCost() ? other : best);
      }
    }
    heats =
        plan.heats().stream()
            .filter(
                heat ->
                    plan.entrants().stream()
                        .allMatch(entrant -> journal.find(heat, entrant.solver()).isPresent()))
            .toList();
  }

  Plan plan() {
    return plan;
  }

  List<Heat> heats() {
    return heats;
  }

  Outcome outcome(Heat heat, Entrant entrant) {
    Outcome outcome = journal.find(heat, entrant.solver()).orElseThrow();
    Outcome debugSolution = witnesses.get(heat.instance());
    return debugSolution == null ? outcome : outcome.facing(debugSolution);
  }

  List<Outcome> outcomes(Entrant entrant) {
    return heats.stream().map(heat -> outcome(heat, entrant)).toList();
  }

  Gaps gaps(Outcome outcome) {
    return Gaps.of(outcome, Objects.requireNonNull(references.get(outcome.heat().instance())));
  }

  /** Returns the arithmetic mean of one of an entrant's gaps. */
  double meanGap(Entrant entrant, ToDoubleFunction<Gaps> gap) {
    return Means.arithmetic(outcomes(entrant), outcome -> gap.applyAsDouble(gaps(outcome)));
  }

  /** Says whether any of a team of entrants has solved a heat. */
  boolean isSolved(Heat heat, List<Entrant> team) {
    return team.stream()
        .anyMatch(entrant -> outcome(heat, entrant).isSolved(plan.rules().seconds()));
  }

  /** Returns the time of a team's quickest; NaN for an empty team. */
  double seconds(Heat heat, List<Entrant> team) {
    return team.stream()
        .mapToDouble(entrant -> outcome(heat, entrant).chargedSeconds(plan.rules().seconds()))
        .min()
        .orElse(Double.NaN);
  }

  /** Returns the shifted geometric mean of a team's times. */
  double mean(List<Heat> some, List<Entrant> team) {
    return Means.geometric(some, heat -> seconds(heat, team) + SHIFT) - SHIFT;
  }

  /** Returns the first entrant's mean over a team's. */
  double ratio(List<Heat> some, List<Entrant> team) {
    return mean(some, first()) / mean(some, team);
  }

  List<Entrant> first() {
    return plan.entrants().subList(0, 1);
  }

  List<Entrant> others() {
    return plan.entrants().subList(1, plan.entrants().size());
  }

  /** Returns an entrant's time over the quickest's, for each heat that it has solved, ascending. */
  double[] slowdowns(Entrant entrant) {
    List<Entrant> alone = List.of(entrant);
    return heats.stream()
        .filter(heat -> isSolved(heat, alone))
        .mapToDouble(heat -> seconds(heat, alone) / seconds(heat, plan.entrants()))
        .sorted()
        .toArray();
  }

  /** Says whether ParaBB gave a wrong answer, crashed or hung. A peer's fault is only shown. */
  boolean hasOwnFault() {
    return plan.entrants().stream()
        .filter(entrant -> entrant.solver() == Contestant.PARABB)
        .anyMatch(entrant -> outcomes(entrant).stream().anyMatch(Outcome::isFault));
  }
}
