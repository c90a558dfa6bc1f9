package com.example.heuristics;

import java.util.Arrays;
import java.util.Random;
import org.parabb.heuristics.solver.HeuristicResult;
import org.parabb.heuristics.solver.HeuristicSolver;
import org.parabb.lp.LpSolver;
import org.parabb.model.Expression;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.Point;
import org.parabb.model.SolutionChecker;
import org.parabb.model.Variable;

/** Assigns jobs to machines of limited capacity, quickly and with no proof of optimality. */
public final class Main {
  private static final int JOBS = 80;
  private static final int MACHINES = 6;
  private static final double CAPACITY = 170;

  private Main() {}

  public static void main(String[] arguments) {
    Model model = assignment(new Random(1));
    HeuristicSolver solver = new HeuristicSolver().withWorkLimit(2);
    HeuristicResult result = solver.solve(model);
    for (HeuristicResult.Find find : result.finds()) {
      System.out.printf("cost %.0f, by %s%n", find.solution().objective(), find.finder());
    }
    Point best = result.best().orElseThrow();
    check(SolutionChecker.isFeasible(model, best.values()), "the best point is a solution");

    // Heuristics prove nothing, but the relaxation says how much could at most be gained.
    double bound = new LpSolver().solve(model.relaxed()).objective().orElseThrow();
    System.out.printf("No assignment costs less than %.1f%n", bound);
    check(best.objective() < 1.05 * bound, "it is within 5% of the bound");
    check(
        Arrays.equals(best.values(), solver.solve(model).best().orElseThrow().values()),
        "a second search finds the same");
  }

  private static Model assignment(Random random) {
    ModelBuilder builder = Model.builder();
    Expression[] loads = new Expression[MACHINES];
    Arrays.fill(loads, Expression.constant(0));
    for (int job = 0; job < JOBS; job++) {
      Variable[] runsOn = builder.addBinaries("job" + job, MACHINES);
      builder.addConstraint(Expression.sum(runsOn).equalTo(1));
      for (int machine = 0; machine < MACHINES; machine++) {
        builder.setCost(runsOn[machine], 10 + random.nextInt(40));
        loads[machine] = loads[machine].plus(runsOn[machine].times(5 + random.nextInt(20)));
      }
    }
    for (Expression load : loads) {
      builder.addConstraint(load.atMost(CAPACITY));
    }
    return builder.build();
  }

  private static void check(boolean holds, String claim) {
    if (!holds) {
      throw new AssertionError("expected that " + claim);
    }
  }
}
