package org.parabb.bench.peers;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.parabb.bench.common.Reference;

/** Picks values out of what a solver prints. */
final class Logs {
  private Logs() {}

  /** Returns the group of the first match of an expression, in which {@code ^} begins any line. */
  static Optional<String> find(String text, String expression) {
    Matcher matcher = Pattern.compile(expression, Pattern.MULTILINE).matcher(text);
    return matcher.find() ? Optional.of(matcher.group(1).strip()) : Optional.empty();
  }

  /** Returns the number after a label that begins a line, or NaN. */
  static double numberAfter(String text, String label) {
    return find(text, "^ *" + label + "[ :]+(\\S+)").map(Logs::number).orElse(Double.NaN);
  }

  /** Returns a word's value; NaN if it is no number, as {@code inf} is not. */
  static double number(String word) {
    return word.matches(Reference.NUMBER) ? Double.parseDouble(word) : Double.NaN;
  }
}
