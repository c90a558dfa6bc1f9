package org.parabb.parallel.search;

import java.util.List;
import java.util.TreeSet;
import org.parabb.presolve.Components;
import org.parabb.presolve.Presolver;

/** The parts of the solver that can be switched off by name. */
public final class Techniques {
  private Techniques() {}

  /** Returns all names, in alphabetical order. */
  public static List<String> names() {
    TreeSet<String> names = new TreeSet<>(Presolver.reductionNames());
    names.add(Components.NAME);
    return List.copyOf(names);
  }
}
