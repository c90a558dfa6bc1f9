package org.parabb.model.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;

/** What editors, archivers and hands do to a file gives the clean result or a named cause. */
class SavedFilesTest {
  private static final String MPS =
      "rows\n n obj\n l mix\ncolumns\n x obj 2.5 mix 3\n y mix 1\nrhs\n s mix 4\nbounds\n"
          + " li b x 1\nendata\n";
  private static final String LP =
      "minimize\n 2.5 x\nsubject to\n mix: 3 x + y <= 4\nbounds\n x >= 1\nintegers\n x\nend\n";
  private static final String SOLUTION = "=obj= 2.5\nx 1\ny 0.5\n";

  @TempDir private Path directory;
  private final List<String> warnings = new ArrayList<>();

  private Model read(byte[] bytes) throws IOException {
    return ModelFiles.read(new ByteArrayInputStream(bytes), "-", warnings::add);
  }

  private Model read(String text) throws IOException {
    return read(text.getBytes(UTF_8));
  }

  private double[] readSolution(byte[] bytes) throws IOException {
    return SolutionFiles.read(Files.write(directory.resolve("s"), bytes), read(MPS));
  }

  private static String withRow(String row) {
    return "min\n x + y\nst\n " + row + "\nend\n";
  }

  private static void assertHas(String part, String message) {
    assertTrue(message.contains(part), message);
  }

