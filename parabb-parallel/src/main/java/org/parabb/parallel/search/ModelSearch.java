package org.parabb.parallel.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.parabb.model.Constraint;
import org.parabb.model.Status;
import org.parabb.model.convert.Formulation;
import org.parabb.model.core.Problem;
import org.parabb.model.extension.ModelView;
import org.parabb.parallel.round.Inheritance;
import org.parabb.presolve.postsolve.BasicSolution;
import org.parabb.tree.replica.Solution;
import org.parabb.tree.replica.SolutionGate;

/**
 * The solve of a user's model: first the user's starts, then a {@link ProblemSearch} that must beat
 * the best of them. A full start is checked at once, so it stands whatever the limits. A partial
 * one is completed by a {@link StartCompletion}.
 */
public final class ModelSearch extends StagedSearch {
  private static final String FINDER = "start";

  /** Up to this cost, a sum of terms is far from overflowing, however the columns are scaled. */
  private static final double LARGEST_SAFE_COST = 1e200;

  private final Formulation formulation;
  private final Problem problem;
  private final SolutionGate gate;
  private final List<StartOutcome> outcomes = new ArrayList<>();

  /** The partial starts that await completion, by their place among the starts. */
  private final TreeMap<Integer, Problem> completions = new TreeMap<>();

  private @Nullable ProblemSearch main;
  private boolean hasRelaxedRows;

  /**
   * Sets the solve up, and checks the starts as far as that needs no search.
   *
   * @param problem the formulation's, perhaps with a debug solution
   * @param starts for each, a value for each of the model's columns, or NaN where it has none
   */
  public ModelSearch(
      Formulation formulation, Problem problem, List<double[]> starts, SearchContext context) {
    super(context);
    this.formulation = formulation;
    this.problem = problem;
    gate = new OriginalProblemGate(problem, formulation::clamp, formulation::holds);
    for (double[] start : starts) {
      outcomes.add(Arrays.stream(start).anyMatch(Double::isNaN) ? queue(start) : check(start));
    }
  }

  /** Returns what has become of each start so far. */
  public List<StartOutcome> startOutcomes() {
    return List.copyOf(outcomes);
  }

  /** Returns the duals and the basis of a problem with no integers, once it is optimal. */
  public @Nullable BasicSolution basicSolution() {
    return main == null ? null : main.basicSolution();
  }

  private StartOutcome check(double[] start) {
    double[] point = formulation.extend(start);
    Optional<String> fault = formulation.fault(point);
    if (fault.isPresent()) {
      return StartOutcome.refused(fault.get());
    }
    ModelView view = context.settings().toolkit().view();
    List<Constraint> violated =
        view == null ? List.of() : view.violatedLazyConstraints(formulation.toModel(point));
    if (!violated.isEmpty()) {
      return StartOutcome.refused("violates the lazy constraint " + violated.get(0));
    }
    double[] settled = formulation.settle(point);
    if (settled == null) {
      return StartOutcome.refused(
          "gains from values outside their bounds, and is no solution within them");
    }
    Solution solution = new Solution(settled, settled, problem.objective(settled), FINDER);
    if (solution.objective() < state().objective()) {
      startWith(solution);
    }
    return new StartOutcome(solution.objective(), "is a solution");
  }

  private StartOutcome queue(double[] start) {
    Problem restricted = StartCompletion.restrict(problem, start);
    Optional<String> fault = StartCompletion.fault(formulation, start, restricted);
    if (fault.isPresent()) {
      return StartOutcome.refused(fault.get());
    }
    completions.put(outcomes.size(), restricted);
    return StartOutcome.PENDING;
  }

  @Override
  void begin() {
    enterNext(state());
  }

  private void enterNext(SearchState reached) {
    Map.Entry<Integer, Problem> next = completions.pollFirstEntry();
    if (next == null) {
      enterMain(problem, reached.incumbent());
    } else {
      SolutionGate asStart = (point, finder, counter) -> gate.admit(point, FINDER, counter);
      StartCompletion completion = new StartCompletion(next.getValue(), asStart, context);
      enter(completion, state -> readCompletion(completion, next.getKey()));
    }
  }

  private void enterMain(Problem searched, @Nullable Solution best) {
    Inheritance inheritance =
        best == null ? Inheritance.NONE : Inheritance.of(best.objective(), best.values());
    main = new ProblemSearch(searched, gate, inheritance, context);
    enter(main, this::readMain);
  }

  private SearchState readCompletion(StartCompletion completion, int place) {
    outcomes.set(place, completion.outcome());
    SearchState best = lift(completion.state(), point -> point);
    if (completion.hasEnded()) {
      enterNext(best);
    }
    return best;
  }

  /** Returns whether a search's verdict may rest on objective values that overflowed. */
  private boolean mayHaveOverflowed(SearchState reached) {
    if (reached.status() == Status.OPTIMAL) {
      return !Double.isFinite(reached.objective());
    }
    for (int column = 0;
        reached.status() == Status.INFEASIBLE && column < problem.columnCount();
        column++) {
      if (Math.abs(problem.cost()[column]) > LARGEST_SAFE_COST) {
        return true;
      }
    }
    return false;
  }

  private SearchState readMain(SearchState reached) {
    if (mayHaveOverflowed(reached)) {
      Solution sound = Double.isFinite(state().objective()) ? state().incumbent() : null;
      return SearchState.ended(Status.NUMERICAL_FAILURE).withIncumbent(sound);
    }
    boolean isVertex = main != null && main.hasBasicSolution();
    if (isVertex || reached.status() == Status.UNBOUNDED) {
      return reached;
    }
    SearchState best = lift(reached, point -> point);
    Solution known = best.incumbent();
    if (known == null) {
      return best;
    }
    if (reached.status() == Status.INFEASIBLE && reached.bound() == Double.POSITIVE_INFINITY) {
      return searchAround(known, best.withBound(Double.NEGATIVE_INFINITY));
    }
    // With a finite bound, "infeasible" only says that nothing beats the start.
    Status status = reached.status() == Status.INFEASIBLE ? Status.OPTIMAL : reached.status();
    return best.withStatus(status).withBound(Math.min(best.bound(), best.objective()));
  }

  /** No point is exactly feasible, yet a start holds: others may then miss the rows as it does. */
  private SearchState searchAround(Solution start, SearchState reached) {
    if (hasRelaxedRows) {
      return reached.withStatus(Status.NUMERICAL_FAILURE);
    }
    hasRelaxedRows = true;
    context.log().accept("The start holds only within the tolerance; solving again with its rows");
    enterMain(problem.admitting(start.values()), start);
    return reached.withStatus(null);
  }
}
