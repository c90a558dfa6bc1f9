package org.parabb.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.parabb.model.Model;
import org.parabb.model.Sense;

/** The meaning of MPS records. In the files here, a semicolon stands for a line break. */
class MpsReaderTest {
  private static final String HEAD = "ROWS; N obj; L r;COLUMNS;";
  private static final String FIXED =
      """
      NAME          TWO WORDS
      ROWS
       N  NET COST
       L  ROW 1
      COLUMNS
          MARK 1    'MARKER'                 'INTORG'
          VAR A     NET COST            -7   ROW 1                4
          MARK 2    'MARKER'                 'INTEND'
      RHS
                    ROW 1               16
      BOUNDS
       UP BND 1     VAR A               10
      ENDATA
      """;

  @TempDir private Path directory;
  private final List<String> warnings = new ArrayList<>();

  private Model read(String text) throws IOException {
    Path file = Files.writeString(directory.resolve("m.mps"), text.replace(';', '\n'));
    return ModelFiles.read(file, warnings::add);
  }

  private void assertOneWarning(String part) {
    assertEquals(1, warnings.size(), warnings::toString);
    assertTrue(warnings.get(0).contains(part), warnings.get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          false | * none                | x [0, inf]
          false | UP b x 4; LO b x -1   | x [-1, 4]
          false | FX b x 2.5            | x [2.5, 2.5]
          false | UP b x 4; FR b x      | x [-inf, inf]
          false | UP b x 4; MI b x      | x [-inf, 4]
          false | UP b x 4; PL b x      | x [0, inf]
          false | BV b x                | x integer [0, 1]
          false | BV x 1                | x integer [0, 1]
          false | bv b x 1              | x integer [0, 1]
          false | LI b x 2              | x integer [2, inf]
          false | UI b x 7              | x integer [0, 7]
          false | UP x 4; MI x          | x [-inf, 4]
          false | UP b x 1e30; LO b x -1E30 | x [-inf, inf]
          false | UP b x -2; LO b x -5  | x [-5, -2]
          false | LO b x 5; UP b x 3    | x [5, 3]
          true  | * none                | x integer [0, 1]
          true  | LO b x 0              | x integer [0, inf]
          true  | UP b x 6; LO b x 2    | x integer [2, 6]
          true  | MI b x                | x integer [-inf, inf]
          """)
  void boundRecordsFollowTheConventions(boolean marked, String records, String expected)
      throws IOException {
    String marker = marked ? " m 'MARKER' 'INTORG';" : "";
    String indent = records.startsWith("*") ? "" : " ";
    Model model = read(HEAD + marker + " x obj 1;BOUNDS;" + indent + records + ";ENDATA");
    assertEquals(expected + " cost 1", ModelText.column(model, 0));
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          L | RHS                        | r [-inf, 0]
          G | RHS; s r 5                 | r [5, inf]
          E | RHS; r 5                   | r [5, 5]
          L | RHS; r 1e30                | r [-inf, inf]
          L | RHS; r 5;RANGES; r -2      | r [3, 5]
          G | RHS; r 5;RANGES; s r -2    | r [5, 7]
          E | RHS; r 5;RANGES; r 2       | r [5, 7]
          E | RHS; r 5;RANGES; r -2      | r [3, 5]
          L | RHS; r 5;RANGES; r 0       | r [5, 5]
          L | RANGES; r 2;RHS; r 5       | r [3, 5]
          """)
  void rowBoundsComeFromTypeRightHandSideAndRange(String type, String sections, String expected)
      throws IOException {
    Model model = read("ROWS; " + type + " r;COLUMNS;" + sections + ";ENDATA");
    assertEquals(expected, ModelText.row(model, 0));
  }

  @ParameterizedTest
  @CsvSource({
    "NAME n;, MINIMIZE",
    "NAME n;OBJSENSE; MAX;, MAXIMIZE",
    "objsense maximize;NAME n;, MAXIMIZE",
    "OBJSENSE;MAX;, MAXIMIZE",
    "*SENSE:Maximize;OBJSENSE MIN;, MINIMIZE",
    "* other;*SENSE:Maximize;, MINIMIZE"
  })
  void theSenseComesFromObjsense(String head, Sense expected) throws IOException {
    assertEquals(expected, read(head + HEAD + "ENDATA").sense());
  }

  @Test
  void pulpsCommentMaximisesWithAWarning() throws IOException {
    assertEquals(Sense.MAXIMIZE, read("*SENSE:Maximize;" + HEAD + "ENDATA").sense());
    assertOneWarning("line 1: maximising");
  }

  @Test
  void theFirstFreeRowIsTheObjectiveAndItsRightHandSideIsMinusTheConstant() throws IOException {
    Model model =
        read("ROWS; G r; N one; N two;COLUMNS; x two 5 one 2; x r 3;RHS; s one 4 two 9;ENDATA");
    assertEquals(List.of("x [0, inf] cost 2", "r [0, inf] 3*x"), ModelText.of(model));
    assertEquals(-4, model.objectiveConstant());
  }

  @Test
  void aNegativeUpperBoundAloneKeepsTheLowerBoundWithAWarning() throws IOException {
    Model model = read(HEAD + " x r 1;BOUNDS; UP b x -2;ENDATA");
    assertEquals("x [0, -2] cost 0", ModelText.column(model, 0));
    assertOneWarning("line 7: column x has a negative upper bound");
  }

  @Test
  void onlyTheFirstSetCounts() throws IOException {
    Model model = read(HEAD + " x r 1;BOUNDS; UP one x 4; UP two x 9; LO two x 1;ENDATA");
    assertEquals("x [0, 4] cost 0", ModelText.column(model, 0));
    assertOneWarning("line 8: set two is ignored");
  }

  @Test
  void repeatedEntriesAddUpWithAWarning() throws IOException {
    assertEquals("r [-inf, 0] 3*x", ModelText.row(read(HEAD + " x r 1 r 2;ENDATA"), 0));
    assertOneWarning("line 5: column x is in row r twice");
  }

  @Test
  void aColumnMayReturnAfterOthersWithAWarning() throws IOException {
    Model model = read(HEAD + " x obj 1; y r 2; x r 3;ENDATA");
    assertEquals("r [-inf, 0] 3*x 2*y", ModelText.row(model, 0));
    assertOneWarning("line 7: column x appears again");
  }

  @Test
  void manyWarningsAreCountedRatherThanShown() throws IOException {
    read(HEAD + " x r 1;".repeat(31) + "ENDATA");
    assertEquals(11, warnings.size());
    assertTrue(warnings.get(10).endsWith("20 more warnings are not shown"));
  }

  @Test
  void commentsAndWhateverFollowsTheEndAreIgnored() throws IOException {
    Model model = read(";* note;" + HEAD + "  ; x r 0 $ empty column;*ENDATA; y r 1;ENDATA;\0junk");
    assertEquals(2, model.columnCount());
    assertEquals("r [-inf, 0] 1*y", ModelText.row(model, 0));
  }

  @Test
  void fixedNamesMayContainSpaces() throws IOException {
    Model model = read(FIXED);
    assertEquals("TWO WORDS", model.name());
    assertEquals(
        List.of("VAR A integer [0, 10] cost -7", "ROW 1 [-inf, 16] 4*VAR A"), ModelText.of(model));
  }

  @Test
  void aFaultInAFixedFileIsNotBlamedOnItsSpaces() {
    assertRefused(FIXED.replace("16", "1x"), 10, "1x is not a number");
    assertRefused(FIXED.replace("-7  ", "-7.5"), 7, "outside the fields");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          " x r 1"                          | 5 | ends inside COLUMNS
          " x q 1"                          | 5 | row q is not declared
          " x r NaN"                        | 5 | NaN is not a number
          " x r 1e999"                      | 5 | 1e999 is not a finite number
          " x r 1 obj"                      | 5 | one or two pairs
          " m 'MARKER' 'ODD'"               | 5 | unknown marker
          " x r 1; m 'MARKER' 'INTORG'; y r 1; x obj 1" | 8 | inside and outside
          RHS; s r 1,5                      | 6 | 1,5 is not a number
          RHS; s r -1e30                    | 6 | row r: the upper bound
          RHS;RHS r 5                       | 6 | must not start in column 1
          " x r 1;BOUNDS; UB b x 1"         | 7 | unknown bound type UB
          " x r 1;BOUNDS; UP b y 1"         | 7 | column y is not declared
          " x r 1;BOUNDS; UP b x"           | 7 | and a value
          " x r 1;BOUNDS; LO b x 1e30"      | 7 | column x: the lower bound
          " x r 1;BOUNDS; SC b x 1"         | 7 | (SC) are not supported
          ROWS; G r                         | 6 | row r is declared twice
          ROWS; X s                         | 6 | unknown row type X
          OBJSENSE; UP                      | 6 | must be MAX or MIN
          QUADOBJ                           | 5 | quadratic objectives
          SOS                               | 5 | (section SOS) are not supported
          INDICATORS                        | 5 | (section INDICATORS) are not supported
          x r 1                             | 5 | unknown section x
          """)
  void faultsAreRefusedWithLineAndCause(String tail, int line, String cause) {
    assertRefused(HEAD + tail, line, cause);
  }

  @Test
  void filesThatAreNotMpsAreRefused() {
    assertRefused("", 0, "empty");
    assertRefused("\0\1\2", 1, "not a text file");
    assertRefused("Dear reader", 1, "not an MPS file");
    assertRefused("Minimize; obj: x;End", 1, "LP file format");
    assertRefused("NAME n;ENDATA", 2, "no ROWS");
  }

  private void assertRefused(String text, int line, String cause) {
    ModelFormatException refusal = assertThrows(ModelFormatException.class, () -> read(text));
    assertEquals(directory.resolve("m.mps").toString(), refusal.file());
    assertEquals(line, refusal.line(), refusal.getMessage());
    assertTrue(refusal.reason().contains(cause), refusal.getMessage());
  }
}
