package org.parabb.parallel.gate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.parabb.model.core.WorkCounter;
import org.parabb.tree.replica.Solution;
import org.parabb.tree.replica.SolutionGate;

/**
 * The gate of a derived problem: it leads a point back to the original, and asks the gate there.
 *
 * @param derivations from the original to this problem
 * @param hasObjective false if this problem has dropped the objective, so that all solutions cost 0
 */
public record DerivedGate(SolutionGate original, List<Derivation> derivations, boolean hasObjective)
    implements SolutionGate {
  /** Returns the gate of the original problem itself. */
  public static DerivedGate of(SolutionGate original) {
    return new DerivedGate(original, List.of(), true);
  }

  /** Returns the gate of a problem that is derived from this one. */
  public DerivedGate through(Derivation derivation) {
    List<Derivation> longer = new ArrayList<>(derivations);
    longer.add(derivation);
    return new DerivedGate(original, List.copyOf(longer), hasObjective);
  }

  /** Returns the gate of this problem with no objective. */
  public DerivedGate withoutObjective() {
    return new DerivedGate(original, derivations, false);
  }

  @Override
  public @Nullable Solution admit(double[] point, String finder, WorkCounter work) {
    double[] restored = point;
    for (int step = derivations.size() - 1; step >= 0; step--) {
      work.add(derivations.get(step).ticks());
      restored = derivations.get(step).restore(restored);
    }
    Solution solution = priced(original.admit(restored, finder, work));
    return solution == null || derivations.isEmpty() ? solution : solution.withValues(point);
  }

  @Override
  public @Nullable Solution admitFromUser(double[] point, String finder, WorkCounter work) {
    return priced(original.admitFromUser(point, finder, work));
  }

  private @Nullable Solution priced(@Nullable Solution solution) {
    return solution == null || hasObjective ? solution : solution.atNoCost();
  }
}
