package org.parabb.model.io.portable;

import java.io.InterruptedIOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.SpecialOrderedSet;
import org.parabb.model.io.portable.Notes.Note;
import org.parabb.model.io.text.InterruptibleInput;
import org.parabb.model.io.text.NameTable;
import org.parabb.model.io.text.Warnings;

/**
 * Undoes what {@link Portable} did, by the {@link Notes} of a file.
 *
 * <p>No note can change the feasible set or the objective: notes give names, and join two rows only
 * if these have the same terms and condition. So a file that was edited since it was written means
 * what it says, and a note that no longer fits draws a warning.
 */
final class Restoration {
  /** The names of one kind of thing. */
  private static final class Names {
    private final String[] names;
    private final Map<String, Integer> indexInFile = new LinkedHashMap<>();

    Names(List<String> inFile) throws InterruptedIOException {
      names = inFile.toArray(new String[0]);
      for (int index = 0; index < names.length; index++) {
        InterruptibleInput.poll();
        indexInFile.putIfAbsent(names[index], index);
      }
    }

    int find(String name) {
      return indexInFile.getOrDefault(name, NameTable.ABSENT);
    }

    boolean rename(Note note) {
      int index = find(note.subject());
      if (index != NameTable.ABSENT) {
        names[index] = note.text().toString();
      }
      return index != NameTable.ABSENT;
    }
  }

  private final Model model;
  private final Names columns;
  private final Names rows;
  private final Names sets;
  private String name;

  /** For each row, the row whose bounds it has as well; itself if there is no other. */
  private final int[] partners;

  private final BitSet absorbed = new BitSet();

  private Restoration(Model model) throws InterruptedIOException {
    this.model = model;
    name = model.name();
    columns = new Names(Portable.columnNames(model));
    rows = new Names(Portable.rowNames(model));
    sets = new Names(Portable.setNames(model));
    partners = new int[model.rowCount()];
    Arrays.setAll(partners, row -> row);
  }

  /** Returns the model that was written, given the one that the file spells out. */
  static Model apply(List<Note> notes, Model model, Warnings warnings)
      throws InterruptedIOException {
    if (notes.size() == 1 && notes.get(0).kind().equals(Notes.MODEL)) {
      // Most LP files have only this note, and need no tables of names.
      return model.toBuilder().setName(notes.get(0).text().toString()).build();
    }
    Restoration restoration = new Restoration(model);
    for (Note note : notes) {
      InterruptibleInput.poll();
      if (!restoration.follow(note)) {
        warnings.add(note.line(), "this parabb comment does not fit the file, and is ignored");
      }
    }
    return restoration.build();
  }

  private boolean follow(Note note) {
    return switch (note.kind()) {
      case Notes.MODEL -> {
        name = note.text().toString();
        yield true;
      }
      case Notes.COLUMN -> columns.rename(note);
      case Notes.ROW -> rows.rename(note);
      case Notes.SET -> sets.rename(note);
      case Notes.JOIN -> join(rows.find(note.text().toString()), rows.find(note.subject()));
      default -> false;
    };
  }

  private boolean join(int row, int twin) {
    boolean fits =
        row != twin
            && isSingle(row)
            && isSingle(twin)
            && Arrays.equals(model.rowColumns(row), model.rowColumns(twin))
            && Arrays.equals(model.rowCoefficients(row), model.rowCoefficients(twin))
            && model.indicator(row).equals(model.indicator(twin));
    if (fits) {
      partners[row] = twin;
      absorbed.set(twin);
    }
    return fits;
  }

  private boolean isSingle(int row) {
    return row != NameTable.ABSENT && partners[row] == row && !absorbed.get(row);
  }

  private Model build() throws InterruptedIOException {
    ModelBuilder builder = Model.builder().setName(name).setSense(model.sense());
    builder.setObjectiveConstant(model.objectiveConstant());
    for (int column = 0; column < model.columnCount(); column++) {
      InterruptibleInput.poll();
      builder.addColumn(
          columns.names[column], model.columnLower(column), model.columnUpper(column));
      builder.setCost(column, model.cost(column)).setInteger(column, model.isInteger(column));
      builder.setSemiContinuous(column, model.isSemiContinuous(column));
    }
    for (int row = 0; row < model.rowCount(); row++) {
      InterruptibleInput.poll();
      if (!absorbed.get(row)) {
        addRow(builder, row);
      }
    }
    for (int index = 0; index < sets.names.length; index++) {
      SpecialOrderedSet set = model.specialOrderedSets().get(index);
      builder.addSpecialOrderedSet(
          new SpecialOrderedSet(sets.names[index], set.type(), set.columns(), set.weights()));
    }
    return builder.build();
  }

  private void addRow(ModelBuilder builder, int row) {
    double lower = Math.max(model.rowLower(row), model.rowLower(partners[row]));
    double upper = Math.min(model.rowUpper(row), model.rowUpper(partners[row]));
    int added = builder.addRow(rows.names[row], lower, upper);
    int[] rowColumns = model.rowColumns(row);
    double[] coefficients = model.rowCoefficients(row);
    for (int entry = 0; entry < rowColumns.length; entry++) {
      builder.addCoefficient(added, rowColumns[entry], coefficients[entry]);
    }
    model.indicator(row).ifPresent(condition -> builder.setIndicator(added, condition));
  }
}
