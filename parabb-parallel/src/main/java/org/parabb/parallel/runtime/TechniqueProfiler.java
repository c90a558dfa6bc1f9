package org.parabb.parallel.runtime;

import java.util.List;
import org.eclipse.collections.api.list.ImmutableList;
import org.jspecify.annotations.Nullable;
import org.parabb.cuts.engine.SeparatorRecord;
import org.parabb.cuts.engine.SeparatorSlot;
import org.parabb.tree.heuristic.HeuristicRecord;
import org.parabb.tree.message.Report;
import org.parabb.tree.replica.Toolkit;

/**
 * Passes what the root and the workers report of each technique on to a profiler, if one is kept.
 */
public record TechniqueProfiler(@Nullable Profiler profiler, Toolkit toolkit) {
  /** Notes a round of the root, which either separated or solved. */
  public void noteRoot(long ticks, boolean separated, List<SeparatorSlot> separators) {
    if (profiler != null) {
      profiler.noteRoot(ticks, separated);
      for (SeparatorSlot separator : separators) {
        profiler.note(technique(separator.name(), separator.takeRecord()));
      }
    }
  }

  /** Notes a worker's turn. */
  public void noteTurn(Report report) {
    if (profiler == null) {
      return;
    }
    profiler.count("conflict from propagation", report.learnt().propagationConflicts());
    profiler.count("conflict from an LP", report.learnt().proofConflicts());
    profiler.count("dual proof", report.learnt().proofs());
    profiler.count("pruning by a conflict or proof", report.learnt().prunings());
    ImmutableList<SeparatorRecord> separators = report.cutYield().separators();
    for (int index = 0; index < separators.size(); index++) {
      profiler.note(technique(toolkit.separators().name(index), separators.get(index)));
    }
    HeuristicRecord heuristics = report.findings().heuristics();
    for (int index = 0; index < toolkit.heuristics().size(); index++) {
      profiler.note(
          new Profile.Technique(
              Profile.Kind.HEURISTIC,
              toolkit.heuristics().name(index),
              heuristics.calls(index),
              heuristics.successes(index),
              0,
              heuristics.ticks(index)));
    }
  }

  private static Profile.Technique technique(String name, SeparatorRecord record) {
    return new Profile.Technique(
        Profile.Kind.SEPARATOR,
        name,
        record.calls(),
        record.successes(),
        record.cuts(),
        record.ticks());
  }
}
