/** The simplex and interior-point methods and their linear algebra. */
module org.parabb.lp {
  requires static transitive org.jspecify;
  requires transitive org.parabb.model;
  requires it.unimi.dsi.fastutil;

  exports org.parabb.lp;
  exports org.parabb.lp.cholesky to
      org.parabb.bench;
  exports org.parabb.lp.factor to
      org.parabb.bench;
  exports org.parabb.lp.interior to
      org.parabb.cuts,
      org.parabb.parallel,
      org.parabb.tree;
  exports org.parabb.lp.simplex to
      org.parabb.bench,
      org.parabb.cuts,
      org.parabb.heuristics,
      org.parabb.parallel,
      org.parabb.tree;
}
