package org.parabb.bench.campaign;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.parabb.model.Status;
import org.parabb.parallel.Option;

/** All that the campaign does with one model. It depends only on the seed and the family. */
final class Trial {
  private static final double SECOND_COMPARISON_SHARE = 0.25;

  /** The contract is about default settings, so few of the small untidy models meet others. */
  private static final double SMALL_COMPARISON_SHARE = 0.25;

  /**
   * With all its plug-ins, the root closes most models that are quick to solve. So this share of
   * the models runs without most of them, and reaches the tree.
   */
  private static final double THINNED_SHARE = 0.7;

  private static final double THINNING = 0.85;

  /** A solve of the model, or of one that is equivalent. */
  private record Attempt(String label, View view, Run run) {}

  private final Draft draft;
  private final List<Attempt> attempts = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final Optional<ExactLp.Answer> exact;
  private Optional<double[]> witness;

  Trial(long seed, Family family, Campaign.Plan plan) {
    Dice dice = family.dice(seed);
    Sample sample = family.generate(dice);
    draft = sample.draft();
    exact = CaseAnalysis.trySolve(draft);
    witness = sample.planted();
    witness.ifPresent(point -> notes.add("planted point"));
    if (family.group() == Family.Group.SMALL_UNTIDY) {
      Setting plain = Setting.plain(plan.plugins());
      solveAndCompare(plain, dice.chance(SMALL_COMPARISON_SHARE) ? 1 : 0, dice);
    } else {
      Setting plain = drawSetting(plan, dice);
      solveAndCompare(plain, dice.chance(SECOND_COMPARISON_SHARE) ? 2 : 1, dice);
    }
    if (BruteForce.canSolve(draft) && draft.reading == Reading.BINARY) {
      BruteForce.solve(draft).ifPresent(this::offer);
      notes.add("brute force: asked");
    } else if (exact.isPresent()) {
      exact.get().point().ifPresent(this::offer);
      notes.add("case analysis: asked");
    }
    Subject.standalone(draft).forEach(subject -> notes.add(subject.label() + " alone: asked"));
    if (dice.chance(plan.peerShare())) {
      Peer peer = draft.hasSetsOrIndicators() || dice.chance(0.35) ? Peer.SCIP : Peer.HIGHS;
      plan.peers().ifPresent(peers -> hear(peer, peers.solve(peer, draft)));
    }
    if (runs().stream()
        .flatMap(run -> run.result().stream())
        .anyMatch(result -> result.statistics().nodes() > 1)) {
      notes.add("branched in some solve");
    }
    if (runs().stream().anyMatch(Run::warnedOfNoise)) {
      notes.add("warned that doubles cannot meet a row to 1e-6");
    }
    if (witness.isEmpty() && plainRun().solution().isPresent()) {
      notes.add("solved, but with no exact witness");
    }
  }

  private Setting drawSetting(Campaign.Plan plan, Dice dice) {
    Setting plain =
        Setting.plain(plan.plugins())
            .with(Option.GAP, dice.chance(0.7) ? 0 : Option.GAP.defaultValue());
    if (dice.chance(THINNED_SHARE)) {
      notes.add("most separators and heuristics off");
      return plain.withoutPlugins(dice, THINNING);
    }
    return plain;
  }

  private void solveAndCompare(Setting plain, int comparisons, Dice dice) {
    solve("plain", View.of(draft), plain);
    List<Comparison> all = Comparison.fitting(draft);
    for (int index : dice.sample(all.size(), comparisons)) {
      Comparison comparison = all.get(index);
      solve(comparison.label(), comparison.view(draft, dice), comparison.setting(plain, dice));
      notes.add("compared: " + comparison.label());
    }
  }

  private void solve(String label, View view, Setting setting) {
    Run run = new Run(view.draft(), setting);
    attempts.add(new Attempt(label, view, run));
    run.solution().map(view::toOriginal).ifPresent(this::offer);
  }

  private void hear(Peer peer, Peer.Answer answer) {
    notes.add(peer.label() + ": asked");
    answer.point().ifPresent(this::offer);
    if (answer.claim() == Peer.Claim.FAILED || answer.claim() == Peer.Claim.NOTHING) {
      notes.add(peer.label() + ": crashed or proved nothing");
    } else if (witness.filter(point -> answer.isRefutedBy(draft, point)).isPresent()) {
      notes.add(peer.label() + ": refuted by an exact solution");
    } else if (answer.point().filter(this::beatsWitness).isPresent()) {
      notes.add(peer.label() + ": better only by a violation");
    }
  }

  private boolean beatsWitness(double[] point) {
    double value = draft.objective(point);
    return witness
        .map(known -> draft.sign() * (draft.objective(known) - value) > Judge.margin(value))
        .orElse(true);
  }

  /** Keeps a point if it passes the exact check and is the best so far. */
  private void offer(double[] values) {
    // In decimal the check may take an exact LP, which only a better point is worth.
    if (draft.reading == Reading.DECIMAL && !beatsWitness(values)) {
      return;
    }
    witness =
        Stream.concat(witness.stream(), ExactCheck.witness(draft, values).stream())
            .min(Comparator.comparingDouble(point -> draft.sign() * draft.objective(point)));
  }

  Run plainRun() {
    return attempts.get(0).run();
  }

  List<Run> runs() {
    return attempts.stream().map(Attempt::run).toList();
  }

  /** Returns the checks that were made, and what came of asking a peer. */
  List<String> notes() {
    return notes;
  }

  /**
   * Returns, for each entry point, its first wrong answer or, if there is none, its first numerical
   * failure.
   */
  List<Failure> failures() {
    Judge judge = new Judge(draft, witness, exact);
    List<Failure> failures = new ArrayList<>();
    attempts.stream()
        .flatMap(attempt -> failure(attempt, judge).stream())
        .min(Comparator.comparing(failure -> !failure.fault().isWrong()))
        .ifPresent(failures::add);
    Setting plain = Setting.plain(plainRun().setting().plugins());
    for (Subject subject : Subject.standalone(draft)) {
      subject
          .fault(judge, plain)
          .ifPresent(fault -> failures.add(new Failure(subject, draft, plain, witness, fault)));
    }
    return failures;
  }

  private Optional<Failure> failure(Attempt attempt, Judge original) {
    View view = attempt.view();
    Judge judge =
        view.draft().equals(draft)
            ? original
            : new Judge(view.draft(), witness.map(view::fromOriginal));
    return attempt
        .run()
        .fault(judge)
        .or(() -> contradiction(attempt.run()))
        .map(
            fault ->
                new Failure(
                    Subject.SOLVER,
                    view.draft(),
                    attempt.run().setting(),
                    judge.witness(),
                    new Fault(fault.kind(), fault.detail() + " (" + attempt.label() + ")")));
  }

  /** Where no oracle knows, a bound and a ray still cannot both be right. */
  private Optional<Fault> contradiction(Run run) {
    boolean isUnbounded =
        run.result().filter(result -> result.status() == Status.UNBOUNDED).isPresent();
    return runs().stream()
        .flatMap(other -> other.result().stream())
        .filter(
            other ->
                isUnbounded && (other.bound().isPresent() || other.status() == Status.INFEASIBLE))
        .findFirst()
        .map(
            other ->
                new Fault(Fault.Kind.CONTRADICTION, "unbounded, but another solve gave " + other));
  }
}
