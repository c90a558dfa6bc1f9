package org.parabb.bench.campaign;

import java.util.List;
import org.parabb.bench.campaign.Draft.Column;
import org.parabb.bench.campaign.Draft.Line;

/** What exact arithmetic proves about a model's objective. */
enum Boundedness {
  /** It has an optimum, or no solution. */
  BOUNDED,
  /** If the model has a solution, it has ever better ones. */
  UNBOUNDED,
  UNKNOWN;

  /** An exact LP with more columns takes longer than the solves that it checks. */
  private static final int MOST_COLUMNS = 24;

  /**
   * Decides by the columns' bounds, by case analysis, or by the relaxation. With rational data and
   * no disjunctions, a MIP that has a solution is unbounded if its relaxation is (Meyer 1974).
   */
  static Boundedness of(Draft draft) {
    if (draft.isPlainlyBounded()) {
      return BOUNDED;
    }
    if (CaseAnalysis.canSolve(draft)) {
      return CaseAnalysis.solve(draft).unbounded() ? UNBOUNDED : BOUNDED;
    }
    if (draft.columns.size() > MOST_COLUMNS) {
      return UNKNOWN;
    }
    List<Column> columns =
        draft.columns.stream()
            .map(column -> column.semi() ? column.within(0, column.upper()) : column)
            .toList();
    List<Line> rows = draft.rows.stream().filter(row -> row.condition() == null).toList();
    if (!ExactLp.solve(columns, rows, draft.sign(), draft.reading).unbounded()) {
      return BOUNDED;
    }
    boolean disjunctive =
        draft.hasSetsOrIndicators() || draft.columns.stream().anyMatch(Column::semi);
    return disjunctive ? UNKNOWN : UNBOUNDED;
  }
}
