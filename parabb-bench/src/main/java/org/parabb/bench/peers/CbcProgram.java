package org.parabb.bench.peers;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.parabb.model.Sense;

/**
 * The {@code cbc} executable. The first line of its solution file has the status. That file rounds
 * values to eight digits, which a check would not forgive, so they come from the binary one.
 */
record CbcProgram(Path executable) implements Executable {
  private static final String TEXT = "solution";
  private static final String BINARY = "values";

  /** The log gives the bound to three decimals. */
  private static final double BOUND_ROUNDING = 5e-4;

  /** It gives the time to two. */
  private static final double TIME_ROUNDING = 5e-3;

  /** The numbers of rows and of columns, and the objective. */
  private static final int HEAD_BYTES = 2 * Integer.BYTES + Double.BYTES;

  @Override
  public List<String> versionCommand() {
    return List.of(executable.toString(), "-quit");
  }

  @Override
  public List<String> command(Job job) {
    List<String> command = new ArrayList<>(List.of(executable.toString(), job.model().toString()));
    // CBC ignores the sense in the file.
    if (job.sense() == Sense.MAXIMIZE) {
      command.add("-maximize");
    }
    command.addAll(List.of("-timeMode", "elapsed", "-seconds", Double.toString(job.seconds())));
    command.addAll(List.of("-ratioGap", Double.toString(job.gap())));
    // Even 1 would start a thread beside the main one.
    if (job.threads() > 1) {
      command.addAll(List.of("-threads", Integer.toString(job.threads())));
    }
    // A seed of 0 would stand for the time of day.
    if (job.seed() != 0) {
      String seed = Integer.toString(job.seed());
      command.addAll(List.of("-randomSeed", seed, "-randomCbcSeed", seed));
    }
    command.addAll(List.of("-solve", "-solution", TEXT, "-saveSolution", BINARY));
    return command;
  }

  @Override
  public Answer answer(Job job, String log) throws IOException {
    String head =
        Files.readString(job.file(TEXT))
            .lines()
            .findFirst()
            .orElseThrow(() -> new IOException("the solution file is empty"));
    String status = ranOutInPreprocessing(job, log) ? "time-limit" : status(head);
    boolean hasSolution = status.equals("optimal") || head.startsWith("Stopped on time - ");
    double bound =
        job.sense() == Sense.MAXIMIZE
            ? Logs.numberAfter(log, "Upper bound") + BOUND_ROUNDING
            : Logs.numberAfter(log, "Lower bound") - BOUND_ROUNDING;
    return Answer.of(
        status,
        hasSolution ? Optional.of(point(job)) : Optional.empty(),
        Logs.find(head, "objective value +(\\S+)").map(Logs::number).orElse(Double.NaN),
        bound,
        Logs.numberAfter(log, "Enumerated nodes"));
  }

  /** CBC calls a model infeasible if the time limit cuts its preprocessing short. */
  private static boolean ranOutInPreprocessing(Job job, String log) {
    double seconds =
        Logs.find(log, "^Total time.*Wallclock seconds\\): *(\\S+)")
            .map(Logs::number)
            .orElse(Double.NaN);
    return log.contains("Pre-processing says infeasible")
        && seconds + TIME_ROUNDING >= job.seconds();
  }

  private static String status(String head) {
    if (head.startsWith("Optimal")) {
      return "optimal";
    }
    if (head.startsWith("Infeasible") || head.startsWith("Integer infeasible")) {
      return "infeasible";
    }
    if (head.startsWith("Unbounded")) {
      return "unbounded";
    }
    // The second is how CBC says that the time ran out in an LP, whose point is not feasible.
    return head.startsWith("Stopped on time") || head.startsWith("Stopped on iterations")
        ? "time-limit"
        : "stopped";
  }

  /** After the head come the rows' activities and duals, then the columns' values and duals. */
  private static double[] point(Job job) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.wrap(Files.readAllBytes(job.file(BINARY))).order(ByteOrder.nativeOrder());
    long rows = bytes.limit() < HEAD_BYTES ? -1 : bytes.getInt(0);
    if (rows < 0 || bytes.limit() != HEAD_BYTES + 2 * Double.BYTES * (rows + job.columns())) {
      throw new IOException("the saved solution does not have " + job.columns() + " columns");
    }
    double[] point = new double[job.columns()];
    bytes.position(HEAD_BYTES + 2 * Double.BYTES * (int) rows).asDoubleBuffer().get(point);
    return point;
  }
}
