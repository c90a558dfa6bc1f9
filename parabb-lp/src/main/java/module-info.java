/** The simplex method and its linear algebra. */
module org.parabb.lp {
  requires static transitive org.jspecify;
  requires transitive org.parabb.model;
  requires it.unimi.dsi.fastutil;

  exports org.parabb.lp.factor to
      org.parabb.bench;
  exports org.parabb.lp.simplex to
      org.parabb.bench,
      org.parabb.cuts,
      org.parabb.heuristics,
      org.parabb.parallel,
      org.parabb.tree;
}
