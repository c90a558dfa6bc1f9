package org.parabb.bench.common;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A table as Markdown or CSV. A cell is a {@link Figure}, a whole number, or else text. */
public final class Table {
  /** A number as it is shown; empty where there is none. */
  public record Figure(String digits) {}

  public static final Figure NONE = new Figure("");

  private static final MathContext OBJECTIVE_DIGITS = new MathContext(10);
  private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>|&~$]");
  private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");

  /** What a spreadsheet would take for a formula, a number or a date. */
  private static final Pattern NOT_TEXT =
      Pattern.compile("[=+\\-@\\s].*|[\\d.][\\d.,:/eE+\\-%]*", Pattern.DOTALL);

  private final String name;
  private final String caption;
  private final List<Object> header;
  private final List<List<Object>> rows = new ArrayList<>();

  /** Creates a table; {@code name} is that of its CSV file, and the caption is Markdown. */
  public Table(String name, String caption, String... header) {
    this.name = name;
    this.caption = caption;
    this.header = List.of((Object[]) header);
  }

  public static Figure fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? new Figure(
            new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString())
        : NONE;
  }

  public static Figure percent(double fraction) {
    return fixed(100 * fraction, 1);
  }

  public static Figure objective(double value) {
    return Double.isFinite(value)
        ? new Figure(new BigDecimal(value, OBJECTIVE_DIGITS).stripTrailingZeros().toPlainString())
        : NONE;
  }

  /** Returns some tables as one page of Markdown. */
  public static String page(List<Table> tables) {
    return tables.stream().map(Table::markdown).collect(Collectors.joining("\n"));
  }

  public void add(Object... cells) {
    if (cells.length != header.size()) {
      throw new IllegalArgumentException(cells.length + " cells under " + header);
    }
    rows.add(List.of(cells));
  }

  public String markdown() {
    StringBuilder text = new StringBuilder(caption + "\n\n");
    text.append("| ").append(join(header, " | ", Table::markdownText)).append(" |\n|");
    for (int column = 0; column < header.size(); column++) {
      boolean isText = rows.isEmpty() || rows.get(0).get(column) instanceof String;
      text.append(isText ? "---|" : "--:|");
    }
    for (List<Object> row : rows) {
      text.append("\n| ").append(join(row, " | ", Table::markdownText)).append(" |");
    }
    return text.append('\n').toString();
  }

  /** Writes this table into a folder, under its name. */
  public void saveCsv(Path folder) throws IOException {
    Files.writeString(folder.resolve(name + ".csv"), csv());
  }

  String csv() {
    StringBuilder text = new StringBuilder(join(header, ",", Table::csvText)).append('\n');
    for (List<Object> row : rows) {
      text.append(join(row, ",", Table::csvText)).append('\n');
    }
    return text.toString();
  }

  private static String join(List<Object> row, String separator, Function<String, String> escape) {
    return row.stream().map(cell -> show(cell, escape)).collect(Collectors.joining(separator));
  }

  private static String show(Object cell, Function<String, String> escape) {
    if (cell instanceof Figure figure) {
      return figure.digits();
    }
    return cell instanceof String text ? escape.apply(text) : cell.toString();
  }

  private static String markdownText(String text) {
    return MARKUP.matcher(CONTROL.matcher(text).replaceAll(" ")).replaceAll("\\\\$0");
  }

  private static String csvText(String text) {
    return (NOT_TEXT.matcher(text).matches() ? "\"'" : "\"") + text.replace("\"", "\"\"") + '"';
  }
}
