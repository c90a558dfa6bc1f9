package org.parabb.bench.peers;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.DoubleByReference;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.LongByReference;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.parabb.bench.common.Report;

/** HiGHS, through its C interface. */
final class HighsLibrary implements Engine {
  private static final int HAS_SOLUTION = 2;

  private final CLibrary library;

  HighsLibrary(Path file) {
    library = new CLibrary(file);
  }

  /** Returns the options of a job, which the executable takes as well. */
  static Map<String, String> options(Job job) {
    Map<String, String> options = new TreeMap<>();
    options.put("threads", Integer.toString(job.threads()));
    options.put("parallel", job.threads() > 1 ? "on" : "off");
    options.put("random_seed", Integer.toString(job.seed()));
    options.put("mip_rel_gap", Double.toString(job.gap()));
    options.put("time_limit", Double.toString(job.seconds()));
    return options;
  }

  @Override
  public String version() {
    return library.pointer("Highs_version").getString(0);
  }

  @Override
  public Answer solve(Job job) {
    Pointer highs = library.pointer("Highs_create");
    try {
      library.call("Highs_setBoolOptionValue", highs, "output_flag", 0);
      // The options come after the model, since the reader takes a time limit for an error.
      if (library.call("Highs_readModel", highs, job.model().toString()) < 0
          || library.call("Highs_getNumCol", highs) != job.columns()) {
        return Answer.FAILED;
      }
      for (Map.Entry<String, String> option : options(job).entrySet()) {
        // This function reads the text as a value of the option's own type.
        if (library.call("Highs_setStringOptionValue", highs, option.getKey(), option.getValue())
            < 0) {
          return Answer.FAILED;
        }
      }
      return library.call("Highs_run", highs) < 0 ? Answer.FAILED : answer(highs, job.columns());
    } finally {
      library.call("Highs_destroy", highs);
    }
  }

  private Answer answer(Pointer highs, int columns) {
    IntByReference state = new IntByReference();
    LongByReference nodes = new LongByReference(-1);
    DoubleByReference bound = new DoubleByReference(Double.NaN);
    library.call("Highs_getIntInfoValue", highs, "primal_solution_status", state);
    library.call("Highs_getInt64InfoValue", highs, "mip_node_count", nodes);
    // An LP has no count of nodes, and its bound is left at zero.
    if (nodes.getValue() >= 0) {
      library.call("Highs_getDoubleInfoValue", highs, "mip_dual_bound", bound);
    }
    double[] values = new double[columns];
    library.call("Highs_getSolution", highs, values, Pointer.NULL, Pointer.NULL, Pointer.NULL);
    return Answer.of(
        status(library.call("Highs_getModelStatus", highs)),
        state.getValue() == HAS_SOLUTION ? Optional.of(values) : Optional.empty(),
        library.real("Highs_getObjectiveValue", highs),
        bound.getValue(),
        (double) nodes.getValue());
  }

  private static String status(int code) {
    return switch (code) {
      case 7 -> "optimal";
      case 8 -> "infeasible";
      case 9 -> Report.NO_OPTIMUM;
      case 10 -> "unbounded";
      case 13 -> "time-limit";
      default -> "stopped";
    };
  }
}
