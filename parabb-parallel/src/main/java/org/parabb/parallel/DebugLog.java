package org.parabb.parallel;

import java.util.function.Consumer;
import org.parabb.model.convert.DebugSolutions;
import org.parabb.model.convert.Formulation;
import org.parabb.model.core.DebugSolution;
import org.parabb.model.core.Problem;

/**
 * A user's known solution during one solve. It makes it the problem's {@link DebugSolution}, and
 * filters the log so that only the first step that cuts it off is named: the later ones may follow
 * from it.
 */
final class DebugLog implements Consumer<String> {
  private final Problem problem;
  private final double objective;
  private final Consumer<String> log;
  private boolean isLost;

  /** Checks that the values solve the model. */
  DebugLog(Formulation formulation, double[] values, Consumer<String> log) {
    this.log = log;
    DebugSolution debugSolution = DebugSolutions.of(formulation, values);
    problem = formulation.problem().withDebugSolution(debugSolution);
    objective = problem.objective(debugSolution.values());
  }

  /** Returns the problem with its debug solution. */
  Problem problem() {
    return problem;
  }

  @Override
  public void accept(String line) {
    boolean isLoss = line.startsWith(DebugSolution.PREFIX);
    if (!(isLoss && isLost)) {
      log.accept(line);
    }
    isLost |= isLoss;
  }

  /** Logs what the final bound, in the solver's sense, means for the solution. */
  void conclude(double bound) {
    if (DebugSolution.isViolation(bound - objective, objective)) {
      log.accept(DebugSolution.PREFIX + "it beats the final bound, so the result is wrong");
    } else if (isLost) {
      log.accept(DebugSolution.PREFIX + "the final bound agrees with it all the same");
    } else {
      log.accept(DebugSolution.PREFIX + "nothing cut it off while it beat the cut-off");
    }
  }
}
