package org.parabb.cuts.engine;

import org.parabb.cuts.SeparationContext;
import org.parabb.cuts.Separator;

/** A separator that is found and scheduled like any other, and uses the {@link SeparationCall}. */
public abstract class BuiltInSeparator implements Separator {
  /** The name of the separator that the tree calls at every node. */
  public static final String IMPLIED_BOUND = "implied-bound";

  private final String name;
  private final int priority;

  /** Creates a separator with the given name and priority. */
  protected BuiltInSeparator(String name, int priority) {
    this.name = name;
    this.priority = priority;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final int priority() {
    return priority;
  }

  @Override
  public final boolean usesModel() {
    return false;
  }

  @Override
  public final Outcome separate(SeparationContext context) {
    return run((SeparationCall) context);
  }

  /** Looks for cuts and proposes them to the call. */
  protected abstract Outcome run(SeparationCall call);

  /** Returns the outcome of a call that has looked for cuts. */
  protected static Outcome outcomeOf(SeparationCall call) {
    return call.cuts().isEmpty() ? Outcome.NOTHING_FOUND : Outcome.FOUND;
  }
}
