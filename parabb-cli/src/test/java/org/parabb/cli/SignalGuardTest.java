package org.parabb.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.parabb.model.Model;
import org.parabb.model.SolutionChecker;
import org.parabb.model.io.ModelFiles;
import org.parabb.model.io.SolutionFiles;
import org.parabb.model.numerics.RandomStream;

class SignalGuardTest {
  private static final int ROWS = 8;
  private static final int COLUMNS = 70;
  private static final int SIGTERM_STATUS = 128 + 15;

  @TempDir private Path directory;

  /** A market split problem with slacks: solutions are easy, and a proof is out of reach. */
  private static String endlessModel() {
    RandomStream random = new RandomStream(1);
    StringBuilder rows = new StringBuilder("ROWS\n N slack\n");
    StringBuilder columns = new StringBuilder("COLUMNS\n");
    StringBuilder sides = new StringBuilder("RHS\n");
    for (int row = 0; row < ROWS; row++) {
      rows.append(" E r" + row + "\n");
      columns.append(" over" + row + " slack 1 r" + row + " -1\n");
      columns.append(" under" + row + " slack 1 r" + row + " 1\n");
      sides.append(" r" + row + " " + 25 * COLUMNS + "\n");
    }
    columns.append(" m 'MARKER' 'INTORG'\n");
    for (int column = 0; column < COLUMNS; column++) {
      for (int row = 0; row < ROWS; row++) {
        columns.append(" x" + column + " r" + row + " " + random.nextInt(100) + "\n");
      }
    }
    return rows.append(columns).append(sides).append("ENDATA\n").toString();
  }

