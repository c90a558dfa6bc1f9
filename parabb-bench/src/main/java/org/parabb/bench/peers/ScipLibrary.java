package org.parabb.bench.peers;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.parabb.bench.common.Report;

/** SCIP 10, through its C interface. Its search uses one thread, however many the job allows. */
final class ScipLibrary implements Engine {
  private static final int OKAY = 1;

  private final CLibrary library;

  ScipLibrary(Path file) {
    library = new CLibrary(file);
  }

  @Override
  public String version() {
    return Stream.of("SCIPmajorVersion", "SCIPminorVersion", "SCIPtechVersion")
        .map(function -> Integer.toString(library.call(function)))
        .collect(Collectors.joining("."));
  }

  @Override
  public Answer solve(Job job) {
    PointerByReference handle = new PointerByReference();
    library.call("SCIPcreate", handle);
    Pointer scip = handle.getValue();
    try {
      library.call("SCIPincludeDefaultPlugins", scip);
      library.call("SCIPsetMessagehdlrQuiet", scip, 1);
      boolean solved =
          succeeds("SCIPsetRealParam", scip, "limits/time", job.seconds())
              && succeeds("SCIPsetRealParam", scip, "limits/gap", job.gap())
              && succeeds("SCIPsetIntParam", scip, "randomization/randomseedshift", job.seed())
              && succeeds("SCIPreadProb", scip, job.model().toString(), "mps")
              && succeeds("SCIPsolve", scip);
      return solved ? answer(scip, job.columns()) : Answer.FAILED;
    } finally {
      library.call("SCIPfree", handle);
    }
  }

  private boolean succeeds(String function, Object... arguments) {
    return library.call(function, arguments) == OKAY;
  }

  private Answer answer(Pointer scip, int columns) {
    return Answer.of(
        status(library.call("SCIPgetStatus", scip)),
        library.call("SCIPgetNSols", scip) == 0
            ? Optional.empty()
            : Optional.of(point(scip, columns)),
        library.real("SCIPgetPrimalbound", scip),
        library.real("SCIPgetDualbound", scip),
        (double) library.count("SCIPgetNTotalNodes", scip));
  }

  /** SCIP sorts its variables by type, so they are found by name. One call gets all values. */
  private double[] point(Pointer scip, int columns) {
    Pointer[] variables = new Pointer[columns];
    Arrays.setAll(
        variables, column -> library.pointer("SCIPfindVar", scip, Job.columnName(column)));
    double[] values = new double[columns];
    library.call(
        "SCIPgetSolVals",
        scip,
        library.pointer("SCIPgetBestSol", scip),
        columns,
        variables,
        values);
    return values;
  }

  private static String status(int code) {
    return switch (code) {
      // The second is the gap limit.
      case 1, 25 -> "optimal";
      case 2 -> "infeasible";
      case 3 -> "unbounded";
      case 4 -> Report.NO_OPTIMUM;
      case 23 -> "time-limit";
      default -> "stopped";
    };
  }
}
