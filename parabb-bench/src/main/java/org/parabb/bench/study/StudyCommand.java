package org.parabb.bench.study;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.parabb.bench.command.InstanceOptions;
import org.parabb.bench.command.Invocation;
import org.parabb.bench.command.Subcommand;
import org.parabb.bench.common.Instance;
import org.parabb.bench.common.Scratch;
import org.parabb.bench.common.Table;
import org.parabb.parallel.runtime.Machine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command line of a {@link Study}. Each subclass adds the options of its own. */
@Command(
    customSynopsis = "${COMMAND-FULL-NAME} FOLDER [NAME...] [OPTIONS] [-- FLAGS OF EACH SOLVE]")
public abstract class StudyCommand extends Subcommand {
  /** Runs {@link Scaling}. */
  @Command(name = "scaling", description = "Compares the serial solve with the parallel one.")
  public static final class ScalingCommand extends StudyCommand {
    @Option(names = "--project", description = "Add projections to 4 to 64 threads.")
    boolean project;

    @Override
    Study study(Solves solves) {
      return new Scaling(solves, threads, project);
    }
  }

  /** Runs {@link Ablation}. */
  @Command(
      name = "ablation",
      description = "Compares solves that have some flags with those that do not.")
  public static final class AblationCommand extends StudyCommand {
    @Option(
        names = "--variant",
        paramLabel = "FLAGS",
        description = "Flags to compare with the baseline. May be repeated.")
    List<String> variants = new ArrayList<>();

    @Option(
        names = "--project",
        description = "Solve on one thread, and project the idle rate on 8 and 32.")
    boolean project;

    @Override
    Study study(Solves solves) {
      require(!variants.isEmpty(), "ablation needs a --variant");
      return new Ablation(solves, threads, variants, project);
    }
  }

  /** Runs {@link Calibration}. */
  @Command(
      name = "calibration",
      description = "Measures how the cores scale, by --threads serial solves at once.")
  public static final class CalibrationCommand extends StudyCommand {
    @Override
    Study study(Solves solves) {
      return new Calibration(solves, threads);
    }
  }

  /** Runs {@link Overshoot}. */
  @Command(name = "overshoot", description = "Measures how far solves run past their time limits.")
  public static final class OvershootCommand extends StudyCommand {
    @Option(
        names = "--limits",
        paramLabel = "SECONDS",
        split = ",",
        defaultValue = "0.5,1,2,4,8",
        description = "The time limits. Default: ${DEFAULT-VALUE}.")
    List<Double> limits = new ArrayList<>();

    @Override
    Study study(Solves solves) {
      return new Overshoot(solves, threads, limits);
    }
  }

  @Mixin InstanceOptions instanceOptions = new InstanceOptions();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads of a parallel solve, or copies in a calibration. Default: the cores.")
  int threads = Machine.cores();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write ${COMMAND-NAME}.md and CSV files here.")
  @Nullable Path outFolder;

  abstract Study study(Solves solves);

  @Override
  public final boolean run(Invocation invocation) throws IOException {
    requirePositive("--threads", threads);
    return Scratch.use(
        () -> invocation.err().println("parabb: interrupted"),
        scratch -> {
          Solves solves =
              new Solves(
                  invocation.installation().launcher(),
                  invocation.flags(),
                  scratch,
                  invocation.err());
          Study study = study(solves);
          conduct(study, invocation.flags(), invocation.err());
          invocation.out().print(markdown(study, invocation.flags()));
          return solves.faults() == 0;
        });
  }

  /** Saves the tables after each instance, so that a run that is cut short loses little. */
  private void conduct(Study study, List<String> flags, PrintStream err) throws IOException {
    List<Instance> instances = instanceOptions.find();
    save(study, flags);
    for (int index = 0; index < instances.size(); index++) {
      err.println("[" + (index + 1) + "/" + instances.size() + "] " + instances.get(index).name());
      study.measure(instances.get(index));
      save(study, flags);
    }
  }

  private void save(Study study, List<String> flags) throws IOException {
    if (outFolder != null) {
      Files.createDirectories(outFolder);
      Files.writeString(outFolder.resolve(name() + ".md"), markdown(study, flags));
      for (Table table : study.tables()) {
        table.saveCsv(outFolder);
      }
    }
  }

  private static String markdown(Study study, List<String> flags) {
    Table setting = new Table("setting", "The setting.", "Cores", "Java", "Flags of each solve");
    setting.add(Machine.cores(), System.getProperty("java.version"), String.join(" ", flags));
    return setting.markdown() + "\n" + Table.page(study.tables());
  }
}
