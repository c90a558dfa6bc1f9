package org.parabb.model.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.parabb.model.Model;
import org.parabb.model.Sense;
import org.parabb.model.io.text.ReadLimits;

/** What some writers of MPS add. In the files here, a semicolon stands for a line break. */
class MpsDialectsTest {
  private static final String ROWS = "ROWS; N one; N two; L r;";
  private static final String COLUMNS = "COLUMNS; x one 1 two 2; x r 1;RHS; s one 10 two 20;";
  private static final String BODY = ROWS + COLUMNS;

  private static final String FREE =
      """
      OBJSENSE
       MAX
      OBJNAME gain
      ROWS
       N gain
       L cap
       L on
      COLUMNS
       m 'MARKER' 'INTORG'
       z gain 1
       m 'MARKER' 'INTEND'
       x gain 1 cap 1
       y on 1
      RHS
       rhs cap 4 on 2
       gain 3
      RANGES
       rng cap 2
       cap 2 on 1
      BOUNDS
       UP bnd x 3
       MI bnd x
       FR y
       UP y 7
       BV bnd z 1
      SOS
       S1 SOS s 1
        x 1
        y:2
       S2
        x
      INDICATORS
       IF on z 1
      ENDATA
      """;

  private static final String FIXED =
      """
      OBJNAME
          NET GAIN
      ROWS
       N  OTHER
       N  NET GAIN
       L  IN $
       L  $ROW
      COLUMNS
          VAR A     NET GAIN            -7   IN $                 4
          VAR B     IN $      1              $ROW      2
          VAR C     $ROW      1
      RHS
                    IN $                16
      BOUNDS
       UP BND 1     VAR A     10
       FR BND 1     VAR B
      ENDATA
      """;

  private final List<String> warnings = new ArrayList<>();

  private Model read(String text) throws IOException {
    byte[] bytes = text.replace(';', '\n').getBytes(UTF_8);
    return ModelFiles.read(new ByteArrayInputStream(bytes), "m.lp", warnings::add);
  }

  @ParameterizedTest
  @ValueSource(strings = {"OBJSEN MAX;", "NAME n;objsen; MAXIMIZE;", "OBJSEN;MAX;NAME n;"})
  void objsenIsObjsense(String head) throws IOException {
    assertEquals(Sense.MAXIMIZE, read(head + BODY + "ENDATA").sense());
  }