  private void assertRefused(String cause, String text) {
    assertHas(cause, assertThrows(ModelFormatException.class, () -> read(text)).reason());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void anyUnicodeFormIsReadWithAnyMarkAndLineEnd(String encoding) throws IOException {
    for (String mark : List.of("", "\uFEFF")) {
      for (String lineEnd : List.of("\n", "\r\n", "\r")) {
        assertEquals(read(MPS), read((mark + MPS.replace("\n", lineEnd)).getBytes(encoding)));
        assertEquals(read(MPS), read((mark + LP.replace("\n", lineEnd)).getBytes(encoding)));
        byte[] solution = (mark + SOLUTION.replace("\n", lineEnd)).getBytes(encoding);
        assertArrayEquals(new double[] {1, 0.5}, readSolution(solution));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\032", "\r\n\032", "\n\032\032\032"})
  void aFinalControlZIsSkipped(String ending) throws IOException {
    assertEquals(read(MPS), read(MPS.strip() + ending));
    assertEquals(read(MPS), read(LP.strip() + ending));
    byte[] solution = (SOLUTION.strip() + ending).getBytes(UTF_8);
    assertArrayEquals(new double[] {1, 0.5}, readSolution(solution));
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr-TR", "ar-EG", "de-DE"})
  void theDefaultLocaleChangesNothing(String tag) throws IOException {
    Model model = read(MPS);
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertEquals(model, read(MPS));
      assertEquals(model, read(LP));
      for (String name : List.of("M.MPS.GZ", "M.LP")) {
        ModelFiles.write(directory.resolve(name), model);
        assertEquals(model, ModelFiles.read(directory.resolve(name)));
      }
      SolutionFiles.write(directory.resolve("s"), model, new double[] {1, 0.5});
      assertEquals(SOLUTION, Files.readString(directory.resolve("s")));
    } finally {
      Locale.setDefault(usual);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"00A0", "2007", "2009", "202F", "3000", "200B", "200E", "FEFF", "2028"})
  void anInvisibleCharacterAtAnyBlankIsNamedOrHarmless(String code) throws IOException {
    String odd = Character.toString(HexFormat.fromHexDigits(code));
    for (String text : List.of(MPS, LP, SOLUTION)) {
      for (int at = text.indexOf(' '); at >= 0; at = text.indexOf(' ', at + 1)) {
        for (String blank : List.of(odd, odd + " ", " " + odd)) {
          String changed = text.substring(0, at) + blank + text.substring(at + 1);
          try {
            if (text.equals(SOLUTION)) {
              assertArrayEquals(new double[] {1, 0.5}, readSolution(changed.getBytes(UTF_8)));
            } else {
              assertEquals(read(text), read(changed), changed);
            }
          } catch (ModelFormatException refusal) {
            assertHas("U+" + code, refusal.reason());
          }
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "504b0304, zip",
    "425a6839314159265359, bzip2 data is damaged",
    "fd377a585a00, xz data is damaged",
    "28b52ffd, zstd",
    "377abcaf271c, 7z"
  })
  void otherKindsOfFileAreNamed(String signature, String kind) throws IOException {
    byte[] bytes = HexFormat.of().parseHex(signature + "00ff00");
    assertHas(kind, assertThrows(ModelFormatException.class, () -> read(bytes)).reason());
    assertHas(kind, assertThrows(ModelFormatException.class, () -> readSolution(bytes)).reason());
  }

  @Test
  void allMembersOfGzipDataAreReadFromASlowPipe() throws IOException {
    byte[][] members = {Bytes.gzip(MPS.substring(0, 20)), Bytes.gzip(MPS.substring(20)), {}};
    assertEquals(read(MPS), ModelFiles.read(Bytes.stream(k -> members[k]), "-", warnings::add));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"2,5 | decimal point", "1_000 | thousands", "−2 | U+2212", "٢ | U+0662"})
  void aNumberInAnotherNotationIsNamed(String number, String cause) {
    assertRefused(cause, MPS.replace("2.5", number));
    assertRefused(cause, LP.replace("2.5", number));
    byte[] solution = SOLUTION.replace("0.5", number).getBytes(UTF_8);
    assertHas(
        cause, assertThrows(ModelFormatException.class, () -> readSolution(solution)).reason());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "x + y!= 4 | != is not supported",
        "1_000x <= 4 | thousands",
        "1'000x <= 4 | thousands",
        "x + y ≤ 4 | U+2264"
      })
  void aSlipThatCannotBeMeantIsRefused(String row, String cause) {
    assertRefused(cause, withRow(row));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,y >= 1 | no operator",
        "x² <= 4 | no operator",
        "abs(x-y) <= 4 | functions",
        "MAX(x,y) <= 4 | functions",
        "abs(x - y) <= 4 | parentheses",
        "2 (x) <= 4 | parentheses",
        "y(1-x) <= 4 | parentheses"
      })
  void aSlipThatIsALegalNameDrawsAWarning(String row, String doubt) throws IOException {
    read(withRow(row));
    assertHas("line 4: variable ", warnings.get(0));
    assertHas(doubt, warnings.get(0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"x(1,2)", "x[-1,y]", "x(-1)", "z(x,y)", "x_(1,_2)", "max(3)", "a,b"})
  void aRealNameDrawsNone(String name) throws IOException {
    assertEquals(name, read(withRow(name + " >= 1")).columnName(2));
    assertEquals(List.of(), warnings);
  }

  @Test
  void namesThatLookLikeSlipsAreWrittenSoThatTheyDoNot() throws IOException {
    ModelBuilder builder = Model.builder();
    for (String name : List.of("x", "x,y", "abs(x)", "x!", "(x)", "y)", "x\u00A0")) {
      builder.addColumn(name, 0, 1);
    }
    for (ModelFormat format : ModelFormat.values()) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      ModelFiles.write(out, builder.build(), format);
      assertEquals(builder.build(), read(out.toByteArray()));
    }
    assertEquals(List.of(), warnings);
  }

  @Test
  void aHeadingWithAColonAndLpSolveFilesGetAHint() {
    assertRefused("write Maximize without a colon", "Maximize:\n x\nEnd\n");
    assertRefused("lp_solve", "max: 3 x + 2 y;\nc1: x + y <= 4;\n");
    assertRefused("lp_solve", "/* plan */\nmax: 3 x;\n");
  }

  @Test
  void oneNameInTwoEncodingsDrawsAWarning() throws IOException {
    read(withRow("caf\u00E9 + cafe\u0301 >= 1"));
    String asUtf8 = new String("é".getBytes(UTF_8), ISO_8859_1);
    read(withRow("é + " + asUtf8 + " >= 1").getBytes(ISO_8859_1));
    assertEquals(2, warnings.size());
    warnings.forEach(warning -> assertHas("é is two columns", warning));
  }
}
