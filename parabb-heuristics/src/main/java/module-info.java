/**
 * Primal heuristics: the interfaces, those that come with the solver, and a search by them alone.
 */
module org.parabb.heuristics {
  requires static transitive org.jspecify;
  requires transitive org.parabb.conflict;
  requires transitive org.parabb.lp;
  requires it.unimi.dsi.fastutil;

  exports org.parabb.heuristics;
  exports org.parabb.heuristics.solver;
  exports org.parabb.heuristics.engine to
      org.parabb.parallel,
      org.parabb.tree;

  provides org.parabb.heuristics.Heuristic with
      org.parabb.heuristics.diving.CoefficientDiving,
      org.parabb.heuristics.diving.FractionalDiving,
      org.parabb.heuristics.diving.GuidedDiving,
      org.parabb.heuristics.diving.PseudocostDiving,
      org.parabb.heuristics.diving.RestartingDiving,
      org.parabb.heuristics.diving.VectorLengthDiving,
      org.parabb.heuristics.local.FeasibilityJump,
      org.parabb.heuristics.local.OneOpt,
      org.parabb.heuristics.neighbourhood.ContinuousPolishing,
      org.parabb.heuristics.neighbourhood.Mutation,
      org.parabb.heuristics.neighbourhood.PlateauSearch,
      org.parabb.heuristics.neighbourhood.Rens,
      org.parabb.heuristics.neighbourhood.Rins,
      org.parabb.heuristics.neighbourhood.RootReducedCostSearch,
      org.parabb.heuristics.rounding.CentralRounding,
      org.parabb.heuristics.rounding.FeasibilityPump,
      org.parabb.heuristics.rounding.LockFixing,
      org.parabb.heuristics.rounding.RandomisedRounding,
      org.parabb.heuristics.rounding.Shifting,
      org.parabb.heuristics.rounding.SimpleRounding,
      org.parabb.heuristics.rounding.TrivialSolutions,
      org.parabb.heuristics.rounding.ZiRounding;
}
