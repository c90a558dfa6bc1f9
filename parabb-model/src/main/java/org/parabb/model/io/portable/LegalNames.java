package org.parabb.model.io.portable;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * Hands out names that differ from each other and that the common readers of a format accept. A
 * name is kept if it can be, and otherwise changed as little as will do.
 */
public final class LegalNames {
  /** The limit of CPLEX, Gurobi, GLPK and SCIP. */
  private static final int MAX_CHARS = 255;

  /** Leaves room for what makes a substitute unique. */
  private static final int MAX_STEM_CHARS = 200;

  private final FormatRules format;
  private final boolean hasSets;
  private final Set<String> taken = new LinkedHashSet<>();

  /**
   * Starts with no name taken.
   *
   * @param hasSets whether the file has special ordered sets, whose types are keywords then
   */
  public LegalNames(FormatRules format, boolean hasSets) {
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
  public List<String> claimColumns(List<String> wanted) {
    Optional<FormatRules> senior = format.senior();
    if (senior.isEmpty()) {
      return claimAll(wanted);
    }
    List<String> names = new ArrayList<>(wanted);
    List<Integer> refused = keepLegal(wanted);
    if (refused.isEmpty()) {
      return names;
    }
    List<String> inSenior = new LegalNames(senior.get(), hasSets).claimAll(wanted);
    taken.addAll(inSenior);
    for (int index : refused) {
      names.set(
          index, isLegal(inSenior.get(index)) ? inSenior.get(index) : claim(wanted.get(index)));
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
      text.append(format.allows(character) ? character : substitute(character));
    }
    String stem = text.toString();
    if (format.isDoubted(stem)) {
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
    if (name.isEmpty() || name.length() > MAX_CHARS) {
      return false;
    }
    for (int at = 0; at < name.length(); at++) {
      if (!format.allows(name.charAt(at))) {
        return false;
      }
    }
    String word = name.toUpperCase(Locale.ROOT);
    boolean isSetType = hasSets && (word.equals("S1") || word.equals("S2"));
    return !isSetType && !format.isMisread(name) && !format.isDoubted(name);
  }
}
