package org.parabb.bench.peers;

import java.util.Optional;
import org.ojalgo.OjAlgoUtils;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.parabb.model.Sense;

/** ojAlgo, which takes no seed and reports neither a bound nor its nodes. */
final class OjAlgoLibrary implements Engine {
  @Override
  public String version() {
    return OjAlgoUtils.getVersion();
  }

  @Override
  public Answer solve(Job job) {
    long start = System.nanoTime();
    OjAlgoUtils.limitThreadsTo(job.threads());
    ExpressionsBasedModel model = ExpressionsBasedModel.parse(job.model().toFile());
    if (model.countVariables() != job.columns()) {
      return Answer.FAILED;
    }
    long limit = (long) Math.ceil(1000 * job.seconds());
    model.options.time_abort = limit;
    model.options.time_suffice = limit;
    model.options.integer(
        IntegerStrategy.newConfigurable()
            .withGapTolerance(
                IntegerStrategy.DEFAULT.getGapTolerance().withPrecision(digits(job.gap())))
            .withParallelism(job::threads));
    Optimisation.Result result =
        job.sense() == Sense.MAXIMIZE ? model.maximise() : model.minimise();
    Optimisation.State state = result.getState();
    return Answer.of(
        status(state, (System.nanoTime() - start) / 1e9 >= job.seconds()),
        state.isFeasible() ? Optional.of(result.toRawCopy1D()) : Optional.empty(),
        result.getValue(),
        Double.NaN,
        Double.NaN);
  }

  /** ojAlgo takes the gap as a number of digits, of which the first does not count. */
  private static int digits(double gap) {
    return 1 + (int) Math.round(-Math.log10(gap));
  }

  private static String status(Optimisation.State state, boolean late) {
    if (state.isOptimal()) {
      return "optimal";
    }
    if (late) {
      return "time-limit";
    }
    return switch (state) {
      case INFEASIBLE -> "infeasible";
      case UNBOUNDED -> "unbounded";
      default -> "stopped";
    };
  }
}
