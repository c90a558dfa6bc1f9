package org.parabb.bench.peers;

import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Where the solvers and the tools are on this machine.
 *
 * @param launcher the command that starts ParaBB
 * @param path the folders that hold executables, as in the variable {@code PATH}
 * @param checkout the root of the project
 */
public record Installation(List<String> launcher, String path, Path checkout) {
  /** Returns the checkout whose script has started this JVM. */
  public static Installation ofCheckout() {
    Path checkout = Path.of(System.getProperty("parabb.checkout", "")).toAbsolutePath();
    return new Installation(
        List.of(checkout.resolve("parabb").toString()),
        System.getenv().getOrDefault("PATH", ""),
        checkout);
  }

  /** Returns the folder of each {@link Library}. */
  public Path libraries() {
    return checkout.resolve("parabb-bench/target/peers");
  }

  /** Fetches a library if it is missing and Maven is on the path, and says so. */
  public void fetch(Library library, PrintStream err) throws IOException {
    Optional<Path> maven = executable("mvn");
    if (maven.isPresent() && !library.isIn(libraries())) {
      new PeerDownload(maven.get(), checkout, libraries()).fetch(library, err);
    }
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

  /**
   * Returns a solver's program, if it is here or can be fetched. An executable goes before a
   * library.
   */
  public Optional<Program> find(Contestant solver, List<String> parabbFlags, PrintStream err)
      throws IOException {
    Optional<Path> file = executable(solver.id());
    return switch (solver) {
      case PARABB -> Optional.of(new ParabbProgram(launcher, parabbFlags));
      case HIGHS -> file.isPresent() ? file.map(HighsProgram::new) : hosted(Library.HIGHS, err);
      case SCIP -> file.isPresent() ? file.map(ScipProgram::new) : hosted(Library.SCIP, err);
      case CBC -> file.map(CbcProgram::new);
      case OJALGO -> hosted(Library.OJALGO, err);
    };
  }

  private Optional<Program> hosted(Library library, PrintStream err) throws IOException {
    fetch(library, err);
    return library.isIn(libraries())
        ? Optional.of(new HostedProgram(library, libraries()))
        : Optional.empty();
  }
}
