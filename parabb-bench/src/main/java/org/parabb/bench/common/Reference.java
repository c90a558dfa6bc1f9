package org.parabb.bench.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.parabb.model.Model;
import org.parabb.model.Sense;
import org.parabb.model.SolutionChecker;
import org.parabb.model.Violation;

/** What a MIPLIB {@code .solu} file knows of an instance; the value is NaN where it has none. */
public record Reference(Reference.Kind kind, double value) {
  /** The tags of the file's lines. */
  public enum Kind {
    OPTIMAL,
    BEST_KNOWN,
    INFEASIBLE,
    UNBOUNDED,
    UNKNOWN
  }

  /** The regular expression of a finite number. */
  public static final String NUMBER = "[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?";

  /** Published values are rounded, and come from solutions that are feasible only to 1e-6. */
  private static final double TOLERANCE = 1e-5;

  private static final String BYTE_ORDER_MARK = "\uFEFF";

  public static Map<String, Reference> read(Path file) throws IOException {
    Map<String, Reference> references = new TreeMap<>();
    if (Files.isDirectory(file)) {
      throw new IOException(file + ": a folder, not a .solu file");
    }
    // Unlike readAllLines, this lets a stray byte spoil only its own line.
    String text = new String(Files.readAllBytes(file), UTF_8);
    List<String> lines = text.replace(BYTE_ORDER_MARK, "").lines().toList();
    for (int index = 0; index < lines.size(); index++) {
      String line = lines.get(index).strip();
      // Some files add dual bounds, which say nothing that a check could use.
      if (line.isEmpty() || line.startsWith("#") || line.startsWith("=bestdual=")) {
        continue;
      }
      String[] words = line.split("\\s+", -1);
      try {
        Reference reference = parse(words);
        references.put(words[1], reference);
      } catch (IllegalArgumentException mistake) {
        throw new IOException(file + ":" + (index + 1) + ": " + mistake.getMessage(), mistake);
      }
    }
    return references;
  }

  private static Reference parse(String[] words) {
    Kind kind =
        switch (words[0]) {
          case "=opt=" -> Kind.OPTIMAL;
          case "=best=" -> Kind.BEST_KNOWN;
          case "=inf=" -> Kind.INFEASIBLE;
          case "=unbd=" -> Kind.UNBOUNDED;
          case "=unkn=" -> Kind.UNKNOWN;
          default -> throw new IllegalArgumentException("unknown tag " + words[0]);
        };
    boolean hasValue = kind == Kind.OPTIMAL || kind == Kind.BEST_KNOWN;
    if (words.length < (hasValue ? 3 : 2)) {
      throw new IllegalArgumentException(
          words[0] + " needs a name" + (hasValue ? " and a value" : ""));
    }
    if (hasValue && !words[2].matches(NUMBER)) {
      throw new IllegalArgumentException("not a number: " + words[2]);
    }
    return new Reference(kind, hasValue ? Double.parseDouble(words[2]) : Double.NaN);
  }

  /** Returns whether two objective values are the same, as far as published ones can tell. */
  public static boolean agree(double first, double second) {
    return Math.abs(first - second) <= TOLERANCE * Math.max(1, Math.abs(first));
  }

  /**
   * Returns what is wrong with a report and its solution, if anything; {@code gap} is the one
   * asked.
   */
  public Optional<String> mistake(
      Report report, Optional<double[]> point, Model model, double gap) {
    return contradiction(report, model.sense(), gap)
        .or(() -> point.flatMap(values -> flaw(model, values, report)));
  }

  private static Optional<String> flaw(Model model, double[] values, Report report) {
    if (!SolutionChecker.isFeasible(model, values)) {
      Violation worst = SolutionChecker.worstViolation(model, values).orElseThrow();
      String kind = worst.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
      return Optional.of(
          String.format(
              Locale.ROOT,
              "the solution is infeasible: %s %s is off by %.1e",
              kind,
              worst.name(),
              worst.amount()));
    }
    return agree(model.objectiveValue(values), report.objective())
        ? Optional.empty()
        : Optional.of("the solution does not have the reported objective");
  }

  /** Returns how a report contradicts this reference, if it does; {@code gap} is the one asked. */
  public Optional<String> contradiction(Report report, Sense sense, double gap) {
    String status = report.status();
    boolean possible =
        switch (kind) {
          case OPTIMAL, BEST_KNOWN ->
              !List.of("infeasible", "unbounded", Report.NO_OPTIMUM).contains(status);
          case INFEASIBLE -> !report.hasSolution() && !status.equals("unbounded");
          case UNBOUNDED -> !status.equals("infeasible") && !status.equals("optimal");
          case UNKNOWN -> true;
        };
    if (!possible) {
      return Optional.of("the status " + status + " contradicts the reference, " + kind);
    }
    if (status.equals("optimal") && !report.hasSolution()) {
      return Optional.of("the status is optimal, but there is no solution");
    }
    // A missing value is NaN, and so passes each comparison below.
    double sign = sense == Sense.MAXIMIZE ? -1 : 1;
    double slack = TOLERANCE * Math.max(1, Math.abs(value));
    double excess = sign * (report.objective() - value);
    if (sign * (report.bound() - value) > slack) {
      return Optional.of("the bound " + report.bound() + " cuts off " + value);
    }
    if (kind == Kind.OPTIMAL && excess < -slack) {
      return Optional.of("the objective " + report.objective() + " beats the optimum " + value);
    }
    if (status.equals("optimal") && excess > slack + gap * Math.abs(report.objective())) {
      return Optional.of("the objective " + report.objective() + " falls short of " + value);
    }
    return Optional.empty();
  }
}
