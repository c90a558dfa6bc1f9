package org.parabb.bench.compare;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.parabb.bench.common.Instance;
import org.parabb.bench.common.Report;
import org.parabb.bench.common.Scratch;
import org.parabb.bench.peers.Contestant;
import org.parabb.bench.peers.Job;
import org.parabb.bench.peers.Program;
import org.parabb.model.Model;
import org.parabb.model.io.ModelFiles;

/**
 * Runs the solves that the journal lacks, one at a time. The solvers take turns on each heat, so a
 * drift in the machine's speed hits all alike.
 */
final class Race {

  private static final int BAD_USAGE_OR_INPUT = 2;

  /** Long enough for the JVM to notice a signal. */
  private static final long SIGNAL_MILLISECONDS = 200;

  private final Plan plan;
  private final Journal journal;
  private final Meter meter;
  private final Scratch scratch;
  private final PrintStream progress;
  private final BuildWatch build = new BuildWatch(System.getProperty("java.class.path"));
  private final List<String> unreadable = new ArrayList<>();
  private long done;

  Race(Plan plan, Journal journal, Meter meter, Scratch scratch, PrintStream progress) {
    this.plan = plan;
    this.journal = journal;
    this.meter = meter;
    this.scratch = scratch;
    this.progress = progress;
  }

  /** Sets aside what is to be done again, having checked that the rest can be built on. */
  void resume(List<Contestant> redone) throws IOException {
    Set<String> ids = redone.stream().map(Contestant::id).collect(Collectors.toSet());
    List<Outcome> kept =
        journal.outcomes().stream().filter(outcome -> !ids.contains(outcome.solver())).toList();
    for (Entrant entrant : plan.entrants()) {
      String id = entrant.solver().id();
      for (String before : values(kept, Outcome.SOLVER, id, Outcome.VERSION)) {
        if (!before.equals(entrant.identity())) {
          throw journal.mismatch(entrant.label(), before, entrant.identity(), "add --redo " + id);
        }
      }
    }
    for (Instance instance : plan.instances()) {
      for (String before : values(kept, Outcome.INSTANCE, instance.name(), Outcome.INPUT)) {
        String now = instance.signature();
        if (!before.equals(now)) {
          throw journal.mismatch(
              instance.name(), before, now, "restore its file and its line of the .solu file");
        }
      }
    }
    for (Contestant solver : redone) {
      journal.redo(solver);
    }
    done = plan.solveCount() - plan.heats().stream().mapToLong(heat -> due(heat).size()).sum();
    if (done > 0) {
      progress.println("The journal has " + done + " of the " + plan.solveCount() + " solves.");
    }
  }

  /**
   * Returns the different values of a field, in the outcomes whose {@code key} is {@code wanted}.
   */
  private static List<String> values(
      List<Outcome> outcomes, String key, String wanted, String field) {
    return outcomes.stream()
        .map(Outcome::report)
        .filter(report -> report.text(key).equals(wanted))
        .map(report -> report.text(field))
        .distinct()
        .toList();
  }

  private List<Entrant> due(Heat heat) {
    return plan.entrants().stream()
        .filter(entrant -> journal.find(heat, entrant.solver()).isEmpty())
        .toList();
  }

  /**
   * Runs an instance's missing solves, and says whether any ran. A file that cannot be read must
   * not end a run of many hours, so it is skipped.
   */
  boolean run(Instance instance) throws IOException {
    List<Heat> heats = plan.heats(instance).filter(heat -> !due(heat).isEmpty()).toList();
    if (heats.isEmpty()) {
      return false;
    }
    Model original;
    try {
      original =
          ModelFiles.read(
              instance.file(), warning -> progress.println("parabb: warning: " + warning));
    } catch (IOException refusal) {
      progress.println("parabb: " + refusal.getMessage() + ". Going on without it.");
      unreadable.add(instance.name());
      done += heats.stream().mapToLong(heat -> due(heat).size()).sum();
      return false;
    }
    run(instance, original, heats);
    return true;
  }

  /** Throws if an instance was skipped. */
  void requireAllRead() throws IOException {
    if (!unreadable.isEmpty()) {
      throw new IOException(
          "the results lack what could not be read: " + String.join(", ", unreadable));
    }
  }

  private void run(Instance instance, Model original, List<Heat> heats) throws IOException {
    String signature = instance.signature();
    Path file = scratch.file("model.mps");
    int written = -1;
    for (Heat heat : heats) {
      Permutation permutation = new Permutation(original, heat.permutation());
      if (heat.permutation() != written) {
        ModelFiles.write(file, permutation.model());
        written = heat.permutation();
      }
      for (Entrant entrant : due(heat)) {
        Rules rules = plan.rules();
        Job job =
            new Job(
                file,
                original.columnCount(),
                original.sense(),
                scratch.emptyFolder("solve"),
                rules.threads(),
                heat.seed(),
                Rules.GAP,
                rules.seconds());
        Report report = solve(entrant, job, new Referee(instance.reference(), permutation));
        record(entrant, heat, report.with(Outcome.INPUT, signature));
      }
    }
  }

  private Report solve(Entrant entrant, Job job, Referee referee) throws IOException {
    Program program = entrant.program();
    Meter.Reading reading =
        meter.run(
            program.command(job),
            program.workingFolder(job.folder()),
            job.seconds() + plan.grace());
    build.requireSameBuild();
    if (entrant.solver() == Contestant.PARABB && reading.exitStatus() == BAD_USAGE_OR_INPUT) {
      throw new IOException("ParaBB refused the solve: " + reading.log().strip());
    }
    Report report = referee.judge(entrant, job, reading);
    // Ctrl-C reaches the solver too, and what it then answers must not get into the journal.
    if (Double.isNaN(report.secondsToSolve())) {
      awaitSignal();
    }
    scratch.requireInUse();
    return report;
  }

  private static void awaitSignal() throws InterruptedIOException {
    try {
      Thread.sleep(SIGNAL_MILLISECONDS);
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  private void record(Entrant entrant, Heat heat, Report report) throws IOException {
    Outcome outcome =
        new Outcome(
            report
                .with(Outcome.INSTANCE, heat.instance())
                .with(Outcome.PERMUTATION, Integer.toString(heat.permutation()))
                .with(Outcome.SEED, Integer.toString(heat.seed()))
                .with(Outcome.SOLVER, entrant.solver().id())
                .with(Outcome.VERSION, entrant.identity()));
    journal.add(outcome);
    done++;
    progress.printf(
        Locale.ROOT,
        "[%d/%d] %s, %s: %s in %.2f s%s%n",
        done,
        plan.solveCount(),
        heat,
        entrant.label(),
        outcome.status(plan.rules().seconds()),
        report.seconds(),
        outcome.isFault() ? ": " + report.text(Outcome.CAUSE) : "");
  }
}