  @ParameterizedTest
  @CsvSource({
    "OBJNAME two;, '', '', 2",
    "NAME n;objname; two;, '', '', 2",
    "OBJNAME;two;NAME n;, '', '', 2",
    "'', OBJNAME; two;, '', 2",
    "OBJNAME two;, '', OBJNAME two;, 2",
    "OBJNAME one;, '', '', 1",
    "OBJNAME;, '', '', 1",
    "'', '', OBJNAME one;, 1"
  })
  void objnameChoosesAmongTheFreeRows(String first, String middle, String last, int cost)
      throws IOException {
    Model model = read(first + ROWS + middle + COLUMNS + last + "ENDATA");
    assertEquals(List.of("x [0, inf] cost " + cost, "r [-inf, 0] 1*x"), ModelText.of(model));
    assertEquals(-10 * cost, model.objectiveConstant());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "QUADOBJ",
        "QMATRIX;* none;",
        "qsection one",
        "QCMATRIX r",
        "QUADOBJ; x x 0.0",
        "GENCONS;PWLOBJ;CSECTION;REFROW"
      })
  void anUnsupportedSectionThatHoldsNothingIsSkipped(String section) throws IOException {
    assertEquals(read(BODY + "ENDATA"), read(BODY + section + ";ENDATA"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ENDATA",
        "NAME n;QUADOBJ;ENDATA",
        "IMPORTANCES; x 2;ENDATA",
        "Bounds were tightened by hand;  in 1998",
        "Rows 27;Columns 32;Nonzeros 83",
        "  Best known solution;  x 3",
        "*BOUNDS;* UP b x 1;ENDATA"
      })
  void remarksAfterTheEndAreIgnored(String tail) throws IOException {
    assertEquals(read(BODY + "ENDATA"), read(BODY + "ENDATA;" + tail));
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          QUADOBJ; x x 0; x x 2;ENDATA        | 10 | quadratic objectives
          QUADOBJ x x 2;ENDATA                | 10 | quadratic objectives
          QCMATRIX r; x x 2;ENDATA            | 10 | quadratic constraints
          REFROW r;ENDATA                     | 10 | reference rows
          OBJNAME two;ENDATA                  | 10 | OBJNAME must come before COLUMNS
          OBJSENSE;ENDATA                     | 11 | must be MAX or MIN
          ENDATA;NAME n;QMATRIX; x x 2;ENDATA | 12 | quadratic objectives
          ENDATA; NAME n; QUADOBJ;  x x 2     | 12 | quadratic objectives
          ENDATA;a remark;qsection one; x x 2 | 12 | quadratic objectives
          ENDATA;CSECTION k 0 QUAD; x         | 11 | conic constraints
          ENDATA;BOUNDS;* note;; UP b x 1     | 11 | section BOUNDS follows ENDATA
          ENDATA;SOS;S1 s                     | 11 | section SOS follows ENDATA
          ENDATA;NAME next;ROWS; N obj        | 12 | section ROWS follows ENDATA
          ENDATA;OBJSENSE MAX                 | 11 | section OBJSENSE follows ENDATA
          ENDATA; s r 5;ENDATA                | 11 | this record follows ENDATA
          """)
  void modelDataIsNeverDropped(String tail, int line, String cause) {
    assertRefused(BODY + tail, line, cause);
  }

  @Test
  void noJunkAfterTheEndHidesModelData() throws IOException {
    String junk = BODY + "ENDATA;\0\1;" + "x".repeat(3 * ReadLimits.LINE_BYTES) + ";";
    assertEquals(read(BODY + "ENDATA"), read(junk));
    assertRefused(junk + "RANGES; r 1", 13, "section RANGES follows ENDATA");
  }

  @Test
  void anObjnameThatFitsNoFreeRowIsRefused() {
    assertRefused("OBJNAME; r;" + BODY + "ENDATA", 2, "r, which is no N row");
    assertRefused("OBJNAME three;" + ROWS + "ENDATA", 1, "three, which is no N row");
    assertRefused("OBJNAME one;OBJNAME two;" + BODY + "ENDATA", 2, "contradicts");
  }

  @ParameterizedTest
  @ValueSource(strings = {" $", " $ x 1", " $note", "   $ a remark of very many words, and $ more"})
  void aDollarCommentMayEndAnyLine(String comment) throws IOException {
    for (String text : List.of(FREE, FIXED)) {
      Model plain = read(text);
      for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
        // A fixed name may have blanks, and a name that may be left out may start with a dollar.
        String head = text.substring(0, at);
        String gap = text.equals(FIXED) ? " ".repeat(8) : "";
        String opener = head.endsWith("S2") || head.endsWith("OBJNAME") ? " $" : "";
        String changed = head + gap + opener + comment + text.substring(at);
        assertEquals(plain, read(changed), changed);
      }
      assertEquals(plain, read(text.replace("\n", "\n $ a line of its own\n")));
    }
    assertEquals(List.of(), warnings);
  }

  @Test
  void fixedNamesMayHaveDollars() throws IOException {
    assertEquals(
        List.of(
            "VAR A [0, 10] cost -7",
            "VAR B [-inf, inf] cost 0",
            "VAR C [0, inf] cost 0",
            "IN $ [-inf, 16] 4*VAR A 1*VAR B",
            "$ROW [-inf, 0] 2*VAR B 1*VAR C"),
        ModelText.of(read(FIXED)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"*RHS*", "*set", "**", "$SET$", "$", "#1", "'a'", "RHS", "ENDATA", "7"})
  void aSetMayHaveAnyName(String set) throws IOException {
    String named = FREE.replaceAll(" (rhs|rng|bnd) ", " @ ").replace("@", set);
    assertEquals(read(FREE), read(named));
    assertEquals(List.of(), warnings);
  }

  @Test
  void starredNamesDrawOneWarningAtMost() throws IOException {
    read("ROWS; N *OBJ*; L *r;COLUMNS; *X* *OBJ* 1 *r 1;RHS; *r 5;SOS; S1 s;  *X* 1;ENDATA");
    assertEquals(List.of(), warnings);
    assertEquals(3, read(ROWS + "COLUMNS; *x r 1; *y r 1; *z r 1;ENDATA").columnCount());
    assertEquals(1, warnings.size());
    read(ROWS + "RHS; * r 5;ENDATA");
    assertEquals(2, warnings.size());
  }

  private void assertRefused(String text, int line, String cause) {
    ModelFormatException refusal = assertThrows(ModelFormatException.class, () -> read(text));
    assertEquals(line, refusal.line(), refusal.getMessage());
    assertTrue(refusal.reason().contains(cause), refusal.getMessage());
  }
}
