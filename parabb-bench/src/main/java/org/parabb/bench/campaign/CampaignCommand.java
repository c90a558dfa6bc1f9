package org.parabb.bench.campaign;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.parabb.bench.peers.Library;
import org.parabb.parallel.runtime.Machine;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command line of {@code parabb bench campaign}. */
@Command(
    name = "parabb bench campaign",
    description = "Solves generated models, checks every answer, and shrinks a model that fails.",
    footer = "%nExit status: 0, 1 for a wrong answer or a crash, 2 for bad usage.",
    showDefaultValues = true,
    sortOptions = false)
public final class CampaignCommand {

  @Option(names = "--from", paramLabel = "SEED", description = "The first model's seed.")
  long from;

  @Option(names = "--count", paramLabel = "N", description = "The number of models.")
  long count = 1000;

  @Option(
      names = "--family",
      paramLabel = "NAME",
      split = ",",
      description = "The families, which take turns.")
  List<String> familyNames = labels();

  @Option(names = "--threads", paramLabel = "N", description = "Models tried side by side.")
  int threads = Machine.cores();

  @Option(
      names = "--peer-share",
      paramLabel = "P",
      description = "The share of models that HiGHS or SCIP solves too.")
  double peerShare = 0.23;

  @Option(names = "--no-shrink", description = "Write failing models as they are.")
  boolean noShrink;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write campaign.md and the failing models here.")
  Path outFolder = Path.of("target", "campaign");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Print this help.")
  boolean help;

  private final CommandLine commandLine = new CommandLine(this);

  private CampaignCommand() {}

  /**
   * Runs the command, and says whether every answer was right.
   *
   * @throws CommandLine.PicocliException for bad usage
   */
  public static boolean run(List<String> arguments, PrintStream out, PrintStream err)
      throws IOException {
    CampaignCommand command = new CampaignCommand();
    command.commandLine.parseArgs(arguments.toArray(String[]::new));
    if (command.help) {
      command.commandLine.usage(out, CommandLine.Help.Ansi.OFF);
      return true;
    }
    try {
      return command.conduct(out, err);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new IOException("the campaign was interrupted", interrupted);
    }
  }

  private boolean conduct(PrintStream out, PrintStream err)
      throws IOException, InterruptedException {
    require(count >= 1, "--count must be at least 1, not " + count);
    require(threads >= 1, "--threads must be at least 1, not " + threads);
    require(peerShare >= 0 && peerShare <= 1, "--peer-share must be from 0 to 1, not " + peerShare);
    require(!familyNames.isEmpty(), "--family needs a name");
    List<Family> families = familyNames.stream().map(this::family).toList();
    Optional<Peers> found =
        Optional.ofNullable(System.getProperty(Library.FOLDER_PROPERTY))
            .map(Path::of)
            .map(Peers::in);
    try {
      Optional<Peers> peers = found.filter(candidate -> peerShare > 0 && candidate.work());
      if (peerShare > 0 && peers.isEmpty()) {
        err.println("parabb: HiGHS and SCIP are not available; going on without them");
      }
      Summary summary =
          Campaign.run(
              new Campaign.Plan(
                  from,
                  count,
                  families,
                  threads,
                  peerShare,
                  peers,
                  outFolder,
                  !noShrink,
                  UnaryOperator.identity()),
              err);
      out.print(summary.markdown());
      out.flush();
      return summary.wrong().isEmpty();
    } finally {
      found.ifPresent(Peers::close);
    }
  }

  private Family family(String name) {
    require(
        labels().contains(name),
        "no family " + name + "; choose from " + String.join(", ", labels()));
    return Arrays.stream(Family.values())
        .filter(each -> each.label().equals(name))
        .findAny()
        .orElseThrow();
  }

  private static List<String> labels() {
    return Arrays.stream(Family.values())
        .map(Family::label)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private void require(boolean condition, String message) {
    if (!condition) {
      throw new CommandLine.ParameterException(commandLine, message);
    }
  }
}
