package org.parabb.cuts;

/**
 * A source of cutting planes: rows that every solution satisfies and the current LP solution does
 * not. Implementations are found by {@link java.util.ServiceLoader}. The root and each worker have
 * an instance of their own, and call it from one thread at a time; to keep the solve deterministic,
 * it must depend on nothing but its contexts.
 */
public interface Separator {
  /** How a call ended. */
  enum Outcome {
    /** The separator does not apply here. */
    SKIPPED,
    /** It looked and found no violated cut. */
    NOTHING_FOUND,
    /** It proposed cuts. */
    FOUND
  }

  /** Returns the name that the log shows, and that switches it off. */
  String name();

  /** Returns its rank: of equally good cuts, those of the higher priority are taken. */
  default int priority() {
    return 0;
  }

  /** Looks for cuts and proposes them to the context. */
  Outcome separate(SeparationContext context);
}
