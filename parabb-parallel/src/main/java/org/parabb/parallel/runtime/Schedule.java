package org.parabb.parallel.runtime;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/**
 * What the master of a solve did, in order, with the CPU time of each piece. The search does not
 * depend on the threads, so the same steps hold for any number of them.
 *
 * <p>In a file a step is a line: {@code serial TASK}, {@code start TASKS}, {@code speculate TASK},
 * {@code await BATCH}, {@code enter PHASE} or {@code background SECONDS}. See {@link TaskTime}.
 */
public record Schedule(List<Schedule.Step> steps) {
  /** One thing that the master did. */
  public sealed interface Step {}

  /** The master worked outside any batch. */
  public record Serial(TaskTime time) implements Step {}

  /** The master started a batch, whose tasks take these times. */
  public record Start(List<TaskTime> tasks, boolean isSpeculative) implements Step {}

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
          TaskTime.write(List.of(serial.time()), out.append("serial"));
        } else if (step instanceof Background background) {
          out.write("background " + background.seconds());
        } else if (step instanceof Enter enter) {
          out.write("enter " + enter.phase());
        } else if (step instanceof Await await) {
          out.write("await " + await.batch());
        } else if (step instanceof Start start) {
          TaskTime.write(start.tasks(), out.append(start.isSpeculative() ? "speculate" : "start"));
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
        rest -= serial.time().seconds();
      } else if (step instanceof Start start) {
        for (TaskTime task : start.tasks()) {
          rest -= task.seconds();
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

    if (words[0].equals("background") && words.length == 2) {
      return new Background(Double.parseDouble(words[1]));
    }
    if (words[0].equals("enter") && words.length == 2) {
      return new Enter(Phase.valueOf(words[1]));
    }
    if (words[0].equals("await") && words.length == 2) {
      return new Await(Integer.parseInt(words[1]));
    }
    List<TaskTime> tasks =
        TaskTime.parse(new ArrayDeque<>(List.of(words).subList(1, words.length)));
    if (words[0].equals("serial") && tasks.size() == 1) {
      return new Serial(tasks.get(0));
    }
    if (words[0].equals("start") || words[0].equals("speculate")) {
      return new Start(tasks, words[0].equals("speculate"));
    }
    throw new IllegalArgumentException(words[0]);
  }
}
