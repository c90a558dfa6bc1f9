/** Reductions, probing, postsolve and symmetry detection. */
module org.parabb.presolve {
  requires static transitive org.jspecify;
  requires transitive org.parabb.conflict;
  requires it.unimi.dsi.fastutil;

  exports org.parabb.presolve;
  exports org.parabb.presolve.edit to
      org.parabb.parallel;
  exports org.parabb.presolve.engine to
      org.parabb.parallel;
  exports org.parabb.presolve.postsolve to
      org.parabb.parallel;
  exports org.parabb.presolve.symmetry to
      org.parabb.parallel;
}
