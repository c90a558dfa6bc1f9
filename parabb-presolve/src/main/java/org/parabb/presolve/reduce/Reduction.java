package org.parabb.presolve.reduce;

import java.util.List;
import org.parabb.presolve.edit.Activities;
import org.parabb.presolve.edit.EditableMatrix;
import org.parabb.presolve.edit.Editor;
import org.parabb.presolve.edit.Permissions;
import org.parabb.presolve.edit.WorkingProblem;

/** One way to make a problem smaller or tighter. An instance serves one presolve. */
public abstract class Reduction {
  /** How costly a pass is. A tier runs only when the cheaper ones have nothing left to do. */
  public enum Tier {
    /** Looks only at what has changed. */
    FAST,
    /** Looks at the whole matrix a few times. */
    MEDIUM,
    /** Searches, as far as its share of the work allows. */
    EXHAUSTIVE
  }

  /** What decides where a reduction may run, and what may be expected of it. */
  protected enum Trait {
    /** See {@link Reduction#isDual}. */
    DUAL,
    /** See {@link Reduction#preservesDuals}. Only such reductions run on an LP. */
    PRESERVES_DUALS
  }

  /** The recorded operations. */
  protected final Editor editor;

  /** The problem as it stands. */
  protected final WorkingProblem problem;

  /** Its matrix. */
  protected final EditableMatrix matrix;

  /** Its rows' activities. */
  protected final Activities activities;

  /** What may be done to it. */
  protected final Permissions permissions;

  private final String name;
  private final Tier tier;
  private final List<Trait> traits;

  /** Creates a reduction under the name that the log shows and that switches it off. */
  protected Reduction(Editor editor, String name, Tier tier, Trait... traits) {
    this.editor = editor;
    this.name = name;
    this.tier = tier;
    this.traits = List.of(traits);
    problem = editor.problem();
    matrix = problem.matrix();
    activities = problem.activities();
    permissions = editor.permissions();
  }

  /** Returns the reduction's name. */
  public final String name() {
    return name;
  }

  /** Returns how costly a pass is. */
  public final Tier tier() {
    return tier;
  }

  /** Returns whether postsolve can restore duals and a basis after this reduction. */
  public final boolean preservesDuals() {
    return traits.contains(Trait.PRESERVES_DUALS);
  }

  /** Returns whether it may exclude solutions, provided that an optimal one stays. */
  public final boolean isDual() {
    return traits.contains(Trait.DUAL);
  }

  /** Makes one pass, which ends early once {@link Editor#shouldStop()}. */
  public abstract void run();
}
