package org.parabb.parallel.runtime;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What the master of a solve did, in order, with the CPU time of each piece. The search does not
 * depend on the threads, so the same steps hold for any number of them.
 *
 * <p>In a file a step is a line: {@code serial SECONDS}, {@code start SECONDS...}, {@code speculate
 * SECONDS}, {@code await BATCH}, {@code enter PHASE} or {@code background SECONDS}.
 */
public record Schedule(List<Schedule.Step> steps) {
  /** One thing that the master did. */
  public sealed interface Step {}

  /** The master worked by itself. */
  public record Serial(double seconds) implements Step {}

  /** The master started a batch, whose tasks take these times. */
  public record Start(List<Double> taskSeconds, boolean isSpeculative) implements Step {}

  /** The master waited for a batch; they count from zero in the order of their starts. */
  public record Await(int batch) implements Step {}

  /** The steps from here on belong to a phase; those before the first belong to presolve. */
  public record Enter(Phase phase) implements Step {}

  /** The JVM's own threads, mostly its compilers, took this much CPU time in the whole solve. */
  public record Background(double seconds) implements Step {}

  /** Writes the schedule as text, with numbers that read back exactly. */
  public void write(Path file) throws IOException {
    try (BufferedWriter out = Files.newBufferedWriter(file)) {
      for (Step step : steps) {
        if (step instanceof Serial serial) {
          out.write("serial " + serial.seconds());
        } else if (step instanceof Background background) {
          out.write("background " + background.seconds());
        } else if (step instanceof Enter enter) {
          out.write("enter " + enter.phase());
        } else if (step instanceof Await await) {
          out.write("await " + await.batch());
        } else if (step instanceof Start start) {
          out.write(start.isSpeculative() ? "speculate" : "start");
          for (double seconds : start.taskSeconds()) {
            out.write(" " + seconds);
          }
        }
        out.write('\n');
      }
    }
  }

  /** Returns this schedule with what a process spent beyond its steps as the background. */
  public Schedule withBackground(double processSeconds) {
    double rest = processSeconds;
    for (Step step : steps) {
      if (step instanceof Serial serial) {
        rest -= serial.seconds();
      } else if (step instanceof Start start) {
        for (double seconds : start.taskSeconds()) {
          rest -= seconds;
        }
      }
    }
    List<Step> all = new ArrayList<>(steps);
    all.add(0, new Background(Math.max(0, rest)));
    return new Schedule(all);
  }

  /** Reads what {@link #write} wrote. */
  public static Schedule read(Path file) throws IOException {
    List<Step> steps = new ArrayList<>();
    for (String line : Files.readAllLines(file)) {
      try {
        steps.add(parse(line.split(" ", -1)));
      } catch (IllegalArgumentException mistake) {
        throw new IOException(file + ":" + (steps.size() + 1) + ": not a step: " + line, mistake);
      }
    }
    return new Schedule(steps);
  }

  private static Step parse(String[] words) {
    if (words[0].equals("serial") && words.length == 2) {
      return new Serial(Double.parseDouble(words[1]));
    }
    if (words[0].equals("background") && words.length == 2) {
      return new Background(Double.parseDouble(words[1]));
    }
    if (words[0].equals("enter") && words.length == 2) {
      return new Enter(Phase.valueOf(words[1]));
    }
    if (words[0].equals("await") && words.length == 2) {
      return new Await(Integer.parseInt(words[1]));
    }
    boolean isSpeculative = words[0].equals("speculate");
    if (!isSpeculative && !words[0].equals("start")) {
      throw new IllegalArgumentException(words[0]);
    }
    List<Double> taskSeconds = new ArrayList<>();
    for (int index = 1; index < words.length; index++) {
      taskSeconds.add(Double.parseDouble(words[index]));
    }
    return new Start(taskSeconds, isSpeculative);
  }
}
