/** Domains and propagation, cliques and implications, conflict analysis, symmetry handling. */
module org.parabb.conflict {
  requires static transitive org.jspecify;
  requires transitive org.parabb.model;
  requires it.unimi.dsi.fastutil;
  requires transitive org.jgrapht.core;

  exports org.parabb.conflict;
  exports org.parabb.conflict.propagation;
  exports org.parabb.conflict.view;
  exports org.parabb.conflict.analysis to
      org.parabb.parallel,
      org.parabb.tree;
  exports org.parabb.conflict.clique to
      org.parabb.cuts,
      org.parabb.parallel,
      org.parabb.presolve,
      org.parabb.tree;
  exports org.parabb.conflict.domain to
      org.parabb.cuts,
      org.parabb.heuristics,
      org.parabb.parallel,
      org.parabb.presolve,
      org.parabb.tree;
  exports org.parabb.conflict.symmetry to
      org.parabb.parallel,
      org.parabb.presolve,
      org.parabb.tree;
}
