package org.parabb.tree.worker;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.api.factory.Lists;
import org.eclipse.collections.api.list.ImmutableList;
import org.jspecify.annotations.Nullable;
import org.parabb.tree.message.DiveSample;
import org.parabb.tree.node.Node;

/** Measures a worker's dives, and keeps the first few that end in each turn. */
final class DiveMeter {
  private final List<DiveSample> samples = new ArrayList<>();
  private int wanted;
  private @Nullable Node start;
  private long ticks;

  void beginTurn(int sampledDives) {
    wanted = sampledDives;
  }

  /** Ends the dive under way, and begins one from {@code next} if there is such a node. */
  void turnTo(@Nullable Node next) {
    if (start != null && samples.size() < wanted) {
      samples.add(new DiveSample(start, ticks));
    }
    start = next;
    ticks = 0;
  }

  void add(long nodeTicks) {
    ticks += nodeTicks;
  }

  ImmutableList<DiveSample> takeSamples() {
    ImmutableList<DiveSample> taken = Lists.immutable.ofAll(samples);
    samples.clear();
    return taken;
  }
}
