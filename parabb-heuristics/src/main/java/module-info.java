/** Primal heuristics: the interface, and those that come with the solver. */
module org.parabb.heuristics {
  requires static transitive org.jspecify;
  requires transitive org.parabb.conflict;
  requires transitive org.parabb.lp;
  requires it.unimi.dsi.fastutil;

  exports org.parabb.heuristics;
  exports org.parabb.heuristics.engine to
      org.parabb.parallel,
      org.parabb.tree;

  provides org.parabb.heuristics.Heuristic with
      org.parabb.heuristics.builtin.CoefficientDiving,
      org.parabb.heuristics.builtin.SimpleRounding;
}
