package org.parabb.parallel.search;

import java.util.List;
import java.util.TreeSet;
import org.parabb.conflict.symmetry.Symmetry;
import org.parabb.model.core.Plugins;
import org.parabb.parallel.balance.Stages;
import org.parabb.parallel.round.CentreTask;
import org.parabb.presolve.Components;
import org.parabb.presolve.Presolver;
import org.parabb.tree.replica.Learning;
import org.parabb.tree.replica.Toolkit;

/** The parts of the solver that can be switched off by name. */
public final class Techniques {
  private Techniques() {}

  /** Returns all names, in alphabetical order. */
  public static List<String> names() {
    TreeSet<String> names = new TreeSet<>(Presolver.reductionNames());
    names.add(Components.NAME);
    names.add(Symmetry.NAME);
    names.add(Learning.NAME);
    names.add(CentreTask.NAME);
    names.add(SearchContext.RESTARTS);
    names.addAll(Stages.names());
    Toolkit toolkit = Toolkit.load(List.of());
    for (Plugins<?> plugins : List.of(toolkit.separators(), toolkit.heuristics())) {
      for (int index = 0; index < plugins.size(); index++) {
        names.add(plugins.name(index));
      }
    }
    return List.copyOf(names);
  }
}
