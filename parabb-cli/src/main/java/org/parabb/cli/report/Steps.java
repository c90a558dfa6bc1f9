package org.parabb.cli.report;

import java.util.ArrayList;
import java.util.List;

/** An SVG path of level stretches from left to right, joined by vertical lines. */
final class Steps {
  private final List<Double> starts = new ArrayList<>();
  private final List<Double> levels = new ArrayList<>();

  /** Moves to the level {@code y} from {@code x} on. */
  void add(double x, double y) {
    if (isEmpty() || !Markup.pixels(y).equals(Markup.pixels(lastLevel()))) {
      starts.add(x);
      levels.add(y);
    }
  }

  boolean isEmpty() {
    return levels.isEmpty();
  }

  private double lastLevel() {
    return levels.get(levels.size() - 1);
  }

  /** Returns the path up to {@code end}. */
  String line(double end) {
    StringBuilder path = new StringBuilder();
    for (int step = 0; step < levels.size(); step++) {
      path.append(step == 0 ? 'M' : 'H').append(Markup.pixels(starts.get(step)));
      path.append(step == 0 ? ' ' : 'V').append(Markup.pixels(levels.get(step)));
    }
    return path.append('H').append(Markup.pixels(end)).toString();
  }

  /** Returns the outline of the area between these steps and others that start with them. */
  String areaTo(Steps other, double end) {
    StringBuilder path = new StringBuilder(line(end));
    for (int step = other.levels.size() - 1; step >= 0; step--) {
      path.append('V').append(Markup.pixels(other.levels.get(step)));
      path.append('H').append(Markup.pixels(other.starts.get(step)));
    }
    return path.append('Z').toString();
  }
}
