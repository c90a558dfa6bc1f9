package org.parabb.bench.peers;

import java.nio.file.Path;
import java.util.List;

/** A solver's own executable, as found on the {@code PATH}. */
interface Executable extends Program {
  Path executable();

  @Override
  default String form() {
    return "executable";
  }

  @Override
  default List<String> versionCommand() {
    return List.of(executable().toString(), "--version");
  }
}
