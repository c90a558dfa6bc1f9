package org.parabb.parallel.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.parabb.cuts.IndexedSeparator;
import org.parabb.cuts.SeparationContext;
import org.parabb.cuts.SeparationView;
import org.parabb.cuts.Separator;
import org.parabb.cuts.loop.CutLoop;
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
    return solver.withSeparator(() -> watch(create(), name, solutions));
  }

  private Separator watch(Separator separator, String name, List<Point> solutions) {
    return separator instanceof IndexedSeparator indexed
        ? new WatchedByIndex(indexed, name)
        : new Watched(separator, name, solutions);
  }

  /** With no presolve in between, the cuts of either form can be read in the model's variables. */
  @Test
  public void aLoopOfItsCutsAloneKeepsEveryKnownSolution() {
    CutLoop loop = new CutLoop();
    CutLoop alone =
        loop.without(loop.separatorNames())
            .withSeparator(() -> watch(create(), create().name() + "-under-test", List.of()));
    for (Model model : models()) {
      List<Constraint> cuts = alone.strengthen(model).cuts();
      List<Point> solutions =
          new Solver(without(EXACT))
              .solve(model).improvements().stream()
                  .map(found -> found.solution().orElseThrow())
                  .toList();
      cuts.forEach(cut -> assertKeeps(cut, solutions));
    }
  }

  private static void assertKeeps(Constraint cut, List<Point> solutions) {
    Expression terms =
        Expression.weightedSum(cut.coefficients(), cut.variables().toArray(new Variable[0]));
    for (Point solution : solutions) {
      double value = solution.value(terms);
      double excess = Math.max(cut.lower() - value, value - cut.upper());
      assertTrue(
          excess <= 1e-5 * (1 + Math.abs(value)), () -> "the cut " + cut + " excludes a solution");
    }
  }

  private final class WatchedByIndex implements IndexedSeparator {
    private final IndexedSeparator separator;
    private final String name;

    WatchedByIndex(IndexedSeparator separator, String name) {
      this.separator = separator;
      this.name = name;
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
    public Outcome separate(SeparationView view) {
      if (!admitsCall(view.depth())) {
        return Outcome.NOTHING_FOUND;
      }
      Outcome outcome = separator.separate(view);
      assertEquals(
          view.cutCount() > 0,
          outcome == Outcome.FOUND,
          "it must return FOUND just when it has cuts");
      return outcome;
    }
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
      assertKeeps(cut, solutions);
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
