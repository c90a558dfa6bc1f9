package org.parabb.tree.replica;

import java.util.List;
import org.parabb.cuts.Separator;
import org.parabb.heuristics.Heuristic;
import org.parabb.model.core.Plugins;

/**
 * The techniques that a search may use. Immutable.
 *
 * @param disabled the names of those that are switched off, plug-ins or not
 */
public record Toolkit(
    Plugins<Separator> separators, Plugins<Heuristic> heuristics, List<String> disabled) {

  /** Finds the plug-ins, leaving out the disabled ones. */
  public static Toolkit load(List<String> disabled) {
    return new Toolkit(
        Plugins.load(Separator.class, Separator::name, Separator::priority)
            .filter(name -> !disabled.contains(name)),
        Plugins.load(Heuristic.class, Heuristic::name, Heuristic::priority)
            .filter(name -> !disabled.contains(name)),
        disabled);
  }

  /** Returns whether a technique may run. */
  public boolean isEnabled(String name) {
    return !disabled.contains(name);
  }
}
