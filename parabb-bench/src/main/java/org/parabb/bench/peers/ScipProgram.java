package org.parabb.bench.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.parabb.bench.common.Report;

/** The {@code scip} executable. Its log has the answer, and a file the solution. */
record ScipProgram(Path executable) implements Executable {
  private static final String SOLUTION = "solution";

  @Override
  public List<String> command(Job job) {
    List<String> command = new ArrayList<>(List.of(executable.toString()));
    for (String step :
        List.of(
            "set limits time " + job.seconds(),
            "set limits gap " + job.gap(),
            "set randomization randomseedshift " + job.seed(),
            // SCIP splits a step at blanks, which the folders above may have.
            "read " + job.folder().relativize(job.model()),
            "optimize",
            "write solution " + SOLUTION,
            "quit")) {
      command.addAll(List.of("-c", step));
    }
    return command;
  }

  @Override
  public Answer answer(Job job, String log) throws IOException {
    String status =
        Logs.find(log, "^SCIP Status *:.*\\[(.+)\\]")
            .orElseThrow(() -> new IOException("the log has no status"));
    String text = Files.readString(job.file(SOLUTION));
    double objective = Logs.numberAfter(text, "objective value");
    Optional<double[]> point = Optional.empty();
    if (!Double.isNaN(objective)) {
      List<String> lines =
          text.lines()
              .dropWhile(line -> !line.startsWith("objective value"))
              .skip(1)
              // SCIP adds a slack of its own to a row with an indicator.
              .filter(line -> !line.isBlank() && !line.startsWith("indslack_"))
              .toList();
      point = Optional.of(job.point(lines));
    }
    double allRuns =
        Logs.find(log, "^Solving Nodes.*total of (\\d+)")
            .map(Logs::number)
            .orElse(Logs.numberAfter(log, "Solving Nodes"));
    return Answer.of(
        status(status), point, objective, Logs.numberAfter(log, "Dual Bound"), allRuns);
  }

  private static String status(String words) {
    return switch (words) {
      case "optimal solution found", "gap limit reached" -> "optimal";
      case "infeasible", "unbounded" -> words;
      case "infeasible or unbounded" -> Report.NO_OPTIMUM;
      case "time limit reached" -> "time-limit";
      default -> "stopped";
    };
  }
}
