package org.parabb.bench.compare;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.parabb.bench.common.Instance;
import org.parabb.bench.peers.Contestant;
import org.parabb.bench.peers.Installation;
import org.parabb.bench.peers.Program;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command line of {@code parabb bench compare}. */
@Command(
    name = "parabb bench compare",
    customSynopsis = "parabb bench compare FOLDER [NAME...] [OPTIONS] [-- FLAGS OF PARABB]",
    description =
        "Compares ParaBB with other solvers, each solve in a process of its own, and checks every answer.",
    footer =
        "%nExit status: 0, 1 if an answer of ParaBB is wrong or its solve fails, 2 for bad usage or input.",
    sortOptions = false)
public final class CompareCommand {
  /** More would be a slip of the hand, and the plan would not fit in memory. */
  private static final int MOST_REPEATS = 10_000;

  @CommandLine.Parameters(
      index = "0",
      paramLabel = "FOLDER",
      description = "Holds the MPS files, at any depth.")
  Path folder = Path.of("");

  @CommandLine.Parameters(
      index = "1..*",
      paramLabel = "NAME",
      description = "The instances; @FILE reads their names. Default: all.")
  List<String> names = new ArrayList<>();

  @Option(names = "--solu", paramLabel = "FILE", description = "Default: the folder's .solu file.")
  @Nullable Path solu;

  @Option(
      names = "--solvers",
      paramLabel = "NAME",
      split = ",",
      description =
          "Of parabb, highs, scip, cbc and ojalgo; ratios are about the first. Default: all that are installed.")
  List<String> solverNames = new ArrayList<>();

  @Option(names = "--seeds", paramLabel = "N", description = "Seeds of each solver. Default: 1.")
  int seeds = 1;

  @Option(
      names = "--permutations",
      paramLabel = "N",
      description = "Orders of the rows and columns, the file's included. Default: 1.")
  int permutations = 1;

