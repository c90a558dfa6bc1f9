package org.parabb.parallel.master;

import org.jspecify.annotations.Nullable;
import org.parabb.conflict.symmetry.Symmetry;
import org.parabb.model.core.Decimals;
import org.parabb.parallel.runtime.Profiler;
import org.parabb.tree.root.RootLp;

/** Tells the log and the profiler of the turning points of one run of branch-and-cut. */
record MasterLog(Plan plan) {
  void noteEndOfRoot(RootLp root, Symmetry symmetry) {
    if (root.rounds() > 0) {
      String gain = Decimals.toText((float) Math.max(0, root.bound() - root.firstObjective()));
      String cuts = root.rounds() + " rounds left " + root.cuts(true).size() + " tight cuts";
      write("Root: " + cuts + ", which moved the bound by " + gain);
    }
    if (!symmetry.isTrivial()) {
      count("symmetry");
      String moved = "Symmetry: " + symmetry.movedColumnCount() + " columns move";
      String orbitopes = "orbitopes: " + symmetry.orbitopes().size();
      String generators = "other generators: " + symmetry.generators().size();
      write(moved + " (" + orbitopes + ", " + generators + ")");
    }
  }

  void noteRestart(long nodes, boolean isInTree) {
    write("Restart after " + nodes + " nodes");
    count(isInTree ? "restart in the tree" : "restart at the root");
  }

  /** Writes a line, if there is one. */
  void write(@Nullable String line) {
    if (line != null) {
      plan.log().accept(line);
    }
  }

  private void count(String event) {
    Profiler profiler = plan.profiler();
    if (profiler != null) {
      profiler.count(event, 1);
    }
  }
}
