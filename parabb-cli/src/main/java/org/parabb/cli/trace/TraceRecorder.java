package org.parabb.cli.trace;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.parabb.cli.log.Stopwatch;
import org.parabb.parallel.Option;
import org.parabb.parallel.Options;
import org.parabb.parallel.Progress;
import org.parabb.parallel.Result;
import org.parabb.parallel.SolveListener;
import org.parabb.parallel.runtime.Instrumentation;
import org.parabb.parallel.runtime.Machine;
import org.parabb.parallel.runtime.Profile;
import org.parabb.parallel.runtime.TaskRunner;

/** Listens to one solve and makes a {@link Trace} of it. Only the solving thread may call it. */
public final class TraceRecorder implements SolveListener {
  /** More than the pixels across a chart. */
  private static final int MAX_BOUNDS = 2000;

  /** About as many marks as can be told apart across a chart. */
  private static final int MAX_INCUMBENTS = 300;

  private final SolveListener next;
  private final int threads;

  private final Thinned<Trace.Bounds> bounds = new Thinned<>(MAX_BOUNDS, Trace.Bounds::seconds);
  private final Thinned<Trace.Incumbent> incumbents =
      new Thinned<>(MAX_INCUMBENTS, Trace.Incumbent::seconds);
  private final ComponentClock components = new ComponentClock();
  private Trace.Bounds latest = new Trace.Bounds(0, Double.NaN, Double.NaN);
  private Profile profile = new Profile(Map.of(), List.of(), List.of(), Map.of());
  private Stopwatch stopwatch = new Stopwatch();
  private @Nullable TimelineRunner timeline;

  /** Prepares for a solve with these options, whose events go on to {@code next}. */
  public TraceRecorder(Options options, SolveListener next) {
    this.next = next;
    int requested = options.get(Option.THREADS);
    threads = requested == 0 ? Machine.cores() : requested;
  }

  /** Returns an instrumentation that also feeds this recorder. */
  public Instrumentation addTo(Instrumentation instrumentation) {
    return instrumentation.withRunner(this::recording).withProfiles(this::onProfile);
  }

  private TaskRunner recording(TaskRunner team) {
    stopwatch = new Stopwatch();
    timeline = new TimelineRunner(team, threads, stopwatch::seconds);
    return timeline;
  }

  @Override
  public void onMessage(String message) {
    next.onMessage(message);
  }

  private void onProfile(Profile profile) {
    this.profile = profile;
    components.endRound(stopwatch.seconds(), profile.componentTicks());
  }

  @Override
  public void onProgress(Progress progress) {
    next.onProgress(progress);
    noteBounds(progress.bound(), progress.objective());
  }

  @Override
  public void onIncumbent(Progress progress) {
    next.onIncumbent(progress);
    noteBounds(progress.bound(), progress.objective());
    String finder = progress.finder().orElse("the search");
    incumbents.add(new Trace.Incumbent(latest.seconds(), latest.objective(), finder));
  }

  /** Ends the record of the solve that has just returned this result. */
  public Trace finish(Result result) {
    noteBounds(result.bound(), result.objective());
    double end = stopwatch.seconds();
    return new Trace(
        end,
        bounds.entries(),
        incumbents.entries(),
        Objects.requireNonNull(timeline).finish(end),
        components.components(),
        techniques(Profile.Kind.SEPARATOR),
        techniques(Profile.Kind.HEURISTIC),
        profile.predictions());
  }

  private List<Profile.Technique> techniques(Profile.Kind kind) {
    return profile.techniques().stream().filter(technique -> technique.kind() == kind).toList();
  }

  private void noteBounds(OptionalDouble newBound, OptionalDouble newObjective) {
    double bound = newBound.orElse(Double.NaN);
    double objective = newObjective.orElse(Double.NaN);
    if (Double.compare(bound, latest.bound()) != 0
        || Double.compare(objective, latest.objective()) != 0) {
      latest = new Trace.Bounds(stopwatch.seconds(), bound, objective);
      bounds.add(latest);
    }
  }
}
