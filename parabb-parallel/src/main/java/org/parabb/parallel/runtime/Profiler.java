package org.parabb.parallel.runtime;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.parabb.tree.message.Effort;

/**
 * Collects a {@link Profile}. No choice reads it. Only the thread that advances the search may call
 * it.
 */
public final class Profiler {
  private static final int KEPT_PREDICTIONS = 500;

  private final Map<String, Profile.Technique> techniques = new LinkedHashMap<>();
  private final Deque<Profile.Prediction> predictions = new ArrayDeque<>();
  private final Map<String, Long> events = new TreeMap<>();
  private long presolveTicks;
  private long rootLpTicks;
  private long rootCutTicks;

  /** Creates an empty profiler. */
  public Profiler() {}

  /** Adds work of presolve. */
  public void notePresolve(long ticks) {
    presolveTicks += ticks;
  }

  /** Adds a round of the root, which either separated or solved. */
  public void noteRoot(long ticks, boolean separated) {
    rootCutTicks += separated ? ticks : 0;
    rootLpTicks += separated ? 0 : ticks;
  }

  /** Adds what a technique has done since it was last noted. */
  public void note(Profile.Technique news) {
    techniques.merge(news.name(), news, Profile.Technique::plus);
  }

  /** Adds to the number of times that something has happened. */
  public void count(String event, long times) {
    events.merge(event, times, Long::sum);
  }

  /** Adds a dive whose load was predicted. */
  public void notePrediction(double predicted, double actual) {
    if (predictions.size() == KEPT_PREDICTIONS) {
      predictions.remove();
    }
    predictions.add(new Profile.Prediction(predicted, actual));
  }

  /** Returns the state so far, given what the workers have spent and the total. */
  public Profile profile(Effort effort) {
    Map<String, Long> ticks = new LinkedHashMap<>();
    ticks.put("Presolve", presolveTicks);
    ticks.put("Root LP", rootLpTicks);
    ticks.put("Cuts", rootCutTicks + effort.separationTicks());
    ticks.put("Heuristics", effort.heuristicTicks());
    ticks.put("Branching", effort.branchingTicks());
    ticks.put(
        "Simplex and nodes", effort.searchTicks() - presolveTicks - rootLpTicks - rootCutTicks);
    return new Profile(
        Collections.unmodifiableMap(ticks),
        List.copyOf(techniques.values()),
        List.copyOf(predictions),
        Collections.unmodifiableMap(new TreeMap<>(events)));
  }
}
