package org.parabb.parallel.runtime;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What the project's own reports and tests attach to a solve. Only {@link Stress} changes the
 * search. Immutable.
 *
 * @param runner is given the solve's threads once, and returns a runner that passes tasks on to
 *     them
 * @param profiles is told where the work has gone after every round, before the listener
 */
public record Instrumentation(
    UnaryOperator<TaskRunner> runner, @Nullable Consumer<Profile> profiles, Stress stress) {
  /** What every user's solve has. */
  public static final Instrumentation NONE = new Instrumentation(team -> team, null, Stress.NONE);

  /** Returns this with one more runner around those that it has. */
  public Instrumentation withRunner(UnaryOperator<TaskRunner> outer) {
    return new Instrumentation(team -> outer.apply(runner.apply(team)), profiles, stress);
  }

  /** Returns this with another reader of profiles. */
  public Instrumentation withProfiles(Consumer<Profile> reader) {
    return new Instrumentation(runner, reader, stress);
  }

  /** Returns this with another stress. */
  public Instrumentation withStress(Stress other) {
    return new Instrumentation(runner, profiles, other);
  }
}
