package org.parabb.cuts.loop;

import java.util.Collections;
import java.util.List;
import org.parabb.model.Constraint;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.Row;

/** What a {@link CutLoop} made of a model. Immutable. */
public final class StrengthenedModel {
  /** Why the loop ended. Whatever the verdict, the cuts and the bounds are valid. */
  public enum Verdict {
    /** The cuts tailed off, the LP solution is integral, or the rounds ran out. */
    FINISHED,
    /** No point satisfies the model. */
    INFEASIBLE,
    /** The relaxation improves for ever along some ray, so it has no optimum to cut off. */
    RELAXATION_UNBOUNDED,
    /** The work limit was reached. */
    WORK_LIMIT,
    /** The thread was interrupted. */
    INTERRUPTED,
    /** An LP could not be solved. */
    NUMERICAL_FAILURE
  }

  private final Verdict verdict;
  private final Model model;
  private final List<Constraint> cuts;
  private final double boundBefore;
  private final double boundAfter;
  private final int rounds;
  private final double work;

  StrengthenedModel(
      Verdict verdict,
      Model original,
      List<Constraint> cuts,
      double boundBefore,
      double boundAfter,
      int rounds,
      double work) {
    this.verdict = verdict;
    this.cuts = List.copyOf(cuts);
    this.boundBefore = boundBefore;
    this.boundAfter = boundAfter;
    this.rounds = rounds;
    this.work = work;
    model = cuts.isEmpty() ? original : withRows(original, cuts);
  }

  private static Model withRows(Model original, List<Constraint> cuts) {
    List<String> taken =
        original.rows().stream()
            .map(Row::name)
            .filter(name -> name.startsWith("cut_"))
            .sorted()
            .toList();
    ModelBuilder builder = original.toBuilder();
    int number = 0;
    for (Constraint cut : cuts) {
      while (Collections.binarySearch(taken, "cut_" + number) >= 0) {
        number++;
      }
      builder.addConstraint("cut_" + number++, cut);
    }
    return builder.build();
  }

  /** Returns why the loop ended. */
  public Verdict verdict() {
    return verdict;
  }

  /**
   * Returns the original model with the {@link #cuts} as further rows, named {@code cut_0} and so
   * on. It has the same variables and the same solutions.
   */
  public Model model() {
    return model;
  }

  /**
   * Returns the cuts that are tight at the last LP optimum. A tighter bound of an integer variable
   * is a cut of one term.
   */
  public List<Constraint> cuts() {
    return cuts;
  }

  /**
   * Returns the optimum of the original's relaxation, with the bounds of integers rounded inwards.
   * It is in the model's sense, and infinite if that LP has no optimum or was not solved.
   */
  public double boundBefore() {
    return boundBefore;
  }

  /**
   * Returns a bound that no solution beats: the optimum of the relaxation of {@link #model()}, or
   * infinite if there is none or the verdict is {@link Verdict#INFEASIBLE}.
   */
  public double boundAfter() {
    return boundAfter;
  }

  /** Returns the number of rounds in which the separators were called. */
  public int rounds() {
    return rounds;
  }

  /** Returns the work, in units of about a second. */
  public double work() {
    return work;
  }

  @Override
  public String toString() {
    return "StrengthenedModel["
        + verdict
        + ", "
        + cuts.size()
        + " cuts, bound "
        + boundBefore
        + " to "
        + boundAfter
        + "]";
  }
}
