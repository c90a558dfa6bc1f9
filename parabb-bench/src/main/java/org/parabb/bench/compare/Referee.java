package org.parabb.bench.compare;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import org.parabb.bench.common.Reference;
import org.parabb.bench.common.Report;
import org.parabb.bench.peers.Answer;
import org.parabb.bench.peers.Contestant;
import org.parabb.bench.peers.HostedProgram;
import org.parabb.bench.peers.Job;
import org.parabb.bench.peers.Program;
import org.parabb.model.Sense;

/** Judges the solves of one permutation of an instance, by the same checks for every solver. */
record Referee(Reference reference, Permutation permutation) {
  /** Returns what an {@link Outcome} says of the answer, the time and the memory. */
  Report judge(Entrant entrant, Job job, Meter.Reading reading) {
    Report claim = claim(entrant.program(), job, reading);
    double own = claim.number(HostedProgram.OWN_SECONDS);
    double seconds = Double.isNaN(own) ? reading.seconds() : own;
    double host = claim.number(HostedProgram.HOST_BYTES);
    Report report =
        claim
            .only("status", "objective", "bound", "nodes", Outcome.CAUSE)
            .with(Outcome.MAXIMISES, Boolean.toString(job.sense() == Sense.MAXIMIZE))
            .with("seconds", seconds)
            .withProcessSeconds(reading.seconds())
            .with(Outcome.PEAK_BYTES, reading.peakBytes() - (Double.isNaN(host) ? 0 : host));
    if (entrant.solver() != Contestant.PARABB) {
      return report;
    }
    Outcome outcome = new Outcome(report);
    // Leaving a fault out of the mean would reward it, so it counts as having found nothing.
    List<Report.Incumbent> incumbents = outcome.isFault() ? List.of() : claim.incumbents();
    // All the time that the solve's own clock missed is taken to have come before its start.
    double delay = seconds - claim.seconds();
    double end = outcome.chargedSeconds(job.seconds());
    return report.with(
        Outcome.PRIMAL_INTEGRAL,
        PrimalIntegral.of(incumbents, delay, end, reference.value(), job.sense()));
  }

  /** Returns the solver's report, or one that says what is wrong with it. */
  private Report claim(Program program, Job job, Meter.Reading reading) {
    if (reading.killed()) {
      return Report.FAILED
          .with("status", Outcome.KILLED)
          .with(Outcome.CAUSE, "it ran far past its limit");
    }
    if (!program.isNormalExit(reading.exitStatus())) {
      return failure("exit status " + reading.exitStatus() + ": " + reading.complaint());
    }
    Answer answer;
    try {
      answer = program.answer(job, reading.log());
    } catch (NoSuchFileException missing) {
      return failure("it wrote no answer: " + reading.complaint());
    } catch (IOException malformed) {
      return failure("its answer is unreadable: " + malformed.getMessage());
    }
    Report report = answer.report();
    if (report.status().equals(Report.FAILED.status())) {
      return failure("it refused the model or broke down");
    }
    return reference
        .mistake(
            report, answer.point().map(permutation::toOriginal), permutation.original(), job.gap())
        .map(cause -> report.asWrong().with(Outcome.CAUSE, cause))
        .orElse(report);
  }

  private static Report failure(String cause) {
    return Report.FAILED.with(Outcome.CAUSE, cause);
  }
}
