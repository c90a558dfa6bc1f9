package org.parabb.model.io.lp;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.parabb.model.io.text.NameTable;
import org.parabb.model.io.text.TextScanner;
import org.parabb.model.io.text.Warnings;

/**
 * Warns of an LP file's columns that are probably slips. The format lets nearly any text be a name
 * and declares none, so {@code x/2}, {@code x,y} or {@code abs(x)} would otherwise be a new column
 * without a word. Most doubts need a part of the name to be a column too, which spares {@code
 * x(1,2)} and its like.
 */
final class LpNameDoubts {
  /** Operators that a name may start with, but hardly on purpose. */
  private static final String OPERATORS = "×·⋅∗÷–—−|,";

  /** Legal in a name, but an operator or a separator in other languages. */
  private static final String PUNCTUATION = OPERATORS + ";/!²³≤≥≠";

  private static final String ARITHMETIC = "+-*/^";

  private record Mention(int column, String name, long line) {}

  private final List<Mention> doubtful = new ArrayList<>();
  private final List<Mention> firstBounded = new ArrayList<>();
  private final BitSet used = new BitSet();

  /** Returns whether a name would draw a warning beside some other columns. */
  static boolean mayBeDoubted(String name) {
    return doubt(name, part -> true) != null;
  }

  /** Notes a new column. */
  void sawNew(int column, String name, long line) {
    if (mayBeDoubted(name) || !isAscii(name)) {
      doubtful.add(new Mention(column, name, line));
    }
  }

  /** Notes that a bound has brought in a column. */
  void sawNewInBound(int column, String name, long line) {
    firstBounded.add(new Mention(column, name, line));
  }

  /** Notes that a column stands somewhere else than in a bound. */
  void sawUse(int column) {
    used.set(column);
  }

  /** Warns once the file is read and {@code names} has all its columns. */
  void warn(NameTable names, Warnings warnings) {
    for (Mention mention : doubtful) {
      String doubt = doubt(mention.name(), part -> names.find(part) != NameTable.ABSENT);
      if (doubt != null) {
        warn(mention, "is one name; " + doubt, warnings);
      }
      String composed = Normalizer.normalize(mention.name(), Normalizer.Form.NFC);
      int usual = names.find(composed);
      if (usual != NameTable.ABSENT && usual != mention.column()) {
        warn(
            new Mention(usual, composed, mention.line()),
            "is two columns, because its accents are encoded in two ways; use one",
            warnings);
      }
    }
    for (Mention mention : firstBounded) {
      if (!used.get(mention.column())) {
        warn(mention, "has a bound but appears nowhere else", warnings);
      }
    }
  }

  private static boolean isAscii(String name) {
    for (int at = 0; at < name.length(); at++) {
      if (name.charAt(at) > Byte.MAX_VALUE) {
        return false;
      }
    }
    return true;
  }

  private static void warn(Mention mention, String doubt, Warnings warnings) {
    warnings.add(mention.line(), "variable " + TextScanner.shortened(mention.name()) + " " + doubt);
  }

  private static @Nullable String doubt(String name, Predicate<String> isColumn) {
    if (name.equalsIgnoreCase("nan")) {
      return "it is not read as a missing number";
    }
    int at = punctuationIn(name);
    if (at == 0
        ? OPERATORS.indexOf(name.charAt(0)) >= 0
        : at > 0 && isColumn.test(name.substring(0, at))) {
      return "its " + name.charAt(at) + " is no operator";
    }
    int opening = name.indexOf('(');
    if ((opening < 0) != (name.indexOf(')') < 0)) {
      return "parentheses neither group terms nor call functions";
    }
    if (opening < 0) {
      return null;
    }
    String rest = name.substring(opening);
    if (isFunction(name.substring(0, opening)) && hasColumn(rest, isColumn)) {
      return "functions are not supported";
    }
    boolean isGroup = opening == 0 || hasAny(rest, ARITHMETIC);
    return isGroup && hasColumn(rest, isColumn) ? "parentheses do not group terms" : null;
  }

  /** Returns the place of the first punctuation outside any index, or -1. */
  private static int punctuationIn(String name) {
    int depth = 0;
    for (int at = 0; at < name.length(); at++) {
      char character = name.charAt(at);
      if (character == '(' || character == '[' || character == '{') {
        depth++;
      } else if (character == ')' || character == ']' || character == '}') {
        depth--;
      } else if (depth == 0 && PUNCTUATION.indexOf(character) >= 0) {
        return at;
      }
    }
    return -1;
  }

  private static boolean isFunction(String stem) {
    return switch (stem.toLowerCase(Locale.ROOT)) {
      case "abs", "min", "max", "sum", "floor", "ceil", "round", "mod", "not" -> true;
      case "sqrt", "sqr", "pow", "exp", "log", "ln", "sin", "cos", "tan" -> true;
      default -> false;
    };
  }

  private static boolean hasAny(String text, String characters) {
    for (int at = 0; at < characters.length(); at++) {
      if (text.indexOf(characters.charAt(at)) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether an operand of the text, less any coefficient, is a column. */
  private static boolean hasColumn(String text, Predicate<String> isColumn) {
    StringTokenizer operands = new StringTokenizer(text, ARITHMETIC + "(),");
    while (operands.hasMoreTokens()) {
      String operand = operands.nextToken();
      int start = 0;
      while (start < operand.length() && "0123456789.".indexOf(operand.charAt(start)) >= 0) {
        start++;
      }
      if (start < operand.length() && isColumn.test(operand.substring(start))) {
        return true;
      }
    }
    return false;
  }
}
