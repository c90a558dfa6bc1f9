/** Primal heuristics. */
module org.parabb.heuristics {
  requires static transitive org.jspecify;
  requires transitive org.parabb.conflict;
  requires transitive org.parabb.lp;
  requires it.unimi.dsi.fastutil;

  exports org.parabb.heuristics to
      org.parabb.parallel,
      org.parabb.tree;
  exports org.parabb.heuristics.builtin to
      org.parabb.tree;
}
