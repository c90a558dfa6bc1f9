package org.parabb.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.parabb.model.Model;
import org.parabb.model.convert.Witnesses;
import org.parabb.model.core.Witness;
import org.parabb.model.io.ModelFiles;
import org.parabb.model.io.SolutionFiles;
import org.parabb.parallel.Option;
import org.parabb.parallel.Options;
import org.parabb.parallel.Result;
import org.parabb.parallel.SolveListener;
import org.parabb.parallel.Solver;

/** {@code parabb solve}: checks the outputs, reads the model, solves it and writes the outputs. */
final class SolveCommand {
  private final SolveRequest request;
  private final PrintStream out;
  private final PrintStream err;
  private final Stopwatch stopwatch;

  SolveCommand(SolveRequest request, PrintStream out, PrintStream err, Stopwatch stopwatch) {
    this.request = request;
    this.out = out;
    this.err = err;
    this.stopwatch = stopwatch;
  }

  void run(SignalGuard guard) throws UserException {
    OutputFile solutionFile = prepare(request.solution());
    OutputFile dualsFile = prepare(request.duals());
    OutputFile jsonFile = prepare(request.json());
    requireDistinct(dualsFile, solutionFile, "the solution file");
    requireDistinct(jsonFile, solutionFile, "the solution file");
    requireDistinct(jsonFile, dualsFile, "the duals file");
    OutputFile scheduleFile = prepare(request.schedule());
    requireDistinct(scheduleFile, solutionFile, "the solution file");
    requireDistinct(scheduleFile, dualsFile, "the duals file");
    requireDistinct(scheduleFile, jsonFile, "the report");
    Model model = read();
    if (dualsFile != null) {
      requireLinear(model);
    }
    double[] known = readDebugSolution(model);
    Solver solver = new Solver(withTimeLeft(request.options()));
    guard.protect(solver);
    ProgressTable table = request.quiet() ? null : beginLog(model);
    SolveListener log = table == null ? new QuietLog(err) : table;
    RecordingListener recording = scheduleFile == null ? null : new RecordingListener(log);
    Result result = solve(solver, model, known, recording == null ? log : recording);
    if (table != null) {
      table.finish();
      ResultSummary.print(result, stopwatch.seconds(), out);
    }
    double seconds = stopwatch.seconds();
    if (scheduleFile != null && recording != null) {
      scheduleFile.replace(recording::write);
    }

    // The report comes last, so that whoever waits for it finds the solution complete.
    if (solutionFile != null && result.hasSolution()) {
      solutionFile.replace(file -> SolutionFiles.write(file, model, result.values()));
    } else if (solutionFile != null && !request.quiet()) {
      out.println("There is no solution to write to " + request.solution());
    }
    if (dualsFile != null && result.hasDuals()) {
      dualsFile.replace(file -> DualsReport.write(file, model, result));
    } else if (dualsFile != null && !request.quiet()) {
      out.println("There are no duals to write to " + request.duals());
    }
    if (jsonFile != null) {
      jsonFile.replace(file -> JsonReport.write(file, result, seconds));
    }
  }

  private @Nullable OutputFile prepare(@Nullable Path path) throws UserException {
    if (path == null) {
      return null;
    }
    OutputFile file = OutputFile.checked(path);
    file.requireOtherThan(request.model(), "the model");
    return file;
  }

  private static void requireDistinct(
      @Nullable OutputFile file, @Nullable OutputFile other, String role) throws UserException {
    if (file != null && other != null) {
      file.requireOtherThan(other, role);
    }
  }

  private void requireLinear(Model model) throws UserException {
    for (int column = 0; column < model.columnCount(); column++) {
      if (model.isInteger(column)) {
        throw new UserException(
            request.model()
                + ": --duals needs an LP, but column "
                + model.columnName(column)
                + " is integer");
      }
    }
  }

  private Model read() throws UserException {
    List<String> warnings = new ArrayList<>();
    Model model;
    try {
      model = ModelFiles.read(request.model(), warnings::add);
    } catch (IOException failure) {
      throw UserException.cannot("read", request.model(), failure);
    }
    for (String warning : warnings) {
      err.println("parabb: warning: " + warning);
    }
    return model;
  }

  private double @Nullable [] readDebugSolution(Model model) throws UserException {
    Path file = request.debugSolution();
    if (file == null) {
      return null;
    }
    try {
      return Witnesses.of(model, SolutionFiles.read(file, model)).values();
    } catch (IOException failure) {
      throw UserException.cannot("read", file, failure);
    } catch (IllegalArgumentException refusal) {
      throw new UserException(file + ": " + refusal.getMessage(), refusal);
    }
  }

  /** The user's time limit covers reading, which the solver knows nothing of. */
  private Options withTimeLeft(Options options) {
    double left = options.get(Option.TIME_LIMIT) - stopwatch.seconds();
    return options.with(Option.TIME_LIMIT, Math.max(0, left));
  }

  private ProgressTable beginLog(Model model) {
    out.println(Main.version() + " on Java " + System.getProperty("java.version"));
    out.println("Read " + request.model() + " in " + LogText.fixed(stopwatch.seconds(), 2) + " s");
    ModelSummary.print(model, out);
    out.println(LogText.field("Options", request.options().toString()));
    out.println();
    return new ProgressTable(out, stopwatch);
  }

  private static Result solve(
      Solver solver, Model model, double @Nullable [] known, SolveListener listener) {
    return known == null ? solver.solve(model, listener) : solver.debug(model, known, listener);
  }

  /** Passes on only what concerns the debug solution, which the user has asked for. */
  private record QuietLog(PrintStream err) implements SolveListener {
    @Override
    public void onMessage(String message) {
      if (message.startsWith(Witness.PREFIX)) {
        err.println(message);
      }
    }
  }
}
