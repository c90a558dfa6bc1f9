/** Configures a product by propagation, and explains what cannot be had. */
module com.example.conflict {
  requires org.parabb.conflict;
}
