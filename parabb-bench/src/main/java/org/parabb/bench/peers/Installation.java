package org.parabb.bench.peers;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Where the solvers and the tools are on this machine.
 *
 * @param launcher the command that starts ParaBB
 * @param path the folders that hold executables, as in the variable {@code PATH}
 * @param libraries the folder of each {@link Library}
 */
public record Installation(List<String> launcher, String path, Path libraries) {
  /** Returns what the launcher has told this JVM. */
  public static Installation ofLauncher() {
    return new Installation(
        List.of(System.getProperty("parabb.launcher", "parabb")),
        System.getenv().getOrDefault("PATH", ""),
        Path.of(System.getProperty("parabb.peers", "peers")));
  }

  /** Returns the first executable of a name on the path. */
  public Optional<Path> executable(String name) {
    return Arrays.stream(path.split(File.pathSeparator, -1))
        .filter(folder -> !folder.isEmpty())
        .map(folder -> new File(folder, name).getAbsoluteFile())
        .filter(file -> file.isFile() && file.canExecute())
        .findFirst()
        .map(File::toPath);
  }

  /** Returns a solver's program, if it is here. An executable goes before a library. */
  public Optional<Program> find(Contestant solver, List<String> parabbFlags) throws IOException {
    Optional<Path> file = executable(solver.id());
    return switch (solver) {
      case PARABB -> Optional.of(new ParabbProgram(launcher, parabbFlags));
      case HIGHS -> file.isPresent() ? file.map(HighsProgram::new) : hosted(Library.HIGHS);
      case SCIP -> file.isPresent() ? file.map(ScipProgram::new) : hosted(Library.SCIP);
      case CBC -> file.map(CbcProgram::new);
      case OJALGO -> hosted(Library.OJALGO);
    };
  }

  private Optional<Program> hosted(Library library) throws IOException {
    return library.isIn(libraries)
        ? Optional.of(new HostedProgram(library, libraries))
        : Optional.empty();
  }
}
