package org.parabb.parallel.search;

import java.util.List;
import java.util.TreeSet;
import org.parabb.conflict.symmetry.Symmetry;
import org.parabb.lp.interior.FirstSolve;
import org.parabb.model.PluginException;
import org.parabb.model.extension.Plugins;
import org.parabb.parallel.balance.Stages;
import org.parabb.parallel.portfolio.Portfolio;
import org.parabb.parallel.root.CentreTask;
import org.parabb.presolve.engine.Components;
import org.parabb.presolve.engine.Presolver;
import org.parabb.tree.lns.NeighbourhoodSearch;
import org.parabb.tree.message.Role;
import org.parabb.tree.repair.RepairSearch;
import org.parabb.tree.replica.Learning;
import org.parabb.tree.replica.Toolkit;

/** The parts of the solver that can be switched off by name. */
public final class Techniques {
  private Techniques() {}

  /** Returns all names, those of the plug-ins that can be found included, in alphabetical order. */
  public static List<String> names() {
    return names(Toolkit.load(List.of()));
  }

  /** Returns the names of the spare workers' roles. */
  public static List<String> spareRoles() {
    return Role.spare().stream().map(Role::label).toList();
  }

  /** Throws a {@link PluginException} if a plug-in has the name of another technique. */
  public static void requireDistinctNames(Toolkit toolkit) {
    names(toolkit);
  }

  private static List<String> names(Toolkit toolkit) {
    TreeSet<String> names = new TreeSet<>(Presolver.reductionNames());
    names.add(Components.NAME);
    names.add(Symmetry.NAME);
    names.add(Learning.NAME);
    names.add(CentreTask.NAME);
    names.add(FirstSolve.NAME);
    names.add(RelaxationStage.NAME);
    names.add(SearchContext.RESTARTS);
    names.addAll(Stages.names());
    names.add(Portfolio.PREDICTION);
    names.addAll(spareRoles());
    names.add(RepairSearch.NEIGHBOURHOODS);
    names.addAll(NeighbourhoodSearch.names());
    for (Plugins<?> plugins : toolkit.plugins()) {
      for (int index = 0; index < plugins.size(); index++) {
        if (!names.add(plugins.name(index))) {
          throw new PluginException(
              plugins.title(index)
                  + " shares its name with another technique; rename it, or register it once",
              null);
        }
      }
    }
    return List.copyOf(names);
  }
}
