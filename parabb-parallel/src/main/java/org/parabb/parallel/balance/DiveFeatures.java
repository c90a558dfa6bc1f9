package org.parabb.parallel.balance;

import java.util.List;
import org.parabb.tree.node.Lineage;
import org.parabb.tree.node.Node;

/**
 * What is known of a dive before it begins: its first node, that node's parent, the global bounds
 * and the recent dives. Counts enter as logarithms, and objective values as shares of the global
 * gap, so every feature is finite and free of the model's scale.
 */
final class DiveFeatures {
  /** The names of the features, in their order. */
  static final List<String> NAMES =
      List.of(
          "depth",
          "search index",
          "LP gap",
          "estimate",
          "parent's gap",
          "branching distance",
          "iterations",
          "parent's work",
          "fractional",
          "fixed",
          "cuts",
          "global gap",
          "history");

  static final int COUNT = NAMES.size();

  /** The work of describing one node. */
  static final int TICKS = 80;

  private static final double HISTORY_SMOOTHING = 0.05;

  /** Estimates stray far beyond the cut-off, where more distance says nothing more. */
  private static final double LARGEST_SHARE = 3;

  private double bound;
  private double gap = 1;
  private double relativeGap = 1;
  private double recentLogLoad = Double.NaN;

  /** Takes note of the global bounds. With no incumbent, the bound's size stands in for the gap. */
  void noteBounds(double globalBound, double cutOff) {
    bound = Double.isFinite(globalBound) ? globalBound : 0;
    double size = 1 + Math.abs(bound);
    gap = Double.isFinite(cutOff) && cutOff > bound ? cutOff - bound : size;
    relativeGap = Math.min(1, gap / size);
  }

  void noteLoad(double load) {
    double logLoad = StrictMath.log(load);
    recentLogLoad =
        Double.isNaN(recentLogLoad)
            ? logLoad
            : recentLogLoad + HISTORY_SMOOTHING * (logLoad - recentLogLoad);
  }

  double[] of(Node node) {
    long parent = node.lineage();
    return new double[] {
      node.depth(),
      Lineage.SEARCH_INDEX.log2(parent),
      1 - shareOfGap(node.bound()),
      shareOfGap(node.estimate()),
      1 - shareOfGap(node.parentObjective()),
      node.distance(),
      Lineage.ITERATIONS.log2(parent),
      Lineage.TICKS.log2(parent),
      Lineage.FRACTIONAL.log2(parent),
      Lineage.FIXED.log2(parent),
      Lineage.CUTS.log2(parent),
      relativeGap,
      Double.isNaN(recentLogLoad) ? 0 : recentLogLoad
    };
  }

  private double shareOfGap(double objective) {
    double share = (objective - bound) / gap;
    return share > 0 ? Math.min(LARGEST_SHARE, share) : 0;
  }
}
