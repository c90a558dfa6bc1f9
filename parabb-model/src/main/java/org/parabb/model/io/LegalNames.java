package org.parabb.model.io;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Hands out names that differ from each other and that the common readers of a format accept. A
 * name is kept if it can be, and otherwise changed as little as will do.
 */
final class LegalNames {
  /** The limit of CPLEX, Gurobi, GLPK and SCIP. */
  private static final int MAX_CHARS = 255;

  /** Leaves room for what makes a substitute unique. */
  private static final int MAX_STEM_CHARS = 200;

  /** Without the semicolon, which {@link LpNameDoubts} takes for the end of a statement. */
  private static final String LP_SYMBOLS = "_!\"#$%&(),.?@'`{}~";

  private static final String BAD_LP_STARTS = "0123456789.,()";

  /** These open a comment or a marker, or are taken for the sign of a number. */
  private static final String BAD_MPS_STARTS = "$*'+-";

  private final ModelFormat format;
  private final boolean hasSets;
  private final Set<String> taken = new LinkedHashSet<>();

  /**
   * Starts with no name taken.
   *
   * @param hasSets whether the file has special ordered sets, whose types are keywords then
   */
  LegalNames(ModelFormat format, boolean hasSets) {
    this.format = format;
    this.hasSets = hasSets;
  }

  /** Returns a name for each one given. No substitute displaces a name that could be kept. */
  List<String> claimAll(List<String> wanted) {
    List<String> names = new ArrayList<>(wanted);
    for (int index : keepLegal(wanted)) {
      names.set(index, claim(wanted.get(index)));
    }
    return names;
  }

  /**
   * Does as {@link #claimAll}, and also sees that no name stands for one column in an LP file and
   * for another in an MPS file. A solution then need not say for which of the two it was found.
   */
  List<String> claimColumns(List<String> wanted) {
    if (format == ModelFormat.MPS) {
      return claimAll(wanted);
    }
    List<String> names = new ArrayList<>(wanted);
    List<Integer> refused = keepLegal(wanted);
    if (refused.isEmpty()) {
      return names;
    }
    List<String> inMps = new LegalNames(ModelFormat.MPS, hasSets).claimAll(wanted);
    taken.addAll(inMps);
    for (int index : refused) {
      names.set(index, isLegal(inMps.get(index)) ? inMps.get(index) : claim(wanted.get(index)));
    }
    return names;
  }

  /** Takes each name that can be kept, and returns the places of the others. */
  private List<Integer> keepLegal(List<String> wanted) {
    List<Integer> refused = new ArrayList<>();
    for (int index = 0; index < wanted.size(); index++) {
      if (!isLegal(wanted.get(index)) || !taken.add(wanted.get(index))) {
        refused.add(index);
      }
    }
    return refused;
  }

  /** Returns a new name that resembles the one given. */
  String claim(String wanted) {
    String stem = legalStem(wanted);
    String name = stem;
    // Counting on from the number of names, a million equal ones need one attempt each.
    for (int suffix = taken.size(); !taken.add(name); suffix++) {
      name = stem + "_" + suffix;
    }
    return name;
  }

  private String legalStem(String wanted) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < Math.min(wanted.length(), MAX_STEM_CHARS); at++) {
      char character = wanted.charAt(at);
      text.append(isLegal(character) ? character : substitute(character));
    }
    String stem = text.toString();
    if (isDoubted(stem)) {
      stem = stem.replace('(', '_').replace(')', '_').replace(',', '_').replace('!', '_');
    }
    return isLegal(stem) ? stem : "_" + stem;
  }

  private static char substitute(char character) {
    return switch (character) {
      case '[' -> '(';
      case ']' -> ')';
      default -> '_';
    };
  }

  private boolean isLegal(String name) {
    String badStarts = format == ModelFormat.LP ? BAD_LP_STARTS : BAD_MPS_STARTS;
    if (name.isEmpty() || name.length() > MAX_CHARS || badStarts.indexOf(name.charAt(0)) >= 0) {
      return false;
    }
    for (int at = 0; at < name.length(); at++) {
      if (!isLegal(name.charAt(at))) {
        return false;
      }
    }
    return !isReserved(name.toUpperCase(Locale.ROOT)) && !isDoubted(name);
  }

  /** Returns whether our own reader might take a name for a slip. */
  private boolean isDoubted(String name) {
    return format == ModelFormat.LP && LpNameDoubts.mayBeDoubted(name);
  }

  private boolean isLegal(char character) {
    if (format == ModelFormat.MPS) {
      return character != ' '
          && !Character.isISOControl(character)
          && !Character.isSurrogate(character)
          && !OddCharacters.isInvisible(character);
    }
    return (character <= 'z' && Character.isLetterOrDigit(character))
        || LP_SYMBOLS.indexOf(character) >= 0;
  }

  private boolean isReserved(String word) {
    if (word.equals("S1") || word.equals("S2")) {
      return hasSets;
    }
    return format == ModelFormat.LP ? isReservedInLp(word) : isReservedInMps(word);
  }

  /** Readers that try C's strtod first take the start of "inflow" or "nano" for a number. */
  private static boolean isReservedInLp(String word) {
    return switch (word) {
      case "SUBJECT", "SUCH", "LAZY", "USER", "FREE" -> true;
      default ->
          LpHeadings.openedBy(word) != null || word.startsWith("INF") || word.startsWith("NAN");
    };
  }

  /** HiGHS takes these for sections even where they are indented and followed by more. */
  private static boolean isReservedInMps(String word) {
    return switch (word) {
      case "NAME", "OBJSENSE", "QCMATRIX", "QSECTION", "CSECTION" -> true;
      default -> false;
    };
  }
}
