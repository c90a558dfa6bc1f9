package org.parabb.cuts.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.parabb.model.core.EntryList;
import org.parabb.model.core.SparseRow;
import org.parabb.model.core.WorkCounter;

/**
 * Chooses cuts greedily by score, passing over any that is nearly parallel to one already chosen.
 * The chosen cuts are indexed by column, so a candidate costs only the entries that it shares.
 */
final class CutSelection {

  /** A cut is not worth a row below this share of the score that the best tenth reach. */
  private static final double LEAST_SCORE_SHARE = 0.02;

  private static final int END = -1;

  private final WorkCounter work;
  private final int[] head;

  private final IntArrayList next = new IntArrayList();

  /** The chosen cuts' entries: the cut's number and the normalised coefficient. */
  private final EntryList chosenEntries = new EntryList();

  CutSelection(int columnCount, WorkCounter work) {
    this.work = work;
    head = new int[columnCount];
    Arrays.fill(head, END);
  }

  List<SparseRow> choose(
      List<CutPool.Entry> candidates, int countLimit, int nonzeroLimit, double largestCosine) {
    candidates.sort((first, second) -> Double.compare(second.score, first.score));
    work.add(80L * candidates.size());
    List<SparseRow> chosen = new ArrayList<>();
    double[] cosines = new double[Math.min(countLimit, candidates.size())];
    double leastScore =
        candidates.isEmpty() ? 0 : LEAST_SCORE_SHARE * candidates.get(candidates.size() / 10).score;
    for (CutPool.Entry candidate : candidates) {
      if (chosen.size() == countLimit
          || next.size() > nonzeroLimit
          || candidate.score < leastScore) {
        break;
      }
      if (isNovel(candidate, cosines, chosen.size(), largestCosine)) {
        index(candidate, chosen.size());
        chosen.add(candidate.row);
        candidate.age = 0;
      }
    }
    for (SparseRow cut : chosen) {
      for (int column : cut.indices()) {
        head[column] = END;
      }
    }
    next.clear();
    chosenEntries.clear();
    return chosen;
  }

  private boolean isNovel(
      CutPool.Entry candidate, double[] cosines, int chosenCount, double largestCosine) {
    Arrays.fill(cosines, 0, chosenCount, 0);
    int[] links = next.elements();
    int shared = 0;
    for (int k = 0; k < candidate.row.length(); k++) {
      double value = candidate.row.values()[k];
      for (int entry = head[candidate.row.indices()[k]]; entry != END; entry = links[entry]) {
        cosines[chosenEntries.index(entry)] += value * chosenEntries.value(entry);
        shared++;
      }
    }
    work.add(3L * (shared + candidate.row.length()) + chosenCount);
    for (int other = 0; other < chosenCount; other++) {
      if (cosines[other] > largestCosine * candidate.norm) {
        return false;
      }
    }
    return true;
  }

  private void index(CutPool.Entry cut, int number) {
    for (int k = 0; k < cut.row.length(); k++) {
      int column = cut.row.indices()[k];
      next.add(head[column]);
      head[column] = chosenEntries.size();
      chosenEntries.add(number, cut.row.values()[k] / cut.norm);
    }
  }
}
