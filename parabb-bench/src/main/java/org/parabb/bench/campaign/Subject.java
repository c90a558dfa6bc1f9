package org.parabb.bench.campaign;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.parabb.lp.LpResult;
import org.parabb.lp.LpSolver;
import org.parabb.model.Model;
import org.parabb.model.Status;
import org.parabb.presolve.Presolve;

/** The entry points whose answers are judged. */
enum Subject {
  SOLVER,
  LP_SOLVER,
  PRESOLVE;

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the parts of the solver that a model is also given to on their own. */
  static List<Subject> standalone(Draft draft) {
    if (!CaseAnalysis.isSmall(draft)) {
      return List.of();
    }
    return draft.isLp() ? List.of(LP_SOLVER, PRESOLVE) : List.of(PRESOLVE);
  }

  /** Runs this entry point on the judge's model. Only the whole solver heeds the setting. */
  Optional<Fault> fault(Judge judge, Setting setting) {
    try {
      return switch (this) {
        case SOLVER -> new Run(judge.draft(), setting).fault(judge);
        case LP_SOLVER -> judge.fault(solveLp(judge.draft().toModel()));
        case PRESOLVE -> presolve(judge).flatMap(judge::fault);
      };
    } catch (RuntimeException | AssertionError | StackOverflowError thrown) {
      return Optional.of(Fault.crash(thrown));
    }
  }

  /** Returns the command or the call that repeats the run on a file. */
  String replay(String file, Setting setting) {
    return switch (this) {
      case SOLVER -> "parabb solve " + file + setting.flags();
      case LP_SOLVER -> "new LpSolver().solve(ModelFiles.read(Path.of(\"" + file + "\")))";
      case PRESOLVE -> "parabb presolve " + file;
    };
  }

  /** An {@link LpSolver} has no way to warn, so it is forgiven a row's noise. */
  private static Claim solveLp(Model model) {
    LpResult result = new LpSolver().withWorkLimit(Setting.WORK_LIMIT).solve(model);
    if (!result.hasSolution()) {
      return Claim.of(result.status());
    }
    Optional<double[]> solution = Optional.of(result.solution().values());
    return new Claim(result.status(), solution, result.objective(), result.objective(), 0, true);
  }

  /** Of a model that has a solution, "infeasible or unbounded" says that it is unbounded. */
  private static Optional<Claim> presolve(Judge judge) {
    return switch (Presolve.reduce(judge.draft().toModel()).verdict()) {
      case INFEASIBLE -> Optional.of(Claim.of(Status.INFEASIBLE));
      case INFEASIBLE_OR_UNBOUNDED ->
          judge.knowsSolution() ? Optional.of(Claim.of(Status.UNBOUNDED)) : Optional.empty();
      case REDUCED -> Optional.empty();
    };
  }
}
