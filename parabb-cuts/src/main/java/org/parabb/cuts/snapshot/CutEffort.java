package org.parabb.cuts.snapshot;

/** How much a round of cuts may burden the LP, and how long a loop waits for progress. */
public enum CutEffort {
  /** That of most rounds. */
  USUAL(50, 0.08, 0.5, 3),

  /** Dense cuts and similar ones too, which slow the LP down. */
  THOROUGH(500, 0.2, 0.9, 10);

  /** A cut may have this many entries and a share of the columns. */
  private final int freeLength;

  private final double columnShare;

  /** The greatest cosine between two cuts of a round. */
  public final double largestCosine;

  /** The stalled rounds in succession that end a loop. */
  public final int patience;

  CutEffort(int freeLength, double columnShare, double largestCosine, int patience) {
    this.freeLength = freeLength;
    this.columnShare = columnShare;
    this.largestCosine = largestCosine;
    this.patience = patience;
  }

  /** Returns the most entries that a generated cut may have. */
  int longestCut(int columnCount) {
    return freeLength + (int) (columnShare * columnCount);
  }
}