  private Path writeWideModel(int columns) throws IOException {
    Path file = directory.resolve("model.mps");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("ROWS\n L r\nCOLUMNS\n");
      for (int column = 0; column < columns; column++) {
        out.write(" x" + column + " r 1\n");
      }
      out.write("ENDATA\n");
    }
    return file;
  }

  private Process start(String... arguments) throws IOException {
    return start(List.of(), arguments);
  }

  private Process start(List<String> jvmOptions, String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(jvmOptions);
    Collections.addAll(command, "-cp", System.getProperty("java.class.path"), Main.class.getName());
    command.add(arguments[0]);
    if (!arguments[0].equals("convert")) {
      command.add("--time-limit=100");
    }
    command.addAll(List.of(arguments).subList(1, arguments.length));
    return new ProcessBuilder(command)
        .directory(directory.toFile())
        .redirectErrorStream(true)
        .start();
  }

  /** Sends a signal once the log has a line with that start, and returns the rest of the log. */
  private static String signalAt(String start, String signal, Process process) throws Exception {
    try (BufferedReader log = process.inputReader(UTF_8)) {
      String line = log.readLine();
      while (line != null && !line.startsWith(start)) {
        line = log.readLine();
      }
      assertNotNull(line, "the log has no line that starts with " + start);
      assertEquals(
          0,
          new ProcessBuilder("sh", "-c", "kill -" + signal + " " + process.pid())
              .start()
              .waitFor());
      String rest = log.lines().collect(Collectors.joining("\n"));
      assertEquals(0, process.waitFor(), rest);
      return rest;
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void sigtermEndsTheSearchForAnInfeasibleSubset() throws Exception {
    String noSlacks = endlessModel().replaceAll("(?m)^ (over|under).*\n", "");
    Files.writeString(directory.resolve("model.mps"), noSlacks);
    String rest = signalAt("Read", "TERM", start("iis", "model.mps"));
    assertTrue(rest.contains("interrupted, before it was known"), rest);
  }

  @ParameterizedTest
  @ValueSource(strings = {"TERM", "INT"})
  @DisabledOnOs(OS.WINDOWS)
  void aSignalEndsTheSolveAndKeepsTheIncumbent(String signal) throws Exception {
    // A shell's background job ignores SIGINT, and so do all its children.
    assumeTrue(new ProcessBuilder("sh", "-c", "kill -" + signal + " $$").start().waitFor() != 0);
    Path file = Files.writeString(directory.resolve("model.mps"), endlessModel());
    Process process = start("solve", "model.mps", "--solution=out.sol", "--json=out.json");
    assertTrue(signalAt("*", signal, process).contains("--work-limit"));
    assertEquals("interrupted", Report.read(directory.resolve("out.json")).get("status"));
    Model model = ModelFiles.read(file);
    double[] values = SolutionFiles.read(directory.resolve("out.sol"), model);
    assertTrue(SolutionChecker.isFeasible(model, values));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSignalDuringAConversionLeavesNoDraftAndNoHalfFile() throws Exception {
    Path model = writeWideModel(300_000);
    Path output = Files.writeString(directory.resolve("out.mps.gz"), "old");
    Process process = start("convert", "model.mps", "out.mps.gz");
    File draft = directory.resolve(".parabb-draft-0").toFile();
    while (process.isAlive() && draft.length() == 0) {
      Thread.sleep(1);
    }
    process.toHandle().destroy();
    int status = process.waitFor();
    try (Stream<Path> files = Files.list(directory)) {
      assertEquals(List.of(model, output), files.sorted().toList());
    }
    if (Files.size(output) == "old".length()) {
      assertEquals(SIGTERM_STATUS, status);
    } else {
      // The signal came too late.
      assertEquals(ModelFiles.read(model), ModelFiles.read(output));
    }
  }

  @Test
  void theTimeLimitEndsAReadThatNeverWould() throws Exception {
    Process process = start("solve", "-", "--time-limit=0.1", "--json=out.json");
    assertEquals(0, process.waitFor());
    assertEquals("time-limit", Report.read(directory.resolve("out.json")).get("status"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void sigtermEndsAReadThatNeverWould() throws Exception {
    Process process = start("solve", "-", "--json=out.json");
    // More than a pipe holds, so that the reading has begun when this returns.
    process.getOutputStream().write("* a comment\n".repeat(100_000).getBytes(UTF_8));
    process.getOutputStream().flush();
    process.toHandle().destroy();
    assertEquals(0, process.waitFor());
    assertEquals("interrupted", Report.read(directory.resolve("out.json")).get("status"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-XX:+UseParallelGC", "-XX:+UseG1GC", "-XX:+UseSerialGC"})
  void aFullHeapEndsTheSolveAndKeepsTheIncumbentAndTheBound(String collector) throws Exception {
    Path file = Files.writeString(directory.resolve("model.mps"), endlessModel());
    Process process =
        start(
            List.of("-Xmx24m", collector),
            "solve",
            "model.mps",
            "-q",
            "--threads=2",
            "--solution=out.sol",
            "--json=out.json");
    assertEquals("", new String(process.getInputStream().readAllBytes(), UTF_8));
    assertEquals(0, process.waitFor());
    Map<String, String> report = Report.read(directory.resolve("out.json"));
    assertEquals("memory-limit", report.get("status"));
    assertEquals(0, Double.parseDouble(report.get("bound")), 1e-6);
    Model model = ModelFiles.read(file);
    assertTrue(
        SolutionChecker.isFeasible(model, SolutionFiles.read(directory.resolve("out.sol"), model)));
  }

  /** Returns independent knapsacks of two rows, each with so many general integers. */
  private static String independentKnapsacks(int count, int items) {
    RandomStream random = new RandomStream(1);
    StringBuilder objective = new StringBuilder("Maximize\n");
    StringBuilder rows = new StringBuilder("Subject To\n");
    StringBuilder integers = new StringBuilder("Generals\n");
    for (int first = 0; first < count * items; first += items) {
      for (StringBuilder sum : List.of(objective, rows, rows)) {
        for (int column = first; column < first + items; column++) {
          sum.append(" + " + (11 + random.nextInt(40)) + " x" + column);
        }
        sum.append(sum == rows ? " <= 100\n" : "\n");
      }
      for (int column = first; column < first + items; column++) {
        integers.append(" x" + column + "\n");
      }
    }
    return objective.append(rows).append(integers).append("End\n").toString();
  }

  @Test
  void thousandsOfTinyComponentsFitASmallHeap() throws Exception {
    Files.writeString(directory.resolve("model.lp"), independentKnapsacks(2000, 6));
    Process process = start(List.of("-Xmx48m"), "solve", "model.lp", "-q", "--json=out.json");
    assertEquals("", new String(process.getInputStream().readAllBytes(), UTF_8));
    assertEquals(0, process.waitFor());
    assertEquals("optimal", Report.read(directory.resolve("out.json")).get("status"));
  }

  @Test
  void aKilledProcessLeavesItsIncumbent() throws Exception {
    Path file = Files.writeString(directory.resolve("model.mps"), endlessModel());
    Path solution = directory.resolve("out.sol");
    Process process = start("solve", "model.mps", "-q", "--solution=out.sol", "--json=out.json");
    while (process.isAlive() && !Files.exists(solution)) {
      Thread.sleep(1);
    }
    process.destroyForcibly().waitFor();
    assertFalse(Files.exists(directory.resolve("out.json")), "the solve had ended");
    Model model = ModelFiles.read(file);
    assertTrue(SolutionChecker.isFeasible(model, SolutionFiles.read(solution, model)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-", "/dev/stdout"})
  @DisabledOnOs(OS.WINDOWS)
  void aStreamGetsOnlyTheLastSolution(String stream) throws Exception {
    Files.writeString(directory.resolve("model.mps"), endlessModel());
    Process process = start("solve", "model.mps", "-q", "--node-limit=500", "--solution=" + stream);
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), output);
    assertEquals(1, output.lines().filter(line -> line.startsWith("=obj=")).count(), output);
  }

  @Test
  void aModelThatDoesNotFitTheHeapEndsWithTheMemoryLimitAndTheRemedy() throws Exception {
    writeWideModel(1_000_000);
    Process process = start(List.of("-Xmx24m"), "solve", "model.mps", "-q", "--json=out.json");
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), output);
    assertTrue(output.contains("model.mps: line ") && output.contains("-Xmx"), output);
    assertEquals("memory-limit", Report.read(directory.resolve("out.json")).get("status"));
  }

  @Test
  void aGzipBombThatFillsTheHeapIsRefused() throws Exception {
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(directory.resolve("model.lp.gz")))) {
      out.write(("min\n x\nst\n" + "+x".repeat(10_000_000)).getBytes(UTF_8));
    }
    Process process = start(List.of("-Xmx24m"), "solve", "model.lp.gz", "-q", "--json=out.json");
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(2, process.waitFor(), output);
    assertTrue(output.contains("250 times"), output);
  }
}
