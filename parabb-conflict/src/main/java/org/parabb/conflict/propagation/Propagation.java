package org.parabb.conflict.propagation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.jgrapht.Graph;
import org.parabb.conflict.analysis.ConflictActivity;
import org.parabb.conflict.analysis.ConflictAnalysis;
import org.parabb.conflict.domain.BoundList;
import org.parabb.conflict.domain.Domain;
import org.parabb.model.Model;
import org.parabb.model.Variable;
import org.parabb.model.convert.TracedProblem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.Tolerances;

/**
 * The bounds of a model's variables under a stack of decisions, and the reasons for them.
 *
 * <pre>{@code
 * Propagation propagation = Propagation.of(model);
 * if (!propagation.decide(Bound.atLeast(x, 1))) {
 *   System.out.println(propagation.explainFailure().rows());
 *   propagation.backtrack(0);
 * }
 * }</pre>
 *
 * <p>Every solution that meets the decisions lies within the bounds. Constraints are looked at one
 * at a time and the objective not at all, so the bounds need not be tight, and there may be no
 * solution although nothing has failed. The results depend on the calls alone. A variable of
 * another model throws {@link IllegalArgumentException}. Not thread-safe.
 */
public final class Propagation {
  private final Model model;
  private final ModelSides sides;
  private final Domain domain;
  private final Reasons reasons;
  private final ConflictAnalysis analysis;

  /** The length of the trail before each call of {@link #decide} that still stands. */
  private final IntArrayList levelStarts = new IntArrayList();

  private Propagation(Model model) {
    this.model = model;
    sides = new ModelSides(model);
    TracedProblem traced = TracedProblem.of(model);
    domain = new Domain(traced.problem(), new WorkCounter());
    reasons = new Reasons(sides, traced, domain);
    analysis = new ConflictAnalysis(domain, new ConflictActivity(domain.columnCount()));
    domain.propagate();
  }

  /**
   * Propagates a model with no decisions, which may already make it {@linkplain #isInfeasible
   * infeasible}.
   */
  public static Propagation of(Model model) {
    return new Propagation(model);
  }

  /**
   * Goes one level deeper, and imposes and propagates each of some bounds until one fails. Those on
   * integers are rounded inwards.
   *
   * @return false if that leads to a failure; the level is added all the same
   * @throws IllegalStateException if there is a failure already
   */
  public boolean decide(Bound... bounds) {
    if (isInfeasible()) {
      throw new IllegalStateException(
          depth() == 0
              ? "the model is infeasible with no decisions; ask isInfeasible() first"
              : "propagation has failed at depth " + depth() + "; backtrack first");
    }
    for (Bound bound : bounds) {
      model.indexOf(bound.variable());
    }
    levelStarts.add(domain.trail().size());
    for (Bound bound : bounds) {
      reasons.decide(bound);
      if (!domain.propagate()) {
        return false;
      }
    }
    return true;
  }

  /** Decides both bounds of a variable, on one level. See {@link #decide}. */
  public boolean fix(Variable variable, double value) {
    return decide(Bound.atLeast(variable, value), Bound.atMost(variable, value));
  }

  /**
   * Returns the number of levels: the calls of {@link #decide} and {@link #fix} that have not been
   * taken back.
   */
  public int depth() {
    return levelStarts.size();
  }

  /**
   * Takes back all levels but the first {@code depth}, with what followed from them.
   *
   * @throws IllegalArgumentException unless that is from zero to the present {@link #depth}
   */
  public void backtrack(int depth) {
    if (depth < 0 || depth > depth()) {
      throw new IllegalArgumentException(
          "cannot backtrack to depth " + depth + "; use one from 0 to " + depth());
    }
    if (depth < depth()) {
      domain.backtrack(levelStarts.getInt(depth));
      levelStarts.size(depth);
    }
  }

  /** Returns whether propagation has failed, which proves that no solution meets the decisions. */
  public boolean isInfeasible() {
    return domain.isInfeasible();
  }

  /** Returns a variable's lower bound, or minus infinity; after a failure, the last before it. */
  public double lower(Variable variable) {
    return domain.lower(model.indexOf(variable)) + 0.0;
  }

  /** Returns a variable's upper bound, or infinity; after a failure, the last before it. */
  public double upper(Variable variable) {
    return domain.upper(model.indexOf(variable));
  }

  /**
   * Returns why a bound holds. A weaker bound than the present one may need less.
   *
   * @throws IllegalArgumentException unless the present bounds imply it, within the feasibility
   *     tolerance
   */
  public Explanation explain(Bound bound) {
    int side = sides.side(bound);
    double least = sides.least(bound);
    if (least > domain.bound(side) + Tolerances.FEASIBILITY) {
      Variable variable = bound.variable();
      throw new IllegalArgumentException(
          bound
              + " has not been deduced; ask for a bound that holds on all of ["
              + lower(variable)
              + ", "
              + upper(variable)
              + "]");
    }
    return reasons.ofBound(side, Math.min(least, domain.bound(side)));
  }

  /**
   * Returns why propagation has failed. It is empty if a variable's own bounds leave it no value.
   *
   * @throws IllegalStateException unless {@link #isInfeasible}
   */
  public Explanation explainFailure() {
    requireFailure();
    return reasons.ofFailure();
  }

  /**
   * Returns what the failure teaches: bounds, decided or deduced, that no solution of the model
   * meets all at once, whatever the decisions. This is the cut at the first unique implication
   * point where conflict analysis finds a short one over integers, and otherwise the decisions
   * responsible. An empty list says that the model is infeasible. Later propagation does not use
   * it.
   *
   * @throws IllegalStateException unless {@link #isInfeasible}
   */
  public List<Bound> conflict() {
    requireFailure();
    if (depth() == 0) {
      return List.of();
    }
    List<BoundList> cuts = analysis.ofFailure();
    return cuts.isEmpty()
        ? reasons.ofFailure().decisions()
        : new VisibleTrail(sides, domain).restate(cuts.get(0), levelStarts.getInt(0));
  }

  /**
   * Returns an unmodifiable snapshot of the implication graph, which has no cycle. Its vertices are
   * the bounds that were decided or deduced, in that order, as far as each tightened anything. The
   * edges into a deduced one come from bounds that, all together and with the model, imply it.
   */
  public Graph<Bound, Implication> implicationGraph() {
    return new VisibleTrail(sides, domain).graph();
  }

  @Override
  public String toString() {
    return "Propagation[depth " + depth() + (isInfeasible() ? ", infeasible]" : "]");
  }

  private void requireFailure() {
    if (!isInfeasible()) {
      throw new IllegalStateException("propagation has not failed; ask isInfeasible() first");
    }
  }
}
