/** Nodes, branching, and the dive that a worker runs. */
module org.parabb.tree {
  requires static transitive org.jspecify;
  requires transitive org.parabb.cuts;
  requires transitive org.parabb.heuristics;
  requires it.unimi.dsi.fastutil;
  requires org.eclipse.collections.api;

  exports org.parabb.tree;
  exports org.parabb.tree.branch to
      org.parabb.parallel;
  exports org.parabb.tree.lns to
      org.parabb.parallel;
  exports org.parabb.tree.local to
      org.parabb.parallel;
  exports org.parabb.tree.message to
      org.parabb.parallel;
  exports org.parabb.tree.node to
      org.parabb.parallel;
  exports org.parabb.tree.repair to
      org.parabb.parallel;
  exports org.parabb.tree.replica to
      org.parabb.parallel;
  exports org.parabb.tree.root to
      org.parabb.parallel;
  exports org.parabb.tree.heuristic to
      org.parabb.parallel;
  exports org.parabb.tree.worker to
      org.parabb.parallel;
}
