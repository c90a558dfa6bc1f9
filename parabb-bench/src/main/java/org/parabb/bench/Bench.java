package org.parabb.bench;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.parabb.bench.campaign.CampaignCommand;
import org.parabb.bench.common.Instance;
import org.parabb.bench.common.Table;
import org.parabb.bench.compare.CompareCommand;
import org.parabb.bench.peers.Installation;
import org.parabb.bench.peers.Library;
import org.parabb.parallel.runtime.Machine;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The entry point of {@code parabb bench}, and its command line. */
@Command(
    name = "parabb bench",
    customSynopsis = {
      "parabb bench STUDY FOLDER [NAME...] [OPTIONS] [-- FLAGS OF EACH SOLVE]",
      "   or: parabb bench compare FOLDER [NAME...] [OPTIONS], with its own --help",
      "   or: parabb bench campaign [OPTIONS], which has its own --help"
    },
    description = "Measures solves, each in a JVM of its own, and checks every answer.",
    footer =
        "%nExit status: 0, 1 if an answer is wrong or a solve fails, 2 for bad usage or input.",
    sortOptions = false)
public final class Bench {
  private static final int FAULT = 1;
  private static final int BAD_USAGE_OR_INPUT = 2;
  private static final List<Double> USUAL_LIMITS = List.of(0.5, 1.0, 2.0, 4.0, 8.0);

  @Parameters(
      index = "0",
      paramLabel = "STUDY",
      description = "scaling, ablation, calibration or overshoot.")
  String studyName = "";

  @Parameters(
      index = "1",
      paramLabel = "FOLDER",
      description = "Holds the MPS files, at any depth.")
  Path folder = Path.of("");

  @Parameters(
      index = "2..*",
      paramLabel = "NAME",
      description = "The instances; @FILE reads their names. Default: all.")
  List<String> names = new ArrayList<>();

  @Option(names = "--solu", paramLabel = "FILE", description = "Default: the folder's .solu file.")
  @Nullable Path solu;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads of a parallel solve, or copies in a calibration. Default: the cores.")
  int threads = Machine.cores();

  @Option(names = "--project", description = "With scaling: add projections to 4 to 64 threads.")
  boolean project;

  @Option(
      names = "--variant",
      paramLabel = "FLAGS",
      description = "With ablation: flags to compare with the baseline. May be repeated.")
  List<String> variants = new ArrayList<>();

  @Option(
      names = "--limits",
      paramLabel = "SECONDS",
      split = ",",
      description = "With overshoot: the time limits. Default: 0.5,1,2,4,8.")
  List<Double> limits = new ArrayList<>();

  @Option(names = "--out", paramLabel = "DIR", description = "Write STUDY.md and CSV files here.")
  @Nullable Path outFolder;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Print this help.")
  boolean help;

  private Bench() {}

  /** Runs the command and ends the JVM with its exit status. */
  public static void main(String[] arguments) {
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> ProcessHandle.current().descendants().forEach(ProcessHandle::destroy)));
    List<String> solver = List.of(System.getProperty("parabb.launcher", "parabb"));
    System.exit(run(List.of(arguments), solver, System.out, System.err));
  }

  /** Runs the command and returns its exit status; {@code solver} starts {@code parabb}. */
  static int run(List<String> arguments, List<String> solver, PrintStream out, PrintStream err) {
    int end = arguments.contains("--") ? arguments.indexOf("--") : arguments.size();
    List<String> flags = arguments.subList(Math.min(end + 1, arguments.size()), arguments.size());
    Bench bench = new Bench();
    CommandLine commandLine = new CommandLine(bench).setAllowOptionsAsOptionParameters(true);
    boolean campaign = arguments.indexOf("campaign") == 0;
    boolean compare = arguments.indexOf("compare") == 0;
    try {
      if (campaign) {
        return CampaignCommand.run(arguments.subList(1, arguments.size()), out, err) ? 0 : FAULT;
      }
      if (compare) {
        Installation installation =
            new Installation(
                solver,
                System.getenv().getOrDefault("PATH", ""),
                Path.of(System.getProperty(Library.FOLDER_PROPERTY, "peers")));
        return CompareCommand.run(arguments.subList(1, end), flags, installation, out, err)
            ? 0
            : FAULT;
      }
      commandLine.parseArgs(arguments.subList(0, end).toArray(String[]::new));
      if (bench.help) {
        commandLine.usage(out, CommandLine.Help.Ansi.OFF);
        return 0;
      }
      try (Solves solves = new Solves(solver, flags, err)) {
        out.print(bench.conduct(bench.study(solves, commandLine), flags, err));
        out.flush();
        return solves.faults() == 0 ? 0 : FAULT;
      }
    } catch (CommandLine.PicocliException mistake) {
      String command = "parabb bench" + (campaign || compare ? " " + arguments.get(0) : "");
      err.println("parabb: " + mistake.getMessage() + "; see '" + command + " --help'");
    } catch (FileSystemException failure) {
      String reason =
          failure.getReason() == null ? "cannot be read or written" : failure.getReason();
      err.println("parabb: " + failure.getFile() + ": " + reason);
    } catch (IOException failure) {
      err.println("parabb: " + failure.getMessage());
    }
    return BAD_USAGE_OR_INPUT;
  }

  private Study study(Solves solves, CommandLine commandLine) {
    require(threads >= 1, "--threads must be at least 1", commandLine);
    require(!project || studyName.equals("scaling"), "--project goes with scaling", commandLine);
    require(
        variants.isEmpty() != studyName.equals("ablation"),
        "ablation needs a --variant, and no other study takes one",
        commandLine);
    require(
        limits.isEmpty() || studyName.equals("overshoot"),
        "--limits goes with overshoot",
        commandLine);
    return switch (studyName) {
      case "scaling" -> new Scaling(solves, threads, project);
      case "ablation" -> new Ablation(solves, threads, variants);
      case "calibration" -> new Calibration(solves, threads);
      case "overshoot" -> new Overshoot(solves, threads, limits.isEmpty() ? USUAL_LIMITS : limits);
      default -> throw new CommandLine.ParameterException(commandLine, "no study " + studyName);
    };
  }

  private static void require(boolean condition, String message, CommandLine commandLine) {
    if (!condition) {
      throw new CommandLine.ParameterException(commandLine, message);
    }
  }

  /** Saves the tables after each instance, so that a run that is cut short loses little. */
  private String conduct(Study study, List<String> flags, PrintStream err) throws IOException {
    List<Instance> instances = Instance.find(folder, solu, names);
    save(study, flags);
    for (int index = 0; index < instances.size(); index++) {
      err.println("[" + (index + 1) + "/" + instances.size() + "] " + instances.get(index).name());
      study.measure(instances.get(index));
      save(study, flags);
    }
    return markdown(study, flags);
  }

  private void save(Study study, List<String> flags) throws IOException {
    if (outFolder != null) {
      Files.createDirectories(outFolder);
      Files.writeString(outFolder.resolve(studyName + ".md"), markdown(study, flags));
      for (Table table : study.tables()) {
        Files.writeString(outFolder.resolve(table.name() + ".csv"), table.csv());
      }
    }
  }

  private static String markdown(Study study, List<String> flags) {
    Table setting = new Table("setting", "The setting.", "Cores", "Java", "Flags of each solve");
    setting.add(Machine.cores(), System.getProperty("java.version"), String.join(" ", flags));
    return setting.markdown()
        + "\n"
        + study.tables().stream().map(Table::markdown).collect(Collectors.joining("\n"));
  }
}
