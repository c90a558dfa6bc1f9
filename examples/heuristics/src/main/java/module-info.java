/** Finds a good assignment by heuristics alone, with no tree. */
module com.example.heuristics {
  requires org.parabb.heuristics;
}
