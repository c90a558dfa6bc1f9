/** Cutting planes: the separator interface, those that come with the solver, and the cut pool. */
module org.parabb.cuts {
  requires static transitive org.jspecify;
  requires transitive org.parabb.conflict;
  requires transitive org.parabb.lp;
  requires it.unimi.dsi.fastutil;

  exports org.parabb.cuts;
  exports org.parabb.cuts.loop;
  exports org.parabb.cuts.engine to
      org.parabb.parallel,
      org.parabb.tree;
  exports org.parabb.cuts.snapshot to
      org.parabb.parallel,
      org.parabb.tree;

  provides org.parabb.cuts.Separator with
      org.parabb.cuts.implied.CliqueSeparator,
      org.parabb.cuts.implied.ImpliedBoundSeparator,
      org.parabb.cuts.modular.ModKSeparator,
      org.parabb.cuts.modular.ZeroHalfSeparator,
      org.parabb.cuts.network.CutSetSeparator,
      org.parabb.cuts.rounding.AggregationSeparator,
      org.parabb.cuts.rounding.GomorySeparator,
      org.parabb.cuts.rounding.SingleRowSeparator;
}
