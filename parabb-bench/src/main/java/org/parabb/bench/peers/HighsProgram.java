package org.parabb.bench.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.parabb.bench.common.Report;

/** The {@code highs} executable. Its solution file has the answer, and its log the bound. */
record HighsProgram(Path executable) implements Executable {
  private static final String SOLUTION = "solution";

  /** HiGHS exits with 1 for a warning, and reaching a limit is one. */
  @Override
  public boolean isNormalExit(int status) {
    return status == 0 || status == 1;
  }

  @Override
  public List<String> command(Job job) throws IOException {
    List<String> options = new ArrayList<>();
    HighsLibrary.options(job).forEach((name, value) -> options.add(name + " = " + value));
    Files.write(job.file("options"), options);
    return List.of(
        executable.toString(),
        "--options_file",
        "options",
        "--solution_file",
        SOLUTION,
        job.model().toString());
  }

  @Override
  public Answer answer(Job job, String log) throws IOException {
    String text = Files.readString(job.file(SOLUTION));
    String status =
        Logs.find(text, "^Model status\\R(.+)")
            .orElseThrow(() -> new IOException("the solution file has no status"));
    Optional<double[]> point = Optional.empty();
    if (Logs.find(text, "^# Primal solution values\\R(Feasible)").isPresent()) {
      List<String> lines =
          text.lines()
              .dropWhile(line -> !line.startsWith("# Columns"))
              .skip(1)
              .takeWhile(line -> !line.startsWith("#") && !line.isBlank())
              .toList();
      point = Optional.of(job.point(lines));
    }
    return Answer.of(
        status(status),
        point,
        Logs.numberAfter(text, "Objective"),
        Logs.numberAfter(log, "Dual bound"),
        Logs.find(log, "^ *Nodes +(\\d+)").map(Logs::number).orElse(Double.NaN));
  }

  private static String status(String words) {
    return switch (words) {
      case "Optimal" -> "optimal";
      case "Infeasible" -> "infeasible";
      case "Primal infeasible or unbounded" -> Report.NO_OPTIMUM;
      case "Unbounded" -> "unbounded";
      case "Time limit reached" -> "time-limit";
      default -> "stopped";
    };
  }
}
