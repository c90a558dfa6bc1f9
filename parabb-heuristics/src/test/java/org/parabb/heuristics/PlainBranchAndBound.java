package org.parabb.heuristics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.parabb.lp.simplex.LpStatus;
import org.parabb.lp.simplex.Scaling;
import org.parabb.lp.simplex.Simplex;
import org.parabb.model.core.Problem;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.Tolerances;

/** The tests' sub-MIP solver: depth-first branch-and-bound, a node at a time. */
final class PlainBranchAndBound implements SubMip {
  private final TestHost host;
  private final Consumer<double[]> finds;
  private final List<Problem> open = new ArrayList<>();
  private long nodesLeft;

  PlainBranchAndBound(TestHost host, Problem problem, long nodeLimit, Consumer<double[]> finds) {
    this.finds = finds;
    this.host = host;
    open.add(problem);
    nodesLeft = nodeLimit;
  }

  @Override
  public State advance() {
    if (nodesLeft-- == 0) {
      return State.GAVE_UP;
    }
    Problem node = open.remove(open.size() - 1);
    WorkCounter work = new WorkCounter();
    Simplex simplex = new Simplex(node, Scaling.of(node, work), work, 0);
    if (simplex.solve() == LpStatus.OPTIMAL && simplex.solution().objective() < host.cutOff()) {
      branch(node, simplex.solution().values());
    }
    host.work().add(work.ticks());
    return open.isEmpty() ? State.EXHAUSTED : State.PAUSED;
  }

  private void branch(Problem node, double[] values) {
    for (int column = 0; column < values.length; column++) {
      if (node.isInteger(column) && !Tolerances.isIntegral(values[column])) {
        double[] lower = node.lower().clone();
        double[] upper = node.upper().clone();
        lower[column] = Math.ceil(values[column]);
        upper[column] = Math.floor(values[column]);
        open.add(node.withBounds(node.lower(), upper));
        open.add(node.withBounds(lower, node.upper()));
        return;
      }
    }
    finds.accept(values);
  }
}
