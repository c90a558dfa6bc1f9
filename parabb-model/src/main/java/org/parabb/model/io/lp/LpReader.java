package org.parabb.model.io.lp;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.io.IOException;
import java.util.function.Consumer;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.Sense;
import org.parabb.model.io.lp.LpHeadings.Section;
import org.parabb.model.io.portable.Notes;
import org.parabb.model.io.text.ReadFault;
import org.parabb.model.io.text.Source;
import org.parabb.model.io.text.Warnings;

/**
 * Reads one CPLEX LP file in one pass, in time linear in its length. This class follows the
 * sections and reads the objective; {@link LpRows} and {@link LpColumns} read the rest.
 */
public final class LpReader {
  private final LpScanner token;
  private final ModelBuilder model = Model.builder();
  private final Warnings warnings;
  private final LpColumns columns;
  private final LpHeadings headings;
  private final LpRows rows;

  private LpReader(LpScanner token) {
    this.token = token;
    warnings = new Warnings(token);
    columns = new LpColumns(token, model, warnings);
    headings = new LpHeadings(token, columns, warnings);
    rows = new LpRows(token, model, warnings, headings, columns);
  }

  public static Model read(Source source, Consumer<String> warningConsumer) throws IOException {
    Notes.Collector notes = new Notes.Collector();
    LpScanner token = new LpScanner(source, notes);
    try (token) {
      return new LpReader(token).read(notes, warningConsumer);
    } catch (OutOfMemoryError exhausted) {
      notes.clear();
      throw token.tooLarge(exhausted);
    }
  }

  /** Returns whether one word in upper case opens a section. */
  public static boolean isHeading(String word) {
    return LpHeadings.openedBy(word) != null;
  }

  private Model read(Notes.Collector notes, Consumer<String> warningConsumer) throws IOException {
    Model result = notes.restore(readModel(), warnings);
    warnings.sendTo(warningConsumer);
    return result;
  }

  private Model readModel() throws IOException {
    try {
      token.next();
      readObjective();
      for (Section section = heading(); section != Section.END; section = heading()) {
        readSection(section);
      }
      if (token.skipToText()) {
        warnings.add(
            Warnings.Grave.TEXT_AFTER_END, token.lineNumber(), "the text after End is ignored");
      }
      token.skipRest();
      columns.finish();
      rows.finish();
      return model.build();
    } catch (IllegalArgumentException refusedByBuilder) {
      // The builder hears of an entry only once the scanner has moved past it.
      throw token.errorAt(token.previousLine(), String.valueOf(refusedByBuilder.getMessage()));
    }
  }

  private void readObjective() throws IOException {
    Section section = headings.current();
    if (section != Section.MINIMIZE && section != Section.MAXIMIZE) {
      throw noObjective();
    }
    if (token.absorb("MULTI-OBJECTIVES")) {
      throw severalObjectives();
    }
    model.setSense(section == Section.MINIMIZE ? Sense.MINIMIZE : Sense.MAXIMIZE);
    token.next();
    if (token.kind() == LpToken.LABEL) {
      token.next();
    }
    LpSum sum = new LpSum(token, headings, columns);
    sum.read("objectives");
    double[] costs = new double[0];
    for (int term = 0; term < sum.size(); term++) {
      int column = sum.column(term);
      costs = DoubleArrays.grow(costs, column + 1);
      costs[column] += sum.coefficient(term);
      model.setCost(column, costs[column]);
    }
    model.setObjectiveConstant(sum.constant());
    if (!headings.endsSection()) {
      throw token.unexpected("+, - or a section such as Subject To");
    }
  }

  private ReadFault noObjective() {
    if (token.kind() == LpToken.END_OF_FILE) {
      return token.error("the file is empty but for any comments");
    }
    String lpSolve = "lp_solve's format, as in max: 3 x;, is not supported";
    Section named = LpHeadings.openedBy(token.keyword());
    if (named == Section.MINIMIZE || named == Section.MAXIMIZE) {
      if (token.kind() == LpToken.LABEL) {
        return token.error("write " + token.quote() + " without a colon; " + lpSolve);
      }
    } else if (token.text().startsWith("/")) {
      return token.error("a comment starts with a backslash, not a slash; " + lpSolve);
    }
    return token.unexpected("the objective section of an LP file, Minimize or Maximize");
  }

  private Section heading() throws ReadFault {
    Section section = headings.current();
    if (section == null) {
      throw token.error("the file ends without End; add that line if nothing else is missing");
    }
    return section;
  }

  private void readSection(Section section) throws IOException {
    switch (section) {
      case MINIMIZE, MAXIMIZE -> throw severalObjectives();
      case PIECEWISE -> readNoPieces();
      case BOUNDS -> readBounds();
      case GENERALS -> readList(LpColumns.Type.INTEGER);
      case BINARIES -> readList(LpColumns.Type.BINARY);
      case SEMI_CONTINUOUS -> readList(LpColumns.Type.SEMI_CONTINUOUS);
      case SEMI_INTEGER -> readList(LpColumns.Type.SEMI_INTEGER);
      default -> readRows(section);
    }
  }

  private void readRows(Section section) throws IOException {
    if (section == Section.USER_CUTS) {
      warnings.add(Warnings.USER_CUTS);
    }
    token.next();
    boolean endsHeading = !token.startsLine() && token.following() == 0;
    if (section == Section.LAZY_ROWS && token.kind() == LpToken.NUMBER && endsHeading) {
      token.next(); // Gurobi's level of laziness.
    }
    rows.readSection(section);
  }

  private void readNoPieces() throws IOException {
    long headingLine = token.lineNumber();
    token.next();
    if (headings.current() == null) {
      throw token.errorAt(headingLine, "piecewise-linear terms are not supported");
    }
  }

  private void readBounds() throws IOException {
    token.next();
    while (!headings.endsSection()) {
      columns.readBound();
    }
  }

  private void readList(LpColumns.Type type) throws IOException {
    token.next();
    while (!headings.endsSection()) {
      columns.readListed(type);
    }
  }

  private ReadFault severalObjectives() {
    return token.error("several objectives are not supported; found " + token.quote());
  }
}
