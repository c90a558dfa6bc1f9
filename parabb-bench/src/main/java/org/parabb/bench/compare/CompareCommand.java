package org.parabb.bench.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.parabb.bench.command.InstanceOptions;
import org.parabb.bench.command.Invocation;
import org.parabb.bench.command.Subcommand;
import org.parabb.bench.common.Instance;
import org.parabb.bench.common.Scratch;
import org.parabb.bench.peers.Contestant;
import org.parabb.bench.peers.Installation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command line of {@code parabb bench compare}. */
@Command(
    name = "compare",
    customSynopsis = "parabb bench compare FOLDER [NAME...] [OPTIONS] [-- FLAGS OF PARABB]",
    description = "Compares ParaBB with other solvers, each solve in a process of its own.")
public final class CompareCommand extends Subcommand {
  /** More would be a slip of the hand, and the plan would not fit in memory. */
  private static final int MOST_REPEATS = 10_000;

  /** The comparison gives these to every solve itself. */
  private static final List<String> TAKEN_FLAGS =
      List.of("--threads", "--seed", "--gap", "--time-limit", "--json", "--solution");

  @Mixin InstanceOptions instanceOptions = new InstanceOptions();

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

  @Override
  public boolean run(Invocation invocation) throws IOException {
    validate(invocation.flags());
    return Scratch.use(
        () ->
            invocation
                .err()
                .println("parabb: interrupted; with --out, the same command goes on from here"),
        scratch -> conduct(invocation, scratch));
  }

  private void validate(List<String> flags) {
    requirePositive("--seeds", seeds);
    requirePositive("--permutations", permutations);
    require(
        (long) seeds * permutations <= MOST_REPEATS,
        "--seeds times --permutations must be at most " + MOST_REPEATS);
    requirePositive("--threads", threads);
    require(
        seconds > 0 && Double.isFinite(seconds),
        "--time-limit must be finite and above 0, not " + seconds);
    require(grace >= 0, "--grace must be at least 0, not " + grace);
    require(redoNames.isEmpty() || outFolder != null, "--redo goes with --out");
    for (String flag : flags) {
      String name = flag.split("=", -1)[0];
      require(
          !TAKEN_FLAGS.contains(name),
          name + " cannot stand after --, since the comparison sets it for all solvers");
    }
  }

  private boolean conduct(Invocation invocation, Scratch scratch) throws IOException {
    List<Contestant> asked = solvers(solverNames);
    List<Contestant> redone = solvers(redoNames);
    List<Instance> instances = instanceOptions.find();
    Installation installation = invocation.installation();
    Meter meter =
        Meter.of(installation, pin ? Pinning.prefix(installation, threads) : List.of(), scratch);
    List<Entrant> entrants = new Enrolment(invocation, meter, scratch).entrants(asked);
    Rules rules = new Rules(threads, seconds, pin, invocation.flags());
    Plan plan = new Plan(instances, entrants, permutations, seeds, rules, grace);
    Path results =
        outFolder == null ? scratch.emptyFolder("out") : Files.createDirectories(outFolder);
    try (Journal journal = Journal.open(results, rules.described())) {
      Race race = new Race(plan, journal, meter, scratch, invocation.err());
      race.resume(redone);
      new Results(new Standings(plan, journal)).save(results);
      for (Instance instance : instances) {
        if (race.run(instance)) {
          new Results(new Standings(plan, journal)).save(results);
        }
      }
      Standings standings = new Standings(plan, journal);
      invocation.out().print(new Results(standings).markdown());
      if (standings.hasOwnFault()) {
        return false;
      }
      race.requireAllRead();
      return true;
    }
  }

  private List<Contestant> solvers(List<String> ids) {
    return ids.stream().map(this::solver).distinct().toList();
  }

  private Contestant solver(String id) {
    String known =
        Arrays.stream(Contestant.values()).map(Contestant::id).collect(Collectors.joining(", "));
    return Arrays.stream(Contestant.values())
        .filter(solver -> solver.id().equalsIgnoreCase(id))
        .findAny()
        .orElseThrow(() -> badUsage("no solver " + id + "; choose from " + known));
  }
}
