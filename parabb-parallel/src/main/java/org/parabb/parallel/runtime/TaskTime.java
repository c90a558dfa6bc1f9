package org.parabb.parallel.runtime;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * The CPU time of a task: stretches that it ran by itself, each followed by the parts that it then
 * divided. As text it is {@code 0.5 ( 1.0 , 2.0 ) 0.25}, where each part is a task again.
 */
public record TaskTime(List<TaskTime.Stretch> stretches) {
  /** Seconds on one thread, and then parts that may run at once, if there are any. */
  public record Stretch(double seconds, List<TaskTime> parts) {}

  /** Returns that of a task that divided nothing. */
  public static TaskTime of(double seconds) {
    return new TaskTime(List.of(new Stretch(seconds, List.of())));
  }

  /** Returns the seconds of all stretches and parts. */
  public double seconds() {
    double sum = 0;
    for (Stretch stretch : stretches) {
      sum += stretch.seconds();
      for (TaskTime part : stretch.parts()) {
        sum += part.seconds();
      }
    }
    return sum;
  }

  /** Writes a list of tasks, with numbers that read back exactly. */
  static void write(List<TaskTime> tasks, Appendable out) throws IOException {
    for (int index = 0; index < tasks.size(); index++) {
      out.append(index > 0 ? " ," : "");
      for (Stretch stretch : tasks.get(index).stretches()) {
        out.append(" " + stretch.seconds());
        if (!stretch.parts().isEmpty()) {
          write(stretch.parts(), out.append(" ("));
          out.append(" )");
        }
      }
    }
  }

  /** Takes a list of tasks from some words, up to their end or a closing bracket. */
  static List<TaskTime> parse(Deque<String> words) {
    List<TaskTime> tasks = new ArrayList<>();
    List<Stretch> stretches = new ArrayList<>();
    while (!words.isEmpty() && !skip(")", words)) {
      if (skip(",", words)) {
        tasks.add(new TaskTime(stretches));
        stretches = new ArrayList<>();
      } else {
        double seconds = Double.parseDouble(words.remove());
        stretches.add(new Stretch(seconds, skip("(", words) ? parse(words) : List.of()));
      }
    }
    if (!stretches.isEmpty()) {
      tasks.add(new TaskTime(stretches));
    }
    return tasks;
  }

  private static boolean skip(String word, Deque<String> words) {
    return word.equals(words.peek()) && words.remove(word);
  }
}
