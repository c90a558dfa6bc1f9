package org.parabb.presolve.probe;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.parabb.model.core.EntryList;

/** What one prober has found since its team last merged, in the snapshot's numbers. */
final class Proposals {
  /** A column that equals {@code scale * binary + shift}. */
  record Replacement(int column, int binary, double scale, double shift) {}

  /** A literal implies a bound on a side; {@code isProbed} if its contrapositive may be news. */
  record Implication(int literal, int side, double bound, boolean isProbed) {}

  /** A literal relaxes a row, and implies these bounds on its other columns, by side. */
  record Strengthening(int literal, int row, EntryList bounds) {}

  /** Bounds that hold at every feasible point, by side. */
  final EntryList bounds = new EntryList();

  final List<Replacement> replacements = new ArrayList<>();
  final List<Implication> implications = new ArrayList<>();
  final List<Strengthening> strengthenings = new ArrayList<>();

  /** The items that it has searched, and those of them that gave a bound or a replacement. */
  final IntArrayList searched = new IntArrayList();

  final IntArrayList successes = new IntArrayList();

  void clear() {
    bounds.clear();
    replacements.clear();
    implications.clear();
    strengthenings.clear();
    searched.clear();
    successes.clear();
  }
}
