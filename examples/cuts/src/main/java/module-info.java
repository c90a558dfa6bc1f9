/** Strengthens a model with parabb-cuts alone. */
module com.example.cuts {
  requires org.parabb.cuts;
}
