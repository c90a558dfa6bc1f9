package org.parabb.presolve.reduce;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;
import org.parabb.presolve.Draft;
import org.parabb.presolve.PresolveChecks;
import org.parabb.presolve.ReductionContract;

final class DominatedColumnsTest extends ReductionContract {
  @Override
  protected String reduction() {
    return "dominated-columns";
  }

  @Override
  protected void generate(Draft draft) {
    int[] others = draft.anyColumns(3);
    boolean integer = !draft.oneIn(3);
    int leader = draft.column(0, draft.oneIn(3) ? Draft.INF : draft.between(1, 9), integer);
    int follower = draft.column(draft.between(-1, 0), draft.between(1, 4), integer);
    draft.plant(leader, draft.between(0, 1));
    int sign = draft.nonzero(1);
    int cost = draft.between(-3, 3);
    draft.setCost(leader, cost);
    draft.setCost(follower, sign * (cost + draft.between(0, 2)));
    for (int count = draft.between(2, 3); count > 0; count--) {
      int[] row = {leader, follower, draft.pick(1, others)[0]};
      int value = count == 1 ? draft.between(1, 3) : draft.nonzero(3);
      int gap = draft.oneIn(10) ? -1 : draft.between(0, 2);
      int other = draft.nonzero(3);
      if (draft.oneIn(5)) {
        draft.anyRow(row, value, sign * value, other);
      } else if (draft.oneIn(2)) {
        draft.atMost(row, value, sign * (value + gap), other);
      } else {
        draft.atLeast(row, -value, -sign * (value + gap), other);
      }
    }
    draft.anyRows(draft.between(0, 2), others);
  }

  @Test
  void fixesTheWorseOfTwoBinariesInACliqueRow() {
    Draft draft = new Draft(0, false);
    int[] columns = draft.binaries(2);
    draft.setCost(columns[0], 2);
    draft.setCost(columns[1], 1);
    draft.row(-Draft.INF, 1, columns, 1, 1);
    int spare = draft.column(0, 5, false);
    draft.setCost(spare, 7);
    draft.row(4, Draft.INF, draft.allColumns(), 2, 3, 1);
    assertArrayEquals(
        new double[] {1, 7},
        new PresolveChecks(draft.build(), reduction()::equals, 0).optimum().problem().cost());
  }
}
