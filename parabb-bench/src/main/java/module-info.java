/** The {@code parabb bench} command. */
module org.parabb.bench {
  requires static org.jspecify;
  requires com.fasterxml.jackson.core;
  requires info.picocli;
  requires org.parabb.model;
  requires org.parabb.parallel;

  opens org.parabb.bench to
      info.picocli;
}
