package org.parabb.parallel.contract;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.parabb.cuts.SeparationContext;
import org.parabb.cuts.Separator;
import org.parabb.model.Constraint;
import org.parabb.model.Expression;
import org.parabb.model.Model;
import org.parabb.model.Point;
import org.parabb.model.Variable;
import org.parabb.parallel.Solver;

/** The tests of a separator: its cuts keep every known solution, and its outcome is true. */
public abstract class SeparatorContract extends PluginContract<Separator> {
  /** Creates the tests. */
  protected SeparatorContract() {}

  @Override
  final Solver register(Solver solver, String name, List<Point> solutions) {
    return solver.withSeparator(() -> new Watched(create(), name, solutions));
  }

  private final class Watched implements Separator, SeparationContext {
    private final Separator separator;
    private final String name;
    private final List<Point> solutions;
    private SeparationContext context;
    private boolean hasProposed;
    private boolean hasFound;

    Watched(Separator separator, String name, List<Point> solutions) {
      this.separator = separator;
      this.name = name;
      this.solutions = solutions;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public int priority() {
      return separator.priority();
    }

    @Override
    public Outcome separate(SeparationContext real) {
      if (!admitsCall(real.depth())) {
        return Outcome.NOTHING_FOUND;
      }
      context = real;
      hasProposed = false;
      hasFound = false;
      Outcome outcome = separator.separate(this);
      assertTrue(
          outcome == Outcome.FOUND ? hasProposed : !hasFound,
          "it must return FOUND just when it has cuts");
      return outcome;
    }

    @Override
    public boolean addCut(Constraint cut) {
      Expression terms =
          Expression.weightedSum(cut.coefficients(), cut.variables().toArray(new Variable[0]));
      for (Point solution : solutions) {
        double value = solution.value(terms);
        double excess = Math.max(cut.lower() - value, value - cut.upper());
        assertTrue(
            excess <= 1e-5 * (1 + Math.abs(value)),
            () -> "the cut " + cut + " excludes a solution");
      }
      hasProposed = true;
      boolean isKept = context.addCut(cut);
      hasFound |= isKept;
      return isKept;
    }

    @Override
    public boolean shouldStop() {
      return context.shouldStop();
    }

    @Override
    public Model model() {
      return context.model();
    }

    @Override
    public Point relaxation() {
      return context.relaxation();
    }

    @Override
    public int depth() {
      return context.depth();
    }

    @Override
    public long nextRandom() {
      return context.nextRandom();
    }

    @Override
    public void addWork(long ticks) {
      context.addWork(ticks);
    }
  }
}
