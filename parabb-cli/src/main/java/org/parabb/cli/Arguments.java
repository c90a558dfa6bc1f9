package org.parabb.cli;

import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.parabb.parallel.Option;
import org.parabb.parallel.Options;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * The grammar of the command line and its help. The solver's flags come from {@link Option#all}.
 * Picocli is set up in code, because reading annotations would slow every start.
 */
final class Arguments {
  private static final String SOLUTION = "--solution";
  private static final String DUALS = "--duals";
  private static final String JSON = "--json";
  private static final String SCHEDULE = "--schedule";
  private static final String DEBUG_SOLUTION = "--debug-solution";
  private static final String QUIET = "--quiet";
  private static final int HELP_WIDTH = 100;

  private Arguments() {}

  /**
   * Keeps picocli, in this whole JVM, from loading the converters for java.time and java.sql. Every
   * value here is a string.
   */
  static void skipUnusedConverters() {
    System.setProperty("picocli.converters.excludes", ".*");
  }

  /** Returns the solve that was asked for, or prints help or the version and returns nothing. */
  static Optional<SolveRequest> parse(String[] arguments, PrintStream out) throws UserException {
    ParseResult parsed = match(arguments);
    ParseResult solve = parsed.subcommand();
    if (parsed.isVersionHelpRequested()) {
      out.println(Main.version());
    } else if (parsed.isUsageHelpRequested()) {
      parsed.commandSpec().commandLine().usage(out, Help.Ansi.OFF);
    } else if (solve == null) {
      throw new UserException("no command given; try 'parabb solve FILE' or 'parabb --help'");
    } else if (solve.isUsageHelpRequested()) {
      solve.commandSpec().commandLine().usage(out, Help.Ansi.OFF);
    } else {
      return Optional.of(request(solve));
    }
    return Optional.empty();
  }

  private static ParseResult match(String[] arguments) throws UserException {
    CommandLine commandLine = new CommandLine(rootCommand());
    commandLine.addSubcommand("solve", solveCommand());
    commandLine.setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
    commandLine.setUsageHelpWidth(HELP_WIDTH).setUsageHelpLongOptionsMaxWidth(HELP_WIDTH / 4);
    try {
      return commandLine.parseArgs(arguments);
    } catch (ParameterException mistake) {
      String command = mistake.getCommandLine().getCommandSpec().qualifiedName();
      throw new UserException(mistake.getMessage() + "; see '" + command + " --help'", mistake);
    }
  }

  private static CommandSpec rootCommand() {
    CommandSpec root = CommandSpec.create().name("parabb");
    root.usageMessage()
        .description("Solves mixed-integer programs, with one result on any number of threads.")
        .footer(
            "",
            "'parabb solve --help' lists the options of a solve.",
            "'parabb bench --help' describes the benchmarks.");
    root.addOption(helpFlag());
    root.addOption(flag("Print the version.", "-V", "--version").versionHelp(true).build());
    return root;
  }

  private static CommandSpec solveCommand() {
    CommandSpec solve = CommandSpec.create();
    solve
        .usageMessage()
        .description("Solve a model. Ctrl-C stops the search and still writes the outputs.")
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .footer(
            "",
            "Exit status: 0 whatever the solve's status, 2 for bad usage or input, 1 for an"
                + " internal error.");
    solve.addPositional(
        PositionalParamSpec.builder()
            .index("0")
            .required(true)
            .type(String.class)
            .paramLabel("FILE")
            .description("The model: MPS, fixed or free, plain or gzip.")
            .build());
    for (Option<?> option : Option.all()) {
      solve.addOption(valued(flagOf(option), option.valueLabel(), describe(option)));
    }
    solve.addOption(valued(SOLUTION, "OUT", "Write the best solution, in MIPLIB's format."));
    solve.addOption(valued(DUALS, "OUT", "Write an LP's duals and reduced costs as JSON."));
    solve.addOption(valued(JSON, "OUT", "Write the status and the statistics as JSON."));
    solve.addOption(valued(SCHEDULE, "OUT", "Write each task's CPU time, for 'parabb bench'."));
    solve.addOption(
        valued(DEBUG_SOLUTION, "FILE", "Name the first step that cuts this known solution off."));
    solve.addOption(flag("Print only warnings and errors.", "-q", QUIET).build());
    solve.addOption(helpFlag());
    return solve;
  }

  private static OptionSpec helpFlag() {
    return flag("Print this help.", "-h", "--help").usageHelp(true).build();
  }

  private static OptionSpec.Builder flag(String description, String shortName, String name) {
    return OptionSpec.builder(shortName, name).type(boolean.class).description(description);
  }

  private static OptionSpec valued(String name, String label, String description) {
    // Picocli takes a description as a format string.
    return OptionSpec.builder(name)
        .type(String.class)
        .paramLabel(label)
        .description(description.replace("%", "%%"))
        .build();
  }

  private static String flagOf(Option<?> option) {
    return "--" + option.name();
  }

  private static <T> String describe(Option<T> option) {
    T value = option.defaultValue();
    boolean none =
        value.equals("") || value.equals(Long.MAX_VALUE) || value.equals(Double.POSITIVE_INFINITY);
    return option.description() + " Default: " + (none ? "none" : option.format(value)) + ".";
  }

  private static SolveRequest request(ParseResult solve) throws UserException {
    Options options = Options.defaults();
    for (Option<?> option : Option.all()) {
      if (solve.hasMatchedOption(flagOf(option))) {
        options = with(options, option, solve.matchedOptionValue(flagOf(option), ""));
      }
    }
    return new SolveRequest(
        path(solve.matchedPositionalValue(0, "")),
        options,
        optionalPath(solve, SOLUTION),
        optionalPath(solve, DUALS),
        optionalPath(solve, JSON),
        optionalPath(solve, SCHEDULE),
        optionalPath(solve, DEBUG_SOLUTION),
        solve.hasMatchedOption(QUIET));
  }

  private static <T> Options with(Options options, Option<T> option, String text)
      throws UserException {
    try {
      return options.with(option, option.parse(text));
    } catch (IllegalArgumentException refusal) {
      throw new UserException("--" + refusal.getMessage(), refusal);
    }
  }

  private static @Nullable Path optionalPath(ParseResult solve, String flag) throws UserException {
    return solve.hasMatchedOption(flag) ? path(solve.matchedOptionValue(flag, "")) : null;
  }

  private static Path path(String name) throws UserException {
    if (name.isEmpty()) {
      throw new UserException("a file name is empty");
    }
    try {
      return Path.of(name);
    } catch (InvalidPathException invalid) {
      throw new UserException(name + ": not a file name: " + invalid.getReason(), invalid);
    }
  }
}
