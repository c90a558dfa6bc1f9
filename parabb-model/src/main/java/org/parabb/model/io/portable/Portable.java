package org.parabb.model.io.portable;

import java.util.ArrayList;
import java.util.List;
import org.parabb.model.Model;
import org.parabb.model.Row;
import org.parabb.model.SpecialOrderedSet;
import org.parabb.model.Variable;

/**
 * A model as a format can hold it and other solvers read it: with legal, distinct names, and with
 * two rows in place of one whose two bounds cannot be stated. {@link Notes} record each change.
 */
public final class Portable {
  /** What both formats write for an infinite number, since not all readers know a word for it. */
  public static final double INFINITE = 1e30;

  /** A row of the file, which has the terms and condition of the model's row {@code source}. */
  public record FileRow(String name, int source, double lower, double upper) {
    public boolean isRanged() {
      return lower != upper && Double.isFinite(lower) && Double.isFinite(upper);
    }
  }

  private final LegalNames columnSpace;
  private final LegalNames rowSpace;
  private final List<String> comments = new ArrayList<>();
  private final String name;
  private final List<String> columns;
  private final List<FileRow> rows = new ArrayList<>();
  private final List<String> sets;

  public Portable(Model model, FormatRules format) {
    boolean hasSets = !model.specialOrderedSets().isEmpty();
    boolean hasName = format.holdsModelName() && !model.name().isEmpty();
    name = hasName ? new LegalNames(format, false).claimAll(List.of(model.name())).get(0) : "";
    if (!name.equals(model.name())) {
      Notes.add(comments, Notes.MODEL, Notes.NO_SUBJECT, model.name());
    }
    columnSpace = new LegalNames(format, hasSets);
    rowSpace = new LegalNames(format, hasSets);
    List<String> ownNames = columnNames(model);
    columns = columnSpace.claimColumns(ownNames);
    noteChanges(Notes.COLUMN, ownNames, columns);
    List<String> rowNames = claim(rowSpace, Notes.ROW, rowNames(model));
    for (int row = 0; row < model.rowCount(); row++) {
      FileRow whole = new FileRow(rowNames.get(row), row, model.rowLower(row), model.rowUpper(row));
      if (whole.isRanged() && !format.holdsRange(model, row)) {
        split(whole);
      } else {
        rows.add(whole);
      }
    }
    sets = claim(new LegalNames(format, hasSets), Notes.SET, setNames(model));
  }

  public static List<String> columnNames(Model model) {
    return model.variables().stream().map(Variable::name).toList();
  }

  static List<String> rowNames(Model model) {
    return model.rows().stream().map(Row::name).toList();
  }

  static List<String> setNames(Model model) {
    return model.specialOrderedSets().stream().map(SpecialOrderedSet::name).toList();
  }

  private List<String> claim(LegalNames space, String kind, List<String> wanted) {
    List<String> names = space.claimAll(wanted);
    noteChanges(kind, wanted, names);
    return names;
  }

  private void noteChanges(String kind, List<String> wanted, List<String> names) {
    for (int index = 0; index < names.size(); index++) {
      if (!names.get(index).equals(wanted.get(index))) {
        Notes.add(comments, kind, names.get(index), wanted.get(index));
      }
    }
  }

  private void split(FileRow row) {
    String twin = rowSpace.claim(row.name() + "_upper");
    rows.add(new FileRow(row.name(), row.source(), row.lower(), Double.POSITIVE_INFINITY));
    rows.add(new FileRow(twin, row.source(), Double.NEGATIVE_INFINITY, row.upper()));
    Notes.add(comments, Notes.JOIN, twin, row.name());
  }

  /** Returns the notes, each without the character that opens a comment. */
  public List<String> comments() {
    return comments;
  }

  /** Returns the model's name, which may be empty. */
  public String name() {
    return name;
  }

  public String column(int column) {
    return columns.get(column);
  }

  public List<FileRow> rows() {
    return rows;
  }

  public String set(int index) {
    return sets.get(index);
  }

  /** Returns a name that no row has, for the objective and the like. */
  public String besideRows(String wanted) {
    return rowSpace.claim(wanted);
  }

  /** Returns a name that no column has. */
  public String besideColumns(String wanted) {
    return columnSpace.claim(wanted);
  }
}