  @Option(names = "--threads", paramLabel = "N", description = "Threads of each solve. Default: 1.")
  int threads = 1;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "The limit of each solve. Default: 60.")
  double seconds = 60;

  @Option(
      names = "--grace",
      paramLabel = "SECONDS",
      description = "Kill a solve this long after its limit. Default: 20.")
  double grace = 20;

  @Option(names = "--pin", description = "Give each solve only as many cores as threads.")
  boolean pin;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write the tables, the plot and the journal here, and go on from that journal.")
  @Nullable Path outFolder;

  @Option(
      names = "--redo",
      paramLabel = "NAME",
      split = ",",
      description = "Set aside the journal's solves of these solvers.")
  List<String> redoNames = new ArrayList<>();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Print this help.")
  boolean help;

  private final CommandLine commandLine = new CommandLine(this);
  private final Installation installation;
  private final List<String> flags;
  private final PrintStream err;

  private CompareCommand(Installation installation, List<String> flags, PrintStream err) {
    this.installation = installation;
    this.flags = flags;
    this.err = err;
  }

  /**
   * Runs the command, and says whether ParaBB was free of faults.
   *
   * @param flags options for ParaBB's solves
   * @throws CommandLine.PicocliException for bad usage
   */
  public static boolean run(
      List<String> arguments,
      List<String> flags,
      Installation installation,
      PrintStream out,
      PrintStream err)
      throws IOException {
    CompareCommand command = new CompareCommand(installation, flags, err);
    command.commandLine.parseArgs(arguments.toArray(String[]::new));
    if (command.help) {
      command.commandLine.usage(out, CommandLine.Help.Ansi.OFF);
      return true;
    }
    command.validate();
    Scratch scratch = new Scratch();
    try (scratch) {
      Standings standings = command.conduct(scratch);
      out.print(new Results(standings).markdown());
      out.flush();
      return !standings.hasOwnFault();
    } catch (IOException failure) {
      // A file that a signal has deleted is not the cause.
      scratch.requireInUse();
      throw failure;
    }
  }

  private void validate() {
    require(seeds >= 1, "--seeds must be at least 1, not " + seeds);
    require(permutations >= 1, "--permutations must be at least 1, not " + permutations);
    require(
        (long) seeds * permutations <= MOST_REPEATS,
        "--seeds times --permutations must be at most " + MOST_REPEATS);
    require(threads >= 1, "--threads must be at least 1, not " + threads);
    require(
        seconds > 0 && Double.isFinite(seconds),
        "--time-limit must be finite and above 0, not " + seconds);
    require(grace >= 0, "--grace must be at least 0, not " + grace);
    require(redoNames.isEmpty() || outFolder != null, "--redo goes with --out");
    require(
        outFolder == null || !Files.isRegularFile(outFolder),
        "--out must be a folder, and " + outFolder + " is a file");
  }

  private Standings conduct(Scratch scratch) throws IOException {
    List<Contestant> asked = solvers(solverNames);
    List<Contestant> redone = solvers(redoNames);
    List<Instance> instances = Instance.find(folder, solu, names.stream().distinct().toList());
    Meter meter =
        Meter.of(
            installation,
            pin ? Pinning.prefix(installation, threads) : List.of(),
            scratch.emptyFolder("solve"));
    Rules rules = new Rules(threads, seconds, pin, flags);
    Plan plan =
        new Plan(instances, enrol(asked, meter, scratch), permutations, seeds, rules, grace);
    Path results =
        outFolder == null ? scratch.emptyFolder("out") : Files.createDirectories(outFolder);
    try (Journal journal = Journal.open(results, rules.described())) {
      Race race = new Race(plan, journal, meter, scratch, err);
      race.resume(redone);
      new Results(new Standings(plan, journal)).save(results);
      for (Instance instance : instances) {
        if (race.run(instance)) {
          new Results(new Standings(plan, journal)).save(results);
        }
      }
      return new Standings(plan, journal);
    }
  }

  /** A solver that was asked for by name must be there, and so must ParaBB. */
  private List<Entrant> enrol(List<Contestant> asked, Meter meter, Scratch scratch)
      throws IOException {
    List<Entrant> entrants = new ArrayList<>();
    for (Contestant solver : asked.isEmpty() ? List.of(Contestant.values()) : asked) {
      try {
        entrants.add(start(solver, meter, scratch.emptyFolder("solve")));
      } catch (IOException absence) {
        String message = solver.label() + " " + absence.getMessage() + "; " + solver.remedy();
        if (!asked.isEmpty() || solver == Contestant.PARABB) {
          throw new IOException(message, absence);
        }
        err.println("parabb: " + message + ". Going on without it.");
      }
    }
    return entrants;
  }

  /** Starting a solver for its version also gets its files into the cache before it is timed. */
  private Entrant start(Contestant solver, Meter meter, Path workFolder) throws IOException {
    Program program =
        installation.find(solver, flags).orElseThrow(() -> new IOException("is not installed"));
    Meter.Reading reading = meter.run(program.versionCommand(), workFolder, Race.START_SECONDS);
    if (!reading.isNormal()) {
      throw new IOException("does not start (" + reading.complaint() + ")");
    }
    String version =
        program
            .version(reading.log())
            .orElseThrow(() -> new IOException("tells no version (" + reading.complaint() + ")"));
    return new Entrant(solver, program, version);
  }

  private List<Contestant> solvers(List<String> ids) {
    Map<String, Contestant> known = new LinkedHashMap<>();
    Arrays.stream(Contestant.values()).forEach(solver -> known.put(solver.id(), solver));
    List<Contestant> solvers = new ArrayList<>();
    for (String id : ids) {
      Contestant solver = known.get(id.toLowerCase(Locale.ROOT));
      require(
          solver != null, "no solver " + id + "; choose from " + String.join(", ", known.keySet()));
      solvers.add(solver);
    }
    return solvers.stream().distinct().toList();
  }

  private void require(boolean condition, String message) {
    if (!condition) {
      throw new CommandLine.ParameterException(commandLine, message);
    }
  }
}
