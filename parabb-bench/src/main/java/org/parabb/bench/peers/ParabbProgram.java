package org.parabb.bench.peers;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.parabb.bench.common.Report;

/**
 * ParaBB itself, as its users call it.
 *
 * @param launcher the command that starts it
 * @param flags options for each solve, beside those of the job
 */
record ParabbProgram(List<String> launcher, List<String> flags) implements Program {
  private static final String REPORT = "report.json";
  private static final String SOLUTION = "solution";

  @Override
  public String form() {
    return "launcher";
  }

  @Override
  public List<String> versionCommand() {
    return Stream.concat(launcher.stream(), Stream.of("--version")).toList();
  }

  /** All builds of a snapshot have one version, so a checksum of the jars tells them apart. */
  @Override
  public Optional<String> version(String output) throws IOException {
    CRC32 checksum = new CRC32();
    String[] entries = System.getProperty("java.class.path").split(File.pathSeparator, -1);
    Arrays.sort(entries); // A wildcard gives them in any order.
    for (String entry : entries) {
      File file = new File(entry);
      if (file.getName().startsWith("parabb-") && file.isFile()) {
        checksum.update(Files.readAllBytes(file.toPath()));
      }
    }
    String build = String.format(Locale.ROOT, ", build %08x", checksum.getValue());
    return Logs.find(output, "^ParaBB (.+)").map(version -> version + build);
  }

  /** A path in the flags or in {@code JAVA_OPTS} is meant from the user's folder. */
  @Override
  public Path workingFolder(Path empty) {
    return Path.of("").toAbsolutePath();
  }

  @Override
  public List<String> command(Job job) {
    List<String> command = new ArrayList<>(launcher);
    command.addAll(List.of("solve", job.model().toString(), "--quiet"));
    command.addAll(flags);
    command.addAll(List.of("--threads", Integer.toString(job.threads())));
    command.addAll(List.of("--seed", Integer.toString(job.seed())));
    command.addAll(List.of("--gap", Double.toString(job.gap())));
    command.addAll(List.of("--time-limit", Double.toString(job.seconds())));
    command.addAll(List.of("--json", job.file(REPORT).toString()));
    command.addAll(List.of("--solution", job.file(SOLUTION).toString()));
    return command;
  }

  @Override
  public Answer answer(Job job, String log) throws IOException {
    Report report = Report.read(job.file(REPORT));
    if (!report.hasSolution()) {
      return new Answer(report, Optional.empty());
    }
    List<String> lines = Files.readAllLines(job.file(SOLUTION));
    lines.removeIf(line -> line.startsWith("=obj="));
    return new Answer(report, Optional.of(job.point(lines)));
  }
}
