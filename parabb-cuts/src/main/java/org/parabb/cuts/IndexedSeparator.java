package org.parabb.cuts;

/**
 * A separator that works on the presolved problem, by index, as the built-in ones do. It sees the
 * LP's basis and can use their {@link CutGenerator}, and presolve gives up no reduction for it. It
 * is registered and scheduled like any other {@link Separator}.
 */
public interface IndexedSeparator extends Separator {
  /** Looks for cuts and proposes them to the view. */
  Outcome separate(SeparationView view);

  /**
   * Returns whether a long call at the root may be divided. Several instances then run at once, and
   * each should search only its {@linkplain SeparationView#part() part}.
   */
  default boolean isDivisible() {
    return false;
  }

  /**
   * Is never called by the solver.
   *
   * @throws UnsupportedOperationException always
   */
  @Override
  default Outcome separate(SeparationContext context) {
    throw new UnsupportedOperationException(
        "separator " + name() + " is an IndexedSeparator; call separate(SeparationView)");
  }

  @Override
  default boolean usesModel() {
    return false;
  }
}
