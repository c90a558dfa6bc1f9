/** Separators and heuristics. META-INF/services lists them again, for the class path. */
module com.example.plugins {
  requires org.parabb.parallel;

  provides org.parabb.cuts.Separator with
      com.example.plugins.GreedyCovers,
      com.example.plugins.TableauCuts;
  provides org.parabb.heuristics.Heuristic with
      com.example.plugins.NearestIntegerDiving,
      com.example.plugins.RoundDownAndFill;
}
