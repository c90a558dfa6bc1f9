package org.parabb.cuts.engine;

import java.util.Arrays;
import org.parabb.conflict.Sides;
import org.parabb.conflict.clique.CliqueTable;
import org.parabb.conflict.clique.Implications;
import org.parabb.conflict.clique.Literals;
import org.parabb.conflict.clique.VariableBounds;
import org.parabb.cuts.snapshot.LpSnapshot;
import org.parabb.model.core.DebugSolution;
import org.parabb.model.core.Problem;
import org.parabb.model.core.SparseRow;

/**
 * Refuses an index-based cut that wrongly excludes the best solution so far.
 *
 * <p>A right cut may exclude it too: presolve and the global bounds keep only better solutions, and
 * a combination of rows magnifies the tolerance that a solution has used. So the solution is
 * evidence only if it meets all that the snapshot holds, to far less than the tolerance. That takes
 * a pass over the snapshot, at most once in a call.
 */
final class IncumbentCheck {
  private static final double NEARLY_EXACT = 1e-11;

  private final LpSnapshot lp;
  private final double[] point;
  private boolean mayBeEvidence = true;

  IncumbentCheck(LpSnapshot lp, double[] point) {
    this.lp = lp;
    this.point = point;
  }

  void requireKeptBy(SparseRow cut) {
    double magnitude = 0;
    for (int k = 0; k < cut.length(); k++) {
      magnitude += Math.abs(cut.values()[k]) * Math.max(1, Math.abs(point[cut.indices()[k]]));
    }
    double excess = cut.activity(point) - cut.upper();
    if (mayBeEvidence && DebugSolution.isViolation(excess, magnitude)) {
      mayBeEvidence =
          meetsBounds()
              && meetsRows()
              && meetsCliques()
              && meetsImplications()
              && meetsVariableBounds();
      if (mayBeEvidence) {
        throw new IllegalArgumentException(
            "a cut on the columns "
                + Arrays.toString(cut.indices())
                + " excludes a solution, by "
                + excess
                + "; propose only what all solutions satisfy");
      }
    }
  }

  private boolean meetsBounds() {
    for (int column = 0; column < point.length; column++) {
      double value = point[column];
      if (!isWithin(lp.lower()[column], value, lp.upper()[column])
          || (lp.problem().isInteger(column) && value != Math.rint(value))) {
        return false;
      }
    }
    return true;
  }

  private boolean meetsRows() {
    Problem problem = lp.problem();
    for (int row = 0; row < problem.rowCount(); row++) {
      if (!isWithin(problem.rowLower(row), problem.rows().dot(row, point), problem.rowUpper(row))) {
        return false;
      }
    }
    for (int row = problem.rowCount(); row < lp.rowCount(); row++) {
      SparseRow cut = lp.cut(row);
      if (!isWithin(cut.lower(), cut.activity(point), cut.upper())) {
        return false;
      }
    }
    return true;
  }

  private boolean meetsCliques() {
    CliqueTable cliques = lp.implications().cliques();
    for (int clique = 0; clique < cliques.cliqueCount(); clique++) {
      double sum = 0;
      for (int member = cliques.start(clique); member < cliques.end(clique); member++) {
        sum += Literals.value(cliques.literal(member), point);
      }
      if (!isWithin(cliques.isEquality(clique) ? 1 : 0, sum, 1)) {
        return false;
      }
    }
    return true;
  }

  private boolean meetsImplications() {
    Implications facts = lp.implications().implications();
    for (int fact = 0; fact < facts.size(); fact++) {
      if (Literals.value(facts.literal(fact), point) == 1
          && !reaches(facts.side(fact), facts.bound(fact))) {
        return false;
      }
    }
    return true;
  }

  private boolean meetsVariableBounds() {
    VariableBounds bounds = lp.implications().variableBounds();
    for (int side = 0; side < 2 * point.length; side++) {
      for (int bound = bounds.start(side); bound < bounds.end(side); bound++) {
        if (!reaches(side, Sides.signed(side, bounds.valueAt(bound, point)))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean reaches(int side, double bound) {
    return Sides.signed(side, point[Sides.column(side)]) >= bound - NEARLY_EXACT;
  }

  private static boolean isWithin(double lower, double value, double upper) {
    return value >= lower - NEARLY_EXACT && value <= upper + NEARLY_EXACT;
  }
}
